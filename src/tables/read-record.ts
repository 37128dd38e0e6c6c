// Checks one record against its table's definition, and gives it in its written form.
import type { Book } from '../books/book';
import { isIsoDate } from '../calendar/dates';
import { readDate } from '../calendar/typed-date';
import { finding, type Finding } from '../edits/finding';
import { formatProblem } from '../edits/format';
import { didYouMean } from '../edits/suggestion';
import { writtenCode } from '../tags/codes';
import { writtenValue, type Cell, type Habits } from '../tags/written-value';
import { recordFor, tableNamed } from './catalog';
import { readCodeFilter } from './code-filter';
import {
  keptByYear,
  type Column,
  type RuleContext,
  type TableDefinition,
  type TableRecord,
} from './definition';

const YES_OR_NO: Readonly<Record<string, string>> = { y: 'yes', true: 'yes', n: 'no', false: 'no' };

export function writtenColumnValue(book: Book, column: Column, cell: Cell, habits: Habits = {}): string {
  if (column.kind === 'field' && column.field) return writtenValue(book, column.field, cell, habits);
  const text = cell === null ? '' : String(cell).trim();
  if (text === '') return '';
  if (column.kind === 'date') return readDate(text, habits) ?? text;
  if (column.kind === 'number') return habits.decimalMark === ',' ? text.replace(',', '.') : text;
  if (column.kind !== 'choice') return text;
  const wanted = YES_OR_NO[text.toLowerCase()] ?? text.toLowerCase();
  return Object.keys(column.choices ?? {}).find((choice) => choice.toLowerCase() === wanted) ?? text;
}

function valueProblem(book: Book, column: Column, value: string): string | undefined {
  const { field } = column;
  switch (column.kind) {
    case 'field':
      return field && formatProblem(book, field, value)?.message;
    case 'text':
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

/** A blank column takes its default. The caller merges a partial change into the stored record first. */
export function readRecord(
  book: Book,
  definition: TableDefinition,
  typed: TableRecord,
): { record: TableRecord; findings: Finding[] } {
  const record: Record<string, string> = {};
  const findings: Finding[] = [];
  for (const column of definition.columns) {
    const value = writtenColumnValue(book, column, typed[column.name] ?? '') || column.default;
    const problem = value && valueProblem(book, column, value);
    if (value) record[column.name] = value;
    else if (column.required)
      findings.push(finding('V01', `${column.title} is blank.`, { field: column.name }));
    if (problem) findings.push(finding('V02', problem, { field: column.name }));
  }
  if (findings.length === 0 && record.start_date && record.end_date && record.end_date < record.start_date) {
    findings.push(
      finding('V02', `The end date ${record.end_date} is before the start date ${record.start_date}.`, {
        field: 'end_date',
      }),
    );
  }
  return { record, findings };
}

/** The rules that look beyond the record. `context.tables` already holds the change. */
export function relationFindings(
  definition: TableDefinition,
  record: TableRecord,
  context: RuleContext,
): Finding[] {
  const findings: Finding[] = [];
  const year = record.year ?? '';
  for (const { name, title, references } of definition.columns) {
    const code = record[name];
    const target = references && tableNamed(references);
    if (!code || !target || recordFor(context.tables, target.name, code, year)) continue;
    const place = `the ${target.name} table${keptByYear(target) ? ` for ${year}` : ''}`;
    findings.push(
      finding(
        'V03',
        `${title} ${code} is not in ${place}.${didYouMean(context.tables, target.name, code, year)}`,
        { field: name },
      ),
    );
  }
  return findings.length > 0 ? findings : (definition.rules?.(record, context) ?? []);
}
