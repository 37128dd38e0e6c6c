// A report on one run of the cycle. It reads the run's record and the journal, so it comes out the same on any later day.
import type { GridColumn, GridGroup } from '../../src/api/reports';
import { cents, plainDecimal, sum } from '../../src/money/cents';
import { selectRuns, stepsOfRun } from '../cycle/runs';
import { journalPosition, listOrganizations } from '../organizations/organizations';
import { refusal } from '../refusal';
import { hasRole, type Context } from '../site';
import type { CycleRunRow, CycleStepRow } from '../store/migrations/005-cycle';
import { tableVersion } from '../tables/table-store';
import { choice, column, typedOption, type Asked, type ReportDefinition, type Rows } from './definition';
import { momentText } from './heading';

export interface Run extends CycleRunRow {
  readonly context: Context;
  readonly previous: CycleRunRow | undefined;
  readonly steps: readonly CycleStepRow[];
}

export interface ControlDeclaration extends Pick<ReportDefinition, 'id' | 'title' | 'purpose'> {
  readonly columns: GridColumn[];
  readonly groups?: GridGroup[];
  readonly untotalled?: boolean;
  readonly rows: (run: Run) => Promise<Rows> | AsyncIterable<Rows>;
}

async function withRecord(context: Context, row: CycleRunRow): Promise<Run> {
  const { store, now } = context;
  const steps = await stepsOfRun(context, row.number);
  const previous = await selectRuns(context).where('number', '<', row.number).limit(1).executeTakeFirst();
  // A scheduled report is the run's own last step, and so sees it before it has an end.
  const end = row.status === 'running' && {
    finished_at: now,
    position_after: await journalPosition(context),
    table_version: await tableVersion(store),
  };
  return { ...row, ...end, context, previous, steps };
}

async function runAsked({ context, options: { run = '' } }: Asked): Promise<Run | undefined> {
  if (!/^(|\d{1,9}|\d{4}-\d\d-\d\d)$/.test(run))
    throw refusal('Q02', `run takes a run’s number, or its date as YYYY-MM-DD, not "${run}".`);
  const runs = selectRuns(context).limit(1);
  const wanted =
    run === ''
      ? runs
      : run.includes('-')
        ? runs.where('date', '=', run)
        : runs.where('number', '=', Number(run));
  const row = await wanted.executeTakeFirst();
  if (!row && run !== '') throw refusal('Q01', `Organization ${context.org} has no cycle run ${run}.`);
  return row && withRecord(context, row);
}

/** The central copy takes the last run of that day in each other organization that the user may view. */
async function runsOfTheDay(own: Run): Promise<Run[]> {
  const runs: Run[] = [];
  for (const organization of await listOrganizations(own.context.store)) {
    const context = { ...own.context, org: organization.code, organization };
    if (!hasRole(context, 'view')) continue;
    const row =
      context.org === own.org
        ? own
        : await selectRuns(context).where('date', '=', own.date).limit(1).executeTakeFirst();
    if (row) runs.push(await withRecord(context, row));
  }
  return runs;
}

const ORGANIZATION = column('org', 'Organization', 'code');

export function controlReport({
  columns,
  groups = [],
  untotalled,
  rows,
  ...declared
}: ControlDeclaration): ReportDefinition {
  const amounts = untotalled ? [] : columns.filter(({ kind }) => kind === 'amount');

  async function* pagesOf(run: Run): AsyncGenerator<Rows> {
    const given = rows(run);
    yield* given instanceof Promise ? [await given] : given;
  }
  async function* details(runs: readonly Run[], central: boolean): AsyncGenerator<Rows> {
    for (const run of runs)
      for await (const page of pagesOf(run)) yield central ? page.map((row) => [run.org, ...row]) : page;
  }
  async function* counts(runs: readonly Run[]): AsyncGenerator<Rows> {
    for (const run of runs) {
      let [count, totals] = [0, amounts.map(() => 0n)];
      for await (const page of pagesOf(run)) {
        count += page.length;
        totals = amounts.map(
          (amount, at) =>
            (totals[at] ?? 0n) + sum(page.map((row) => cents(row[columns.indexOf(amount)] || '0'))),
        );
      }
      yield [[run.org, String(run.number), String(count), ...totals.map(plainDecimal)]];
    }
  }

  return {
    ...declared,
    family: 'Nightly cycle',
    options: [
      typedOption('run', 'Run', 'A number or a date. Blank is the latest'),
      choice('copy', 'Copy', { agency: 'Agency copy', central: 'Central copy' }),
      choice('show', 'Show', { detail: 'Detail', counts: 'Record counts' }),
    ],
    async run(asked) {
      const own = await runAsked(asked);
      const central = asked.options.copy === 'central';
      const runs = !own ? [] : central ? await runsOfTheDay(own) : [own];
      const words =
        own &&
        `Run ${own.number} of ${own.date}, started ${momentText(own.started_at)} by ${own.user}, ${own.status}`;
      const common = {
        notes: [['Cycle', words ?? 'It has not run yet']] as [string, string][],
        settled: own && { run: String(own.number) },
      };
      if (asked.options.show === 'counts')
        return {
          ...common,
          columns: [
            ORGANIZATION,
            column('run', 'Run', 'text', 6),
            column('records', 'Records', 'count'),
            ...amounts,
          ],
          rows: counts(runs),
        };
      return {
        ...common,
        untotalled,
        columns: central ? [ORGANIZATION, ...columns] : columns,
        groups: central ? [{ column: ORGANIZATION.name }, ...groups] : groups,
        rows: details(runs, central),
      };
    },
  };
}
