// The batch header slip: labels above the lines, each with its value beneath it.
import type { Book } from '../../src/books/book';
import { cellText } from '../../src/reading/sheet';
import type { HeaderField, KeyedHeader } from '../../src/tags/keyed-line';
import { writtenValue, type Cell } from '../../src/tags/written-value';
import type { Place } from '../workbook/workbook';

/** In the slip's order. Workbooks hold these labels, so they never change. */
export const SLIP_LABELS: Readonly<Record<HeaderField, string>> = {
  date: 'Batch date',
  description: 'Batch description',
  type: 'Batch type',
  count: 'Batch count',
  amount: 'Batch amount',
  number: 'Batch number',
  fm: 'Fiscal month',
  edit_mode: 'Edit mode',
  net_amount: 'Net amount',
  claim_schedule: 'Claim schedule',
};

export const SLIP_FIELDS = Object.keys(SLIP_LABELS) as readonly HeaderField[];

const BY_LABEL = new Map(SLIP_FIELDS.map((field) => [SLIP_LABELS[field].toLowerCase(), field]));

export const isSlipAmount = (field: HeaderField): boolean => field === 'amount' || field === 'net_amount';

export interface Slip {
  readonly header: KeyedHeader;
  readonly places: ReadonlyMap<HeaderField, Place>;
}

/** `above` holds the rows over the headings. The slip is found by its labels, so it may be moved. */
export function readSlip(book: Book, above: readonly (readonly Cell[])[], dateSystem: 1900 | 1904): Slip {
  const header: KeyedHeader = {};
  const places = new Map<HeaderField, Place>();
  const fieldOf = (cell: Cell | undefined) => BY_LABEL.get(cellText(cell).toLowerCase());
  const counts = above.map((cells) => cells.filter(fieldOf).length);
  const labelRow = counts.indexOf(Math.max(1, ...counts));
  for (const [column, label] of (above[labelRow] ?? []).entries()) {
    const field = fieldOf(label);
    if (!field || places.has(field)) continue;
    // A row may have been inserted between a label and its value.
    const filled = above.findIndex((cells, row) => row > labelRow && cellText(cells[column]) !== '');
    places.set(field, { row: filled < 0 ? labelRow + 1 : filled, column });
    const cell = above[filled]?.[column];
    if (cell === undefined) continue;
    if (field === 'date') header.date = writtenValue(book, 'doc_date', cell, { dateSystem });
    else header[field] = isSlipAmount(field) ? writtenValue(book, 'amount', cell) : cellText(cell);
  }
  return { header, places };
}
