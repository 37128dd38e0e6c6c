// Changes a stored batch. Whoever does so becomes one of its preparers, and it needs releasing again.
import type { BatchResult } from '../../src/api/batches';
import type { Amendment, BatchChange } from '../../src/api/corrections';
import { batchTotals } from '../../src/edits/batch-balance';
import type { BatchLine } from '../../src/posting/line';
import { MOST_LINES_IN_A_BATCH, type KeyedHeader } from '../../src/tags/keyed-line';
import { refusal } from '../refusal';
import { requireRole, type Context } from '../site';
import {
  deleteUnpostedLines,
  insertUnpostedLines,
  readBatch,
  readUnpostedLines,
  requireState,
  updateBatch,
  type Batch,
} from './batch-store';
import { logChanges } from './correction-log';
import { deleteBatch } from './delete';
import { submitStoredBatch } from './hand-on';
import { editStoredBatch } from './release';
import { reviseHeader } from './revise-header';
import { reviseLines, unpostedLineFinder, type LineRevision } from './revise-lines';
import { resultOf } from './submit';

export interface OpenBatch {
  readonly batch: Batch;
  readonly stored: readonly BatchLine[];
}

export async function openForChange(context: Context, id: string, version?: number): Promise<OpenBatch> {
  requireRole(context, 'prepare');
  const batch = await readBatch(context, id);
  requireState(batch, ['held', 'suspended', 'released'], 'changed', version);
  return { batch, stored: await readUnpostedLines(context, batch.id) };
}

/** The result carries the findings of every edit. None of them stops the change, since a batch may be unfinished. */
export async function reviseBatch(
  context: Context,
  { batch, stored }: OpenBatch,
  revision: LineRevision & { readonly header?: KeyedHeader },
): Promise<BatchResult> {
  const deleting = new Set(revision.remove?.map(unpostedLineFinder(batch, stored)));
  if (deleting.size === stored.length && !revision.put?.length) return deleteBatch(context, batch.id);

  const partlyPosted = stored.length < batch.count;
  const carried = stored.some((line) => line.origin);
  const { header, changes: ofHeader } = await reviseHeader(context, batch, revision.header, {
    partlyPosted,
    carried,
  });
  const { written, gone, changes: ofLines } = await reviseLines(context, batch, stored, revision);
  const changes = [...ofHeader, ...ofLines];
  const count = batch.count + written.length - gone.length;
  if (count > MOST_LINES_IN_A_BATCH)
    throw refusal('B06', `The batch would have ${count} lines, and the limit is 99,999.`);
  await deleteUnpostedLines(context, batch.id, gone);
  await insertUnpostedLines(context, batch.id, written);

  const amount = batch.amount + batchTotals(written).amount - batchTotals(gone).amount;
  const edited = await editStoredBatch(context, { ...batch, header, count });
  if (changes.length === 0) return { ...resultOf(batch), findings: [...edited.all] };

  await logChanges(context, batch.id, changes);
  const { date, type, period } = edited.header;
  return resultOf(
    await updateBatch(context, batch, {
      header,
      date,
      type,
      period,
      count,
      amount,
      findings: edited.all,
      status: partlyPosted || batch.status === 'suspended' ? 'suspended' : 'held',
      awaiting_release: 0,
      released_by: '',
      preparers: [...new Set([...batch.preparers, context.actor.name])],
    }),
  );
}

/** Takes the whole of the unposted lines, as a sheet sends them back. */
export async function changeBatch(
  context: Context,
  id: string,
  { version, header, lines, submit }: BatchChange,
): Promise<BatchResult> {
  const open = await openForChange(context, id, version);
  if (lines.length === 0)
    throw refusal('B06', `Batch ${open.batch.id} would be left with no lines to post.`, {
      remedy: 'Delete the batch instead.',
    });
  const kept = new Set(lines.map((line) => line.sequence));
  const remove = open.stored.map((line) => line.sequence).filter((sequence) => !kept.has(sequence));
  const changed = await reviseBatch(context, open, { header, put: lines, remove });
  const submitted = submit ? await submitStoredBatch(context, id) : changed;
  return submitted.status === 'refused' ? changed : submitted;
}

export async function amendBatch(context: Context, id: string, amendment: Amendment): Promise<BatchResult> {
  const { version, header, add = [], change = [] } = amendment;
  return reviseBatch(context, await openForChange(context, id, version), {
    header,
    put: [...change, ...add.map((fields) => ({ fields }))],
    remove: amendment.delete,
  });
}
