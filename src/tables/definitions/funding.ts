// The tables that are kept for each funding year.
import { finding } from '../../edits/finding';
import { mainPart } from '../../tags/codes';
import {
  activeColumn,
  choiceColumn,
  codeColumn,
  controlColumn,
  dateRangeColumns,
  fieldColumn,
  grouped,
  shortCodeColumn,
  textColumn,
  titleColumn,
  yearColumn,
  yesOrNoColumn,
} from '../columns';
import type { Column, TableDefinition, TableRecord } from '../definition';

const byYear = { scope: 'organization', key: ['year', 'code'], titleColumn: 'title' } as const;

const programCode = ({ program = '', element = '', component = '', task = '' }: TableRecord) =>
  program + element + component + task;

const programColumns = grouped(
  'Program',
  textColumn('program', 'Program', 4, { describedIn: { table: 'program', code: programCode } }),
  textColumn('element', 'Element', 4),
  textColumn('component', 'Component', 4),
  textColumn('task', 'Task', 4),
);

const referenceColumn = shortCodeColumn('reference', 'Reference', 3, { describedIn: { table: 'reference' } });
const enactmentYearColumn: Column = {
  name: 'enactment_year',
  title: 'Enactment year',
  kind: 'field',
  field: 'year',
};

export const appropriation: TableDefinition = {
  ...byYear,
  name: 'appropriation',
  title: 'Appropriations',
  columns: [
    yearColumn,
    codeColumn('appropriation'),
    titleColumn,
    fieldColumn('fund', { required: true }),
    controlColumn('control', 'Budget control', 'fatal'),
    choiceColumn(
      'reversion',
      'Reversion indicator',
      {
        '0': 'Stays in its own year',
        '1': 'Reverts at the close',
        '2': 'Continues for a term',
        '9': 'Continues by statute',
      },
      '0',
    ),
    controlColumn('allotment_control', 'Allotment control', 'none'),
    choiceColumn(
      'allotment_option',
      'Allotments kept at the close',
      { '1': 'What is encumbered', '5': 'What is unspent', '9': 'All, with spending to date' },
      '1',
    ),
    ...dateRangeColumns,
    ...programColumns,
    ...grouped(
      'Objects',
      yesOrNoColumn('object_required', 'Lines must name an object', 'no'),
      textColumn('category', 'Object category allowed', 2, { describedIn: { table: 'category' } }),
      { name: 'objects', title: 'Objects allowed', kind: 'filter', field: 'object' },
    ),
    ...grouped('Authority', referenceColumn, enactmentYearColumn, activeColumn),
  ],
  rules(record, { book, tables, before }) {
    if (!before || before.fund === record.fund) return [];
    const fund = mainPart(book, 'fund', record.fund ?? '');
    return tables
      .all('pca')
      .filter((one) => one.year === record.year && one.appropriation === record.code)
      .filter((one) => mainPart(book, 'fund', one.fund ?? '') !== fund)
      .map((one) => finding('V09', `PCA ${one.code} still names fund ${one.fund}.`, { field: 'fund' }));
  },
};

export const pca: TableDefinition = {
  ...byYear,
  name: 'pca',
  title: 'Program cost accounts',
  columns: [
    yearColumn,
    codeColumn('pca'),
    titleColumn,
    fieldColumn('appropriation', { required: true }),
    fieldColumn('fund', { required: true }),
    fieldColumn('fund_source'),
    fieldColumn('method'),
    fieldColumn('project'),
    activeColumn,
    fieldColumn('grant'),
    {
      name: 'other_appropriations',
      title: 'Other appropriations that may be keyed with it',
      kind: 'filter',
      field: 'appropriation',
    },
    controlColumn('budget_control', 'Agency budget control', 'none'),
    fieldColumn('rti', { describedIn: { table: 'recurring' } }),
    ...programColumns,
  ],
  rules(record, { book, tables }) {
    const funding = tables.get('appropriation', record.year ?? '', record.appropriation ?? '');
    if (!funding || mainPart(book, 'fund', funding.fund ?? '') === mainPart(book, 'fund', record.fund ?? ''))
      return [];
    return [
      finding(
        'V02',
        `Appropriation ${record.appropriation} is in fund ${funding.fund}, not ${record.fund}.`,
        { field: 'fund' },
      ),
    ];
  },
};

export const index: TableDefinition = {
  ...byYear,
  name: 'index',
  title: 'Indexes',
  columns: [
    yearColumn,
    codeColumn('index'),
    titleColumn,
    activeColumn,
    textColumn('section', 'Section', 10, { describedIn: { table: 'section' } }),
    fieldColumn('pca'),
    fieldColumn('project'),
    fieldColumn('grant'),
    fieldColumn('location'),
  ],
};

export const budgetSequence: TableDefinition = {
  ...byYear,
  name: 'budget_sequence',
  title: 'Budget sequences',
  key: ['year', 'code', 'appropriation_org', 'reference', 'fund', 'enactment_year'],
  columns: [
    yearColumn,
    {
      ...codeColumn('budget_sequence'),
      shape: { accepts: /^[0-9A-Z]{3}$/, wants: 'three letters or digits' },
    },
    titleColumn,
    textColumn('title2', 'Title, line 2', 40),
    textColumn('title3', 'Title, line 3', 40),
    ...grouped(
      'Only for this appropriation',
      shortCodeColumn('appropriation_org', 'Appropriation organization', 4),
      { ...referenceColumn, describedIn: { table: 'reference', binding: true } },
      fieldColumn('fund'),
      enactmentYearColumn,
    ),
  ],
  rules: (record) =>
    record.title3 && !record.title2
      ? [finding('V01', 'The title has a line 3 but no line 2.', { field: 'title2' })]
      : [],
};
