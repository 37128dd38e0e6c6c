// Cells that read well enough alone, and that only their file shows to be other than what was typed.
import type { Book } from '../books/book';
import { finding, type Finding } from '../edits/finding';
import { formatProblem } from '../edits/format';
import { FIELD_FACTS, type Field } from '../tags/fields';
import { writtenValue } from '../tags/written-value';
import { cellText, type DataRow, type Sheet } from './sheet';

const IDENTIFIERS: readonly Field[] = ['doc', 'ref_doc', 'invoice', 'check', 'deposit'];

/** An unquoted 1,234.50 falls into two cells, and goes unnoticed where the next column takes any text. */
export function splitAmountFindings(
  { delimiter }: Sheet,
  headingCount: number,
  rows: readonly DataRow[],
  amounts: readonly (readonly [field: string, place: number])[],
): Finding[] {
  if (delimiter !== ',') return [];
  const amountPlaces = amounts.map(([, place]) => place);
  const usualWidth = Math.max(
    headingCount,
    rows.length > 1 ? rows.reduce((least, { cells }) => Math.min(least, cells.length), Infinity) : 0,
  );
  return rows.flatMap(({ row, cells }) =>
    amounts.flatMap(([field, place]) => {
      const [front, back] = [cellText(cells[place]), cellText(cells[place + 1])];
      if (!/^[-($]*[1-9]\d{0,2}$/.test(front) || !/^\d{3}(\.\d\d?)?[-)]?$/.test(back)) return [];
      const centsAstray = /\.\d\d/.test(back) && !amountPlaces.includes(place + 1);
      if (cells.length <= usualWidth && !centsAstray) return [];
      const message = `"${front}" and "${back}" look like the amount ${front},${back} without its quotes.`;
      return [finding('R06', message, { row, field })];
    }),
  );
}

/** An invoice typed as 1-2 and stored as a date would pass for the text 2026-01-02. */
export function dateCellFindings(
  book: Book,
  { dateRows }: Sheet,
  rows: readonly DataRow[],
  columns: ReadonlyMap<Field, number>,
): Finding[] {
  return IDENTIFIERS.flatMap((field) => {
    const place = columns.get(field) ?? -1;
    const dated = dateRows?.get(place);
    if (!dated) return [];
    return rows.flatMap(({ row, cells }) => {
      const text = cellText(cells[place]);
      if (!dated.has(row) || formatProblem(book, field, writtenValue(book, field, text))) return [];
      const message = `${FIELD_FACTS[field].title} "${text}" is a code that Excel turned into a date.`;
      return [finding('T10', message, { row, field })];
    });
  });
}
