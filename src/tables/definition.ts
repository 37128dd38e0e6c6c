// A table is declared once. Validation, storage, import, export, forms and the cache follow from it.
import type { Book } from '../books/book';
import type { Finding } from '../edits/finding';
import type { Field } from '../tags/fields';
import type { Tables } from './tables';

/** A record's values as text, by column. A blank column may be absent. */
export type TableRecord = Readonly<Record<string, string>>;

export interface Column {
  readonly name: string;
  readonly title: string;
  /** `field` is written as the batch field of that name is; `filter` holds codes, lists and ranges. */
  readonly kind: 'field' | 'text' | 'choice' | 'date' | 'number' | 'filter';
  readonly field?: Field;
  /** The table in which the value must be a code. A table kept by year is read at this record's year. */
  readonly references?: string;
  readonly required?: boolean;
  readonly default?: string;
  /** Values with their meanings. */
  readonly choices?: Readonly<Record<string, string>>;
  readonly length?: number;
  /** Encrypted at rest. Everywhere else the record holds only its mask. */
  readonly secret?: boolean;
}

export interface RuleContext {
  readonly book: Book;
  readonly tables: Tables;
  /** The stored record, when this is a change. */
  readonly before: TableRecord | undefined;
}

export interface TableDefinition {
  readonly name: string;
  readonly title: string;
  /** A `site` table is shared by every organization. */
  readonly scope: 'site' | 'organization';
  readonly key: readonly string[];
  readonly titleColumn: string;
  readonly columns: readonly Column[];
  /** Rules that span columns or records. They run on records whose columns are each valid. */
  readonly rules?: (record: TableRecord, context: RuleContext) => Finding[];
}

export function recordKey(definition: TableDefinition, record: TableRecord): string {
  return definition.key.map((column) => record[column] ?? '').join('|');
}

export function keptByYear(definition: TableDefinition): boolean {
  return definition.key[0] === 'year';
}
