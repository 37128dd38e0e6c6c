import type { BatchResult } from '../../src/api/batches';
import { batchTotals } from '../../src/edits/batch-balance';
import { requireRole, type Context } from '../site';
import {
  deleteUnpostedLines,
  logBatch,
  readBatch,
  readUnpostedLines,
  requireState,
  updateBatch,
} from './batch-store';
import { logChanges } from './correction-log';
import { deletionOf } from './revise-lines';
import { freeRows } from './row-keys';
import { resultOf } from './submit';

/** Starts the write key that the command line makes from a file's lines. */
export const LINES_KEY = 'lines:';

/** A batch with nothing posted keeps its lines as a record. One that has partly posted ends as just that part. */
export async function deleteBatch(context: Context, id: string, version?: number): Promise<BatchResult> {
  const { store, org } = context;
  requireRole(context, 'prepare');
  const batch = await readBatch(context, id);
  if (batch.status === 'deleted') return resultOf(batch, true);
  requireState(batch, ['held', 'suspended', 'released'], 'deleted', version);
  const lines = await readUnpostedLines(context, batch.id);
  await freeRows(context, batch.id, lines);
  const ended = { awaiting_release: 0, findings: [] };

  if (lines.length < batch.count) {
    await deleteUnpostedLines(context, batch.id, lines);
    await logChanges(context, batch.id, lines.map(deletionOf));
    await logBatch(context, batch.id, 'deleted', ['All that had not posted']);
    const [count, amount] = [batch.count - lines.length, batch.amount - batchTotals(lines).amount];
    return resultOf(await updateBatch(context, batch, { ...ended, status: 'posted', count, amount }));
  }
  // The same file may now be posted. A client's own key stays used, or a late retry would bring the batch back.
  if (batch.write_key.startsWith(LINES_KEY))
    await store.db
      .deleteFrom('write_key')
      .where('org', '=', org)
      .where('key', '=', batch.write_key)
      .execute();
  await logBatch(context, batch.id, 'deleted');
  return resultOf(await updateBatch(context, batch, { ...ended, status: 'deleted', released_by: '' }));
}
