// Checks one record against its table's definition, and gives it in its written form.
import type { Book } from '../books/book';
import { isIsoDate } from '../calendar/dates';
import { readDate } from '../calendar/typed-date';
import { finding, isFatal, type Finding } from '../edits/finding';
import { formatProblem } from '../edits/format';
import { didYouMean } from '../edits/suggestion';
import { mainPart, writtenCode } from '../tags/codes';
import { writtenValue, type Cell, type Habits } from '../tags/written-value';
import { recordFor, tableNamed } from './catalog';
import { readCodeFilter } from './code-filter';
import {
  keptByYear,
  recordKey,
  type Column,
  type RuleContext,
  type TableDefinition,
  type TableRecord,
} from './definition';
import { linksOf } from './links';

const YES_OR_NO = new Map([
  ['y', 'yes'],
  ['true', 'yes'],
  ['n', 'no'],
  ['false', 'no'],
]);

/** A spreadsheet keeps 15 digits of a number, and turns the rest into zeros. */
const FIRST_ROUNDED_NUMBER = 1e15;

export const isMask = (value: string) => value.includes('*');

/** A choice may be keyed as its value, an alias or its meaning, in any letter case. */
function writtenChoice({ choices = {}, aliases = {} }: Column, text: string): string {
  if (Object.hasOwn(choices, text)) return text;
  if (Object.hasOwn(aliases, text)) return aliases[text] ?? text;
  const wanted = YES_OR_NO.get(text.toLowerCase()) ?? text.toLowerCase();
  const found = Object.entries(choices).find((names) => names.some((name) => name.toLowerCase() === wanted));
  return found?.[0] ?? text;
}

export function writtenColumnValue(book: Book, column: Column, cell: Cell, habits: Habits = {}): string {
  if (column.kind === 'field' && column.field) return writtenValue(book, column.field, cell, habits);
  if (column.secret && typeof cell === 'number' && cell >= FIRST_ROUNDED_NUMBER) return cell.toExponential();
  const text = cell === null ? '' : String(cell).trim();
  if (text === '') return '';
  if (column.kind === 'date') return readDate(text, habits) ?? text;
  if (column.kind === 'number') return habits.decimalMark === ',' ? text.replace(',', '.') : text;
  if (column.kind === 'choice') return writtenChoice(column, text.replace(/^(\d+)\.0+$/, '$1'));
  return column.tidy?.(text) || text;
}

function kindProblem(book: Book, column: Column, value: string): string | undefined {
  const { field } = column;
  switch (column.kind) {
    case 'field':
      return field && formatProblem(book, field, value)?.message;
    case 'text':
      if (/[^\P{Cc}\t\r\n]/u.test(value)) return `${column.title} has a control character in it.`;
      return value.length > (column.length ?? Infinity)
        ? `${column.title} has ${value.length} characters, and holds ${column.length}.`
        : undefined;
    case 'choice':
      return Object.hasOwn(column.choices ?? {}, value)
        ? undefined
        : `${column.title} "${value}" is not one of ${Object.keys(column.choices ?? {}).join(', ')}.`;
    case 'date':
      return isIsoDate(value) ? undefined : `${column.title} "${value}" is not a real date.`;
    case 'number':
      return /^\d{1,15}(\.\d{1,10})?$/.test(value)
        ? undefined
        : `${column.title} "${value}" is not a number of zero or more.`;
    case 'filter':
      return readCodeFilter(value, (code) => (field ? writtenCode(book, field, code) : code))
        ? undefined
        : `${column.title} "${value}" is not a list of codes and ranges.`;
  }
}

function valueFinding(book: Book, column: Column, value: string): Finding | undefined {
  const { name, title, field, shape, secret, faults } = column;
  const problem = kindProblem(book, column, value);
  if (problem) {
    const long = field
      ? mainPart(book, field, value).length > book.fields[field].length
      : value.length > (column.length ?? Infinity);
    return finding((long ? faults?.long : undefined) ?? faults?.invalid ?? 'V02', problem, { field: name });
  }
  if (!shape || shape.accepts.test(value) || (secret && isMask(value))) return undefined;
  const subject = secret ? title : `${title} "${value}"`;
  return finding(faults?.invalid ?? 'V02', `${subject} is not ${shape.wants}.`, { field: name });
}

/** The key that typed values stand for, whether or not they are valid. */
export function typedKey(book: Book, definition: TableDefinition, typed: TableRecord): string {
  const parts: Record<string, string> = {};
  for (const column of definition.columns) {
    if (!definition.key.includes(column.name)) continue;
    parts[column.name] = writtenColumnValue(book, column, typed[column.name] ?? '') || (column.default ?? '');
  }
  return recordKey(definition, parts);
}

/** A column that `typed` leaves out keeps its value in `before`. A blank one takes its default. */
export function readRecord(
  book: Book,
  definition: TableDefinition,
  typed: TableRecord,
  before?: TableRecord,
): { record: TableRecord; findings: Finding[] } {
  const record: Record<string, string> = {};
  const findings: Finding[] = [];
  for (const column of definition.columns) {
    const { name } = column;
    const text = (column.readOnly ? undefined : typed[name]) ?? before?.[name];
    const value = (text && writtenColumnValue(book, column, text)) || column.default;
    const found = value && valueFinding(book, column, value);
    if (value) record[name] = value;
    else if (column.required)
      findings.push(finding(column.faults?.blank ?? 'V01', `${column.title} is blank.`, { field: name }));
    if (found) findings.push(found);
  }
  if (findings.length > 0) return { record, findings };

  for (const { name, derived } of definition.columns) {
    if (!derived) continue;
    const follows = before !== undefined && record[name] === before[name] && before[name] === derived(before);
    if (record[name] && !follows) continue;
    const value = derived(record);
    if (value) record[name] = value;
    else delete record[name];
  }
  if (record.start_date && record.end_date && record.end_date < record.start_date) {
    findings.push(
      finding('V02', `The end date ${record.end_date} is before the start date ${record.start_date}.`, {
        field: 'end_date',
      }),
    );
  }
  return { record: definition.tidy?.(record) ?? record, findings };
}

/** The rules that look beyond the record. `context.tables` already holds the change. */
export function relationFindings(
  definition: TableDefinition,
  record: TableRecord,
  context: RuleContext,
): Finding[] {
  const { book, tables } = context;
  const findings: Finding[] = [];
  const year = record.year ?? '';
  for (const { column, table, code, check, toParent } of linksOf(book, definition, record)) {
    const target = tableNamed(table);
    if (check === 'none' || !target || recordFor(tables, table, code, year)) continue;
    if (check === 'once kept' && tables.byKey(table).size === 0) continue;
    const subject = toParent ? `${record.code} is under ${code}, which` : `${column.title} ${code}`;
    const place = `the ${table} table${keptByYear(target) ? ` for ${year}` : ''}`;
    findings.push(
      finding(
        column.faults?.missing ?? (check === 'always' || column.describedIn?.binding ? 'V03' : 'V06'),
        `${subject} is not in ${place}.${toParent ? '' : didYouMean(tables, table, code, year)}`,
        { field: column.name },
      ),
    );
  }
  return findings.some(isFatal) ? findings : [...findings, ...(definition.rules?.(record, context) ?? [])];
}
