// The line in the form: what it starts as, and what the edits make of it.
import type { Book } from '../../src/books/book';
import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import type { CachedBooks } from '../../src/client/table-cache';
import { checkKeyed } from '../../src/posting/check-keyed';
import { mainPart } from '../../src/tags/codes';
import type { Field } from '../../src/tags/fields';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { writtenValue } from '../../src/tags/written-value';
import type { SheetView } from './watched-sheet';

/** One tag cannot balance by itself. The sheet's check finds these once the other lines are there. */
const ABOUT_SEVERAL_LINES = ['B03', 'B05'];

export function startingLine(book: Book, { today }: CachedBooks, locked: KeyedFields = {}): KeyedFields {
  return { year: String(fundingYearOf(book.calendar, periodOn(book.calendar, today))), ...locked };
}

export function writtenLine(book: Book, typed: KeyedFields): KeyedFields {
  const written = Object.entries(typed).map(
    ([field, text]) => [field, writtenValue(book, field as Field, text)] as const,
  );
  return Object.fromEntries(written.filter(([, value]) => value !== ''));
}

/** Edits the line after those unsent rows that open the document which it refers to. */
export function checkFormLine(
  book: Book,
  books: CachedBooks,
  { reading, unsent }: SheetView,
  typed: KeyedFields,
) {
  const fields = writtenLine(book, typed);
  const numberOf = (doc = '') => mainPart(book, 'doc', doc);
  const opening = fields.ref_doc
    ? unsent.filter(({ line }) => numberOf(line.fields.doc) === numberOf(fields.ref_doc))
    : [];
  const row = reading.content.cells.length + 1;
  const { findings, lines } = checkKeyed(book, books.today, books, reading.slip.header, [
    ...opening.map(({ line }) => line),
    { row, fields },
  ]);
  const parts = lines.filter(({ source }) => source.row === row);
  return {
    edited: parts[0],
    parts,
    findings: findings
      .filter((found) => found.row === row && !ABOUT_SEVERAL_LINES.includes(found.code))
      .map((found) => ({ ...found, row: null })),
  };
}
