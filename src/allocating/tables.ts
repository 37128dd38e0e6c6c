// The rules that month end works by: pools, statistics, fund splits, assessments, payroll and allotments.
import { finding } from '../edits/finding';
import { totalsOneHundred } from '../money/shares';
import { words } from '../posting/profile';
import {
  activeColumn,
  choiceColumn,
  codeColumn,
  fieldColumn,
  grouped,
  textColumn,
  titleColumn,
  yearColumn,
} from '../tables/columns';
import type { Column, TableDefinition } from '../tables/definition';
import { mainPart } from '../tags/codes';

export const METHODS: Readonly<Record<string, string>> = {
  percent: 'Fixed percentages',
  statistic: 'A statistic',
  cost: 'Actual cost',
  rate: 'A rate on direct cost',
  unit: 'A rate for each unit',
};

export const MONTHS_IN: Readonly<Record<string, number>> = { monthly: 1, quarterly: 3, yearly: 12 };

const NUMBER = /^\d{1,15}(\.\d{1,10})?$/;

const nameColumn = (name: string, title: string, more: Partial<Column> = {}) =>
  textColumn(name, title, 10, {
    tidy: (text) => text.toUpperCase(),
    shape: { accepts: /^[0-9A-Z]+$/, wants: 'letters and digits' },
    ...more,
  });
const numberColumn = (name: string, title: string, more: Partial<Column> = {}): Column => ({
  name,
  title,
  kind: 'number',
  ...more,
});
const filterColumn = (name: string, title: string, field: 'object' | 'pca' | 'fund'): Column => ({
  name,
  title,
  kind: 'filter',
  field,
  help: 'Codes and ranges. Blank takes them all.',
});
const noteColumn = { ...titleColumn, title: 'Note', required: false };
/** Another organization's code, which is checked when a line posts to it. */
const theirs = (name: string, title: string, required = false): Column =>
  textColumn(name, title, 9, { required });
const ofOrganization = { scope: 'organization', titleColumn: 'title' } as const;

const statistic: TableDefinition = {
  ...ofOrganization,
  name: 'statistic',
  title: 'Allocation statistics',
  key: ['code', 'date', 'pca'],
  columns: [
    nameColumn('code', 'Statistic', { required: true, help: 'A name such as HOURS or STAFF.' }),
    { name: 'date', title: 'Date counted', kind: 'date', required: true, help: 'Any day of its month.' },
    // A count outlives a funding year, so its PCA is checked when it is used.
    fieldColumn('pca', { required: true, references: undefined }),
    numberColumn('quantity', 'Quantity', { required: true }),
    noteColumn,
  ],
};

const costPool: TableDefinition = {
  ...ofOrganization,
  name: 'cost_pool',
  title: 'Cost pools',
  key: ['year', 'code'],
  columns: [
    yearColumn,
    { ...codeColumn('pca'), title: 'PCA of the pool', references: 'pca' },
    titleColumn,
    numberColumn('step', 'Step', {
      default: '1',
      shape: { accepts: /^0*[1-9]\d?$/, wants: 'a whole number from 1 to 99' },
    }),
    choiceColumn('method', 'Spread by', METHODS, 'percent'),
    nameColumn('statistic', 'Statistic', { holdsCodeOf: () => 'statistic' }),
    filterColumn('base_objects', 'Objects that count as direct cost', 'object'),
    choiceColumn('base_period', 'Actual cost of', { month: 'The month', year: 'The year to date' }, 'month'),
    fieldColumn('object', {
      title: 'Object to charge',
      help: 'Blank keeps the objects of the pool’s costs.',
    }),
    activeColumn,
  ],
  rules({ method = '', statistic: counted, object }) {
    const needs = (field: string) =>
      finding('V01', `A pool spread by ${METHODS[method]?.toLowerCase()} needs its ${field}.`, { field });
    return [
      ...(['statistic', 'unit'].includes(method) && !counted ? [needs('statistic')] : []),
      ...(['rate', 'unit'].includes(method) && !object ? [needs('object')] : []),
    ];
  },
};

const costShare: TableDefinition = {
  ...ofOrganization,
  name: 'cost_share',
  title: 'Cost pool receivers',
  key: ['year', 'code', 'pca'],
  columns: [
    yearColumn,
    { ...codeColumn('pca'), title: 'PCA of the pool', references: 'cost_pool' },
    fieldColumn('pca', { title: 'PCA to charge', required: true }),
    numberColumn('share', 'Percent or rate', {
      help: 'Percent of the pool, percent of direct cost, or dollars a unit. Other methods need none.',
    }),
    fieldColumn('index', { help: 'Blank keeps the index of the pool’s costs.' }),
    noteColumn,
  ],
  rules: ({ code, pca }) =>
    code === pca ? [finding('V02', `Pool ${code} cannot charge itself.`, { field: 'pca' })] : [],
};

const fundSplit: TableDefinition = {
  ...ofOrganization,
  name: 'fund_split',
  title: 'Fund splits',
  key: ['year', 'code', 'appropriation'],
  columns: [
    yearColumn,
    { ...codeColumn('pca'), title: 'PCA', references: 'pca' },
    fieldColumn('appropriation', { required: true }),
    numberColumn('percent', 'Percent', { required: true }),
    fieldColumn('fund', { help: 'Blank is the appropriation’s fund.' }),
    fieldColumn('fund_source'),
    fieldColumn('method'),
    fieldColumn('project'),
    fieldColumn('grant'),
    noteColumn,
  ],
  rules({ year = '', appropriation = '', fund, fund_source, project, grant }, { book, tables }) {
    const funded = tables.get('appropriation', year, appropriation)?.fund;
    const otherFund = fund && funded && mainPart(book, 'fund', fund) !== mainPart(book, 'fund', funded);
    const federal = fund_source !== undefined && fund_source === book.federalFundSource;
    return [
      ...(otherFund
        ? [
            finding('V02', `Appropriation ${appropriation} is in fund ${funded}, not ${fund}.`, {
              field: 'fund',
            }),
          ]
        : []),
      ...(federal && !project && !grant
        ? [finding('V01', 'A federal share needs its project or grant.', { field: 'project' })]
        : []),
    ];
  },
};

const assessment: TableDefinition = {
  ...ofOrganization,
  name: 'assessment',
  title: 'Assessments',
  key: ['code'],
  columns: [
    nameColumn('code', 'Code', { required: true }),
    titleColumn,
    numberColumn('percent', 'Percent of the base', { required: true }),
    {
      name: 'start_date',
      title: 'Start date',
      kind: 'date',
      required: true,
      help: 'A month is assessed if its first day is within these dates.',
    },
    { name: 'end_date', title: 'End date', kind: 'date' },
    fieldColumn('object', { title: 'Object to charge', required: true }),
    textColumn('district', 'District', 20),
    ...grouped(
      'Base',
      filterColumn('base_objects', 'Objects', 'object'),
      filterColumn('base_pcas', 'PCAs', 'pca'),
      filterColumn('base_funds', 'Funds', 'fund'),
    ),
    ...grouped(
      'Paid to',
      nameColumn('to_org', 'Organization', { help: 'Blank is this one.' }),
      theirs('to_fund', 'Its fund', true),
      theirs('to_revenue', 'Its revenue code', true),
      theirs('to_pca', 'Its PCA'),
    ),
    activeColumn,
  ],
};

const payrollOffice: TableDefinition = {
  ...ofOrganization,
  name: 'payroll_office',
  title: 'Payroll office',
  key: ['code'],
  columns: [
    nameColumn('code', 'Organization', { required: true, help: 'The one that pays this one’s employees.' }),
    titleColumn,
    theirs('to_fund', 'Its fund', true),
    theirs('to_account', 'Its account for amounts due from others', true),
  ],
  rules({ code }, { tables }) {
    const other = tables.all('payroll_office').find((record) => record.code !== code);
    return other ? [finding('V02', `Organization ${other.code} is the payroll office already.`)] : [];
  },
};

const allotmentSchedule: TableDefinition = {
  ...ofOrganization,
  name: 'allotment_schedule',
  title: 'Allotment schedules',
  key: ['year', 'code'],
  columns: [
    yearColumn,
    { ...codeColumn('appropriation'), title: 'Appropriation', references: 'appropriation' },
    choiceColumn(
      'frequency',
      'Allotted',
      { monthly: 'Monthly', quarterly: 'Quarterly', yearly: 'Yearly' },
      'quarterly',
    ),
    textColumn('percents', 'Percent of each period', 200, { help: 'Such as 40 20 20 20. Blank is even.' }),
    noteColumn,
    activeColumn,
  ],
  rules({ frequency = '', percents: typed }, { book }) {
    const percents = words(typed);
    const periods = (12 * book.calendar.fundingYearLength) / (MONTHS_IN[frequency] ?? 1);
    const fault = (message: string) => [finding('V02', message, { field: 'percents' })];
    const unreadable = percents.find((percent) => !NUMBER.test(percent));
    if (percents.length === 0) return [];
    if (unreadable) return fault(`"${unreadable}" is not a percent.`);
    if (percents.length !== periods)
      return fault(
        `A ${frequency} schedule has ${periods} periods, and ${percents.length} percents are given.`,
      );
    return totalsOneHundred(percents) ? [] : fault(`${percents.join(', ')} do not total 100.`);
  },
};

export const ALLOCATING_TABLES: readonly TableDefinition[] = [
  statistic,
  costPool,
  costShare,
  fundSplit,
  assessment,
  payrollOffice,
  allotmentSchedule,
];
