import type { CycleRun } from '../../../src/api/cycle';
import { isIsoDate } from '../../../src/calendar/dates';
import { cents, groupedDecimal } from '../../../src/money/cents';
import { runCycle } from '../../cycle/cycle';
import { dueEntries } from '../../cycle/due-entries';
import { generateEntries, skipEntries } from '../../cycle/recurring';
import { listRuns, showRun } from '../../cycle/runs';
import { refusal } from '../../refusal';
import { OPERATOR } from '../../site';
import { findingsText, type Commands } from '../terminal';
import { textTable } from '../text-table';

function runText({ run, date, status, steps }: CycleRun, org: string): string {
  const stepTexts = steps.map(({ title, sentences, findings }) => {
    const said =
      sentences.length === 0 ? ' nothing to do.' : sentences.map((sentence) => `\n  ${sentence}`).join('');
    return `${title}:${said}\n${findingsText(findings)}`;
  });
  return `${stepTexts.join('')}Cycle ${run} of organization ${org}, on ${date}: ${status}.\n`;
}

function throughDate(typed: string): string {
  if (!isIsoDate(typed)) throw refusal('Q02', `--through takes a real date as YYYY-MM-DD, not "${typed}".`);
  return typed;
}

export const cycleCommands: Commands = (program, terminal) => {
  const cycle = program
    .command('cycle')
    .description('run the nightly cycle now, in every organization unless --org names one')
    .action(() =>
      terminal.withSite(async (site) => {
        const runs = [];
        for (const org of await terminal.organizations(site))
          runs.push({ org, ...(await runCycle(site, { org, user: OPERATOR.name })) });
        terminal.show({ runs }, runs.map((run) => runText(run, run.org)).join('\n'));
        if (runs.some((run) => run.status === 'failed')) terminal.exitCode = 1;
      }),
    );
  cycle
    .command('list')
    .description('list the latest runs')
    .action(async () => {
      const runs = await terminal.read((context) => listRuns(context));
      const rows = runs.map(({ run, date, status, user }) => [String(run), date, status, user]);
      terminal.show(runs, textTable([['Run', 'Date', 'Status', 'Run by'], ...rows], [0]));
    });
  cycle
    .command('show <run>')
    .description('show what one run did')
    .action((number: string) =>
      terminal.read(async (context) => {
        const run = await showRun(context, number);
        terminal.show(run, runText(run, context.org));
      }),
    );

  const recurring = program.command('recurring').description('scheduled entries');
  const command = (name: string, description: string) =>
    recurring
      .command(name)
      .description(description)
      .option('--through <date>', 'by default today', throughDate);
  command('due', 'list what is due, for proof').action(async ({ through }: { through?: string }) => {
    const due = await terminal.read((context) => dueEntries(context, through));
    const rows = due.map(({ date, code, title, run, amount }) => [
      date,
      code,
      title,
      run,
      groupedDecimal(cents(amount)),
    ]);
    terminal.show(due, textTable([['Date', 'Entry', 'Title', 'The cycle will', 'Amount'], ...rows], [4]));
  });
  for (const [name, description, work] of [
    ['generate <code>', 'generate and post what is due of one entry', generateEntries],
    ['skip <code>', 'pass over what is due of one entry', skipEntries],
  ] as const) {
    command(name, description).action(async (code: string, { through }: { through?: string }) => {
      const done = await terminal.write((context) => work(context, code, through));
      terminal.show(
        done,
        findingsText(done.batches.flatMap((batch) => batch.findings)) + done.sentences.join('\n'),
      );
    });
  }
};
