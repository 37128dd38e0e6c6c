// Voids, cancellations, stop payments and returns. Each is of a whole payment, and happens once.
import type { Cancellation } from '../../src/api/paying';
import { linesNumbered, type PostedLine } from '../journal/posted-lines';
import { journalPosition } from '../organizations/organizations';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { loadTables } from '../tables/table-store';
import { voidCheck } from './checks/void-check';
import { withdrawClaims } from './claims/claim-schedules';
import { WITHDRAWN } from './deposits/deposit-entries';
import { CANCELLATION, following, postGenerated, reversing } from './generated-lines';
import { readPayment } from './list-payments';
import { isCheck, updatePayments, type Payment } from './register';
import { remittanceLines } from './tax/remit';
import { withholdingLines } from './tax/withholding';
import { reasonGiven } from './typed-facts';
import { PAYMENT } from './warrants/due-payments';

/** The vouchers as they were keyed, however often they have been reopened since. */
async function firstVouchers(context: Context, numbers: readonly number[]): Promise<PostedLine[]> {
  if (numbers.length === 0) return [];
  const lines = await linesNumbered(context.store, context.org, numbers);
  const earlier = lines.flatMap(({ origin }) => (origin?.kind === CANCELLATION ? [origin.line] : []));
  return [
    ...lines.filter(({ origin }) => origin?.kind !== CANCELLATION),
    ...(await firstVouchers(context, earlier)),
  ];
}

/** Some cancellation TCs only restore the payable. Nothing would ever pay that, so its voucher is reversed too. */
async function reverseRestored(context: Context, payments: readonly Payment[]): Promise<void> {
  const tables = await loadTables(context);
  const restored = payments
    .flatMap(({ lines }) => lines)
    .filter(({ fields }) => {
      const { credit1, cancellation_tc = '' } = tables.get('tc', fields.tc ?? '') ?? {};
      return tables.get('tc', cancellation_tc)?.credit1 === credit1;
    });
  if (restored.length === 0) return;
  const before = await journalPosition(context);
  const vouchers = await firstVouchers(
    context,
    restored.map(({ line }) => line),
  );
  await postGenerated(context, CANCELLATION, 'Vouchers cancelled', vouchers.flatMap(reversing));
  // A reversed voucher is queued like any other, and would be taken as a credit.
  await context.store.db
    .deleteFrom('follow_up')
    .where('org', '=', context.org)
    .where('kind', '=', PAYMENT)
    .where('line', '>', before)
    .execute();
}

/** Undoes the liquidations and their withholding. The journal takes one cancellation or reopening for each voucher. */
export async function postCancellations(
  context: Context,
  payments: readonly Payment[],
  reopen: boolean,
): Promise<void> {
  const tables = await loadTables(context);
  const lines = payments.flatMap((payment) => [
    ...payment.lines.flatMap((line) => {
      const { code, liquidation_tc = '', cancellation_tc } = tables.get('tc', line.fields.tc ?? '') ?? {};
      const tc = reopen ? context.book.paying.reopening[liquidation_tc] : cancellation_tc;
      if (tc) return following(line, CANCELLATION, tc, line.amount, { due_date: context.today });
      throw refusal(
        'P08',
        `Payment ${payment.number} pays TC ${code}, for which there is no TC that ${reopen ? 'reopens' : 'cancels'} it.`,
        { remedy: 'Look at the related TCs on its profile.' },
      );
    }),
    ...withholdingLines(context, payment, true),
  ]);
  await postGenerated(context, CANCELLATION, reopen ? 'Vouchers reopened' : 'Payments cancelled', lines);
  if (!reopen) await reverseRestored(context, payments);
}

export async function cancelPayment(
  context: Context,
  typed: string,
  { reason, stop, reissue = false }: Cancellation,
): Promise<void> {
  const { store, org, today } = context;
  const payment = await readPayment(context, typed);
  const [{ number, kind, status }, note] = [payment, reasonGiven(reason)];
  if (status !== (kind === 'claim' ? 'filed' : kind === 'tax' ? 'paid' : 'outstanding'))
    throw refusal('P08', `Payment ${number} is ${status}, so it cannot be cancelled.`, {
      ...(status === 'printed' && {
        remedy: 'Restart the run, or release the checks and then void this one.',
      }),
    });
  if (reissue && kind !== 'warrant' && kind !== 'deposit')
    throw refusal('P08', `Payment ${number} was not made by the cycle, so it cannot be issued again.`, {
      remedy: 'Cancel it, and key the new payment in a batch.',
    });
  if (kind === 'claim') return withdrawClaims(context, [payment], note);
  if (kind === 'tax')
    await postGenerated(context, 'withholding', `${number} cancelled`, remittanceLines(payment.lines, -1n));
  else if (isCheck(payment)) await voidCheck(context, payment, note);
  else await postCancellations(context, [payment], reissue);
  if (kind === 'deposit')
    await store.db
      .updateTable('deposit_entry')
      .set({ file: WITHDRAWN })
      .where('org', '=', org)
      .where('number', '=', number)
      .execute();
  await updatePayments(context, [payment], { status: stop ? 'stopped' : 'cancelled', ended_on: today, note });
}
