import { HEADER_FIELDS, type HeaderField, type KeyedHeader } from '../../src/tags/keyed-line';
import { refusal, Refusal } from '../refusal';
import type { Context } from '../site';
import { KEYED, type Batch } from './batch-store';
import type { LoggedChange } from './correction-log';
import { readBatchHeader } from './edit-batch';
import { settledHeader } from './submit';

const NEVER_BLANK: readonly HeaderField[] = ['date', 'type', 'number', 'edit_mode'];
const TRUE_OF_POSTED_LINES: readonly HeaderField[] = ['date', 'type', 'claim_schedule'];

export interface Standing {
  readonly partlyPosted: boolean;
  /** Its lines carry on from posted ones, and must post all together. */
  readonly carried: boolean;
}

/** The batch keeps the ID that it was first given, whatever becomes of its date and type. */
export async function reviseHeader(
  context: Context,
  batch: Batch,
  typed: KeyedHeader | undefined,
  { partlyPosted, carried }: Standing,
): Promise<{ header: KeyedHeader; changes: LoggedChange[] }> {
  if (!typed) return { header: batch.header, changes: [] };
  const wanted: KeyedHeader = {};
  for (const field of HEADER_FIELDS)
    wanted[field] = typed[field]?.trim() || (NEVER_BLANK.includes(field) ? batch.header[field] : undefined);
  const read = await readBatchHeader(context, wanted, [], batch.source !== KEYED);
  if (read.findings.length > 0) throw new Refusal(read.findings);

  const header = settledHeader(wanted, read, read.header.number);
  const changes = HEADER_FIELDS.flatMap((field): LoggedChange[] => {
    const [before = '', after = ''] = [batch.header[field]?.trim(), header[field]];
    if (before === after) return [];
    const refuse = (why: string) =>
      refusal('Q03', `The ${field.replace('_', ' ')} of batch ${batch.id} cannot be changed: ${why}.`, {
        field: `header.${field}`,
        remedy: `Leave it ${before || 'blank'}.`,
      });
    if (field === 'number') throw refuse('it identifies the batch');
    if (partlyPosted && TRUE_OF_POSTED_LINES.includes(field)) throw refuse('part of it has posted');
    if (carried && field === 'edit_mode') throw refuse('its lines post together or not at all');
    return [{ kind: 'header', sequence: 0, field, before, after }];
  });
  return { header, changes };
}
