import { Option } from 'commander';
import { bookNamed, BOOKS } from '../../../src/books/books';
import { SETTINGS, type SettingName } from '../../../src/tables/settings';
import { createSite } from '../../open-site';
import { addOrganization } from '../../organizations/add-organization';
import { changeSetting } from '../../organizations/organizations';
import { refusal } from '../../refusal';
import type { Commands } from '../terminal';
import { textTable } from '../text-table';

export const siteCommands: Commands = (program, terminal) => {
  program
    .command('init')
    .description('create empty books with one organization, named by --org')
    .addOption(
      new Option('--book <name>', 'the rule book')
        .choices(BOOKS.map(({ name }) => name))
        .makeOptionMandatory(),
    )
    .requiredOption('--name <text>', 'the organization’s name')
    .action(async ({ book, name }: { book: string; name: string }) => {
      const { org } = terminal.options();
      if (!org) throw refusal('Q02', 'init needs --org and the organization’s code.');
      await (
        await createSite(terminal.location(), { book: bookNamed(book), org, name }, terminal.clock())
      ).close();
      terminal.show({ book, org, name }, `Created ${book} books for ${org}, ${name}.`);
    });

  const org = program.command('org').description('organizations and their settings');
  org
    .command('add <code>')
    .description('add an organization')
    .requiredOption('--name <text>', 'its name')
    .action(async (typed: string, { name }: { name: string }) => {
      const code = await terminal.withSite((site) =>
        site.database.write(['(site)'], (store) => addOrganization(site, store, typed, name)),
      );
      terminal.show({ org: code, name }, `Added ${code}, ${name}.`);
    });
  org
    .command('set <name> <value>')
    .description('change a setting')
    .action(async (name: string, value: string) => {
      const settings = await terminal.write((context) => changeSetting(context, name, value));
      terminal.show(settings, `${name} is ${settings[name as SettingName]}.`);
    });
  org
    .command('show')
    .description('list the settings')
    .action(async () => {
      const { settings } = await terminal.read((context) => Promise.resolve(context.organization));
      terminal.show(
        settings,
        textTable(
          Object.entries(SETTINGS).map(([name, { title }]) => [name, settings[name as SettingName], title]),
        ),
      );
    });
};
