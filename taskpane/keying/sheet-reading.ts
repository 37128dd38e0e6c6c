// A batch sheet's cells, read as a header slip, lines, and what Fundsheet wrote beside them.
import type { Book } from '../../src/books/book';
import type { Finding } from '../../src/edits/finding';
import { readBatchSheet, type BatchSheet } from '../../src/reading/batch-sheet';
import { cellText } from '../../src/reading/sheet';
import type { HeaderField } from '../../src/tags/keyed-line';
import type { Cell } from '../../src/tags/written-value';
import type { Place, SheetContent } from '../workbook/workbook';
import { TAG_SHEET_HEADINGS } from './batch-sheet';
import { readSlip, type Slip } from './header-slip';
import { findOwnRange } from './own-range';
import type { SheetNote } from './sheet-note';

export type StatusColumn = keyof typeof TAG_SHEET_HEADINGS;

export const STATUS_COLUMNS = Object.keys(TAG_SHEET_HEADINGS) as readonly StatusColumn[];

/** A sheet of the user's own may have a "Status" or a "Transaction ID" that must not be written over. */
export const OWN_SHEET_HEADINGS: Readonly<Record<StatusColumn, string>> = {
  status: 'Fundsheet status',
  transaction: 'Fundsheet transaction',
  rowId: 'Fundsheet row ID',
};

export const statusHeadings = (note: SheetNote) => (note.own ? OWN_SHEET_HEADINGS : TAG_SHEET_HEADINGS);

export interface SheetReading extends BatchSheet {
  readonly content: SheetContent;
  readonly slip: Slip;
  /** The headings as the reader was given them. */
  readonly headings: readonly Cell[];
  /** The last row, as the user sees it, that could hold a line. */
  readonly lastRow: number;
  readonly statusColumns: Readonly<Partial<Record<StatusColumn, number>>>;
}

function readLines(book: Book, note: SheetNote, content: SheetContent) {
  const { cells, dateSystem } = content;
  if (!note.own) {
    const read = readBatchSheet(
      book,
      { cells, habits: { dateSystem } },
      { ignore: Object.values(TAG_SHEET_HEADINGS) },
    );
    return { ...read, headings: cells[read.headingRow - 1] ?? [], lastRow: cells.length };
  }
  // The reader looks for headings near the top, so they are moved there. The rows keep their numbers.
  const { headingRow, headings, end, findings } = findOwnRange(cells, note.own);
  const cropped = cells
    .slice(0, end)
    .map((row, place) => (place === 0 ? headings : place > headingRow ? row : []));
  const read = readBatchSheet(
    book,
    { cells: cropped, habits: { dateSystem } },
    { mapping: note.own.mapping },
  );
  const moved = read.findings.map((found) => (found.row === 1 ? { ...found, row: headingRow + 1 } : found));
  return {
    ...read,
    headingRow: read.headingRow && headingRow + 1,
    headings,
    lastRow: end,
    findings: [...findings, ...moved],
  };
}

export function readSheet(book: Book, note: SheetNote, content: SheetContent): SheetReading {
  const read = readLines(book, note, content);
  const shown = (content.cells[read.headingRow - 1] ?? []).map(cellText);
  const places = STATUS_COLUMNS.map(
    (column) => [column, shown.indexOf(statusHeadings(note)[column])] as const,
  );
  return {
    ...read,
    content,
    slip: readSlip(book, content.cells.slice(0, Math.max(0, read.headingRow - 1)), content.dateSystem),
    statusColumns: Object.fromEntries(places.filter(([, place]) => place >= 0)),
  };
}

/**
 * The reading with a few rows replaced, from `first` (counted from 0). Whole columns decide how a date or a totals
 * row is read, so this is only a quick first answer, and a full reading must follow it.
 */
export function withRows(
  book: Book,
  note: SheetNote,
  before: SheetReading,
  first: number,
  rows: readonly Cell[][],
): SheetReading {
  const habits = { dateSystem: before.content.dateSystem };
  const read = readBatchSheet(
    book,
    { cells: [before.headings, ...rows], habits },
    { mapping: note.own?.mapping },
  );
  const cells = [...before.content.cells];
  while (cells.length < first) cells.push([]);
  cells.splice(first, rows.length, ...rows);
  const isAbove = ({ row }: { row: number | null }) => (row ?? 0) <= first;
  const isBelow = ({ row }: { row: number | null }) => (row ?? 0) > first + rows.length;
  const changed = read.lines.map((line) => ({ ...line, row: line.row - 1 + first }));
  return {
    ...before,
    content: { ...before.content, cells },
    lines: before.lines.filter(isAbove).concat(changed, before.lines.filter(isBelow)),
    findings: before.findings.filter((found) => isAbove(found) || isBelow(found)),
  };
}

export function statusCell(
  { content, statusColumns }: SheetReading,
  row: number,
  column: StatusColumn,
): string {
  return cellText(content.cells[row - 1]?.[statusColumns[column] ?? -1]);
}

/** The cell that a finding is about. One about a whole row, or a field with no column, gets the row's first field. */
export function placeOf(
  reading: SheetReading,
  { row, field }: Pick<Finding, 'row' | 'field'>,
): Place | undefined {
  if (row === null) return reading.slip.places.get(field?.replace('header.', '') as HeaderField);
  const headed =
    row === reading.headingRow ? reading.headings.findLastIndex((cell) => cellText(cell) === field) : -1;
  const column =
    headed >= 0 ? headed : (reading.columnOf(row, field ?? '') ?? reading.columns.values().next().value);
  return { row: row - 1, column: column ?? 0 };
}
