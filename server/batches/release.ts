import type { BatchResult } from '../../src/api/batches';
import { isFatal } from '../../src/edits/finding';
import type { BatchLine } from '../../src/posting/line';
import { registerChecks, withCheckEdits } from '../paying/checks/check-batches';
import { refusal } from '../refusal';
import { requireRole, type Context } from '../site';
import {
  deleteUnpostedLines,
  KEYED,
  logBatch,
  readBatch,
  readUnpostedLines,
  requireState,
  updateBatch,
  type Batch,
} from './batch-store';
import { editBatch, type EditedBatch } from './edit-batch';
import { postPlans } from './post';
import { resultOf } from './submit';

/** Edits a stored batch's unposted lines against the books as they are now. */
export async function editStoredBatch(
  context: Context,
  batch: Batch,
  unposted?: readonly BatchLine[],
): Promise<EditedBatch> {
  const lines = unposted ?? (await readUnpostedLines(context, batch.id));
  const edited = await editBatch(context, {
    header: batch.header,
    lines,
    generated: batch.source !== KEYED,
    partlyPosted: lines.length < batch.count,
  });
  return withCheckEdits(context, edited);
}

/**
 * In edit mode 2 the whole batch posts now, or none of it. In modes 0 and 1 it goes to the cycle.
 * `version` is that of the batch that the approver looked at.
 */
export async function releaseBatch(context: Context, id: string, version?: number): Promise<BatchResult> {
  const { actor, organization } = context;
  requireRole(context, 'release');
  const batch = await readBatch(context, id);
  if (batch.status === 'posted' || batch.status === 'released') return resultOf(batch, true);
  requireState(batch, ['held', 'suspended'], 'released', version);
  if (
    !actor.operator &&
    organization.settings['two-person-release'] === 'yes' &&
    batch.preparers.includes(actor.name)
  ) {
    throw refusal('S04', `${actor.name} prepared or changed batch ${batch.id}.`);
  }

  const { header, plan, atEntry: findings } = await editStoredBatch(context, batch);
  if (findings.some(isFatal)) return { ...resultOf(batch), status: 'refused', findings: [...findings] };
  await logBatch(context, batch.id, 'released');
  if (header.editMode === 2) {
    await postPlans(context, batch.id, header.period, [plan]);
    await registerChecks(context, batch.id, plan);
    await deleteUnpostedLines(
      context,
      batch.id,
      plan.edited.map((line) => line.source),
    );
  }
  const status = header.editMode === 2 ? 'posted' : 'released';
  return resultOf(
    await updateBatch(context, batch, {
      status,
      findings,
      period: header.period,
      awaiting_release: 0,
      released_by: actor.name,
    }),
  );
}
