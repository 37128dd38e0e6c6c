import type { Field } from './fields';

export const MOST_LINES_IN_A_BATCH = 99_999;

/** A line's fields as text. A blank field is absent. */
export type KeyedFields = Partial<Record<Field, string>>;

/** What was keyed on one row, before any edit. */
export interface KeyedLine {
  /** The row as the user sees it in the sheet or file. */
  readonly row: number;
  /** Follows a sheet's row through sorting and copying. The server takes each ID once. */
  readonly rowId?: string;
  readonly fields: KeyedFields;
}

export const HEADER_FIELDS = [
  'date',
  'type',
  'number',
  'fm',
  'edit_mode',
  'count',
  'amount',
  'net_amount',
  'claim_schedule',
  'description',
] as const;

export type HeaderField = (typeof HEADER_FIELDS)[number];

/** The batch header slip as text. Every field has a default or is optional. */
export type KeyedHeader = Partial<Record<HeaderField, string>>;

export const withoutBlanks = (fields: KeyedFields): KeyedFields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value.trim() !== ''));
