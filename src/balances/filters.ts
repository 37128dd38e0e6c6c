// Reads a formula's or a report's filter on one field. A code that is in no table is an error, never a zero.
import type { Book } from '../books/book';
import { didYouMean } from '../edits/suggestion';
import { readCodeFilter, type CodeFilter } from '../tables/code-filter';
import type { Tables } from '../tables/tables';
import { mainPart } from '../tags/codes';
import { FIELD_FACTS, fieldPhrase, type Field } from '../tags/fields';
import { writtenValue } from '../tags/written-value';

export interface FigureError {
  readonly error: '#N/A' | '#VALUE!';
  readonly message: string;
}

export const badValue = (message: string): FigureError => ({ error: '#VALUE!', message });
export const notFound = (message: string): FigureError => ({ error: '#N/A', message });

const knownCodes = new WeakMap<object, Set<string>>();

/** A table's codes in any year, with and without their suffixes. */
function codesIn(book: Book, tables: Tables, table: string, field: Field): Set<string> {
  const records = tables.byKey(table);
  const codes =
    knownCodes.get(records) ??
    new Set([...records.values()].flatMap(({ code = '' }) => [code, mainPart(book, field, code)]));
  knownCodes.set(records, codes);
  return codes;
}

/** A code keyed without its suffix selects every suffix. */
function writtenForFilter(book: Book, field: Field, typed: string): string {
  const written = writtenValue(book, field, typed);
  const upper = typed.trim().toUpperCase();
  return book.fields[field].firstSuffix && mainPart(book, field, upper) === upper
    ? mainPart(book, field, written)
    : written;
}

export function readFieldFilter(
  book: Book,
  tables: Tables,
  field: Field,
  text: string,
  year: string | number,
): CodeFilter | FigureError {
  const { table, title, kind } = FIELD_FACTS[field];
  if (text.trim() === '') return badValue(`The ${fieldPhrase(field)} is blank.`);
  const filter = readCodeFilter(text, (typed) => writtenForFilter(book, field, typed));
  if (!filter)
    return badValue(`"${text}" is not a code, a list, a range or a pattern for the ${fieldPhrase(field)}.`);
  const notAYear = kind === 'year' && filter.named.find((code) => !/^\d{4}$/.test(code));
  if (notAYear) return badValue(`"${notAYear}" is not a funding year.`);
  // Free text has no suffixes: invoice 1 is not invoice 1-2.
  if (kind === 'text' && filter.only) return { ...filter, matches: (value) => filter.named.includes(value) };
  if (!table) return filter;

  const codes = codesIn(book, tables, table, field);
  const unknown = filter.named.find((code) => !codes.has(code));
  if (unknown !== undefined)
    return notFound(`${title} ${unknown} is not in the table.${didYouMean(tables, table, unknown, year)}`);
  if (filter.named.length === 0 && !filter.spreads.some(({ matches }) => [...codes].some(matches)))
    return notFound(`No ${fieldPhrase(field)} matches ${text}.`);
  return filter;
}
