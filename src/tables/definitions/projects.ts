import {
  activeColumn,
  choiceColumn,
  codeColumn,
  controlColumn,
  dateRangeColumns,
  fieldColumn,
  textColumn,
  titleColumn,
} from '../columns';
import type { TableDefinition } from '../definition';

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

const shared = { scope: 'organization', key: ['code'], titleColumn: 'title' } as const;
const controls = [
  controlColumn('control', 'Budget control', 'fatal'),
  controlColumn('cash_control', 'Cash control', 'none'),
];

export const project: TableDefinition = {
  ...shared,
  name: 'project',
  title: 'Projects',
  columns: [
    codeColumn('project'),
    titleColumn,
    choiceColumn('type', 'Project type', PROJECT_TYPES, '0'),
    ...dateRangeColumns,
    textColumn('federal_catalog', 'Federal catalog number', 8),
    ...controls,
    choiceColumn('object_level', 'Object posting level', OBJECT_LEVELS, '0'),
    choiceColumn(
      'ledger_level',
      'Ledger posting level',
      { '0': 'No ledger', '1': 'Own ledger', A: 'Budget by PCA', B: 'Own ledger, budget by PCA' },
      '0',
    ),
    activeColumn,
  ],
};

export const grant: TableDefinition = {
  ...shared,
  name: 'grant',
  title: 'Grants',
  columns: [
    codeColumn('grant'),
    titleColumn,
    ...dateRangeColumns,
    textColumn('federal_catalog', 'Federal catalog number', 8),
    ...controls,
    fieldColumn('rti'),
    activeColumn,
  ],
};
