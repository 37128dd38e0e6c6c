// Stored coding. The records that share a code are the lines of one block, split or scheduled entry.
import { finding } from '../../edits/finding';
import type { Field } from '../../tags/fields';
import {
  activeColumn,
  choiceColumn,
  codeColumn,
  dateRangeColumns,
  fieldColumn,
  grouped,
  textColumn,
  titleColumn,
} from '../columns';
import type { TableDefinition } from '../definition';

export const STORED_FIELDS: readonly Field[] = [
  'tc',
  'year',
  'amount',
  'reverse',
  'doc',
  'ref_doc',
  'modifier',
  'vendor',
  'index',
  'pca',
  'object',
  'source',
  'appropriation',
  'fund',
  'project',
  'grant',
  'account',
  'subsidiary',
  'multipurpose',
  'g38',
  'description',
];

const SCHEDULE_DAY = /^(0[1-9]|1[0-2])?(0[1-9]|[12]\d|3[01])$/;

export const recurring: TableDefinition = {
  name: 'recurring',
  title: 'Recurring transactions',
  scope: 'organization',
  key: ['code', 'line'],
  titleColumn: 'title',
  columns: [
    codeColumn('rti'),
    { name: 'line', title: 'Line', kind: 'number', default: '1' },
    titleColumn,
    choiceColumn(
      'type',
      'Type',
      { block: 'Stored coding', split: 'Percentage split', scheduled: 'Scheduled entry' },
      'block',
    ),
    { name: 'percent', title: 'Percent of a split', kind: 'number' },
    textColumn('schedule', 'Days, as DD for every month or MMDD', 120),
    choiceColumn(
      'run',
      'On a scheduled day',
      { proof: 'List it for proof only', generate: 'Generate and post it' },
      'proof',
    ),
    ...dateRangeColumns,
    // Stored coding outlives a funding year, so its codes are checked when it is used.
    ...grouped('Coding', ...STORED_FIELDS.map((field) => fieldColumn(field, { references: undefined }))),
    activeColumn,
  ],
  rules(record) {
    const needed =
      { split: ['percent'], scheduled: ['schedule', 'start_date', 'tc', 'amount'] }[record.type ?? ''] ?? [];
    const missing = needed.filter((column) => !record[column]);
    const badDays = (record.schedule ?? '')
      .split(/[ ,]+/)
      .filter((day) => day !== '' && !SCHEDULE_DAY.test(day));
    return [
      ...missing.map((field) => finding('V01', `A ${record.type} entry needs its ${field}.`, { field })),
      ...badDays.map((day) =>
        finding('V02', `"${day}" is not a day written DD or MMDD.`, { field: 'schedule' }),
      ),
    ];
  },
};
