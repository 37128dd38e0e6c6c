// The books remember which key seals their secrets, so that a server with another key cannot add any.
import type { Context } from '../site';
import type { Store } from '../store/store';
import { wrongKey } from './secret-box';

export async function storedKeyId(store: Store): Promise<string | undefined> {
  return (await store.db.selectFrom('secret_key').select('key_id').executeTakeFirst())?.key_id;
}

/** Call in a write that stores a newly sealed value. The first one settles the key. */
export async function requireKeyInUse({ store, site }: Context): Promise<void> {
  const { id } = site.secrets.sealingKey({ create: true });
  await store.insert('secret_key', ['only_row', 'key_id'], [[1, id]], 'on conflict do nothing');
  if ((await storedKeyId(store)) !== id) throw wrongKey('these books’ secrets are');
}
