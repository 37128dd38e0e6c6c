import { finding, type Finding } from '../../edits/finding';
import { codeParts, mainPart } from '../../tags/codes';
import {
  activeColumn,
  choiceColumn,
  codeColumn,
  controlColumn,
  dateRangeColumns,
  federalCatalogColumn,
  fieldColumn,
  grouped,
  purgedOnColumn,
  textColumn,
  titleColumn,
  yesOrNoColumn,
} from '../columns';
import { unpurgedIfActive, type RuleContext, type TableDefinition, type TableRecord } from '../definition';

const KINDS = [
  'Agency project',
  'Federal grant',
  'Capital project',
  'Local agency grant',
  'Reimbursable project',
];

const PROJECT_TYPES = Object.fromEntries([
  ...KINDS.map((kind, position) => [String(position), kind] as const),
  ...KINDS.map((kind, position) => ['ABCDE'.charAt(position), `${kind}, oldest phase first`] as const),
]);

const OBJECT_LEVELS = {
  '0': 'Fund',
  '1': 'Category and fund',
  '2': 'Object and fund',
  '3': 'Object detail and fund',
  '4': 'Agency object and fund',
  A: 'None',
  B: 'Category',
  C: 'Object',
  D: 'Object detail',
  E: 'Agency object',
};

const REVENUE_LEVELS = { '0': 'No source', '1': 'Source', '2': 'Source and agency source' };
const LEDGER_LEVELS = {
  '0': 'No ledger',
  '1': 'Own ledger',
  A: 'Budget by PCA',
  B: 'Own ledger, budget by PCA',
};

/** CALSTARS numbers a project's controls. */
const aliases = { '0': 'none', '1': 'fatal', '2': 'warning' };

const shared = {
  scope: 'organization',
  key: ['code'],
  titleColumn: 'title',
  tidy: unpurgedIfActive,
} as const;
const statusColumns = [
  activeColumn,
  choiceColumn('purge', 'Purge at the next year-end close', { yes: 'Yes', no: 'No' }),
  purgedOnColumn,
];
const catalogNumber = federalCatalogColumn('federal_catalog', {
  describedIn: { table: 'federal_catalog', binding: true },
});
const controls = grouped(
  'Controls',
  { ...controlColumn('control', 'Budget control', 'fatal'), aliases },
  { ...controlColumn('cash_control', 'Cash control', 'none'), aliases },
);

const level = (
  name: string,
  title: string,
  choices: Record<string, string>,
  usual: string,
  help: string,
) => ({
  ...choiceColumn(name, title, choices, usual),
  help,
  fixedOnceUsed: true,
});

function projectRules(record: TableRecord, { book }: RuleContext): Finding[] {
  const { code = '', type = '' } = record;
  const { main, suffix } = codeParts(book, 'project', code);
  const findings: Finding[] = [];
  const needs = (field: string, what: string) => {
    if (record[field]) return;
    const message = `A project of type ${type} (${PROJECT_TYPES[type]}) needs ${what}.`;
    findings.push(finding('V01', message, { field }));
  };
  if (/^0+$/.test(main)) findings.push(finding('D75', `Project ${main} is all zeros.`, { field: 'code' }));
  if (!/^\d+$/.test(suffix))
    findings.push(finding('V02', `Work phase ${suffix} is not a number from 00 to 99.`, { field: 'code' }));
  if (type !== '0' && type !== 'A') {
    needs('start_date', 'a start date');
    needs('end_date', 'an end date');
  }
  if (type === '1' || type === 'B') needs('federal_catalog', 'a federal catalog number');
  if (record.subgrantee && type !== '3' && type !== 'D') {
    const message = `Only a local agency grant (type 3 or D) has a subgrantee, and this project is of type ${type}.`;
    findings.push(finding('V02', message, { field: 'subgrantee' }));
  }
  return findings;
}

export const project: TableDefinition = {
  ...shared,
  name: 'project',
  title: 'Projects',
  columns: [
    {
      ...codeColumn('project'),
      describedIn: {
        table: 'project_number',
        binding: true,
        code: ({ code = '' }, book) => mainPart(book, 'project', code),
      },
    },
    titleColumn,
    choiceColumn('type', 'Project type', PROJECT_TYPES, '0'),
    ...dateRangeColumns,
    catalogNumber,
    textColumn('subgrantee', 'Subgrantee', 12, {
      help: 'For a local agency grant. A line that names another subgrantee is refused.',
      tidy: (text) => text.toUpperCase(),
      shape: { accepts: /^(?!0+$)[0-9A-Z ]+$/i, wants: 'letters and digits, other than all zeros' },
    }),
    ...controls,
    ...grouped(
      'Posting levels, fixed once used',
      level(
        'object_level',
        'Object posting level',
        OBJECT_LEVELS,
        'A',
        'The budget is kept and controlled at this level.',
      ),
      level(
        'revenue_level',
        'Revenue posting level',
        REVENUE_LEVELS,
        '0',
        'Receipts must name a source at this level.',
      ),
      level(
        'ledger_level',
        'Ledger posting level',
        LEDGER_LEVELS,
        '0',
        'By PCA, each PCA has its own share of the budget.',
      ),
    ),
    ...grouped(
      'Status',
      { ...yesOrNoColumn('billing_cycle', 'In the billing cycle', 'no'), aliases: { '0': 'no', '1': 'yes' } },
      ...statusColumns,
    ),
  ],
  rules: projectRules,
};

export const grant: TableDefinition = {
  ...shared,
  name: 'grant',
  title: 'Grants',
  columns: [
    codeColumn('grant'),
    titleColumn,
    ...dateRangeColumns,
    catalogNumber,
    ...controls,
    fieldColumn('rti', { describedIn: { table: 'recurring' } }),
    ...statusColumns,
  ],
};
