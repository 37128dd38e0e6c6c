// How long advances and receivables have been outstanding.
import { daysBetween, type IsoDate } from '../../../src/calendar/dates';
import {
  ADJUSTMENT_MONTH,
  fiscalMonthOf,
  fiscalYearOf,
  fundingYearOf,
  lastDayOf,
  periodOf,
  withClosing,
} from '../../../src/calendar/periods';
import { readDate } from '../../../src/calendar/typed-date';
import { documentBalance } from '../../../src/posting/documents';
import { refusal } from '../../refusal';
import { bookAccounts, documentsIn } from '../account-filter';
import { closingOption, typedOption, type Asked } from '../definition';
import {
  ACCOUNT,
  chosenOf,
  coded,
  FUND,
  fundLevel,
  indexLevel,
  level,
  optionsOf,
  projectLevel,
  SUBSIDIARY,
  YEAR,
  type Dimension,
  type Level,
} from '../dimensions';
import { documentReport, type DocumentItem, type DocumentLayout } from '../document-report';
import type { Figure } from '../summary';
import { DOCUMENT, DOCUMENT_DATE, DOCUMENT_SELECTIONS, inProjectLevel, PARTY } from './document-status';

/** A name, a title, and the most that falls in it. */
type Bucket = readonly [string, string, number];

const DAYS: readonly Bucket[] = [
  ['days_0_30', '0-30 days', 30],
  ['days_31_60', '31-60 days', 60],
  ['days_61_90', '61-90 days', 90],
  ['days_91_120', '91-120 days', 120],
  ['over_120', 'Over 120 days', Infinity],
];

const YEARS: readonly Bucket[] = [
  ['to_1_year', '0.5 to 1 year', 365],
  ['to_18_months', '1 to 1.5 years', 547],
  ['to_3_years', '1.5 to 3 years', 1095],
  ['to_5_years', '3 to 5 years', 1825],
  ['over_5_years', 'Over 5 years', Infinity],
];

const CENTS: readonly Bucket[] = [
  ['to_500', 'Up to 500', 500_00],
  ['to_1000', '500.01 to 1,000', 1_000_00],
  ['to_7500', '1,000.01 to 7,500', 7_500_00],
  ['to_50000', '7,500.01 to 50,000', 50_000_00],
  ['over_50000', 'Over 50,000', Infinity],
];

const OVERDUE_DAYS = 180;
const YEAR_DAYS = 365;

const balanceIf = (
  name: string,
  title: string,
  holds: (item: DocumentItem) => boolean,
): Figure<DocumentItem> => ({
  name,
  title,
  of: (item) => (holds(item) ? documentBalance(item.share) : 0n),
});
const BALANCE = balanceIf('balance', 'Balance', () => true);

function bucketed(
  buckets: readonly Bucket[],
  measure: (item: DocumentItem) => number,
): Figure<DocumentItem>[] {
  const bucketOf = (item: DocumentItem) => buckets.find(([, , most]) => measure(item) <= most)?.[0];
  return [
    ...buckets.map(([name, title]) => balanceIf(name, title, (item) => bucketOf(item) === name)),
    BALANCE,
  ];
}

function withCounts(figures: readonly Figure<DocumentItem>[]): Figure<DocumentItem>[] {
  return figures.flatMap((figure) => [
    figure,
    {
      name: `${figure.name}_count`,
      title: `${figure.title}, count`,
      counts: figure.name,
      of: (item) => (figure.of(item) === 0n ? 0n : 1n),
    },
  ]);
}

const AGED_AT = typedOption('aged_at', 'Aged at', 'The period’s last day, or today');

function agingDate({ options, context: { book, today }, span }: Asked): IsoDate {
  const last = lastDayOf(book.calendar, span.to);
  const date = options.aged_at ? readDate(options.aged_at) : last < today ? last : today;
  if (!date) throw refusal('Q02', `aged_at takes a date, not "${options.aged_at}".`);
  return date;
}

function aged(asked: Asked, kind: string, by: readonly Dimension[]): DocumentLayout {
  const date = agingDate(asked);
  return {
    accounts: (account) => documentsIn(asked, account) === kind,
    counts: (item) => documentBalance(item.document) !== 0n && inProjectLevel(asked, item),
    by: [...by, DOCUMENT],
    facts: [
      ...PARTY,
      { name: 'created_on', title: 'Created', kind: 'date', of: ({ document }) => document.createdOn },
      DOCUMENT_DATE,
    ],
    figures: bucketed(DAYS, ({ document }) => daysBetween(document.docDate, date)),
    notes: [['Aged', `From the document date to ${date}`]],
    settled: { aged_at: date },
  };
}

/** The year-end reports read the last fiscal year that had ended by the end of the period. */
function overdue(asked: Asked, takes: (account: string) => boolean) {
  const { to } = asked.span;
  const ended = fiscalMonthOf(to) >= 12 && (to !== asked.current || fiscalMonthOf(to) === ADJUSTMENT_MONTH);
  const yearBefore = { from: 0, to: periodOf(fiscalYearOf(to) - 1, ADJUSTMENT_MONTH) };
  const through = ended ? to : withClosing(yearBefore, asked.options.closing ?? '').to;
  const date = lastDayOf(asked.context.book.calendar, through);
  const daysOld = ({ document }: DocumentItem) => daysBetween(document.docDate, date);
  const layout = {
    through,
    accounts: (account) => documentsIn(asked, account) === 'receivable' && takes(account),
    counts: (item) => documentBalance(item.document) > 0n && daysOld(item) > OVERDUE_DAYS,
    by: [FUND],
    notes: [['Aged', `Balances at ${date} of documents then over ${OVERDUE_DAYS} days old`]],
  } satisfies Partial<DocumentLayout>;
  return { layout, daysOld };
}

const ADVANCE_LEVELS = [indexLevel(), fundLevel()];
const RECEIVABLE_FUNDS = level('fund_level', 'Fund level', 1, {
  'No fund': [],
  Fund: [FUND, SUBSIDIARY],
  'Fund detail': [coded('fund'), SUBSIDIARY],
  'No fund, by subsidiary': [SUBSIDIARY],
  'Fund, no subsidiary': [FUND],
  'Fund detail, no subsidiary': [coded('fund')],
});
const ACCOUNTS: Level = level('object_level', 'Account level', 0, { Account: [ACCOUNT], 'No account': [] });
const RECEIVABLE_LEVELS = [indexLevel(), projectLevel, RECEIVABLE_FUNDS, ACCOUNTS];
const yearEnd = { period: 'PY', selections: ['fund'] } as const;

export const ADVANCE_AND_RECEIVABLE_AGING = [
  documentReport(
    {
      id: 'D02',
      title: 'Aged advances',
      purpose: 'Revolving fund and other advances, by days outstanding.',
      options: [...optionsOf(ADVANCE_LEVELS), AGED_AT, closingOption('after')],
      selections: DOCUMENT_SELECTIONS,
    },
    (asked) => aged(asked, 'advance', [...chosenOf(ADVANCE_LEVELS, asked), YEAR, ACCOUNT]),
  ),
  documentReport(
    {
      id: 'D03',
      title: 'Aged receivables',
      purpose: 'Receivables by days outstanding.',
      options: [...optionsOf(RECEIVABLE_LEVELS), AGED_AT, closingOption('after')],
      selections: DOCUMENT_SELECTIONS,
    },
    (asked) => {
      const chosen = chosenOf(RECEIVABLE_LEVELS, asked);
      // A subsidiary belongs to its account, so it comes after it.
      const by = [
        ...chosen.filter((one) => one !== SUBSIDIARY),
        ...chosen.filter((one) => one === SUBSIDIARY),
      ];
      return aged(asked, 'receivable', by);
    },
  ),
];

export const YEAR_END_AGING = [
  documentReport(
    {
      ...yearEnd,
      id: 'D19',
      title: 'Receivables over 180 days, by age',
      purpose: 'For the controller: each fund’s old receivables at the year’s end, in five ages.',
    },
    (asked) => {
      const { layout, daysOld } = overdue(asked, bookAccounts(asked, 'overdue'));
      const byYear = bookAccounts(asked, 'agedByYear');
      const lastYear = fundingYearOf(asked.context.book.calendar, layout.through);
      const age = (item: DocumentItem) =>
        byYear(item.account) && daysOld(item) > 2 * YEAR_DAYS
          ? Math.max(lastYear - Number(item.coding.year), 2) * YEAR_DAYS + 1
          : daysOld(item);
      return { ...layout, figures: withCounts(bucketed(YEARS, age)) };
    },
  ),
  documentReport(
    {
      ...yearEnd,
      id: 'D20',
      title: 'Receivables over 180 days, by value',
      purpose: 'The same receivables as D19, in five sizes.',
    },
    (asked) => ({
      ...overdue(asked, bookAccounts(asked, 'overdue')).layout,
      figures: withCounts(bucketed(CENTS, ({ document }) => Number(documentBalance(document)))),
    }),
  ),
  documentReport(
    {
      ...yearEnd,
      id: 'D21',
      title: 'Receivables over 180 days, by account',
      purpose: 'Old receivables in every account, with what other funds and governments owe.',
    },
    (asked) => {
      const { layout } = overdue(asked, () => true);
      const accounts = asked.tables
        .all('account')
        .flatMap(({ code = '' }) => (layout.accounts(code) ? code : []));
      const figures = accounts
        .sort()
        .map((code) =>
          balanceIf(
            `account_${code}`,
            `${code} ${asked.tables.get('account', code)?.title}`,
            ({ account }) => account === code,
          ),
        );
      return { ...layout, figures: [...figures, BALANCE] };
    },
  ),
];
