// The codes of other records that a record names. They are checked when it is stored, and keep those records from deletion.
import type { Book } from '../books/book';
import { writtenCode } from '../tags/codes';
import { FIELD_FACTS, FIELDS } from '../tags/fields';
import { readCodeFilter } from './code-filter';
import type { Column, TableDefinition, TableRecord } from './definition';

export interface Link {
  readonly column: Column;
  readonly table: string;
  readonly code: string;
  /** When the code must be in its table: always, once the site keeps that table, or never. */
  readonly check: 'always' | 'once kept' | 'none';
  /** The code is the record's own higher level. */
  readonly toParent?: boolean;
}

/** The table whose codes a column names, if any. */
export function linkedTable(book: Book, column: Column): string | undefined {
  const ofField = column.field && column.name !== 'code' ? FIELD_FACTS[column.field].table : undefined;
  return column.references ?? column.describedIn?.table ?? column.holdsCodeOf?.(book) ?? ofField;
}

function codesIn(book: Book, column: Column, record: TableRecord): readonly string[] {
  const { kind, field, name, describedIn } = column;
  const value = record[name] ?? '';
  if (kind === 'filter' && field)
    return readCodeFilter(value, (code) => writtenCode(book, field, code))?.named ?? [];
  const table = column.holdsCodeOf?.(book);
  const ofTable = table && FIELDS.find((one) => FIELD_FACTS[one].table === table);
  if (ofTable) return [writtenCode(book, ofTable, value)];
  return [describedIn?.code?.(record, book) ?? value];
}

export function linksOf(book: Book, definition: TableDefinition, record: TableRecord): Link[] {
  const links: Link[] = [];
  for (const column of definition.columns) {
    const table = record[column.name] && linkedTable(book, column);
    if (table) {
      const check = column.references ? 'always' : column.describedIn ? 'once kept' : 'none';
      links.push(...codesIn(book, column, record).map((code) => ({ column, table, code, check }) as const));
    }
    const parent = column.name === 'code' && definition.parent?.(record, book);
    // A table with levels of its own refuses a missing level in its rules.
    const check = definition.parentFault ? 'none' : 'once kept';
    if (parent) links.push({ column, table: definition.name, code: parent, check, toParent: true });
  }
  return links;
}
