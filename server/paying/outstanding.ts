// Payments that the bank has yet to pay, and their clearing when it has.
import type { IsoDate } from '../../src/calendar/dates';
import { finding, type Finding } from '../../src/edits/finding';
import { groupedDecimal, type Cents } from '../../src/money/cents';
import { accountOfCheck, serialOf } from '../../src/paying/check-numbers';
import { groupedBy } from '../cycle/follow-ups';
import { refusal } from '../refusal';
import type { Context } from '../site';
import type { PaymentRow } from '../store/migrations/008-paying';
import { oneOf } from '../store/store';
import { loadTables } from '../tables/table-store';
import { following, postGenerated } from './generated-lines';
import { readPayment } from './list-payments';
import { isCheck, netOf, selectPayments, updatePayments, withLines, type Payment } from './register';
import { doublePayments } from './replacements';
import { dateSince } from './typed-facts';

/** The account that the cycle's warrants and direct deposits are drawn on. */
const WARRANT_ACCOUNT = 'warrants';

/** A check's is its three digits, or blank where a manual check was numbered without them. */
export const bankAccountOf = (payment: Pick<PaymentRow, 'kind' | 'number'>): string =>
  isCheck(payment) ? accountOfCheck(payment.number) : WARRANT_ACCOUNT;

/** A check with no account in its number may be on any checking account. */
function isDrawnOn(payment: PaymentRow, account: string | undefined): boolean {
  const own = bankAccountOf(payment);
  return !account || own === account || (own === '' && account !== WARRANT_ACCOUNT);
}

/** What was on the books, and neither paid by the bank nor cancelled, at the end of that day. Each line has its fund. */
export async function outstandingPayments(
  context: Context,
  date: IsoDate,
  account?: string,
): Promise<Payment[]> {
  const rows = await selectPayments(context)
    .where('posted_on', '<>', '')
    .where('posted_on', '<=', date)
    .where((eb) => eb.or([eb('ended_on', '=', ''), eb('ended_on', '>', date)]))
    .orderBy('number')
    .execute();
  return withLines(
    context,
    rows.filter((row) => isDrawnOn(row, account)),
  );
}

export interface PaidItem {
  /** As the bank gives it: with or without the account's prefix and leading zeros. */
  readonly number: string;
  /** Positive. */
  readonly amount: Cents;
  readonly date: IsoDate;
  /** Three digits, or `WARRANT_ACCOUNT`. Without it, the item may be on any account. */
  readonly account?: string | undefined;
}

export type Clearing =
  | { readonly outcome: 'cleared' | 'repeated'; readonly payment: string }
  | { readonly outcome: 'unmatched'; readonly finding: Finding };

/** Posts the redemption TC that each voucher's profile names. A check has none. */
export async function postRedemptions(
  context: Context,
  payments: readonly Payment[],
  undo = false,
): Promise<void> {
  const tables = await loadTables(context);
  const lines = payments.flatMap((payment) =>
    payment.lines.flatMap((line) =>
      following(
        line,
        undo ? 'redemption undone' : 'redemption',
        line.line > 0 ? tables.get('tc', line.fields.tc ?? '')?.redemption_tc : undefined,
        undo ? -netOf(line) : netOf(line),
      ),
    ),
  );
  await postGenerated(context, 'redemption', undo ? 'Payments returned' : 'Payments redeemed', lines);
}

/** A number with nothing that a bank might add or leave out. */
export const bare = (number: string) => number.toUpperCase().replace(/[\s-]/g, '').replace(/^0+/, '');

function match(
  { number, amount, date }: PaidItem,
  named: readonly PaymentRow[],
  doubles: ReadonlyMap<string, readonly string[]>,
): PaymentRow | string {
  const item = `Paid item ${number} for ${groupedDecimal(amount)}`;
  const equal = named.filter((payment) => payment.amount === amount);
  const open = equal.filter((payment) => payment.status === 'outstanding');
  const repeated = equal.find((payment) => payment.status === 'paid' && payment.ended_on === date);
  const [payment = equal[0]] = open;
  if (repeated) return repeated;
  if (!payment)
    return named[0]
      ? `${item} differs from payment ${named[0].number}, which is for ${groupedDecimal(named[0].amount)}.`
      : `${item} is not in the payment register.`;
  if (open.length > 1) return `${item} could be ${open.map((each) => each.number).join(' or ')}.`;
  if (payment.status === 'paid') return `${item} was already paid, on ${payment.ended_on}.`;
  if (payment.status === 'printed') return `${item} is check ${payment.number}, which has not been released.`;
  if (payment.status !== 'outstanding')
    return [
      `${item} is payment ${payment.number}, which is ${payment.status}.`,
      ...(doubles.get(payment.number) ?? []),
    ].join(' ');
  if (date < payment.issued_on) return `${item} is dated ${date}, before its issue on ${payment.issued_on}.`;
  return payment;
}

/** Clears each item that matches a payment by number and amount. Any other changes nothing. One answer for each item. */
export async function clearPaidItems(context: Context, items: readonly PaidItem[]): Promise<Clearing[]> {
  const serials = items.flatMap(({ number }) => [
    serialOf(number.trim().toUpperCase()),
    bare(number),
    serialOf(bare(number).slice(-6)),
  ]);
  const rows = await selectPayments(context)
    .where('kind', 'in', ['check', 'manual', 'warrant', 'outside'])
    .where(oneOf(context.store, 'serial', serials))
    .execute();
  const [byWhole, bySerial] = [
    groupedBy(rows, (row) => bare(row.number)),
    groupedBy(rows, (row) => row.serial),
  ];
  const doubles = await doublePayments(context, rows);
  const [listed, cleared] = [new Set<PaymentRow>(), new Set<PaymentRow>()];
  const answers = items.map((item): Clearing => {
    const key = bare(item.number);
    const named = new Set([...(byWhole.get(key) ?? []), ...(bySerial.get(key) ?? [])]);
    const found = match(
      item,
      [...named].filter((payment) => isDrawnOn(payment, item.account)),
      doubles,
    );
    if (typeof found === 'string') return { outcome: 'unmatched', finding: finding('P09', found) };
    if (listed.has(found))
      return { outcome: 'unmatched', finding: finding('P09', `Paid item ${item.number} is listed twice.`) };
    listed.add(found);
    if (found.status === 'paid') return { outcome: 'repeated', payment: found.number };
    cleared.add(Object.assign(found, { status: 'paid', ended_on: item.date }));
    return { outcome: 'cleared', payment: found.number };
  });
  for (const [ended_on, payments] of groupedBy(cleared, (payment) => payment.ended_on))
    await updatePayments(context, payments, { status: 'paid', ended_on });
  await postRedemptions(context, await withLines(context, [...cleared]));
  return answers;
}

/** For an item that the bank's file got wrong, or a bank that sends no file. */
export async function clearPayment(context: Context, typed: string, typedDate?: string): Promise<void> {
  const payment = await readPayment(context, typed);
  const { number, kind, status, issued_on } = payment;
  if (kind === 'deposit') throw refusal('P08', `Direct deposit ${number} counts as paid when it is sent.`);
  if (status !== 'outstanding')
    throw refusal('P08', `Payment ${number} is ${status}, so it cannot be cleared.`);
  const ended_on = dateSince(context, typedDate, 'issue', issued_on);
  await updatePayments(context, [payment], {
    status: 'paid',
    ended_on,
    note: `Cleared by ${context.actor.name}`,
  });
  await postRedemptions(context, [payment]);
}
