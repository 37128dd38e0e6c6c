// What voiding a posted check does to the books.
import { logBatch } from '../../batches/batch-store';
import { linesOfBatch, type PostedLine } from '../../journal/posted-lines';
import { Refusal } from '../../refusal';
import type { Context } from '../../site';
import { following, postGenerated, reversing } from '../generated-lines';
import type { Payment } from '../register';
import { postWithholding } from '../tax/withholding';

/** The advance's document is closed, or holds less than the check. */
const isAdvanceCleared = (error: unknown) =>
  error instanceof Refusal && error.findings.every(({ code }) => code === 'F07' || code === 'F08');

/** An advance that was replenished or repaid cannot be reversed. The cash still comes back, and is owed to someone. */
async function holdCash(context: Context, check: Payment, posted: readonly PostedLine[]): Promise<string> {
  const lines = posted.flatMap((line) =>
    following({ ...line, line: line.number }, 'void', context.book.paying.voidedLate, line.amount),
  );
  const batch = await postGenerated(context, 'void', `Check ${check.number} voided`, lines);
  await postWithholding(context, [check], true);
  return batch;
}

/** The reversal names the check, so posting it also undoes the withholding. */
export async function voidCheck(context: Context, check: Payment, reason: string): Promise<void> {
  const { number, lines } = check;
  const [batch, sequences] = [lines[0]?.batch ?? '', new Set(lines.map(({ sequence }) => sequence))];
  const posted = (await linesOfBatch(context.store, context.org, batch)).filter(({ sequence }) =>
    sequences.has(sequence),
  );
  const reversal = [...posted].reverse().flatMap(reversing);
  const voiding = await postGenerated(context, 'reversal', `Check ${number} voided`, reversal).catch(
    (error: unknown) => {
      if (!isAdvanceCleared(error)) throw error;
      return holdCash(context, check, posted);
    },
  );
  await logBatch(context, batch, 'reversal', [`Check ${number}, in batch ${voiding}: ${reason}`]);
}
