// The accruals that the opening reverses, and the balances that the new year starts from.
import { closingPeriodOf } from '../../src/calendar/periods';
import { PARTS } from '../../src/closing/entries';
import { amountOf, codingText, monthOf } from '../../src/closing/entry-summary';
import { balancesAtYearEnd } from '../../src/closing/year-end-ledger';
import { addTo, type YearSums } from '../../src/closing/year-books';
import { absolute, plainDecimal, type Cents } from '../../src/money/cents';
import type { Coding } from '../../src/posting/line';
import type { TableRecord } from '../../src/tables/definition';
import { isNominal } from '../../src/tables/definitions/account';
import { column, type Asked, type ReportDefinition } from '../reports/definition';
import { planOpen } from './open-year';
import { readYearSums } from './read-year';
import { ACCOUNT, byFund, FUND, stateNote, TITLE, YEAR_END, yearOf } from './report-parts';
import { entriesOfRun, standingRuns } from './runs';

async function accrualsAsked(asked: Asked) {
  const { context } = asked;
  const { open } = await standingRuns(context, yearOf(asked));
  const notes = [stateNote(asked, open, 'opened')];
  return {
    notes,
    entries: open ? await entriesOfRun(context, open) : (await planOpen(context, yearOf(asked))).entries,
  };
}

const LINE = [
  column('year', 'Year', 'text', 6),
  { ...FUND, kind: 'text' as const, width: 7 },
  column('doc', 'Document', 'text', 14),
  column('coding', 'Coding', 'text', 34),
];
const TRANSACTION = column('transaction', 'Transaction', 'code', 23);
const FIGURES = [column('count', 'Lines', 'count'), column('amount', 'Amount', 'amount')];

const listing: ReportDefinition = {
  ...YEAR_END,
  id: 'Y01',
  title: 'Accruals to be reversed in the new year',
  purpose:
    'The lines of the marked month 13 batches, and self-reversing lines that the cycle has not reached.',
  async run(asked) {
    const { notes, entries } = await accrualsAsked(asked);
    return {
      notes: [...notes, ['Marked by', `A month 13 batch with ${asked.context.book.closing.marked.wording}`]],
      columns: [
        column('batch', 'Batch', 'code', 17),
        TRANSACTION,
        ...LINE,
        ...FIGURES,
        column('message', 'Reversal', 'text', 34),
      ],
      groups: [{ column: 'batch' }],
      rows: [...entries]
        .sort((a, b) => (a.of ?? '').localeCompare(b.of ?? ''))
        .map((entry) => {
          const { of = '', fields, batch, message } = entry;
          const coding = codingText(fields, ['year', 'fund']);
          return [
            ...[
              of.slice(0, of.lastIndexOf('-')),
              of,
              fields.year ?? '',
              fields.fund ?? '',
              fields.doc ?? '',
              coding,
            ],
            ...[
              '1',
              plainDecimal(absolute(amountOf(entry))),
              batch ? `By TC ${fields.tc}, in ${monthOf(entry)}` : message,
            ],
          ];
        }),
    };
  },
};

const reversals: ReportDefinition = {
  ...YEAR_END,
  id: PARTS.accrual.report,
  title: PARTS.accrual.title,
  purpose: 'The reversing batches that opening the new year posts, with their counts and amounts.',
  async run(asked) {
    const { notes, entries } = await accrualsAsked(asked);
    const posted = entries.filter(({ batch }) => batch);
    const left = entries.length - posted.length;
    return {
      notes: left > 0 ? [...notes, ['Not reversed', `${left}, which Y01 lists`]] : notes,
      columns: [
        ...[
          column('batch', 'Batch', 'code', 17),
          { ...TRANSACTION, title: 'Reverses' },
          column('month', 'Month', 'text', 8),
        ],
        ...[column('tc', 'TC', 'text', 4), column('reverse', 'R', 'text', 2), ...LINE, ...FIGURES],
      ],
      groups: [{ column: 'batch' }],
      rows: posted.map((entry) => {
        const { of = '', fields, batch = '' } = entry;
        const { tc = '', year = '', fund = '', doc = '' } = fields;
        const amount = amountOf(entry);
        return [
          ...[batch, of, monthOf(entry), tc, amount < 0n ? 'R' : '', year, fund, doc],
          ...[codingText(fields, ['year', 'fund']), '1', plainDecimal(absolute(amount))],
        ];
      }),
    };
  },
};

/** Nothing posts to bring a balance forward, so these only list what the new year starts from. */
function broughtForward(
  declared: Pick<ReportDefinition, 'id' | 'title' | 'purpose'>,
  wanted: (account: TableRecord, books: YearSums) => boolean,
  divided = false,
): ReportDefinition {
  return {
    ...YEAR_END,
    ...declared,
    async run(asked) {
      const { context, tables } = asked;
      const year = yearOf(asked);
      const books = await readYearSums(context, year);
      const chosen = new Set(tables.all('account').flatMap((one) => (wanted(one, books) ? one.code : [])));
      const accounts = (code: string) => chosen.has(code);
      const within = (coding: Coding) => (divided ? coding.subsidiary : '');
      // The closing entries are read as if they were a year's whole ledger.
      const closings = books.ledger
        .filter(({ period }) => period === closingPeriodOf(year))
        .map((one) => ({ ...one, period: one.period - 1 }));
      const [before, closing] = [new Map<string, Cents>(), new Map<string, Cents>()];
      for (const [amounts, ledger] of [
        [before, books.ledger],
        [closing, closings],
      ] as const)
        for (const { fund, account, part, amount } of balancesAtYearEnd(
          { ...books, ledger },
          accounts,
          within,
        ))
          addTo(amounts, [fund, account, part].join('\t'), amount);
      const { close } = await standingRuns(context, year);
      return {
        notes: [
          ['State', close ? `Closed on ${close.date} by ${close.user}` : 'Not closed'],
          ['Signs', 'Debit balances are positive, and credit balances negative'],
        ],
        columns: [
          ...[FUND, ACCOUNT, ...(divided ? [column('subsidiary', 'Subsidiary', 'code', 10)] : []), TITLE],
          column('before', 'Before closing', 'amount'),
          column('entries', 'Closing entries', 'amount'),
          column('opening', `Brought into ${year + 1}`, 'amount'),
        ],
        groups: [byFund(asked)],
        rows: [...new Set([...before.keys(), ...closing.keys()])].sort().map((key) => {
          const [fund = '', account = '', subsidiary = ''] = key.split('\t');
          const [was, moved] = [before.get(key) ?? 0n, closing.get(key) ?? 0n];
          const record = tables.get('account', account);
          return [
            ...[fund, account, ...(divided ? [subsidiary] : [])],
            (divided ? tables.get('subsidiary', account, subsidiary) : record)?.title ?? '',
            ...[was, moved, isNominal(record) ? 0n : was + moved].map(plainDecimal),
          ];
        }),
      };
    },
  };
}

export const OPEN_REPORTS = [
  listing,
  reversals,
  broughtForward(
    {
      id: 'CFY048',
      title: 'Ledger balances brought forward',
      purpose:
        'Each account before the close, its closing entries, and the balance that the new year opens with.',
    },
    () => true,
  ),
  broughtForward(
    { id: 'CFY049', title: 'Subsidiary balances brought forward', purpose: 'The same, for each subsidiary.' },
    ({ code }, { tables }) => tables.all('subsidiary').some(({ account }) => account === code),
    true,
  ),
  broughtForward(
    {
      id: 'CSY052',
      title: 'Cash brought forward',
      purpose: 'The same, for the accounts that make up spendable cash.',
    },
    ({ cash }) => cash === 'yes',
  ),
];
