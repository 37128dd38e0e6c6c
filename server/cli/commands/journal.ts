import { pipeline } from 'node:stream/promises';
import { Argument, Option } from 'commander';
import { MEASURES, type FigureQuery } from '../../../src/api/figures';
import { answerFigures } from '../../figures/answer';
import { exportLedger } from '../../journal/export-ledger';
import { verifyOrganization } from '../../journal/verify';
import { refusal } from '../../refusal';
import { namedValues } from '../named-values';
import { findingsText, type Commands } from '../terminal';

export const journalCommands: Commands = (program, terminal) => {
  program
    .command('query')
    .description('print what the formula of that name gives')
    .addArgument(new Argument('<measure>').choices(MEASURES))
    .argument('[name=value...]', 'the formula’s arguments, such as account=9000 fund=0001 period=PM')
    .option('--period <period>', 'the same as period=')
    .action(async (measure: FigureQuery['measure'], words: string[], { period }: { period?: string }) => {
      const { document, ...named } = namedValues(period ? [...words, `period=${period}`] : words);
      const query = { measure, arguments: document === undefined ? named : { ...named, doc: document } };
      const [figure] = (await terminal.read((context) => answerFigures(context, [query]))).figures;
      if (figure && 'error' in figure)
        throw refusal(figure.error === '#N/A' ? 'Q01' : 'Q02', `${figure.error} ${figure.message}`);
      if (figure) terminal.show(figure, 'value' in figure ? figure.value : figure.text);
    });

  program
    .command('export')
    .description('print the journal for ledger and hledger')
    .addOption(new Option('--format <format>').choices(['ledger']).default('ledger'))
    .action(() =>
      terminal.withSite(async (site) => {
        const orgs = await terminal.organizations(site);
        await site.database.read(async (store) => {
          for (const org of orgs)
            await pipeline(exportLedger(store, site.facts.book, org), terminal.streams.stdout, {
              end: false,
            });
        });
      }),
    );

  program
    .command('verify')
    .description('recompute every balance and hash from the journal')
    .action(() =>
      terminal.withSite(async (site) => {
        const organizations = [];
        for (const org of await terminal.organizations(site))
          organizations.push(
            await site.database.read((store) => verifyOrganization(store, site.facts.book, org)),
          );
        const findings = organizations.flatMap((verified) => verified.findings);
        const summaries = organizations.map(
          ({ org, lines, hash, findings: own }) =>
            `${org}: ${lines} journal lines, ${own.length === 0 ? `all in order. Last hash ${hash || 'none'}` : 'damaged'}.`,
        );
        terminal.show(
          {
            ok: findings.length === 0,
            organizations: organizations.map(({ org, lines, hash }) => ({ org, lines, hash })),
            findings,
          },
          findingsText(findings) + summaries.join('\n'),
        );
        if (findings.length > 0) terminal.exitCode = 1;
      }),
    );
};
