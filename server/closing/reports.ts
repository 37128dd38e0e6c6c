import { editsByFund, fundAccruals, reconcile } from '../../src/closing/controller-report';
import { cents, groupedDecimal, plainDecimal } from '../../src/money/cents';
import { STATUS_WORDS } from '../../src/month-end/checklist';
import { ownRecord } from '../../src/tables/own-records';
import { choice, column, type Asked, type ReportDefinition } from '../reports/definition';
import { yearEndChecklist } from './checklist';
import { CLOSE_REPORTS } from './close-reports';
import { controllerBalances } from './controller';
import { OPEN_REPORTS } from './open-reports';
import { readYearSums } from './read-year';
import { ACCOUNT, byFund, FUND, stateNote, TITLE, YEAR_END, yearOf } from './report-parts';
import { standingRuns } from './runs';

const EDITS = column('edits', 'Edits', 'text', 36);

function certification({ context: { book }, tables }: Asked): [string, string][] {
  return (['accountingOfficer', 'head'] as const).flatMap((which): [string, string][] => {
    const { name, address1: title, city } = ownRecord(book, tables, which) ?? {};
    const label = which === 'head' ? 'Head' : 'Certified by';
    return name ? [[label, [name, title, city].filter(Boolean).join(', ')]] : [];
  });
}

const yearEndReport: ReportDefinition = {
  ...YEAR_END,
  id: 'DB3',
  title: 'Year-end report to the controller',
  purpose:
    'Each appropriation reconciled with the controller’s balance, each fund’s accruals, and the edits on both.',
  options: [choice('part', 'Part', { appropriations: 'Appropriations', accruals: 'Fund accruals' })],
  async run(asked) {
    const { context, tables, options } = asked;
    const books = await readYearSums(context, yearOf(asked));
    const theirs = await controllerBalances(context, books.year);
    const held = editsByFund(books, theirs?.balances).filter(({ edits }) => edits.length > 0);
    const notes: [string, string][] = [
      [
        'Controller',
        theirs ? `${theirs.source}, loaded on ${theirs.at.slice(0, 10)}` : 'No balances are loaded',
      ],
      ['Funds held', held.map(({ fund, edits }) => `${fund} (${edits.length})`).join(', ') || 'None'],
      ...certification(asked),
    ];
    const common = { notes, groups: [byFund(asked)], untotalled: true };
    if (options.part === 'accruals')
      return {
        ...common,
        columns: [
          FUND,
          ACCOUNT,
          column('subsidiary', 'Subsidiary', 'code', 10),
          TITLE,
          column('balance', 'Balance', 'amount'),
          EDITS,
        ],
        rows: fundAccruals(books).map(({ fund, account, subsidiary, amount, edits }) => [
          ...[
            fund,
            account,
            subsidiary,
            tables.get('account', account)?.title ?? '',
            plainDecimal(amount),
            edits.join(' '),
          ],
        ]),
      };
    const figures = {
      controller: 'Controller’s balance',
      accruals: 'Less accruals',
      adjusted: 'Adjusted balance',
      books: 'Balance per books',
      encumbered: 'Encumbered',
    };
    return {
      ...common,
      columns: [
        ...[
          FUND,
          column('year', 'Year', 'code'),
          column('appropriation', 'Appropriation', 'code'),
          { ...TITLE, width: 24 },
        ],
        ...Object.entries(figures).map(([name, title]) => ({
          ...column(name, title, 'amount'),
          untotalled: true,
        })),
        EDITS,
      ],
      rows: reconcile(books, theirs?.balances).map(
        ({ fund, year, code, title, controller, accruals, ours, encumbered, edits }) => [
          ...[fund, year, code, title],
          ...[
            controller,
            accruals,
            controller === undefined ? undefined : controller - accruals,
            ours,
            encumbered,
          ].map((amount) => (amount === undefined ? '' : plainDecimal(amount))),
          edits.join(' '),
        ],
      ),
    };
  },
};

const checklist: ReportDefinition = {
  ...YEAR_END,
  id: 'YEC',
  title: 'Year-end checklist',
  purpose: 'The checklist with its signatures, to keep on file. After the close, it is as it stood then.',
  async run(asked) {
    const { close } = await standingRuns(asked.context, yearOf(asked));
    const notes = [stateNote(asked, close, 'closed')];
    const { items } = await yearEndChecklist(asked.context, yearOf(asked));
    return {
      notes,
      columns: [
        column('item', 'Item', 'code', 50),
        column('status', 'State', 'text', 9),
        column('signed_by', 'Signed by', 'text', 20),
        column('signed_on', 'On', 'date'),
        column('detail', 'Notes', 'text', 50),
      ],
      rows: items.map(({ title, status, signed_by = '', signed_at = '', detail, links, more }) => {
        const found = links
          .filter(({ amount, detail: cause }) => amount ?? cause)
          .map((link) =>
            [link.title, link.detail, link.amount && groupedDecimal(cents(link.amount))]
              .filter(Boolean)
              .join(', '),
          );
        const said = [detail, [...found, ...(more ? [`and ${more} more`] : [])].join('; ')];
        return [title, STATUS_WORDS[status], signed_by, signed_at.slice(0, 10), said.join(' ').trim()];
      }),
    };
  },
};

export const CLOSING_REPORTS: readonly ReportDefinition[] = [
  checklist,
  yearEndReport,
  ...CLOSE_REPORTS,
  ...OPEN_REPORTS,
];
