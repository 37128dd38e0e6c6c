// Bearer tokens. Only their hashes are stored, and they end when left idle.
import { hash, randomBytes } from 'node:crypto';
import type { SignedIn, User } from '../../src/api/sign-in';
import { LONGEST_IDLE_MINUTES } from '../../src/api/users';
import { refusal } from '../refusal';
import type { Site } from '../site';
import type { Store } from '../store/store';
import { policyOfUser } from './policy';
import { logAccount, writeUsers } from './security-log';
import { changeAccount, readUser } from './users';

const MINUTE = 60_000;

const hashOf = (token: string) => hash('sha256', token);

export interface Admission {
  readonly name: string;
  /** How the user was known, for the log. */
  readonly by: string;
  readonly address?: string;
  readonly mustChangePassword?: SignedIn['mustChangePassword'];
}

/** Lets in a user who has been identified. */
export async function admit(
  store: Store,
  now: string,
  { name, by, address, mustChangePassword }: Admission,
): Promise<SignedIn> {
  const token = randomBytes(32).toString('base64url');
  const longDead = new Date(Date.parse(now) - LONGEST_IDLE_MINUTES * MINUTE).toISOString();
  await store.db.deleteFrom('token').where('user', '=', name).where('used_at', '<', longDead).execute();
  await store.db
    .insertInto('token')
    .values({ hash: hashOf(token), user: name, used_at: now, restricted: mustChangePassword ? 1 : 0 })
    .execute();
  await changeAccount(store, name, { signed_in_at: now });
  await logAccount(store, now, name, { event: 'signed-in', user: name, detail: by, address });
  return { token, user: await readUser(store, name), ...(mustChangePassword && { mustChangePassword }) };
}

/** Asks for no proof: for the demo and for tests. */
export function issueToken(site: Site, name: string): Promise<SignedIn> {
  return writeUsers(site, (store, now) => admit(store, now, { name, by: 'With no password' }));
}

/** Roles are read afresh for each request, so a change holds at once on every server. */
export async function checkToken(
  { database, clock }: Site,
  token: string,
  isActivity: boolean,
): Promise<{ user: User; restricted: boolean }> {
  const now = clock.now();
  const found = await database.read(async (store) => {
    const row = await store.db
      .selectFrom('token')
      .selectAll()
      .where('hash', '=', hashOf(token))
      .executeTakeFirst();
    if (!row) return undefined;
    const idle = now.getTime() - Date.parse(row.used_at);
    if (idle > (await policyOfUser(store, row.user)).idleMinutes * MINUTE) return undefined;
    return { idle, user: await readUser(store, row.user), restricted: row.restricted === 1 };
  });
  if (!found) throw refusal('S05', 'You are not signed in.');
  if (isActivity && found.idle > MINUTE) {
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
  return found;
}

export async function endTokens(store: Store, name: string): Promise<void> {
  await store.db.deleteFrom('token').where('user', '=', name).execute();
}

/** Frees this token of its restriction, and ends the user's others. */
export async function keepOnlyToken(store: Store, name: string, token: string): Promise<void> {
  await store.db.deleteFrom('token').where('user', '=', name).where('hash', '<>', hashOf(token)).execute();
  await store.db.updateTable('token').set({ restricted: 0 }).where('hash', '=', hashOf(token)).execute();
}

export function signOut(site: Site, name: string, token: string): Promise<void> {
  return writeUsers(site, async (store, now) => {
    await store.db.deleteFrom('token').where('hash', '=', hashOf(token)).execute();
    await logAccount(store, now, name, { event: 'signed-out', user: name });
  });
}
