// The batches that a month's or a year's end is waiting for.
import type { PeriodSpan } from '../../src/calendar/periods';
import { batchOf, type Batch } from '../batches/batch-store';
import { releasedBatches } from '../cycle/released-batches';
import { byCheckStage } from '../paying/checks/check-batches';
import type { Context } from '../site';

export interface UnpostedBatch extends Batch {
  /** Present where it is the check writer, and not the cycle, that will post it. */
  readonly checks?: 'printed' | 'unprinted';
}

export async function unpostedBatches(context: Context, { from, to }: PeriodSpan): Promise<UnpostedBatch[]> {
  const rows = await context.store.db
    .selectFrom('batch')
    .selectAll()
    .where('org', '=', context.org)
    .where('status', 'in', ['held', 'released', 'suspended'])
    .where('period', '>=', from)
    .where('period', '<=', to)
    .orderBy('id')
    .execute();
  const batches = rows.map(batchOf);
  const released = batches.some(({ status }) => status === 'released') ? await releasedBatches(context) : [];
  const { numbered, waiting } = await byCheckStage(context, released);
  const checks = new Map([
    ...numbered.map(({ batch }) => [batch.id, 'printed'] as const),
    ...waiting.map(({ batch }) => [batch.id, 'unprinted'] as const),
  ]);
  return batches.map((batch) => ({ ...batch, checks: checks.get(batch.id) }));
}
