// The status and age of receivables and invoices.
import { daysBetween } from '../../src/calendar/dates';
import { lastDayOf } from '../../src/calendar/periods';
import { ageOf, AGES } from '../../src/collecting/aging';
import { dueDateOf } from '../../src/collecting/terms';
import { plainDecimal } from '../../src/money/cents';
import { documentBalance, type DocumentFigures } from '../../src/posting/documents';
import { dateOption } from '../paying/report-parts';
import { documentsIn } from '../reports/account-filter';
import { choice, column, typedOption, type Asked, type ReportDefinition } from '../reports/definition';
import { DOCUMENT, DOCUMENT_DATE, DOCUMENT_SELECTIONS, PARTY } from '../reports/definitions/document-status';
import { ACCOUNT, FUND, type Dimension } from '../reports/dimensions';
import { documentReport, type DocumentItem, type DocumentLayout } from '../reports/document-report';
import type { Figure } from '../reports/summary';
import { whyNoNotice } from './interest/delinquency';
import { releasedNumbers } from './invoices/invoices';
import { balanceOf, owedOn, readReceivables } from './receivables';
import { amount, CUSTOMER, DOC, DUE, FAMILY } from './report-parts';

const GROUPING = choice('by', 'Subtotals', {
  account: 'By account, which keeps interest apart',
  customer: 'By customer',
  fund: 'By fund and account',
});

function layoutOf(asked: Asked): Pick<DocumentLayout, 'accounts' | 'by' | 'facts'> {
  const { by } = asked.options;
  const [vendor, name] = [PARTY.slice(0, 1), PARTY.slice(1)];
  const due: Dimension<DocumentItem> = {
    name: 'due',
    title: 'Due',
    kind: 'date',
    of: ({ document }) => dueDateOf(asked.tables, document),
  };
  return {
    accounts: (account) => documentsIn(asked, account) === 'receivable',
    by: [...(by === 'customer' ? vendor : by === 'fund' ? [FUND] : []), ACCOUNT, DOCUMENT],
    facts: [...(by === 'customer' ? [] : vendor), ...name, DOCUMENT_DATE, due],
  };
}

const figure = (
  name: string,
  title: string,
  of: (share: DocumentFigures) => bigint,
): Figure<DocumentItem> => ({
  name,
  title,
  of: ({ share }) => of(share),
});
const BALANCE = figure('balance', 'Balance', documentBalance);
const isOwed = ({ document }: DocumentItem) => documentBalance(document) !== 0n;

const status = documentReport(
  {
    id: 'DAFR9750',
    title: 'Receivable status',
    purpose: 'What was billed, adjusted, collected and written off on each receivable.',
    options: [GROUPING, choice('show', 'Show', { open: 'Those with a balance', all: 'Paid ones too' })],
    selections: DOCUMENT_SELECTIONS,
  },
  (asked) => ({
    ...layoutOf(asked),
    counts: (item) => asked.options.show === 'all' || isOwed(item),
    figures: [
      figure('original', 'Billed', ({ original }) => original),
      figure('adjustments', 'Adjusted', ({ adjustments }) => adjustments),
      figure('collected', 'Collected', ({ payments }) => payments),
      figure('written_off', 'Written off', ({ liquidations, payments }) => liquidations - payments),
      BALANCE,
    ],
  }),
);

const aging = documentReport(
  {
    id: 'DAFR9760',
    title: 'Receivable aging',
    purpose: 'Receivables by days past their due date. Each account’s total is its balance in the ledger.',
    options: [GROUPING, typedOption('aged_at', 'Aged at', 'The period’s last day, or today')],
    selections: DOCUMENT_SELECTIONS,
  },
  (asked) => {
    const { context, options, span, tables } = asked;
    const [ended = context.today] = [lastDayOf(context.book.calendar, span.to), context.today].sort();
    const date = options.aged_at ? dateOption(asked, 'aged_at') : ended;
    const aged = AGES.map(([name, title]): Figure<DocumentItem> => ({
      name,
      title,
      of: ({ document, share }) =>
        ageOf(daysBetween(dueDateOf(tables, document), date)) === name ? documentBalance(share) : 0n,
    }));
    return {
      ...layoutOf(asked),
      counts: isOwed,
      figures: [...aged, BALANCE],
      notes: [['Aged', `From the due date to ${date}`]],
      settled: { aged_at: date },
    };
  },
);

const invoices: ReportDefinition = {
  id: 'DAFR9800',
  title: 'Invoice status',
  family: FAMILY,
  purpose: 'Every invoice, from draft to paid, as things stand now.',
  async run({ context }) {
    const { store, org } = context;
    const stored = await store.db
      .selectFrom('invoice')
      .select(['number', 'total'])
      .where('org', '=', org)
      .orderBy('number')
      .execute();
    const posted = await readReceivables(context, {
      numbers: stored.map(({ number }) => number),
      balancesOnly: true,
    });
    const [byNumber, released] = [
      new Map(posted.map((own) => [own.number, own])),
      await releasedNumbers(context),
    ];
    return {
      columns: [
        DOC,
        CUSTOMER,
        DUE,
        column('status', 'Status', 'text', 16),
        amount('total', 'Invoiced'),
        amount('principal', 'Principal owed'),
        amount('charges', 'Interest and fees owed'),
      ],
      rows: stored.map(({ number, total }) => {
        const own = byNumber.get(number);
        if (!own)
          return [
            number,
            '',
            '',
            released.has(number) ? 'Released' : 'Not released',
            plainDecimal(total),
            '0.00',
            '0.00',
          ];
        const paid = own.principal.some(({ payments }) => payments > 0n);
        const writtenOff = own.principal.some(({ payments, liquidations }) => liquidations > payments);
        const settled = writtenOff ? 'Written off' : paid ? 'Paid' : 'Cancelled';
        const open = own.transferredOn
          ? 'With collections'
          : own.daysLate > 0
            ? 'Overdue'
            : paid
              ? 'Partly paid'
              : 'Open';
        const figures = [total, balanceOf(own.principal), balanceOf(own.charges)].map(plainDecimal);
        return [number, own.customer, own.due, owedOn(own) === 0n ? settled : open, ...figures];
      }),
    };
  },
};

const delinquent: ReportDefinition = {
  id: 'DAFR9830',
  title: 'Delinquent receivables',
  family: FAMILY,
  purpose: 'Every overdue receivable, and whether it gets a notice, as things stand now.',
  async run({ context, tables }) {
    const overdue = (await readReceivables(context, { balancesOnly: true })).filter(
      ({ daysLate }) => daysLate > 0,
    );
    return {
      columns: [
        CUSTOMER,
        DOC,
        DUE,
        column('days_late', 'Days late', 'code', 9),
        column('notice', 'Notice', 'text', 16),
        amount('principal', 'Principal'),
        amount('charges', 'Interest and fees'),
        amount('owed', 'Owed'),
      ],
      rows: overdue
        .sort((a, b) => a.customer.localeCompare(b.customer))
        .map((own) => [
          own.customer,
          own.number,
          own.due,
          String(own.daysLate),
          whyNoNotice(context, tables, own) || (own.customer ? 'Due' : 'No customer'),
          ...[balanceOf(own.principal), balanceOf(own.charges), owedOn(own)].map(plainDecimal),
        ]),
    };
  },
};

export const RECEIVABLE_REPORTS = [
  { ...status, family: FAMILY },
  { ...aging, family: FAMILY },
  invoices,
  delinquent,
];
