// A line's codes with their titles.
import type { Book } from '../../src/books/book';
import { plainDecimal } from '../../src/money/cents';
import { readAmount } from '../../src/money/typed-amount';
import { recordFor, titleOf } from '../../src/tables/catalog';
import type { Tables } from '../../src/tables/tables';
import { mainPart } from '../../src/tags/codes';
import { FIELD_FACTS, FIELDS, type Field } from '../../src/tags/fields';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { writtenValue, writtenYear } from '../../src/tags/written-value';

/** `10100 Monitoring`. Another organization's codes are in its own tables, so they go without titles. */
export function valueWithTitle(book: Book, tables: Tables, fields: KeyedFields, field: Field): string {
  const code = writtenValue(book, field, fields[field] ?? '');
  const { table } = FIELD_FACTS[field];
  if (!table || (fields.org && field !== 'tc' && field !== 'account')) return code;
  const record = (wanted: string) => recordFor(tables, table, wanted, writtenYear(fields.year ?? ''));
  return `${code} ${titleOf(table, record(code) ?? record(mainPart(book, field, code)))}`.trim();
}

export const filledFields = (fields: KeyedFields) => FIELDS.filter((field) => fields[field]);

/** Negative when reversed, and undefined when it cannot be read. */
export function signedDecimal({ amount = '', reverse }: KeyedFields): string | undefined {
  const keyed = readAmount(amount);
  if (keyed === undefined) return undefined;
  return plainDecimal(reverse?.toUpperCase() === 'R' && keyed > 0n ? -keyed : keyed);
}
