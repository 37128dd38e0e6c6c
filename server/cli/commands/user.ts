import { ROLES, type Role } from '../../../src/api/roles';
import { POLICY, POLICY_NAMES, SECURITY_EVENTS } from '../../../src/api/users';
import { refusal } from '../../refusal';
import {
  addMember,
  linkMember,
  listMembers,
  resetPassword,
  revokeMember,
  setRoles,
  unlockMember,
} from '../../users/officer';
import { changePolicy, readPolicy } from '../../users/policy';
import { readLog } from '../../users/security-log';
import type { Commands } from '../terminal';
import { textTable } from '../text-table';
import { keyCommands } from './key';

function rolesNamed(typed: readonly string[]): Role[] {
  return typed
    .flatMap((list) => list.split(','))
    .flatMap((name) => (name === 'all' ? ROLES : [name]))
    .map((name) => {
      const role = ROLES.find((known) => known === name.trim().toLowerCase());
      if (!role)
        throw refusal('Q02', `There is no role "${name}".`, { remedy: `Use one of ${ROLES.join(', ')}.` });
      return role;
    });
}

const ROLE_OPTION = ['--role <role...>', `all, or one or more of ${ROLES.join(', ')}`] as const;

export const userCommands: Commands = (program, terminal) => {
  keyCommands(program, terminal);
  const user = program.command('user').description('users, their roles and the sign-in policy');

  user
    .command('add <name>')
    .description('add a user and print a first password, or give a user more roles')
    .requiredOption(...ROLE_OPTION)
    .option('--full-name <text>', 'the name that the pane shows')
    .option(
      '--provider-id <id>',
      'sign in through the OpenID Connect provider as this identity, with no password',
    )
    .action(
      async (name: string, { role, ...more }: { role: string[]; fullName?: string; providerId?: string }) => {
        const roles = rolesNamed(role);
        const password = await terminal.write((context) => addMember(context, { name, roles, ...more }));
        terminal.show(
          { name, roles, password },
          password ? `Added ${name}. First password: ${password}` : `Gave ${name}: ${roles.join(', ')}.`,
        );
      },
    );

  user
    .command('list')
    .description('list the organization’s users')
    .action(async () => {
      const members = await terminal.read(listMembers);
      const rows = members.map(({ name, fullName, status, roles }) => [
        name,
        fullName,
        status,
        roles.join(', '),
      ]);
      terminal.show(members, textTable([['User', 'Full name', 'Status', 'Roles'], ...rows]));
    });

  user
    .command('roles <name>')
    .description('replace a user’s roles, or bring back a revoked user')
    .requiredOption(...ROLE_OPTION)
    .action(async (name: string, { role }: { role: string[] }) => {
      const roles = rolesNamed(role);
      await terminal.write((context) => setRoles(context, name, roles));
      terminal.show({ name, roles }, `${name} now has: ${roles.join(', ')}.`);
    });

  user
    .command('unlock <name>')
    .description('end a lock-out')
    .action(async (name: string) => {
      await terminal.write((context) => unlockMember(context, name));
      terminal.show({ name }, `Unlocked ${name}.`);
    });

  user
    .command('reset <name>')
    .description('print a new first password, and sign the user out everywhere')
    .action(async (name: string) => {
      const password = await terminal.write((context) => resetPassword(context, name));
      terminal.show({ name, password }, `Reset ${name}. First password: ${password}`);
    });

  user
    .command('link <name> <provider-id>')
    .description('link a user to an identity at the OpenID Connect provider; "" unlinks')
    .action(async (name: string, providerId: string) => {
      await terminal.write((context) => linkMember(context, name, providerId));
      terminal.show(
        { name, providerId },
        providerId ? `Linked ${name} to ${providerId}.` : `Unlinked ${name}.`,
      );
    });

  user
    .command('revoke <name>')
    .description('take away a user’s roles in the organization, and sign the user out everywhere')
    .action(async (name: string) => {
      await terminal.write((context) => revokeMember(context, name));
      terminal.show({ name }, `Revoked ${name}.`);
    });

  user
    .command('policy [name] [value]')
    .description('show the sign-in policy, or change one setting')
    .action(async (name?: string, value?: string) => {
      const policy = await (name === undefined
        ? terminal.read(readPolicy)
        : terminal.write((context) => changePolicy(context, { [name]: value })));
      terminal.show(
        policy,
        textTable(POLICY_NAMES.map((setting) => [setting, policy[setting], POLICY[setting].title])),
      );
    });

  user
    .command('log [name]')
    .description('print the whole security log, or one user’s part, newest first')
    .action(async (name?: string) => {
      const entries = await terminal.read(async (context) => {
        const pages = [await readLog(context, { user: name })];
        for (let page = pages[0]; page?.more; page = pages.at(-1))
          pages.push(await readLog(context, { user: name, before: page.entries.at(-1)?.id }));
        return pages.flatMap((page) => page.entries);
      });
      const rows = entries.map(({ at, event, user, actor, address, detail }) => [
        at,
        SECURITY_EVENTS[event],
        user,
        actor,
        address,
        detail,
      ]);
      terminal.show(entries, textTable([['When', 'Event', 'User', 'By', 'From', 'Detail'], ...rows]));
    });
};
