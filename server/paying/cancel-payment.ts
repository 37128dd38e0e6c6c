// Voids, cancellations, stop payments and returns. Each is of a whole payment, and happens once.
import type { Cancellation } from '../../src/api/paying';
import { reverseBatch } from '../batches/reverse';
import { refusal, Refusal } from '../refusal';
import type { Context } from '../site';
import { loadTables } from '../tables/table-store';
import { WITHDRAWN } from './deposits/deposit-entries';
import { following, postGenerated } from './generated-lines';
import { readPayment } from './list-payments';
import { updatePayments, type Payment } from './register';
import { withholdingLines } from './tax/withholding';

/** Undoes the liquidations and their withholding. The journal takes one cancellation or reopening for each voucher. */
export async function postCancellations(
  context: Context,
  payments: readonly Payment[],
  reopen: boolean,
): Promise<void> {
  const tables = await loadTables(context);
  const lines = payments.flatMap(({ number, lines: vouchers }) =>
    vouchers.flatMap((line) => {
      const { code, liquidation_tc = '', cancellation_tc } = tables.get('tc', line.fields.tc ?? '') ?? {};
      const tc = reopen ? context.book.paying.reopening[liquidation_tc] : cancellation_tc;
      if (!tc)
        throw refusal(
          'P08',
          `Payment ${number} pays TC ${code}, for which there is no TC that ${reopen ? 'reopens' : 'cancels'} it.`,
          {
            remedy: 'Look at the related TCs on its profile.',
          },
        );
      return [
        ...following(line, 'cancellation', tc, line.amount, { due_date: context.today }),
        ...withholdingLines(context, line, true),
      ];
    }),
  );
  await postGenerated(context, 'cancellation', reopen ? 'Vouchers reopened' : 'Payments cancelled', lines);
}

async function voidCheck(context: Context, { lines }: Payment, reason: string): Promise<void> {
  // Whoever may write checks may void one, with no second person to release the reversal.
  const voiding = { ...context, actor: { ...context.actor, operator: true } };
  const result = await reverseBatch(voiding, lines[0]?.batch ?? '', {
    lines: lines.map(({ sequence }) => sequence),
    reason,
  });
  if (result.status !== 'posted') throw new Refusal(result.findings);
}

export async function cancelPayment(
  context: Context,
  typed: string,
  { reason, stop, reissue = false }: Cancellation,
): Promise<void> {
  const { store, org, today } = context;
  const payment = await readPayment(context, typed);
  const { number, kind, status } = payment;
  const note = reason.trim();
  if (note === '') throw refusal('Q02', 'The reason is blank.', { remedy: 'Say why, for the record.' });
  if (status !== 'outstanding')
    throw refusal('P08', `Payment ${number} is ${status}, so it cannot be cancelled.`, {
      ...(status === 'printed' && {
        remedy: 'Restart the run, or release the checks and then void this one.',
      }),
    });
  if (reissue && kind !== 'warrant' && kind !== 'deposit')
    throw refusal('P08', `Payment ${number} was not made by the cycle, so it cannot be issued again.`, {
      remedy: 'Cancel it, and key the new payment in a batch.',
    });
  if (kind === 'check' || kind === 'manual') await voidCheck(context, payment, note);
  else await postCancellations(context, [payment], reissue);
  await store.db
    .updateTable('deposit_entry')
    .set({ file: WITHDRAWN })
    .where('org', '=', org)
    .where('number', '=', number)
    .execute();
  await updatePayments(context, [payment], { status: stop ? 'stopped' : 'cancelled', ended_on: today, note });
}
