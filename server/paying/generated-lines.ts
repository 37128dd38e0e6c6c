// The lines that a payment's later steps post. Each names the voucher that it follows, so the journal takes it once.
import { isFatal } from '../../src/edits/finding';
import { absolute, plainDecimal, type Cents } from '../../src/money/cents';
import type { KeyedFields } from '../../src/tags/keyed-line';
import type { NewLine } from '../batches/admit-lines';
import { reversalRowId } from '../batches/row-keys';
import { submitBatch } from '../batches/submit';
import { inBatches } from '../cycle/follow-ups';
import { transactionId, type PostedLine } from '../journal/posted-lines';
import { Refusal } from '../refusal';
import type { Context } from '../site';
import type { PaidLine } from './register';

/** The kind of a line that cancels a voucher's payment, or reopens the voucher. */
export const CANCELLATION = 'cancellation';

export type GeneratedLine = Omit<NewLine, 'row'> & { readonly of: Pick<PaidLine, 'batch' | 'sequence'> };

/** Nothing, where there is no TC or no amount. */
export function following(
  of: Pick<PaidLine, 'batch' | 'sequence' | 'line' | 'fields'>,
  kind: string,
  tc: string | undefined,
  amount: Cents,
  changes: KeyedFields = {},
): GeneratedLine[] {
  if (!tc || amount === 0n) return [];
  const fields: KeyedFields = { ...of.fields };
  for (const field of ['modifier', 'override', 'doc_amount', 'reverse'] as const) delete fields[field];
  Object.assign(
    fields,
    { tc, amount: plainDecimal(absolute(amount)) },
    amount < 0n && { reverse: 'R' },
    changes,
  );
  return [{ of, fields, origin: { line: of.line, kind } }];
}

/** Undoes just what a posted line did, whatever the tables say now. */
export function reversing(posted: PostedLine): GeneratedLine[] {
  const { number: line, amount, effects, liquidated, fields } = posted;
  const undo = {
    effects,
    liquidated: plainDecimal(liquidated),
    closed: /^[FC]$/.test(fields.modifier ?? ''),
  };
  return following({ ...posted, line }, 'reversal', fields.tc, -amount).map((generated) => ({
    ...generated,
    rowId: reversalRowId(posted),
    origin: { line, kind: 'reversal', undo },
  }));
}

/**
 * Posts them all, or throws so that the whole step is undone. They record what a bank or a payee has already done,
 * so a fund edit that would stop them is overridden, on the record. It gives the last batch.
 */
export async function postGenerated(
  context: Context,
  source: string,
  description: string,
  generated: readonly GeneratedLine[],
): Promise<string> {
  const overriding = { ...context, actor: { ...context.actor, operator: true } };
  let batch = '';
  for (const part of inBatches([generated]).map((groups) => groups.flat())) {
    const submit = (more: KeyedFields) =>
      submitBatch(overriding, {
        header: { description },
        lines: part.map(({ fields, origin, rowId }, place) => ({
          row: place + 1,
          rowId,
          fields: { ...fields, ...more },
          origin,
        })),
        source,
        action: 'release',
        approved: true,
      });
    const tried = await submit({});
    const result = tried.status === 'posted' ? tried : await submit({ override: 'W' });
    batch = result.batch ?? '';
    if (result.status === 'posted') continue;
    throw new Refusal(
      result.findings.filter(isFatal).map((found) => {
        const of = part[(found.row ?? 0) - 1]?.of;
        const place = of?.batch ? `Transaction ${transactionId(of.batch, of.sequence)}: ` : '';
        return { ...found, row: null, line: undefined, message: place + found.message };
      }),
    );
  }
  return batch;
}
