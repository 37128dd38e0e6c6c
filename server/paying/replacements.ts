// What took the place of a payment that was voided: a new number after a restart, or a new payment of its vouchers.
import { groupedBy } from '../cycle/follow-ups';
import type { Context } from '../site';
import type { PaymentRow } from '../store/migrations/008-paying';
import { oneOf } from '../store/store';
import { CANCELLATION } from './generated-lines';
import { isLive, numbersOf, selectPaidLines, selectPayments } from './register';

/** Each row is one that replaced the payment whose number is its `replaces`. */
async function nextPayments(context: Context, numbers: readonly string[]): Promise<PaymentRow[]> {
  const renumbered = await selectPayments(context)
    .where(oneOf(context.store, 'replaces', numbers))
    .execute();
  const reissued = await selectPaidLines(context)
    .innerJoin('journal_line as reopened', (join) =>
      join.onRef('reopened.org', '=', 'line.org').onRef('reopened.number', '=', 'line.line'),
    )
    .innerJoin('payment_line as first', (join) =>
      join.onRef('first.org', '=', 'line.org').onRef('first.line', '=', 'reopened.origin_line'),
    )
    .selectAll('payment')
    .select('first.number as first')
    .distinct()
    .where('reopened.origin_kind', '=', CANCELLATION)
    .where(oneOf(context.store, 'first.number', numbers))
    .execute();
  return [...renumbered, ...reissued.map(({ first, ...row }) => ({ ...row, replaces: first }))];
}

/** The payments whose vouchers were reopened, and wait for the cycle. */
async function dueAgain(context: Context, numbers: readonly string[]): Promise<Set<string>> {
  const rows = await selectPaidLines(context)
    .innerJoin('journal_line as reopened', (join) =>
      join.onRef('reopened.org', '=', 'line.org').onRef('reopened.origin_line', '=', 'line.line'),
    )
    .innerJoin('follow_up', (join) =>
      join.onRef('follow_up.org', '=', 'line.org').onRef('follow_up.line', '=', 'reopened.number'),
    )
    .select('payment.number')
    .where('reopened.origin_line', '>', (eb) => eb.lit(0))
    .where('reopened.origin_kind', '=', CANCELLATION)
    .where(oneOf(context.store, 'payment.number', numbers))
    .execute();
  return new Set(numbersOf(rows));
}

const dangerOf = ({ number, status }: PaymentRow) =>
  status === 'paid'
    ? `It has been paid twice, since its replacement ${number} is paid too.`
    : `Stop its replacement ${number}, or it will be paid twice.`;

/** By each voided payment's number, what it would mean for the bank to pay it, however many were voided in between. */
export async function doublePayments(
  context: Context,
  payments: readonly PaymentRow[],
): Promise<Map<string, string[]>> {
  const voided = numbersOf(payments.filter((payment) => !isLive(payment)));
  if (voided.length === 0) return new Map();
  const [next, due] = [await nextPayments(context, voided), await dueAgain(context, voided)];
  const [later, byFirst] = [await doublePayments(context, next), groupedBy(next, ({ replaces }) => replaces)];
  return new Map(
    voided.map((number) => [
      number,
      due.has(number)
        ? ['Its vouchers are due again, so stop the payment that the next cycle makes for them.']
        : (byFirst.get(number) ?? []).flatMap((each) =>
            isLive(each) ? dangerOf(each) : (later.get(each.number) ?? []),
          ),
    ]),
  );
}
