// What a security officer does to the users of one organization.
import type { Role } from '../../src/api/roles';
import type { Member } from '../../src/api/users';
import { refusal } from '../refusal';
import { hasRole, type Context } from '../site';
import { storePassword } from './password-sign-in';
import { hashPassword, randomPassword } from './passwords';
import { daysLeft, policyOfUser } from './policy';
import { lockUsers, logAccount, logHere } from './security-log';
import { endTokens } from './tokens';
import {
  addUser,
  changeAccount,
  findAccount,
  membershipsOf,
  roleChangeText,
  rolesHere,
  storeRoles,
  type Account,
} from './users';

async function statusOf({ store, now }: Context, account: Account): Promise<Member['status']> {
  if (account.locked) return 'locked';
  if (
    account.password &&
    daysLeft(await policyOfUser(store, account.name), account.password_set_at, now) <= 0
  )
    return 'expired';
  return account.first_password ? 'first-password' : 'active';
}

async function otherOrganizations({ store, org }: Context, name: string): Promise<string[]> {
  return (await membershipsOf(store, name))
    .filter((row) => row.org !== org && !row.revoked)
    .map((row) => row.org);
}

export async function listMembers(context: Context): Promise<Member[]> {
  const accounts = await context.store.db
    .selectFrom('user_account')
    .innerJoin('membership', 'membership.user', 'user_account.name')
    .selectAll()
    .where('org', '=', context.org)
    .orderBy('revoked')
    .orderBy('name')
    .execute();
  const members: Member[] = [];
  for (const account of accounts) {
    members.push({
      name: account.name,
      fullName: account.full_name,
      roles: await rolesHere(context, account.name),
      status: account.revoked ? 'revoked' : await statusOf(context, account),
      hasPassword: account.password !== '',
      providerId: account.provider_id,
      signedInAt: account.signed_in_at,
      elsewhere: await otherOrganizations(context, account.name),
    });
  }
  return members;
}

/** A user of another organization is as unknown here as one who does not exist. */
async function member(context: Context, typed: string): Promise<Account & { revoked: boolean }> {
  lockUsers(context);
  const account = await findAccount(context.store, typed);
  const here =
    account && (await membershipsOf(context.store, account.name)).find(({ org }) => org === context.org);
  if (!account || !here) throw refusal('Q01', `Organization ${context.org} has no user "${typed}".`);
  return { ...account, revoked: here.revoked === 1 };
}

async function currentMember(context: Context, typed: string): Promise<Account> {
  const account = await member(context, typed);
  if (account.revoked)
    throw refusal('Q03', `${account.name} is revoked.`, { remedy: 'Give the user roles again first.' });
  return account;
}

function requireSomeoneElse({ actor }: Context, name: string, act: string): void {
  if (actor.name === name) throw refusal('S08', `You cannot ${act}.`);
}

async function beyondReach(context: Context, name: string): Promise<string[]> {
  return (await otherOrganizations(context, name)).filter(
    (org) => !hasRole({ actor: context.actor, org }, 'security'),
  );
}

/** Whoever sets how a user signs in can become that user, with the user's roles everywhere. */
async function requireOfficerEverywhere(context: Context, name: string): Promise<void> {
  const others = await beyondReach(context, name);
  if (others.length > 0) {
    throw refusal(
      'S08',
      `${name} also works in organization ${others.join(', ')}, where you are not a security officer.`,
      {
        remedy: 'Ask someone who is an officer in all of this user’s organizations, or the site’s operator.',
      },
    );
  }
}

/** Another organization's officer knows an unchanged first password, and would gain the roles given here. */
async function requireOwnPassword(context: Context, account: Account): Promise<void> {
  if (account.first_password && (await beyondReach(context, account.name)).length > 0)
    throw refusal('S08', `${account.name} still has a first password from another organization.`, {
      remedy: 'Have the user sign in and change it first.',
    });
}

export interface Newcomer {
  readonly name: string;
  readonly fullName?: string;
  readonly roles: readonly Role[];
  /** With one, the user signs in through the provider and is given no password. */
  readonly providerId?: string;
  readonly samePerson?: boolean;
}

/** Gives the first password, if the user needs one. */
export async function addMember(
  context: Context,
  { name, fullName, roles, providerId, samePerson }: Newcomer,
): Promise<string | undefined> {
  lockUsers(context);
  const existing = await findAccount(context.store, name);
  if (existing && !context.actor.operator) {
    if ((await membershipsOf(context.store, existing.name)).some(({ org }) => org === context.org))
      throw refusal('Q03', `${existing.name} is already listed in this organization.`, {
        remedy: 'Open the user, and change the roles there.',
      });
    if (!samePerson)
      throw refusal(
        'S11',
        `The name ${existing.name} belongs to ${existing.full_name}, of another organization.`,
      );
    await requireOwnPassword(context, existing);
  }
  const password = existing || providerId?.trim() ? undefined : randomPassword();
  await addUser(context, { name, fullName, roles, password });
  if (providerId?.trim()) await linkMember(context, name, providerId);
  return password;
}

export async function setRoles(context: Context, typed: string, roles: readonly Role[]): Promise<void> {
  const account = await member(context, typed);
  const before = await rolesHere(context, account.name);
  if (roles.some((role) => !before.includes(role))) {
    requireSomeoneElse(context, account.name, 'give yourself a role');
    if (before.length === 0) await requireOwnPassword(context, account);
  }
  if (!roles.includes('security'))
    requireSomeoneElse(context, account.name, 'give up your own security role');
  const detail = `${account.revoked ? 'No longer revoked.' : ''} ${roleChangeText(before, roles)}`.trim();
  if (!detail) return;
  await storeRoles(context, account.name, roles);
  await logHere(context, [{ event: 'roles-changed', user: account.name, detail }]);
}

export async function unlockMember(context: Context, typed: string): Promise<void> {
  const { store, now, actor } = context;
  const { name, locked } = await currentMember(context, typed);
  requireSomeoneElse(context, name, 'unlock yourself');
  if (!locked) throw refusal('Q03', `${name} is not locked out.`);
  await changeAccount(store, name, { locked: 0, failures: 0 });
  await logAccount(store, now, actor.name, { event: 'unlocked', user: name });
}

/** Gives the new first password. */
export async function resetPassword(context: Context, typed: string): Promise<string> {
  const { store, now, actor } = context;
  const account = await currentMember(context, typed);
  requireSomeoneElse(context, account.name, 'reset your own password: change it instead');
  await requireOfficerEverywhere(context, account.name);
  const password = randomPassword();
  await storePassword(store, now, account, await hashPassword(context.site, password, account.password), {
    first: true,
  });
  await endTokens(store, account.name);
  await logAccount(store, now, actor.name, { event: 'password-reset', user: account.name });
  return password;
}

export async function linkMember(context: Context, typed: string, typedId: string): Promise<void> {
  const { store, now, actor } = context;
  const { name, provider_id: before } = await currentMember(context, typed);
  const id = typedId.trim();
  if (id === before) return;
  requireSomeoneElse(context, name, 'change your own link to the provider');
  await requireOfficerEverywhere(context, name);
  if (
    id &&
    (await store.db
      .selectFrom('user_account')
      .select('name')
      .where('provider_id', '=', id)
      .executeTakeFirst())
  )
    throw refusal('Q03', `The provider ID ${id} is linked to another user.`, {
      remedy: 'Check the ID, or unlink that user first.',
    });
  await changeAccount(store, name, { provider_id: id });
  await endTokens(store, name);
  await logAccount(store, now, actor.name, {
    event: 'linked',
    user: name,
    detail: `From ${before || 'none'} to ${id || 'none'}`,
  });
}

/** The account stays, so that its name in the journal and the logs never comes to mean someone else. */
export async function revokeMember(context: Context, typed: string): Promise<void> {
  const { name } = await currentMember(context, typed);
  requireSomeoneElse(context, name, 'revoke yourself');
  const detail = roleChangeText(await rolesHere(context, name), []);
  await storeRoles(context, name, [], { revoked: true });
  await endTokens(context.store, name);
  await logHere(context, [{ event: 'revoked', user: name, detail }]);
}
