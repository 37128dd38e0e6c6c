// The lines that a payment's later steps post. Each names the voucher that it follows, so the journal takes it once.
import { isFatal } from '../../src/edits/finding';
import { absolute, plainDecimal, type Cents } from '../../src/money/cents';
import type { KeyedFields } from '../../src/tags/keyed-line';
import type { NewLine } from '../batches/admit-lines';
import { submitBatch } from '../batches/submit';
import { inBatches } from '../cycle/follow-ups';
import { transactionId } from '../journal/posted-lines';
import { Refusal } from '../refusal';
import type { Context } from '../site';
import type { PaidLine } from './register';

export type GeneratedLine = Omit<NewLine, 'row'> & { readonly of: PaidLine };

/** Nothing, where there is no TC or no amount. */
export function following(
  of: PaidLine,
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

/** Posts them all, or throws so that the whole step is undone. */
export async function postGenerated(
  context: Context,
  source: string,
  description: string,
  generated: readonly GeneratedLine[],
): Promise<void> {
  for (const part of inBatches([generated]).map((groups) => groups.flat())) {
    const { status, findings } = await submitBatch(context, {
      header: { description },
      lines: part.map(({ fields, origin }, place) => ({ row: place + 1, fields, origin })),
      source,
      action: 'release',
      approved: true,
    });
    if (status === 'posted') continue;
    throw new Refusal(
      findings.filter(isFatal).map((found) => {
        const of = part[(found.row ?? 0) - 1]?.of;
        const place = of ? `Transaction ${transactionId(of.batch, of.sequence)}: ` : '';
        return { ...found, row: null, line: undefined, message: place + found.message };
      }),
    );
  }
}
