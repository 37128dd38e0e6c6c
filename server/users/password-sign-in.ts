// Signing in by password, and changing it.
import { SHORTEST_PASSWORD, type SignedIn } from '../../src/api/sign-in';
import { refusal, type Refusal } from '../refusal';
import type { Site } from '../site';
import type { Store } from '../store/store';
import { limited } from './attempts';
import { hashPassword, passwordMatches } from './passwords';
import { daysLeft, policyOfUser, type Policy } from './policy';
import { logAccount, writeUsers } from './security-log';
import { admit, keepOnlyToken } from './tokens';
import { changeAccount, findAccount, membershipsOf, type Account } from './users';

export interface Credentials {
  readonly name: string;
  readonly password: string;
  readonly address: string;
}

interface Proven {
  readonly store: Store;
  readonly now: string;
  readonly account: Account;
  readonly policy: Policy;
}

export async function isRevokedEverywhere(store: Store, name: string): Promise<boolean> {
  return (await membershipsOf(store, name)).every(({ revoked }) => revoked);
}

/** Why a user who gave the right password is still kept out. */
async function barrier({ store, now, account, policy }: Proven): Promise<string | undefined> {
  if (account.locked) return 'The user is locked out';
  if (await isRevokedEverywhere(store, account.name)) return 'The user is revoked';
  if (account.first_password && daysLeft(policy, account.password_set_at, now) <= 0)
    return 'The first password expired unused';
  return undefined;
}

async function countFailure({ store, now, account, policy }: Proven, address: string): Promise<void> {
  if (account.locked || !account.password) return;
  const failures = account.failures + 1;
  await changeAccount(store, account.name, { failures, locked: Number(failures >= policy.tries) });
  if (failures >= policy.tries)
    await logAccount(store, now, '', {
      event: 'locked',
      user: account.name,
      detail: `After ${failures} wrong passwords`,
      address,
    });
}

/**
 * Does `work` if the password is right. Every failure costs one hash and one write and gets the one refusal, so
 * that neither the words nor the wait tell which names exist. Only the log has the reason.
 */
function withPassword<Result extends object>(
  site: Site,
  credentials: Credentials,
  refused: Refusal,
  work: (proven: Proven) => Promise<Result>,
): Promise<Result> {
  const { name, password, address } = credentials;
  return limited(site, credentials, async () => {
    const checked = (await site.database.read((store) => findAccount(store, name)))?.password;
    const matches = await passwordMatches(site, password, checked || undefined);
    // The slow hash is outside the lock. The verdict is inside it, so guesses sent together are judged in turn.
    const result = await writeUsers(site, async (store, now) => {
      const account = await findAccount(store, name);
      const refuse = (detail: string) =>
        logAccount(store, now, '', { event: 'sign-in-refused', user: account?.name, detail, address });
      // What was typed is not logged: it may be a password.
      if (!account) return refuse('No such user');
      const proven = { store, now, account, policy: await policyOfUser(store, account.name) };
      if (!matches || account.password !== checked) {
        await refuse('Wrong password');
        return countFailure(proven, address);
      }
      const barred = await barrier(proven);
      if (barred) return refuse(barred);
      await changeAccount(store, account.name, { failures: 0 });
      return work(proven);
    });
    if (!result) throw refused;
    return result;
  });
}

export function signIn(site: Site, credentials: Credentials): Promise<SignedIn> {
  const refused = refusal('S05', 'The name or the password is wrong, or the user is locked out.', {
    remedy: 'Try again, or ask your security officer to unlock you or reset your password.',
  });
  return withPassword(site, credentials, refused, ({ store, now, account, policy }) => {
    const expired = daysLeft(policy, account.password_set_at, now) <= 0;
    return admit(store, now, {
      name: account.name,
      by: 'By password',
      address: credentials.address,
      mustChangePassword: account.first_password ? 'first' : expired ? 'expired' : undefined,
    });
  });
}

/** Replaces the password, and remembers the one before. */
export async function storePassword(
  store: Store,
  now: string,
  account: Account,
  hashed: string,
  { first }: { readonly first: boolean },
): Promise<void> {
  if (account.password)
    await store.insert(
      'former_password',
      ['user', 'password'],
      [[account.name, account.password]],
      'on conflict do nothing',
    );
  await changeAccount(store, account.name, {
    password: hashed,
    password_set_at: now,
    first_password: Number(first),
    failures: 0,
    locked: 0,
  });
}

export async function changePassword(
  site: Site,
  credentials: Credentials,
  chosen: string,
  token: string,
): Promise<void> {
  const letters = [...chosen.normalize('NFKC')];
  if (letters.length < SHORTEST_PASSWORD)
    throw refusal(
      'S07',
      `The new password has ${letters.length} characters, and needs at least ${SHORTEST_PASSWORD}.`,
      { remedy: 'Choose a longer one.' },
    );
  if (new Set(letters).size < 4 || chosen.toLowerCase() === credentials.name)
    throw refusal('S07', 'The new password is too easy to guess.', { remedy: 'Use a few unrelated words.' });
  const refused = refusal('S07', 'The present password is wrong, or the user is locked out.');
  await withPassword(site, credentials, refused, async ({ store, now, account, policy }) => {
    const hashed = await hashPassword(site, chosen, account.password);
    const former = await store.db
      .selectFrom('former_password')
      .select('user')
      .where('user', '=', account.name)
      .where('password', '=', hashed)
      .executeTakeFirst();
    if (hashed === account.password || (former && !policy.reuse))
      throw refusal('S07', 'You have had this password before.', { remedy: 'Choose a new one.' });
    await storePassword(store, now, account, hashed, { first: false });
    await keepOnlyToken(store, account.name, token);
    await logAccount(store, now, account.name, {
      event: 'password-changed',
      user: account.name,
      address: credentials.address,
    });
    return {};
  });
}

export function passwordStatus(
  site: Site,
  name: string,
): Promise<{ hasPassword: boolean; daysLeft?: number }> {
  return site.database.read(async (store) => {
    const account = await findAccount(store, name);
    if (!account?.password) return { hasPassword: false };
    const days = daysLeft(
      await policyOfUser(store, name),
      account.password_set_at,
      site.clock.now().toISOString(),
    );
    return { hasPassword: true, ...(days < Infinity && { daysLeft: Math.max(days, 0) }) };
  });
}
