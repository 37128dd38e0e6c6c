import type { Role } from '../../src/api/roles';
import type { User } from '../../src/api/sign-in';
import { refusal } from '../refusal';
import type { Actor, Context } from '../site';
import type { Store } from '../store/store';
import { hashPassword } from './passwords';

export interface NewUser {
  readonly name: string;
  readonly fullName?: string;
  readonly roles: readonly Role[];
  /** Without one, the user cannot sign in by password. */
  readonly password?: string;
}

/** Adds a user, or gives an existing one these further roles. Tells whether the user is new. */
export async function addUser(
  { store, org }: Context,
  { name: typed, fullName, roles, password }: NewUser,
): Promise<boolean> {
  const name = typed.trim().toLowerCase();
  if (!/^[a-z0-9][a-z0-9._@-]{0,99}$/.test(name))
    throw refusal('Q02', `"${typed}" is not a user name: use letters, digits and . _ @ -`);
  const existing = await store.db
    .selectFrom('user_account')
    .select('name')
    .where('name', '=', name)
    .executeTakeFirst();
  if (!existing)
    await store.db
      .insertInto('user_account')
      .values({ name, full_name: fullName ?? typed, password: password ? await hashPassword(password) : '' })
      .execute();
  await store.insert(
    'user_role',
    ['user', 'org', 'role'],
    roles.map((role) => [name, org, role]),
    'on conflict do nothing',
  );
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
    roles: rows.filter((row) => row.code === code).map((row) => row.role as Role),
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
