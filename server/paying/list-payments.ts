import { sql } from 'kysely';
import type { PaymentDetail, PaymentSummary } from '../../src/api/paying';
import { plainDecimal, sum } from '../../src/money/cents';
import { writtenCheckNumber } from '../../src/paying/check-numbers';
import { transactionId } from '../journal/posted-lines';
import { refusal } from '../refusal';
import type { Context } from '../site';
import type { PaymentRow } from '../store/migrations/008-paying';
import { paymentsNumbered, selectPayments, withLines, type Payment } from './register';

const MOST_PAYMENTS = 100;

function summaryOf({
  number,
  kind,
  status,
  issued_on,
  ended_on,
  vendor,
  payee,
  amount,
  note,
}: PaymentRow): PaymentSummary {
  return { number, kind, status, issued_on, ended_on, vendor, payee, amount: plainDecimal(amount), note };
}

/** A check can be drawn until it is released, and a warrant until its printing is confirmed. A deposit has only an advice. */
export const isPrintable = ({ kind, status, printed_on }: PaymentRow): boolean =>
  status === 'printed' ||
  (kind === 'warrant' && status === 'outstanding' && printed_on === '') ||
  (kind === 'deposit' && (status === 'outstanding' || status === 'paid'));

export async function readPayment(context: Context, typed: string): Promise<Payment> {
  const exact = typed.trim().toUpperCase();
  const rows = await paymentsNumbered(context, [exact, writtenCheckNumber(typed), exact.padStart(9, '0')]);
  const row = rows.find(({ number }) => number === exact) ?? rows[0];
  const [payment] = await withLines(context, row ? [row] : []);
  if (!payment) throw refusal('Q01', `There is no payment ${typed}.`);
  return payment;
}

export async function showPayment(context: Context, typed: string): Promise<PaymentDetail> {
  const payment = await readPayment(context, typed);
  return {
    ...summaryOf(payment),
    printable: isPrintable(payment),
    withheld: plainDecimal(sum(payment.lines.map(({ federal, state }) => federal + state))),
    lines: payment.lines.map(({ batch, sequence, fields, amount }) => ({
      transaction: transactionId(batch, sequence),
      invoice: fields.invoice ?? '',
      amount: plainDecimal(amount),
    })),
  };
}

export async function listPayments(context: Context, search = ''): Promise<PaymentSummary[]> {
  const pattern = `%${search.replaceAll('\0', '').trim().replace(/[%_!]/g, '!$&')}%`;
  const payments = await selectPayments(context)
    .where(sql<boolean>`lower(number || ' ' || payee || ' ' || vendor) like lower(${pattern}) escape '!'`)
    .orderBy('issued_on', 'desc')
    .orderBy('number', 'desc')
    .limit(MOST_PAYMENTS)
    .execute();
  return payments.map(summaryOf);
}
