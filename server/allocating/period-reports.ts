// Reports on all that a period's runs, settlements and schedules generated.
import { sql } from 'kysely';
import type { AllocatedRule } from '../../src/api/allocating';
import { periodText } from '../../src/calendar/periods';
import { plainDecimal, sum } from '../../src/money/cents';
import { linesNumbered, postedLinesOf, selectLines, transactionId } from '../journal/posted-lines';
import { listOrganizations } from '../organizations/organizations';
import { column, type Asked, type ReportDefinition, type Rows } from '../reports/definition';
import { momentText } from '../reports/heading';
import { hasRole } from '../site';
import { loadTables } from '../tables/table-store';
import { SETTLEMENT } from './payroll';
import { AMOUNT, CODING_COLUMNS, codingCells, FAMILY } from './run-reports';
import { entriesOf, selectRuns } from './runs';

const ofPeriod = { family: FAMILY, period: 'PM:CM' };
const ORGANIZATION = column('org', 'Organization', 'code');
const MONTH = column('month', 'Month', 'text', 8);
const RUN = column('run', 'Run', 'code', 5);
const count = (name: string, title: string) => column(name, title, 'count');
const byLeadingCells = (a: string[], b: string[]) => (a.join(' ') < b.join(' ') ? -1 : 1);

const runsOf = async ({ context, span }: Asked, org = context.org) =>
  (
    await selectRuns({ ...context, org })
      .where('period', '>=', span.from)
      .where('period', '<=', span.to)
      .execute()
  ).reverse();

const standing = async (asked: Asked, org?: string) =>
  (await runsOf(asked, org)).filter((run) => !run.undo_batch);

const runs: ReportDefinition = {
  ...ofPeriod,
  id: 'DAFR5651',
  title: 'Allocation runs',
  purpose: 'Each run of the period: who ran it, what it read, and what it posted.',
  async run(asked) {
    return {
      untotalled: true,
      columns: [
        RUN,
        MONTH,
        column('at', 'When', 'text', 21),
        column('user', 'By', 'text', 14),
        column('batch', 'Batch', 'text', 16),
        column('undone', 'Undone by', 'text', 16),
        count('balances', 'Balances read'),
        count('rules', 'Rules'),
        count('receivers', 'Receivers'),
        count('lines', 'Lines'),
        AMOUNT,
      ],
      rows: (await runsOf(asked)).map(({ number, period, at, user, batch, undo_batch, ...run }) => {
        const rules = JSON.parse(run.rules) as AllocatedRule[];
        const counts = [
          run.balances,
          rules.length,
          rules.flatMap(({ receivers }) => receivers).length,
          run.lines,
        ];
        const facts = [String(number), periodText(period), momentText(at), user, batch, undo_batch];
        return [...facts, ...counts.map(String), plainDecimal(run.amount)];
      }),
    };
  },
};

const central: ReportDefinition = {
  ...ofPeriod,
  id: 'DAFR5852',
  title: 'Allocation by organization',
  purpose:
    'For each organization that you may view: the rules that it keeps, and what its runs of the period posted.',
  async run(asked) {
    const { context } = asked;
    const rows: Rows = [];
    for (const { code: org, name } of await listOrganizations(context.store)) {
      if (!hasRole({ ...context, org }, 'view')) continue;
      const [tables, own] = [await loadTables(context, org), await standing(asked, org)];
      const kept = ['cost_pool', 'fund_split', 'assessment'].map(
        (table) => new Set(tables.all(table).map(({ code }) => code)).size,
      );
      const added = (fact: 'balances' | 'lines') => own.reduce((total, run) => total + run[fact], 0);
      const counts = [...kept, own.length, added('balances'), added('lines')];
      rows.push([org, name, ...counts.map(String), plainDecimal(sum(own.map(({ amount }) => amount)))]);
    }
    return {
      columns: [
        ORGANIZATION,
        column('name', 'Name', 'text', 30),
        count('pools', 'Pools'),
        count('splits', 'Fund splits'),
        count('assessments', 'Assessments'),
        count('runs', 'Runs'),
        count('balances', 'Balances read'),
        count('lines', 'Lines'),
        AMOUNT,
      ],
      rows,
    };
  },
};

const assessed: ReportDefinition = {
  ...ofPeriod,
  id: 'DAFR399A',
  title: 'Assessments paid',
  purpose: 'Each assessment, such as a transit tax on payroll, by the coding that bore it.',
  async run(asked) {
    const { context, tables } = asked;
    const charges = (await entriesOf(context, await standing(asked))).filter(
      ({ part, side }) => part === 'assessment' && side === 'charge',
    );
    const titles = Object.fromEntries(
      tables.all('assessment').map(({ code = '', title = '' }) => [code, title]),
    );
    return {
      groups: [{ column: 'assessment', titles }],
      columns: [
        column('assessment', 'Assessment', 'code', 11),
        column('district', 'District', 'text', 12),
        MONTH,
        ...CODING_COLUMNS,
        { ...column('base', 'Base, year to date', 'amount'), untotalled: true },
        column('rate', 'Percent', 'text', 8),
        AMOUNT,
      ],
      rows: charges
        .map(({ rule, period, coding, base, rate, amount }) => [
          rule,
          tables.get('assessment', rule)?.district ?? '',
          periodText(period),
          ...codingCells(coding),
          base,
          rate,
          plainDecimal(amount),
        ])
        .sort(byLeadingCells),
    };
  },
};

const received: ReportDefinition = {
  ...ofPeriod,
  id: 'DAFR399B',
  title: 'Assessments received',
  purpose: 'What each organization’s assessments paid into this one.',
  async run({ context: { store, org, book }, span, position }) {
    const rows = await selectLines(store, org)
      .where('tc', '=', book.allocating.assessment.credit)
      .where('period', '>=', span.from)
      .where('period', '<=', span.to)
      .where('number', '<=', position)
      .execute();
    return {
      groups: [{ column: ORGANIZATION.name }],
      columns: [
        ORGANIZATION,
        column('transaction', 'Transaction', 'code', 23),
        MONTH,
        column('description', 'For', 'text', 24),
        column('doc', 'Document', 'text', 13),
        column('fund', 'Fund', 'text', 7),
        AMOUNT,
      ],
      rows: (await postedLinesOf(store, org, rows))
        .map(({ batchOrg, batch, sequence, period, fields, coding, amount }) => [
          batchOrg,
          transactionId(batch, sequence),
          periodText(period),
          fields.description ?? '',
          fields.doc ?? '',
          coding.fund,
          plainDecimal(amount),
        ])
        .sort(byLeadingCells),
    };
  },
};

const settlements: ReportDefinition = {
  ...ofPeriod,
  id: 'DAFR3861',
  title: 'Payroll settlements',
  purpose: 'The lines generated to settle payroll, each beside the payroll line that it settles.',
  async run({ context: { store, org }, span, position }) {
    const rows = await selectLines(store, org)
      .where('origin_line', '>', sql.lit(0))
      .where('origin_kind', '=', SETTLEMENT)
      .where('period', '>=', span.from)
      .where('period', '<=', span.to)
      .where('number', '<=', position)
      .execute();
    const payroll = await linesNumbered(
      store,
      org,
      rows.map(({ origin_line }) => origin_line),
    );
    const settledBy = new Map(rows.map((row) => [row.origin_line, row]));
    return {
      groups: [{ column: 'batch' }],
      columns: [
        column('batch', 'Payroll batch', 'code', 16),
        column('line', 'Line', 'code', 6),
        column('settlement', 'Settled by', 'text', 23),
        column('date', 'On', 'date'),
        ...CODING_COLUMNS,
        AMOUNT,
      ],
      rows: payroll
        .sort((a, b) => a.batch.localeCompare(b.batch))
        .map(({ number, batch, sequence, coding, amount }) => {
          const by = settledBy.get(number);
          const settlement = by ? [transactionId(by.batch, by.sequence), by.posted_on] : ['', ''];
          return [batch, String(sequence), ...settlement, ...codingCells(coding), plainDecimal(amount)];
        }),
    };
  },
};

const allotments: ReportDefinition = {
  family: FAMILY,
  id: 'DAFR3881',
  title: 'Generated allotments',
  purpose: 'Every allotment that a schedule has generated, with the budget that it was worked out from.',
  selections: ['appropriation', 'year'],
  async run({ context: { store, org }, filters }) {
    const rows = await store.db
      .selectFrom('generated_allotment')
      .selectAll()
      .where('org', '=', org)
      .execute();
    const figure = (name: string, title: string) => ({ ...column(name, title, 'amount'), untotalled: true });
    return {
      groups: [{ column: 'year' }, { column: 'appropriation' }],
      columns: [
        column('year', 'Year', 'code', 5),
        column('appropriation', 'Appropriation', 'code', 13),
        MONTH,
        column('transaction', 'Transaction', 'code', 23),
        figure('budget', 'Budget'),
        figure('scheduled', 'Scheduled to date'),
        AMOUNT,
      ],
      rows: rows
        .filter((row) =>
          (['year', 'appropriation'] as const).every(
            (field) => filters.get(field)?.matches(row[field]) ?? true,
          ),
        )
        .map(({ year, appropriation, period, batch, sequence, budget, scheduled, amount }) => [
          year,
          appropriation,
          periodText(period),
          transactionId(batch, sequence),
          ...[budget, scheduled, amount].map(plainDecimal),
        ])
        .sort(byLeadingCells),
    };
  },
};

export const PERIOD_REPORTS: readonly ReportDefinition[] = [
  runs,
  central,
  assessed,
  received,
  settlements,
  allotments,
];
