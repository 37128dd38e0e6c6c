import { addDays, daysBetween } from '../../src/calendar/dates';
import { plainDecimal, sum } from '../../src/money/cents';
import { transactionId } from '../journal/posted-lines';
import { refusal } from '../refusal';
import { choice, column, typedOption, type Asked, type ReportDefinition } from '../reports/definition';
import type { PaymentKind } from '../store/migrations/008-paying';
import { waitingChecks } from './checks/waiting-checks';
import { outstandingPayments } from './outstanding';
import { payeeOf, selectPayments, withLines, type PaidLine, type Payment } from './register';
import {
  AMOUNT,
  dateOption,
  datesAsked,
  datesShown,
  FAMILY,
  FROM_AND_TO,
  ISSUED,
  NUMBER,
  PAYEE,
  TRANSACTION,
  VENDOR,
} from './report-parts';

const STATUS = column('status', 'Status', 'text', 12);
const LINE = [
  TRANSACTION,
  column('tc', 'TC', 'text', 4),
  column('invoice', 'Invoice', 'text', 15),
  column('fund', 'Fund', 'text', 7),
];
const CHECK_AMOUNT = column('check_amount', 'Check amount', 'amount');
const lineCells = ({ batch, sequence, fields: { tc = '', invoice = '', fund = '' } }: PaidLine) => [
  transactionId(batch, sequence),
  tc,
  invoice,
  fund,
];

/** A check's amount stands beside its last line. */
const amountCells = (lines: readonly PaidLine[], at: number, counts = true) =>
  [lines[at]?.amount ?? 0n, sum(lines.map(({ amount }) => amount))].map((amount, place) =>
    counts && (place === 0 || at === lines.length - 1) ? plainDecimal(amount) : '',
  );

const isLive = ({ status }: Pick<Payment, 'status'>) => ['printed', 'outstanding', 'paid'].includes(status);

async function issued(asked: Asked, kinds: readonly PaymentKind[]) {
  const { from, to } = datesAsked(asked);
  const rows = await selectPayments(asked.context)
    .where('kind', 'in', kinds)
    .where('issued_on', '>=', from)
    .where('issued_on', '<=', to)
    .orderBy('number')
    .execute();
  return { payments: await withLines(asked.context, rows), dates: datesShown(from, to) };
}

const toBePrinted: ReportDefinition = {
  id: 'CSO401',
  title: 'Checks to be printed',
  family: FAMILY,
  purpose: 'The checks that the released batches will make, for proof before they are numbered.',
  async run({ context, tables }) {
    const { checks } = await waitingChecks(context);
    return {
      columns: [column('check', 'Check', 'code', 6), VENDOR, PAYEE, ...LINE, AMOUNT, CHECK_AMOUNT],
      notes: [['Checks', String(checks.length)]],
      rows: checks.flatMap((lines, place) =>
        lines.map((line, at) => {
          const { vendor, payee } = payeeOf(tables, line.fields);
          return [String(place + 1), vendor, payee, ...lineCells(line), ...amountCells(lines, at)];
        }),
      ),
    };
  },
};

function checkRegister(
  id: string,
  title: string,
  purpose: string,
  kinds: PaymentKind[],
  takes: (check: Payment) => boolean,
): ReportDefinition {
  return {
    id,
    title,
    purpose,
    family: FAMILY,
    options: FROM_AND_TO,
    async run(asked) {
      const { payments, dates } = await issued(asked, kinds);
      return {
        ...dates,
        columns: [
          NUMBER,
          ISSUED,
          STATUS,
          column('replaces', 'Replaces', 'text', 11),
          PAYEE,
          ...LINE,
          AMOUNT,
          CHECK_AMOUNT,
        ],
        rows: payments.filter(takes).flatMap((check) => {
          const { number, issued_on, status, replaces, payee, lines } = check;
          return lines.map((line, at) => [
            number,
            issued_on,
            isLive(check) ? status : 'void',
            replaces,
            payee,
            ...lineCells(line),
            ...amountCells(lines, at, isLive(check)),
          ]);
        }),
      };
    },
  };
}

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
        column('kind', 'Kind', 'text', 9),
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
        column('kind', 'Kind', 'text', 9),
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
        /^(\d{3})-\d{6}$/.exec(row.number)?.[1] ?? '',
        row.serial,
        row.issued_on,
        plainDecimal(row.amount),
        row.payee,
        isLive(row) ? 'I' : 'V',
      ]),
    };
  },
};

export const REGISTER_REPORTS = [
  toBePrinted,
  checkRegister(
    'CSO402',
    'Check register',
    'Automated checks by number. A void one is listed with no amount.',
    ['check'],
    () => true,
  ),
  checkRegister(
    'CSO403',
    'Reissued check register',
    'The checks of restarts, each with the number that it voided.',
    ['check'],
    ({ replaces }) => replaces !== '',
  ),
  checkRegister(
    'CSO404',
    'Check recap',
    'Manual and automated checks together, with the state of each.',
    ['check', 'manual'],
    () => true,
  ),
  paymentRegister,
  outstanding,
  positivePay,
];
