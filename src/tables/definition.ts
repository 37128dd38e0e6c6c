// A table is declared once. Validation, storage, import, export, forms and the cache follow from it.
import type { Book } from '../books/book';
import type { FindingCode } from '../edits/codes/catalog';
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
  /** The table whose codes it holds, where the record's own rules check them, or nothing does. */
  readonly holdsCodeOf?: (book: Book) => string;
  /** The table's own code, by which lines name its records in `field`. */
  readonly namedOnLines?: boolean;
  readonly required?: boolean;
  readonly default?: string;
  /** Values with their meanings. */
  readonly choices?: Readonly<Record<string, string>>;
  readonly length?: number;
  /** Encrypted at rest. Everywhere else the record holds only its mask. */
  readonly secret?: boolean;
  /** The heading of the part of the form that starts with this column. */
  readonly group?: string;
  readonly help?: string;
  /** Other ways to key a choice. */
  readonly aliases?: Readonly<Record<string, string>>;
  /** Gives typed text its written form. */
  readonly tidy?: (text: string) => string;
  readonly shape?: { readonly accepts: { test(value: string): boolean }; readonly wants: string };
  /** Fills a blank from the other columns, and follows them until someone keys another value. */
  readonly derived?: (record: TableRecord) => string | undefined;
  /** Set by Fundsheet alone. A keyed value is ignored. */
  readonly readOnly?: boolean;
  /** It cannot change once a line has posted to the record. */
  readonly fixedOnceUsed?: boolean;
  /** A table that a site may keep or leave empty. Once kept, a value that is not in it gets a warning. */
  readonly describedIn?: {
    readonly table: string;
    /** The value is refused instead. */
    readonly binding?: boolean;
    readonly code?: (record: TableRecord, book: Book) => string;
  };
  /** The state systems' own codes for this column's faults, where they have them. */
  readonly faults?: Readonly<Partial<Record<'blank' | 'invalid' | 'long' | 'missing', FindingCode>>>;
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
  /** The record of the same table that this one is a lower level of. */
  readonly parent?: (record: TableRecord, book: Book) => string | undefined;
  /** The fault of deleting a record that has lower levels. */
  readonly parentFault?: FindingCode;
  /** Posted lines do not hold such a record: its fixed columns may change, and deleting it purges it. */
  readonly freeOfHistory?: (record: TableRecord) => boolean;
  /** Finishes written forms that depend on more than one column. */
  readonly tidy?: (record: TableRecord) => TableRecord;
  /** Rules that span columns or records. They run on records whose columns are each valid. */
  readonly rules?: (record: TableRecord, context: RuleContext) => Finding[];
}

/** Optional parts at the key's end are left off when blank. */
export function recordKey(definition: TableDefinition, record: TableRecord): string {
  const parts = definition.key.map((column) => record[column] ?? '');
  while (parts.at(-1) === '') parts.pop();
  return parts.join('|');
}

/** A key as people read it: `2026 10100`. */
export function keyText(key: string): string {
  return key.split('|').filter(Boolean).join(' ');
}

/** The columns in which two records differ. */
export function differingColumns(
  definition: TableDefinition,
  one: TableRecord | null | undefined,
  other: TableRecord | null | undefined,
): Column[] {
  return definition.columns.filter(({ name }) => (one?.[name] ?? '') !== (other?.[name] ?? ''));
}

/** A purged record stays in history, and leaves the lists. */
export function isPurged(record: TableRecord): boolean {
  return record.purged_on !== undefined;
}

export function asPurged(record: TableRecord, today: string): TableRecord {
  return { ...record, active: 'no', purged_on: today };
}

/** Making a purged record active brings it back. */
export function unpurgedIfActive(record: TableRecord): TableRecord {
  const tidied = { ...record };
  if (record.active === 'yes') delete tidied.purged_on;
  return tidied;
}

export function keptByYear(definition: TableDefinition): boolean {
  return definition.key[0] === 'year';
}
