// Reports on the payment register as a whole.
import { addDays, daysBetween } from '../../src/calendar/dates';
import { plainDecimal, sum } from '../../src/money/cents';
import { accountOfCheck } from '../../src/paying/check-numbers';
import { refusal } from '../refusal';
import { choice, column, typedOption, type ReportDefinition } from '../reports/definition';
import { outstandingPayments } from './outstanding';
import { isLive, selectPayments } from './register';
import {
  AMOUNT,
  dateOption,
  datesAsked,
  datesShown,
  FAMILY,
  FROM_AND_TO,
  issued,
  ISSUED,
  KIND,
  NUMBER,
  PAYEE,
  STATUS,
  VENDOR,
} from './report-parts';

const paymentRegister: ReportDefinition = {
  id: 'DAFR3701',
  title: 'Warrant register',
  family: FAMILY,
  purpose:
    'The cycle’s warrants, direct deposits and recorded outside payments, by number, and what became of each.',
  options: FROM_AND_TO,
  async run(asked) {
    const { payments, dates } = await issued(asked, ['warrant', 'deposit', 'outside', 'offset']);
    return {
      ...dates,
      columns: [
        NUMBER,
        KIND,
        ISSUED,
        VENDOR,
        PAYEE,
        STATUS,
        column('note', 'Note', 'text', 24),
        column('withheld', 'Withheld', 'amount'),
        AMOUNT,
        column('cancelled', 'Of which cancelled', 'amount'),
      ],
      rows: payments.map((payment) => {
        const { number, kind, issued_on, vendor, payee, status, note, lines, amount } = payment;
        const withheld = sum(lines.map(({ federal, state }) => federal + state));
        return [
          number,
          kind,
          issued_on,
          vendor,
          payee,
          status,
          note,
          ...[withheld, amount, isLive(payment) ? 0n : amount].map(plainDecimal),
        ];
      }),
    };
  },
};

const outstanding: ReportDefinition = {
  id: 'OUTSTANDING',
  title: 'Outstanding payments',
  family: FAMILY,
  purpose:
    'Checks and warrants that the bank had not paid at a date. Give an age to see only the stale ones.',
  options: [
    typedOption('date', 'At the end of', 'A date. Blank is today.'),
    typedOption('days', 'At least this many days old', 'Such as 730'),
  ],
  async run(asked) {
    const [date, days = ''] = [dateOption(asked, 'date'), asked.options.days];
    if (!/^\d{0,4}$/.test(days)) throw refusal('Q02', `days takes a whole number, not "${days}".`);
    const latest = addDays(date, -Number(days));
    const payments = (await outstandingPayments(asked.context, date)).filter(
      ({ issued_on }) => issued_on <= latest,
    );
    return {
      settled: { date },
      notes: [['At the end of', date]],
      columns: [
        NUMBER,
        KIND,
        ISSUED,
        { ...column('days', 'Days', 'count'), untotalled: true },
        VENDOR,
        PAYEE,
        AMOUNT,
      ],
      rows: payments.map(({ number, kind, issued_on, vendor, payee, amount }) => [
        number,
        kind,
        issued_on,
        String(daysBetween(issued_on, date)),
        vendor,
        payee,
        plainDecimal(amount),
      ]),
    };
  },
};

const positivePay: ReportDefinition = {
  id: 'POSITIVE-PAY',
  title: 'Positive pay',
  family: FAMILY,
  purpose: 'For the bank, as CSV: the checks or warrants issued (I) and voided (V) between two dates.',
  options: [...FROM_AND_TO, choice('of', 'Of', { checks: 'Checks', warrants: 'Warrants' })],
  async run(asked) {
    const { from, to } = datesAsked(asked);
    const rows = await selectPayments(asked.context)
      .where('kind', 'in', asked.options.of === 'checks' ? ['check', 'manual'] : ['warrant'])
      .where('status', '<>', 'printed')
      .where((eb) =>
        eb.or([
          eb.between('posted_on', from, to),
          eb.and([eb.between('ended_on', from, to), eb('status', '<>', 'paid')]),
        ]),
      )
      .orderBy('number')
      .execute();
    return {
      ...datesShown(from, to),
      untotalled: true,
      columns: [
        column('account', 'Account', 'code', 8),
        column('serial', 'Serial', 'code', 10),
        ISSUED,
        AMOUNT,
        PAYEE,
        column('action', 'Action', 'text', 7),
      ],
      rows: rows.map((row) => [
        accountOfCheck(row.number),
        row.serial,
        row.issued_on,
        plainDecimal(row.amount),
        row.payee,
        isLive(row) ? 'I' : 'V',
      ]),
    };
  },
};

const cancellations: ReportDefinition = {
  id: 'DAFR3252',
  title: 'Cancellations and stop payments',
  family: FAMILY,
  purpose: 'The payments that were voided, cancelled, stopped or withdrawn between two dates, and why.',
  options: FROM_AND_TO,
  async run(asked) {
    const { from, to } = datesAsked(asked);
    const rows = await selectPayments(asked.context)
      .where('status', 'in', ['cancelled', 'stopped'])
      .where((eb) => eb.between('ended_on', from, to))
      .orderBy('number')
      .execute();
    return {
      ...datesShown(from, to),
      columns: [
        NUMBER,
        KIND,
        ISSUED,
        STATUS,
        column('ended', 'On', 'date'),
        PAYEE,
        column('note', 'Reason', 'text', 34),
        AMOUNT,
      ],
      rows: rows.map(({ number, kind, issued_on, status, ended_on, payee, note, amount }) => [
        number,
        kind,
        issued_on,
        status,
        ended_on,
        payee,
        note,
        plainDecimal(amount),
      ]),
    };
  },
};

export const REGISTER_REPORTS = [paymentRegister, outstanding, positivePay, cancellations];
