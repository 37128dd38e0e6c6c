// A stored batch passes between its preparer, the approver and the cycle.
import type { BatchResult } from '../../src/api/batches';
import { isFatal } from '../../src/edits/finding';
import { refusal } from '../refusal';
import { requireRole, type Context } from '../site';
import { logBatch, readBatch, readUnpostedLines, requireState, updateBatch, type Batch } from './batch-store';
import { editStoredBatch, releaseBatch } from './release';
import { releasesAlone, resultOf } from './submit';

/** Puts it in the approver's queue, or releases it where no second person is needed. */
export async function submitStoredBatch(
  context: Context,
  id: string,
  version?: number,
): Promise<BatchResult> {
  requireRole(context, 'prepare');
  if (releasesAlone(context)) return releaseBatch(context, id, version);
  const batch = await readBatch(context, id);
  if (batch.status === 'released' || batch.awaiting_release === 1) return resultOf(batch, true);
  requireState(batch, ['held', 'suspended'], 'submitted', version);
  const { atEntry: findings } = await editStoredBatch(context, batch);
  if (findings.some(isFatal)) return { ...resultOf(batch), status: 'refused', findings: [...findings] };
  await logBatch(context, batch.id, 'submitted');
  return resultOf(await updateBatch(context, batch, { awaiting_release: 1, findings }));
}

const isHandedOn = (batch: Batch) => batch.status === 'released' || batch.awaiting_release === 1;

/** What is left of a partly posted batch goes back to error suspense, where it will be looked for. */
async function takeBack(context: Context, batch: Batch, action: string, reason = ''): Promise<BatchResult> {
  const partlyPosted = (await readUnpostedLines(context, batch.id)).length < batch.count;
  const status = partlyPosted || batch.status === 'suspended' ? 'suspended' : 'held';
  await logBatch(context, batch.id, action, [reason]);
  return resultOf(await updateBatch(context, batch, { status, awaiting_release: 0, released_by: '' }));
}

export async function recallBatch(context: Context, id: string, version?: number): Promise<BatchResult> {
  requireRole(context, 'prepare');
  const batch = await readBatch(context, id);
  requireState(batch, ['held', 'suspended', 'released'], 'recalled', version);
  return isHandedOn(batch) ? takeBack(context, batch, 'recalled') : resultOf(batch, true);
}

export async function returnBatch(
  context: Context,
  id: string,
  reason: string,
  version?: number,
): Promise<BatchResult> {
  requireRole(context, 'release');
  const batch = await readBatch(context, id);
  requireState(batch, ['held', 'suspended', 'released'], 'returned', version);
  if (!isHandedOn(batch)) throw refusal('Q03', `Batch ${batch.id} is with its preparer already.`);
  if (reason.trim() === '')
    throw refusal('Q02', 'The reason is blank.', { remedy: 'Tell the preparer what to put right.' });
  return takeBack(context, batch, 'returned', reason.trim());
}
