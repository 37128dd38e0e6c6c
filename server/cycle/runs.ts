// The record of the cycle's runs.
import type { BatchStatus } from '../../src/api/batches';
import type { CycleRun, RunSummary } from '../../src/api/cycle';
import type { Finding } from '../../src/edits/finding';
import { plainDecimal } from '../../src/money/cents';
import { refusal } from '../refusal';
import type { Context } from '../site';
import type { CycleRunRow } from '../store/migrations/005-cycle';

/** The name under which the cycle prepares its own batches. */
export const CYCLE_USER = '(cycle)';

export const selectRuns = ({ store, org }: Context) =>
  store.db.selectFrom('cycle_run').selectAll().where('org', '=', org).orderBy('number', 'desc');

export const lastRun = (context: Context) => selectRuns(context).limit(1).executeTakeFirst();

export const stepsOfRun = ({ store, org }: Context, run: number) =>
  store.db
    .selectFrom('cycle_step')
    .selectAll()
    .where('org', '=', org)
    .where('run', '=', run)
    .orderBy('place')
    .execute();

function summaryOf(row: CycleRunRow): RunSummary {
  const { number, date, user, started_at, finished_at, position_before, position_after } = row;
  const status = row.status as RunSummary['status'];
  return { run: number, date, user, status, started_at, finished_at, position_before, position_after };
}

export async function listRuns(context: Context, limit = 30): Promise<RunSummary[]> {
  return (await selectRuns(context).limit(limit).execute()).map(summaryOf);
}

export async function showRun(context: Context, run: number | string): Promise<CycleRun> {
  const { store, org } = context;
  const row =
    /^\d{1,9}$/.test(String(run)) &&
    (await selectRuns(context).where('number', '=', Number(run)).executeTakeFirst());
  if (!row) throw refusal('Q01', `Organization ${org} has no cycle run ${run}.`);
  const steps = await stepsOfRun(context, row.number);
  const batches = await store.db
    .selectFrom('cycle_batch')
    .select(['batch', 'source', 'status', 'count', 'amount', 'posted_count', 'posted_amount'])
    .where('org', '=', org)
    .where('run', '=', row.number)
    .orderBy('batch')
    .execute();
  return {
    ...summaryOf(row),
    steps: steps.map(({ step, title, status, sentences, findings }) => ({
      step,
      title,
      status: status as 'done' | 'failed',
      sentences: JSON.parse(sentences) as string[],
      findings: JSON.parse(findings) as Finding[],
    })),
    batches: batches.map((batch) => ({
      ...batch,
      status: batch.status as BatchStatus,
      amount: plainDecimal(batch.amount),
      posted_amount: plainDecimal(batch.posted_amount),
    })),
  };
}
