import type { Book } from '../books/book';
import { writtenCode } from '../tags/codes';
import type { Field } from '../tags/fields';
import { readCodeFilter, type CodeFilter } from './code-filter';
import type { TableRecord } from './definition';

const filters = new WeakMap<TableRecord, Record<string, CodeFilter | undefined>>();

/** Whether a record's filter column lets a code through. A blank filter lets every code through. */
export function allowedBy(
  book: Book,
  record: TableRecord,
  column: string,
  field: Field,
  code: string,
): boolean {
  const text = record[column];
  if (!text) return true;
  const ofRecord = filters.get(record) ?? {};
  filters.set(record, ofRecord);
  ofRecord[column] ??= readCodeFilter(text, (typed) => writtenCode(book, field, typed));
  return ofRecord[column]?.matches(code) ?? true;
}
