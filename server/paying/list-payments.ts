import { sql } from 'kysely';
import type { PaymentDetail, PaymentSummary } from '../../src/api/paying';
import { plainDecimal, sum } from '../../src/money/cents';
import { writtenCheckNumber } from '../../src/paying/check-numbers';
import { transactionId } from '../journal/posted-lines';
import { refusal } from '../refusal';
import type { Context } from '../site';
import type { PaymentRow } from '../store/migrations/008-paying';
import { paymentsNumbered, selectPayments, withLines, type Payment } from './register';

const [MOST_PAYMENTS, MOST_RUNS] = [100, 10];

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

export async function readPayment(context: Context, typed: string): Promise<Payment> {
  const exact = typed.trim().toUpperCase();
  const rows = await paymentsNumbered(context, [exact, writtenCheckNumber(typed)]);
  const row = rows.find(({ number }) => number === exact) ?? rows[0];
  const [payment] = await withLines(context, row ? [row] : []);
  if (!payment) throw refusal('Q01', `There is no payment ${typed}.`);
  return payment;
}

export async function showPayment(context: Context, typed: string): Promise<PaymentDetail> {
  const payment = await readPayment(context, typed);
  return {
    ...summaryOf(payment),
    withheld: plainDecimal(sum(payment.lines.map(({ federal, state }) => federal + state))),
    lines: payment.lines.map(({ batch, sequence, fields, amount }) => ({
      transaction: transactionId(batch, sequence),
      invoice: fields.invoice ?? '',
      amount: plainDecimal(amount),
    })),
  };
}

export async function listPayments(context: Context, search = '') {
  const pattern = `%${search.replaceAll('\0', '').trim().replace(/[%_!]/g, '!$&')}%`;
  const payments = await selectPayments(context)
    .where(sql<boolean>`lower(number || ' ' || payee || ' ' || vendor) like lower(${pattern}) escape '!'`)
    .orderBy('issued_on', 'desc')
    .orderBy('number', 'desc')
    .limit(MOST_PAYMENTS)
    .execute();
  const runs = await context.store.db
    .selectFrom('payment')
    .select(({ fn }) => [
      'kind',
      'run as first',
      fn.max('number').as('last'),
      fn.max('issued_on').as('date'),
      fn.countAll<bigint>().as('checks'),
      fn.sum<bigint>('amount').as('amount'),
    ])
    .where('org', '=', context.org)
    .where('kind', 'in', ['warrant', 'deposit'])
    .groupBy(['kind', 'run'])
    .orderBy('date', 'desc')
    .orderBy('run', 'desc')
    .limit(MOST_RUNS)
    .execute();
  return {
    payments: payments.map(summaryOf),
    runs: runs.map((run) => ({
      ...run,
      checks: Number(run.checks),
      amount: plainDecimal(BigInt(run.amount)),
    })),
  };
}
