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
  return { name: 'code', title: 'Code', kind: 'field', field, required: true, namedOnLines: true };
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

/** A short code that no batch field takes. Digits get their leading zeros back. */
export function shortCodeColumn(
  name: string,
  title: string,
  length: number,
  more: Partial<Column> = {},
): Column {
  return textColumn(name, title, length, {
    tidy: (text) => (/^\d+$/.test(text) ? text.padStart(length, '0') : text.toUpperCase()),
    shape: { accepts: /^[0-9A-Z]+$/, wants: 'letters and digits' },
    ...more,
  });
}

export function federalCatalogColumn(name: string, more: Partial<Column> = {}): Column {
  return textColumn(name, 'Federal catalog number', 8, {
    tidy: (text) => text.replace(/[. -]/g, '').toUpperCase(),
    shape: {
      accepts: /^\d\d[0-9A-Z]{3}(\d{3})?$/,
      wants: 'a catalog number such as 66.605, with or without three more digits for the project',
    },
    ...more,
  });
}

/** Puts a heading over these columns in the form. */
export function grouped(group: string, ...columns: readonly Column[]): Column[] {
  return columns.map((column, place) => (place === 0 ? { ...column, group } : column));
}

export const activeColumn = yesOrNoColumn('active', 'Active', 'yes');

export const purgedOnColumn: Column = { name: 'purged_on', title: 'Purged on', kind: 'date', readOnly: true };

export const dateRangeColumns: readonly Column[] = [
  { name: 'start_date', title: 'Start date', kind: 'date' },
  { name: 'end_date', title: 'End date', kind: 'date' },
];
