// Allocation runs and their entries in the database.
import type { Entry, Part } from '../../src/allocating/costs';
import type { AllocationRun } from '../../src/api/allocating';
import { fiscalYearOf, periodOf, periodText, type Period } from '../../src/calendar/periods';
import { plainDecimal } from '../../src/money/cents';
import { codingFromKey, codingKey } from '../../src/posting/line';
import type { Context } from '../site';
import type { AllocationRunRow } from '../store/migrations/011-allocating';
import { oneOf } from '../store/store';

const ENTRY_FACTS = ['part', 'step', 'rule', 'side', 'to_org', 'base', 'rate', 'amount'] as const;

/** The latest first. */
export const selectRuns = ({ store, org }: Pick<Context, 'store' | 'org'>) =>
  store.db.selectFrom('allocation_run').selectAll().where('org', '=', org).orderBy('number', 'desc');

/** The runs of this month's fiscal year that have not been undone. */
export const standingRuns = (context: Context, period: Period) =>
  selectRuns(context)
    .where('undo_batch', '=', '')
    .where('period', '>', periodOf(fiscalYearOf(period), 0))
    .where('period', '<', periodOf(fiscalYearOf(period) + 1, 0))
    .execute();

export function runOf({
  number,
  period,
  batch,
  lines,
  amount,
  user,
  at,
  undo_batch,
}: AllocationRunRow): AllocationRun {
  return {
    run: number,
    period: periodText(period),
    batch,
    lines,
    amount: plainDecimal(amount),
    user,
    at,
    undo_batch,
  };
}

export const listRuns = async (context: Context) => (await selectRuns(context).execute()).map(runOf);

export async function entriesOf(
  { store, org }: Pick<Context, 'store' | 'org'>,
  runs: readonly AllocationRunRow[],
): Promise<Entry[]> {
  const periods = new Map(runs.map(({ number, period }) => [number, period]));
  const rows = await store.db
    .selectFrom('allocation_entry')
    .select([...ENTRY_FACTS, 'run', 'coding'])
    .where('org', '=', org)
    .where(oneOf(store, 'run', [...periods.keys()]))
    .orderBy('run')
    .orderBy('sequence')
    .execute();
  return rows.map(({ run, ...row }) => ({
    ...row,
    part: row.part as Part,
    side: row.side as Entry['side'],
    coding: codingFromKey(row.coding),
    period: periods.get(run) ?? 0,
  }));
}

export async function insertRun(
  { store }: Context,
  run: AllocationRunRow,
  entries: readonly Entry[],
): Promise<void> {
  await store.db.insertInto('allocation_run').values(run).execute();
  await store.insert(
    'allocation_entry',
    ['org', 'run', 'sequence', 'coding', ...ENTRY_FACTS],
    entries.map((entry, place) => [
      run.org,
      run.number,
      place + 1,
      codingKey(entry.coding),
      ...ENTRY_FACTS.map((fact) => entry[fact]),
    ]),
  );
}
