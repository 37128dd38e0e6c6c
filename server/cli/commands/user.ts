import { ROLES, type Role } from '../../../src/api/roles';
import { refusal } from '../../refusal';
import { randomPassword } from '../../users/passwords';
import { addUser } from '../../users/users';
import type { Commands } from '../terminal';

function rolesNamed(typed: readonly string[]): Role[] {
  return typed
    .flatMap((list) => list.split(','))
    .map((name) => {
      const role = ROLES.find((known) => known === name.trim().toLowerCase());
      if (!role)
        throw refusal('Q02', `There is no role "${name}".`, { remedy: `Use one of ${ROLES.join(', ')}.` });
      return role;
    });
}

export const userCommands: Commands = (program, terminal) => {
  program
    .command('user')
    .description('users and their roles')
    .command('add <name>')
    .description('add a user and print a first password, or give a user more roles')
    .requiredOption('--role <role...>', `one or more of ${ROLES.join(', ')}`)
    .action(async (name: string, options: { role: string[] }) => {
      const [roles, password] = [rolesNamed(options.role), randomPassword()];
      const added = await terminal.write((context) => addUser(context, { name, roles, password }));
      terminal.show(
        { name, roles, ...(added && { password }) },
        added ? `Added ${name}. First password: ${password}` : `${name} now also has: ${roles.join(', ')}.`,
      );
    });
};
