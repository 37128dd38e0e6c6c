// How the pane, the command line and the reports put table work into words.
import type { RecordDifference, TableResult, TableTask } from '../api/tables';
import type { Book } from '../books/book';
import { tableNamed } from './catalog';
import { isSettingName, SETTINGS } from './settings';

const count = (number: number) => number.toLocaleString('en-US');

/** `2 added, 1 changed, 40 unchanged` */
export function countsText({ added, changed, deleted, unchanged, waiting }: TableResult): string {
  return [
    `${count(added)} added`,
    `${count(changed)} changed`,
    ...(deleted > 0 ? [`${count(deleted)} deleted`] : []),
    `${count(unchanged)} unchanged`,
    ...(waiting > 0 ? [`${count(waiting)} waiting for a second person`] : []),
  ].join(', ');
}

export const tableTitle = (table: string) => tableNamed(table)?.title ?? 'Organization control';

export function actionText({ before, after }: RecordDifference): 'Added' | 'Changed' | 'Deleted' {
  return !before ? 'Added' : after ? 'Changed' : 'Deleted';
}

export interface ColumnDifference {
  readonly title: string;
  readonly before: string;
  readonly after: string;
}

/** Every column that an add filled, a deletion emptied or a change altered. */
export function columnDifferences({ table, key, before, after }: RecordDifference): ColumnDifference[] {
  const columns = tableNamed(table)?.columns ?? [
    { name: 'value', title: isSettingName(key) ? SETTINGS[key].title : 'Name' },
  ];
  const differences = columns
    .map(({ name, title }) => ({ title, before: before?.[name] ?? '', after: after?.[name] ?? '' }))
    .filter((column) => column.before !== column.after);
  // Two secrets can share their last four digits.
  return differences.length > 0
    ? differences
    : [{ title: 'A masked number', before: '*****', after: '*****' }];
}

export function taskText(book: Book, { kind, table, year, code }: TableTask): string {
  if (kind === 'purge') return 'Purge vendors';
  const what =
    table === 'all' ? 'all yearly tables' : `${table}${code ? ` ${code.replaceAll('|', ' ')}` : ' records'}`;
  if (kind === 'delete-year') return `Delete ${what} of ${year}`;
  return `Generate ${what} of ${Number(year) + book.calendar.fundingYearLength} from ${year}`;
}

export function outcomeText(
  { kind }: TableTask,
  { added, changed, deleted, unchanged, findings }: TableResult,
): string {
  const passed = findings.filter(({ code }) => code === 'V10').length;
  const done = {
    generate: `${count(added)} added, ${count(unchanged)} there already`,
    'delete-year': `${count(deleted)} deleted`,
    purge: `${count(changed)} purged`,
  }[kind];
  return passed > 0 ? `${done}, ${count(passed)} passed over` : done;
}
