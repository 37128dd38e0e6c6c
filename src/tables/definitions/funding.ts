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
  textColumn,
  titleColumn,
  yearColumn,
  yesOrNoColumn,
} from '../columns';
import type { TableDefinition } from '../definition';

const byYear = { scope: 'organization', key: ['year', 'code'], titleColumn: 'title' } as const;

const programColumns = [
  textColumn('program', 'Program', 4),
  textColumn('element', 'Element', 4),
  textColumn('component', 'Component', 4),
  textColumn('task', 'Task', 4),
];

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
    choiceColumn('reversion', 'Reversion indicator', { '0': '0', '1': '1', '2': '2', '9': '9' }, '0'),
    controlColumn('allotment_control', 'Allotment control', 'none'),
    ...dateRangeColumns,
    ...programColumns,
    yesOrNoColumn('object_required', 'Lines must name an object', 'no'),
    textColumn('category', 'Object category allowed', 2),
    { name: 'objects', title: 'Objects allowed', kind: 'filter', field: 'object' },
    activeColumn,
  ],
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
    fieldColumn('rti'),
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
    textColumn('section', 'Section', 4),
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
  columns: [yearColumn, codeColumn('budget_sequence'), titleColumn],
};
