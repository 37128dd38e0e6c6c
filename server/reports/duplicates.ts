// Notes, for the next run's control report, what was sent again.
import { absolute, sum, type Cents } from '../../src/money/cents';
import { readAmount } from '../../src/money/typed-amount';
import { filedBy } from '../../src/reconciliation/items';
import type { KeyedLine } from '../../src/tags/keyed-line';
import { rowStatuses } from '../batches/row-keys';
import { lastRun } from '../cycle/runs';
import type { Refusal } from '../refusal';
import type { Context } from '../site';

export async function noteDuplicate(
  context: Context,
  { id, count, amount }: { id: string; count: number; amount: Cents },
  kind: 'batch' | 'rows' | 'copies' = 'batch',
): Promise<void> {
  const { store, org, now, actor } = context;
  const cycle = ((await lastRun(context))?.number ?? 0) + 1;
  await store.db
    .insertInto('duplicate_submission')
    .values({ org, cycle, batch: id, kind, at: now, user: actor.name, count, amount })
    .execute();
}

/** A refusal undoes its own transaction, so call this in another. */
export async function noteRepeatedRows(
  context: Context,
  lines: readonly KeyedLine[],
  { findings }: Refusal,
): Promise<void> {
  const rows = new Set(findings.flatMap(({ code, row }) => (code === 'E21' ? [row] : [])));
  const repeated = lines.filter(({ row }) => rows.has(row));
  const stored = await rowStatuses(
    context,
    repeated.flatMap(({ rowId }) => rowId ?? []),
  );
  const batchOf = new Map<string | undefined, string>(stored.map(({ rowId, batch }) => [rowId, batch]));
  for (const [id, alike] of filedBy(repeated, ({ rowId }) => [batchOf.get(rowId) ?? ''])) {
    const amount = sum(alike.map(({ fields }) => absolute(readAmount(fields.amount ?? '') ?? 0n)));
    await noteDuplicate(context, { id, count: alike.length, amount }, id ? 'rows' : 'copies');
  }
}
