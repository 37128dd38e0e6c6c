import type { BatchDetail, BatchStatus, BatchSummary } from '../../src/api/batches';
import { previewOf } from '../../src/posting/preview';
import { linesOfBatch, transactionId } from '../journal/posted-lines';
import type { Context } from '../site';
import { batchOf, readBatch, readUnpostedLines, summaryOf } from './batch-store';
import { editStoredBatch } from './release';

export interface BatchSelection {
  readonly status?: BatchStatus;
  readonly limit?: number;
}

/** The latest first. */
export async function listBatches(
  { store, org }: Context,
  { status, limit = 200 }: BatchSelection = {},
): Promise<BatchSummary[]> {
  const query = store.db
    .selectFrom('batch')
    .selectAll()
    .where('org', '=', org)
    .orderBy('changed_at', 'desc')
    .orderBy('id', 'desc')
    .limit(limit);
  const rows = await (status ? query.where('status', '=', status) : query).execute();
  return rows.map((row) => summaryOf(batchOf({ ...row, findings: '[]' })));
}

/** Unposted lines are edited again, so the findings and the preview show what a release would do now. */
export async function showBatch(context: Context, id: string): Promise<BatchDetail> {
  const { store, org, book } = context;
  const batch = await readBatch(context, id);
  const posted = await linesOfBatch(store, org, batch.id);
  const unposted = await readUnpostedLines(context, batch.id);
  const edited =
    unposted.length > 0 && batch.status !== 'deleted' ? await editStoredBatch(context, batch) : undefined;
  const lines = [
    ...posted.map(({ sequence, row, fields }) => ({ sequence, row, fields, status: 'posted' as const })),
    ...unposted.map(({ sequence, row, rowId, fields }) => ({
      sequence,
      row,
      rowId,
      fields,
      status: batch.status,
    })),
  ];
  return {
    ...summaryOf(batch),
    findings: [...(edited?.all ?? batch.findings)],
    preview: edited && previewOf(book, edited.plan),
    lines: lines
      .sort((a, b) => a.sequence - b.sequence)
      .map((line) => ({ ...line, transaction: transactionId(batch.id, line.sequence) })),
    log: await store.db
      .selectFrom('batch_log')
      .select(['at', 'user', 'action', 'detail'])
      .where('org', '=', org)
      .where('batch', '=', batch.id)
      .orderBy('number')
      .execute(),
  };
}
