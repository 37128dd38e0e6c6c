// The record of each close, undoing and opening, with the entries that its reports are made from.
import type { YearEndBatch, YearEndItem, YearEndOutcome, YearEndStatus } from '../../src/api/closing';
import { ADJUSTMENT_MONTH, periodOf } from '../../src/calendar/periods';
import type { Entry, Part } from '../../src/closing/entries';
import { summarize } from '../../src/closing/entry-summary';
import { isFatal, type Finding } from '../../src/edits/finding';
import { closedPeriodFinding } from '../../src/edits/header';
import { CLOSED_YEAR } from '../../src/tables/settings';
import { refusal } from '../refusal';
import type { Context } from '../site';
import type { YearEndRunRow } from '../store/migrations/012-closing';
import { fingerprintOf } from '../store/once';
import { loadTables, logChange } from '../tables/table-store';
import { priorYear } from './read-year';

export interface RunDetail {
  readonly batches: readonly YearEndBatch[];
  readonly findings: readonly Finding[];
  readonly reason?: string;
  readonly checklist?: readonly YearEndItem[];
  /** The settings that a close changed, as they were. A blank one was not set. */
  readonly settings?: Readonly<Record<string, string>>;
}

export type Run = Omit<YearEndRunRow, 'detail'> & RunDetail;

/** The pane gets a summary, and the command line and the reports every entry. */
export type StepOutcome = YearEndOutcome & { readonly entries: readonly Entry[] };

export async function runsOf({ store, org }: Context, year: number): Promise<Run[]> {
  const rows = await store.db
    .selectFrom('year_end_run')
    .selectAll()
    .where('org', '=', org)
    .where('year', '=', year)
    .orderBy('number')
    .execute();
  return rows.map(({ detail, ...row }) => ({ ...row, ...(JSON.parse(detail) as RunDetail) }));
}

/** The close that has not been undone, and the opening after it. */
export async function standingRuns(context: Context, year: number): Promise<{ close?: Run; open?: Run }> {
  const runs = await runsOf(context, year);
  const [before, last] = [runs.at(-2), runs.at(-1)];
  if (last?.step === 'open') return { close: before, open: last };
  return last?.step === 'close' ? { close: last } : {};
}

export async function entriesOfRun({ store, org }: Context, { number }: Run, part?: Part): Promise<Entry[]> {
  const query = store.db
    .selectFrom('year_end_entry')
    .select('entry')
    .where('org', '=', org)
    .where('run', '=', number);
  const rows = await (part ? query.where('part', '=', part) : query).orderBy('place').execute();
  return rows.map(({ entry }) => JSON.parse(entry) as Entry);
}

export async function recordRun(
  { store, org, today, now, actor }: Context,
  { year, step }: Pick<Run, 'year' | 'step'>,
  detail: RunDetail,
  entries: readonly Entry[],
): Promise<void> {
  const last = await store.db
    .selectFrom('year_end_run')
    .select('number')
    .where('org', '=', org)
    .orderBy('number', 'desc')
    .limit(1)
    .executeTakeFirst();
  const number = (last?.number ?? 0) + 1;
  await store.db
    .insertInto('year_end_run')
    .values({
      org,
      number,
      year,
      step,
      date: today,
      at: now,
      user: actor.name,
      detail: JSON.stringify(detail),
    })
    .execute();
  await store.insert(
    'year_end_entry',
    ['org', 'run', 'place', 'part', 'entry'],
    entries.map((entry, place) => [org, number, place, entry.part, JSON.stringify(entry)]),
  );
}

/** Changes and logs the settings that shut a year, and gives what they were. A blank value takes one away. */
export async function storeSettings(
  context: Context,
  changes: Readonly<Record<string, string>>,
): Promise<Record<string, string>> {
  const { store, org } = context;
  const row = await store.db
    .selectFrom('organization')
    .select('settings')
    .where('code', '=', org)
    .executeTakeFirstOrThrow();
  const before = JSON.parse(row.settings) as Record<string, string>;
  const after = Object.fromEntries(
    Object.entries({ ...before, ...changes }).filter(([, value]) => value !== ''),
  );
  await store.db
    .updateTable('organization')
    .set({ settings: JSON.stringify(after) })
    .where('code', '=', org)
    .execute();
  for (const [name, value] of Object.entries(changes))
    if (value !== (before[name] ?? ''))
      await logChange(context, 'organization', name, { value: before[name] ?? '' }, { value });
  return Object.fromEntries(Object.keys(changes).map((name) => [name, before[name] ?? '']));
}

/** A date given by hand could otherwise reach back behind a later year's close. */
export function refuseIfLaterYearClosed({ organization }: Context, year: number): void {
  const closed = Number(organization.settings[CLOSED_YEAR]);
  if (closed > year)
    throw refusal('Y16', `Fiscal year ${closed} is closed, so nothing more can be done to ${year}.`);
}

const digestOf = (entries: readonly Entry[]) =>
  fingerprintOf(entries.filter(({ period }) => period).map(({ period, fields }) => [period, fields]));

export function requireSeen(entries: readonly Entry[], digest: string | undefined): void {
  if (digest !== undefined && digest !== digestOf(entries))
    throw refusal('Q05', 'The books have changed since the preview, and so have the entries.', {
      remedy: 'Look at the new preview, then repeat the step.',
    });
}

export async function outcomeOf(
  context: Context,
  { year, step, batches, findings }: Pick<Run, 'year' | 'step' | 'batches' | 'findings'>,
  entries: readonly Entry[],
  state: 'preview' | 'posted' | 'repeated',
): Promise<StepOutcome> {
  return {
    year,
    step,
    status: state !== 'preview' ? 'posted' : findings.some(isFatal) ? 'refused' : 'valid',
    repeated: state === 'repeated',
    count: batches.reduce((lines, { count }) => lines + count, 0),
    batches: [...batches],
    ...summarize(await loadTables(context), entries),
    open_items: 0,
    findings: [...findings],
    digest: digestOf(entries),
    entries,
  };
}

export const repeatOf = async (context: Context, run: Run) =>
  outcomeOf(context, run, await entriesOfRun(context, run), 'repeated');

export async function yearEndStatus(context: Context): Promise<YearEndStatus> {
  const { book, today, organization } = context;
  const year = priorYear(context);
  const runs = await runsOf(context, year);
  return {
    year,
    indicator: ({ close: 'D', open: 'X', undo: '' } as const)[runs.at(-1)?.step ?? 'undo'],
    month_13_open: !closedPeriodFinding(book, today, periodOf(year, ADJUSTMENT_MONTH), organization),
    runs: runs.map(({ step, date, user, reason, batches }) => ({
      step,
      date,
      user,
      reason,
      batches: [...batches],
    })),
  };
}
