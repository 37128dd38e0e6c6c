// What the close did, part by part. Before the close, the same reports preview it.
import type { GridColumn } from '../../src/api/reports';
import { PARTS, type Entry, type Part } from '../../src/closing/entries';
import { amountOf, closedAccounts, codingText, monthOf } from '../../src/closing/entry-summary';
import { planClose } from '../../src/closing/plan-close';
import { plainDecimal } from '../../src/money/cents';
import { choice, column, type Asked, type ReportDefinition } from '../reports/definition';
import { planWithStops } from './close-year';
import { readYearBooks } from './read-year';
import { ACCOUNT, byFund, FUND, stateNote, TITLE, YEAR_END, yearOf } from './report-parts';
import { entriesOfRun, standingRuns } from './runs';

async function entriesAsked(asked: Asked, part: Part) {
  const { context } = asked;
  const { close } = await standingRuns(context, yearOf(asked));
  const notes = [stateNote(asked, close, 'closed')];
  const entries = close
    ? await entriesOfRun(context, close, part)
    : planClose(await readYearBooks(context)).entries.filter((entry) => entry.part === part);
  return { notes, entries };
}

const declared = (part: Part, purpose: string) => ({
  ...YEAR_END,
  id: PARTS[part].report,
  title: PARTS[part].title,
  purpose,
});

const [MONTH, TC, YEAR] = [
  column('month', 'Month', 'code', 8),
  column('tc', 'TC', 'code'),
  column('year', 'Year', 'code'),
];
const APPROPRIATION = column('appropriation', 'Appropriation', 'code');
const CODING = column('coding', 'Coding', 'text', 40);
const DONE = column('message', 'What is done', 'text', 40);
const AMOUNT = column('amount', 'Amount', 'amount');

const stops: ReportDefinition = {
  ...YEAR_END,
  id: 'CFY010',
  title: 'What stops the close',
  purpose:
    'New-year activity in reverting appropriations, batches in suspense, and gaps in the new year’s tables.',
  async run(asked) {
    const { close } = await standingRuns(asked.context, yearOf(asked));
    const notes = [stateNote(asked, close, 'closed')];
    const findings = close ? [] : (await planWithStops(asked.context)).findings;
    return {
      notes: findings.length === 0 ? [...notes, ['Result', 'Nothing stands in the way']] : notes,
      columns: [
        column('code', 'Finding', 'code'),
        column('message', 'Cause', 'text', 70),
        column('remedy', 'Remedy', 'text', 50),
      ],
      rows: findings.map(({ code, message, remedy }) => [code, message, remedy]),
    };
  },
};

const nominal: ReportDefinition = {
  ...declared('nominal', 'Each nominal account’s balance, and the equity account that takes it.'),
  options: [choice('detail', 'Detail', { account: 'By account', coding: 'Every line' })],
  async run(asked) {
    const { tables, options } = asked;
    const { notes, entries } = await entriesAsked(asked, 'nominal');
    const byCoding = options.detail === 'coding';
    return {
      notes: [...notes, ['Signs', 'A positive net is a debit to equity']],
      columns: [
        ...[FUND, MONTH, ACCOUNT, TITLE, ...(byCoding ? [{ ...CODING, kind: 'code' as const }] : []), TC],
        column('into', 'Closed to', 'text', 9),
        column('debit', 'Debit balance', 'amount'),
        column('credit', 'Credit balance', 'amount'),
        column('net', 'Net', 'amount'),
      ],
      groups: [byFund(asked)],
      rows: closedAccounts(tables, entries, byCoding).map(
        ({ fund, month, account, coding, tc, into, balance }) => [
          ...[
            fund,
            month,
            account,
            tables.get('account', account)?.title ?? '',
            ...(byCoding ? [coding] : []),
            tc,
            into,
          ],
          ...[balance > 0n ? balance : 0n, balance < 0n ? -balance : 0n, balance].map(plainDecimal),
        ],
      ),
    };
  },
};

/** Rows in the order of their leading columns. A total means something only where all rows move the same way. */
function entryReport(
  part: Part,
  purpose: string,
  columns: GridColumn[],
  cellsOf: (entry: Entry, asked: Asked) => (string | undefined)[],
): ReportDefinition {
  const totalled = part === 'lowered' || part === 'raised';
  return {
    ...declared(part, purpose),
    async run(asked) {
      const { notes, entries } = await entriesAsked(asked, part);
      const rows = entries.map((entry) => [
        ...[entry.fields.fund, ...cellsOf(entry, asked), monthOf(entry), entry.fields.tc].map(
          (cell) => cell ?? '',
        ),
        ...[plainDecimal(amountOf(entry)), entry.message],
      ]);
      const order = (row: string[]) => row.slice(0, 3).join(' ');
      return {
        notes,
        columns: [FUND, ...columns, MONTH, TC, { ...AMOUNT, untotalled: !totalled }, DONE],
        groups: [byFund(asked)],
        rows: rows.sort((a, b) => order(a).localeCompare(order(b))),
      };
    },
  };
}

const budgetReport = (part: Part, purpose: string) =>
  entryReport(
    part,
    purpose,
    [APPROPRIATION, YEAR, TITLE],
    ({ fields: { year = '', appropriation = '' } }, { tables }) => [
      appropriation,
      year,
      tables.get('appropriation', year, appropriation)?.title,
    ],
  );

const documentReport = (part: Part, purpose: string) =>
  entryReport(part, purpose, [ACCOUNT, column('doc', 'Document', 'code', 14), YEAR, CODING], ({ fields }) => [
    fields.account,
    fields.ref_doc,
    fields.year,
    codingText(fields, ['fund', 'year']),
  ]);

const projects: ReportDefinition = {
  ...declared('project', 'The projects and grants that were marked for the purge, and why any was kept.'),
  async run(asked) {
    const { notes, entries } = await entriesAsked(asked, 'project');
    return {
      notes,
      columns: [column('table', 'Table', 'code', 8), column('code', 'Code', 'code', 10), TITLE, DONE],
      rows: entries.map(({ fields: { project, grant = '' }, message }) => {
        const [table, code] = project ? ['project', project] : ['grant', grant];
        return [table, code, asked.tables.get(table, code)?.title ?? '', message];
      }),
    };
  },
};

export const CLOSE_REPORTS = [
  stops,
  nominal,
  budgetReport(
    'appropriation',
    'Each ended appropriation’s unspent budget: kept, reverted, or moved into the new year.',
  ),
  budgetReport(
    'allotment',
    'Each ended appropriation’s allotment: kept, lapsed, or moved into the new year.',
  ),
  documentReport(
    'document',
    'Encumbrances kept or dropped, obligations dropped, receivables reclassified, and documents rolled.',
  ),
  documentReport(
    'lowered',
    'The encumbrances of continuing appropriations, as they leave the old funding year.',
  ),
  documentReport('raised', 'The same encumbrances, coded by the new funding year’s tables.'),
  projects,
];
