// Short ways to declare columns.
import { FIELD_FACTS, type Field } from '../tags/fields';
import type { Column } from './definition';

export const yearColumn: Column = {
  name: 'year',
  title: 'Funding year',
  kind: 'field',
  field: 'year',
  required: true,
};
export const titleColumn: Column = {
  name: 'title',
  title: 'Title',
  kind: 'text',
  length: 120,
  required: true,
};

export function codeColumn(field: Field): Column {
  return { name: 'code', title: 'Code', kind: 'field', field, required: true };
}

/** A batch field. Where the field takes a table's codes, the value must be one of them. */
export function fieldColumn(field: Field, more: Partial<Column> = {}): Column {
  const { title, table } = FIELD_FACTS[field];
  return { name: field, title, kind: 'field', field, references: table, ...more };
}

export function textColumn(name: string, title: string, length: number, more: Partial<Column> = {}): Column {
  return { name, title, kind: 'text', length, ...more };
}

export function choiceColumn(
  name: string,
  title: string,
  choices: Record<string, string>,
  byDefault?: string,
): Column {
  return { name, title, kind: 'choice', choices, default: byDefault };
}

export function yesOrNoColumn(name: string, title: string, byDefault: 'yes' | 'no'): Column {
  return choiceColumn(name, title, { yes: 'Yes', no: 'No' }, byDefault);
}

export function controlColumn(name: string, title: string, byDefault: 'fatal' | 'warning' | 'none'): Column {
  return choiceColumn(name, title, { fatal: 'Refuse', warning: 'Warn', none: 'Off' }, byDefault);
}

export const activeColumn = yesOrNoColumn('active', 'Active', 'yes');

export const dateRangeColumns: readonly Column[] = [
  { name: 'start_date', title: 'Start date', kind: 'date' },
  { name: 'end_date', title: 'End date', kind: 'date' },
];
