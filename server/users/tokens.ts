// Bearer tokens. Only their hashes are stored, and they end when left idle.
import { hash, randomBytes } from 'node:crypto';
import type { SignedIn, User } from '../../src/api/sign-in';
import { refusal } from '../refusal';
import type { Site } from '../site';
import { passwordMatches } from './passwords';
import { readUser } from './users';

const IDLE_MILLISECONDS = 8 * 3_600_000;
const TOUCH_MILLISECONDS = 5 * 60_000;

const hashOf = (token: string) => hash('sha256', token);

export function issueToken({ database, clock }: Site, name: string): Promise<SignedIn> {
  const token = randomBytes(32).toString('base64url');
  return database.write([], async (store) => {
    await store.db
      .insertInto('token')
      .values({ hash: hashOf(token), user: name, used_at: clock.now().toISOString() })
      .execute();
    return { token, user: await readUser(store, name) };
  });
}

export async function signIn(site: Site, typed: string, password: string): Promise<SignedIn> {
  const name = typed.trim().toLowerCase();
  const account = await site.database.read((store) =>
    store.db.selectFrom('user_account').select('password').where('name', '=', name).executeTakeFirst(),
  );
  if (!(await passwordMatches(password, account?.password)))
    throw refusal('S05', 'The name or the password is wrong.');
  return issueToken(site, name);
}

export async function userOfToken({ database, clock }: Site, token: string): Promise<User> {
  const now = clock.now();
  const found = await database.read(async (store) => {
    const row = await store.db
      .selectFrom('token')
      .selectAll()
      .where('hash', '=', hashOf(token))
      .executeTakeFirst();
    return row && { idle: now.getTime() - Date.parse(row.used_at), user: await readUser(store, row.user) };
  });
  if (!found || found.idle > IDLE_MILLISECONDS) throw refusal('S05', 'You are not signed in.');
  if (found.idle > TOUCH_MILLISECONDS) {
    // The request does not wait behind a posting for this. If it fails, the next request tries again.
    database
      .write([], (store) =>
        store.db
          .updateTable('token')
          .set({ used_at: now.toISOString() })
          .where('hash', '=', hashOf(token))
          .execute(),
      )
      .catch(() => undefined);
  }
  return found.user;
}

export async function endToken({ database }: Site, token: string): Promise<void> {
  await database.write([], (store) =>
    store.db.deleteFrom('token').where('hash', '=', hashOf(token)).execute(),
  );
}
