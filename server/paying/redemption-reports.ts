// Where the register and the files of paid items disagree.
import { plainDecimal } from '../../src/money/cents';
import { column, type ReportDefinition } from '../reports/definition';
import type { Context } from '../site';
import { bare } from './outstanding';
import { isLive } from './register';
import { AMOUNT, FAMILY, FROM_AND_TO, issued, ISSUED, NUMBER, PAYEE } from './report-parts';

const readErrors = ({ store, org }: Context) =>
  store.db
    .selectFrom('redemption_error')
    .selectAll()
    .where('org', '=', org)
    .orderBy('date')
    .orderBy('item')
    .execute();

const errors: ReportDefinition = {
  id: 'DAFR3801',
  title: 'Paid items that matched nothing',
  family: FAMILY,
  purpose: 'Every item in a file of paid items that could not be cleared, until a later reading clears it.',
  run: async ({ context }) => ({
    columns: [
      NUMBER,
      column('date', 'Paid', 'date'),
      column('read', 'Read', 'date'),
      AMOUNT,
      column('reason', 'Why it was not cleared', 'text', 70),
    ],
    rows: (await readErrors(context)).map(({ number, date, read_on, amount, message }) => [
      number,
      date,
      read_on,
      plainDecimal(amount),
      message,
    ]),
  }),
};

const outside: ReportDefinition = {
  id: 'DAFR3821',
  title: 'Payments made outside Fundsheet',
  family: FAMILY,
  purpose:
    'Each one’s vouchers, against the amount that the other system or its bank gave in a file of paid items.',
  options: FROM_AND_TO,
  async run(asked) {
    const { payments, dates } = await issued(asked, ['outside']);
    const unmatched = new Map(
      (await readErrors(asked.context)).map(({ number, amount }) => [bare(number), amount]),
    );
    return {
      ...dates,
      columns: [
        NUMBER,
        ISSUED,
        PAYEE,
        column('docs', 'Documents', 'text', 26),
        column('state', 'State', 'text', 13),
        column('recorded', 'Recorded', 'amount'),
        column('reported', 'Reported', 'amount'),
        column('difference', 'Difference', 'amount'),
      ],
      rows: payments.map((payment) => {
        const { number, issued_on, payee, status, amount, lines } = payment;
        const [recorded, reported] = [
          isLive(payment) ? amount : 0n,
          status === 'paid' ? amount : unmatched.get(bare(number)),
        ];
        const unreported = isLive(payment) ? 'Not reported' : 'Cancelled';
        return [
          number,
          issued_on,
          payee,
          [...new Set(lines.map(({ fields }) => fields.doc ?? ''))].join(' '),
          reported === undefined ? unreported : status === 'paid' ? 'Agrees' : 'Differs',
          ...[recorded, reported ?? 0n, recorded - (reported ?? 0n)].map(plainDecimal),
        ];
      }),
    };
  },
};

export const REDEMPTION_REPORTS = [errors, outside];
