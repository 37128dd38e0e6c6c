// Accounts. One account serves a person in every organization where they hold roles.
import type { Updateable } from 'kysely';
import { ROLES, type Role } from '../../src/api/roles';
import type { User } from '../../src/api/sign-in';
import { refusal } from '../refusal';
import type { Actor, Context } from '../site';
import type { Schema } from '../store/schema';
import { replacing, type Store } from '../store/store';
import { hashPassword } from './passwords';
import { lockUsers, logHere } from './security-log';

export type Account = Schema['user_account'];

export interface NewUser {
  readonly name: string;
  readonly fullName?: string;
  readonly roles: readonly Role[];
  /** A first password, to be changed at the first sign-in. Without one, the user cannot sign in by password. */
  readonly password?: string;
}

const USER_NAME = /^[a-z0-9][a-z0-9._@'-]{0,99}$/;

export const userName = (typed: string) => typed.trim().toLowerCase();

export async function findAccount(store: Store, typed: string): Promise<Account | undefined> {
  const name = userName(typed);
  return USER_NAME.test(name)
    ? store.db.selectFrom('user_account').selectAll().where('name', '=', name).executeTakeFirst()
    : undefined;
}

export async function changeAccount(store: Store, name: string, changes: Updateable<Account>): Promise<void> {
  await store.db.updateTable('user_account').set(changes).where('name', '=', name).execute();
}

export function membershipsOf(store: Store, name: string): Promise<{ org: string; revoked: number }[]> {
  return store.db
    .selectFrom('membership')
    .select(['org', 'revoked'])
    .where('user', '=', name)
    .orderBy('org')
    .execute();
}

export async function rolesHere({ store, org }: Context, name: string): Promise<Role[]> {
  const rows = await store.db
    .selectFrom('user_role')
    .select('role')
    .where('user', '=', name)
    .where('org', '=', org)
    .execute();
  return ROLES.filter((role) => rows.some((row) => row.role === role));
}

export async function storeRoles(
  { store, org }: Context,
  name: string,
  roles: readonly Role[],
  { revoked = false } = {},
): Promise<void> {
  await store.insert(
    'membership',
    ['user', 'org', 'revoked'],
    [[name, org, Number(revoked)]],
    replacing(['user', 'org'], ['revoked']),
  );
  await store.db.deleteFrom('user_role').where('user', '=', name).where('org', '=', org).execute();
  await store.insert(
    'user_role',
    ['user', 'org', 'role'],
    [...new Set(roles)].map((role) => [name, org, role]),
  );
}

/** `Given release. Taken away: prepare.` Blank when nothing differs. */
export function roleChangeText(before: readonly Role[], after: readonly Role[]): string {
  const only = (label: string, these: readonly Role[], those: readonly Role[]) => {
    const roles = ROLES.filter((role) => these.includes(role) && !those.includes(role));
    return roles.length > 0 ? `${label}: ${roles.join(', ')}.` : '';
  };
  return `${only('Given', after, before)} ${only('Taken away', before, after)}`.trim();
}

/** Adds a user, or gives an existing one these further roles. Tells whether the user is new. */
export async function addUser(
  context: Context,
  { name: typed, fullName, roles, password }: NewUser,
): Promise<boolean> {
  const { store, now } = context;
  const name = userName(typed);
  if (!USER_NAME.test(name))
    throw refusal('Q02', `"${typed}" is not a user name: use letters, digits and . _ @ ' -`);
  lockUsers(context);
  const existing = await findAccount(store, name);
  if (!existing) {
    await store.db
      .insertInto('user_account')
      .values({
        name,
        full_name: fullName?.trim() || typed.trim(),
        password: password ? await hashPassword(context.site, password) : '',
        password_set_at: now,
        first_password: password ? 1 : 0,
        failures: 0,
        locked: 0,
        provider_id: '',
        signed_in_at: '',
      })
      .execute();
  }
  const before = await rolesHere(context, name);
  await storeRoles(context, name, [...before, ...roles]);
  const detail = roleChangeText(before, [...before, ...roles]);
  if (before.length === 0 || detail)
    await logHere(context, [{ event: before.length === 0 ? 'added' : 'roles-changed', user: name, detail }]);
  return !existing;
}

export async function readUser(store: Store, name: string): Promise<User> {
  const account = await store.db
    .selectFrom('user_account')
    .select('full_name')
    .where('name', '=', name)
    .executeTakeFirstOrThrow();
  const rows = await store.db
    .selectFrom('user_role')
    .innerJoin('organization', 'organization.code', 'user_role.org')
    .select(['code', 'name', 'role'])
    .where('user', '=', name)
    .orderBy('code')
    .execute();
  const organizations = [...new Map(rows.map((row) => [row.code, row.name]))].map(([code, title]) => ({
    code,
    name: title,
    roles: ROLES.filter((role) => rows.some((row) => row.code === code && row.role === role)),
  }));
  return { name, fullName: account.full_name, organizations };
}

export function actorOf(user: User): Actor {
  return {
    name: user.name,
    operator: false,
    roles: Object.fromEntries(user.organizations.map(({ code, roles }) => [code, roles])),
  };
}
