// What the payment reports share.
import type { IsoDate } from '../../src/calendar/dates';
import { readDate } from '../../src/calendar/typed-date';
import { refusal } from '../refusal';
import { column, typedOption, type Asked, type ReportBody } from '../reports/definition';
import type { PaymentKind } from '../store/migrations/008-paying';
import { selectPayments, withLines } from './register';

export const FAMILY = 'Payments';

export const NUMBER = column('number', 'Number', 'code', 13);
export const ISSUED = column('issued', 'Issued', 'date');
export const VENDOR = column('vendor', 'Vendor', 'text', 15);
export const PAYEE = column('payee', 'Payee', 'text', 32);
export const TRANSACTION = column('transaction', 'Transaction', 'code', 23);
export const KIND = column('kind', 'Kind', 'text', 9);
export const STATUS = column('status', 'Status', 'text', 12);
export const AMOUNT = column('amount', 'Amount', 'amount');

export const FROM_AND_TO = [
  typedOption('from', 'From', 'A date. Blank is today.'),
  typedOption('to', 'To', 'A date. Blank is today.'),
];

export function dateOption({ options, context }: Asked, name: string): IsoDate {
  const date = options[name] ? readDate(options[name]) : context.today;
  if (!date) throw refusal('Q02', `${name} takes a date, not "${options[name]}".`);
  return date;
}

export function datesAsked(asked: Asked) {
  const [from, to] = [dateOption(asked, 'from'), dateOption(asked, 'to')];
  if (from > to) throw refusal('Q02', `from is ${from}, which is after ${to}.`);
  return { from, to };
}

export const datesShown = (from: IsoDate, to: IsoDate): Pick<ReportBody, 'settled' | 'notes'> => ({
  settled: { from, to },
  notes: [['Dates', from === to ? from : `${from} to ${to}`]],
});

export async function issued(asked: Asked, kinds: readonly PaymentKind[]) {
  const { from, to } = datesAsked(asked);
  const rows = await selectPayments(asked.context)
    .where('kind', 'in', kinds)
    .where('issued_on', '>=', from)
    .where('issued_on', '<=', to)
    .orderBy('number')
    .execute();
  return { payments: await withLines(asked.context, rows), dates: datesShown(from, to) };
}
