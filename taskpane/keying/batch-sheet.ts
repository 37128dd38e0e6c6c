// Makes a posting tag's sheet: the header slip, Fundsheet's own three columns, and the tag's.
import type { Book, Tag } from '../../src/books/book';
import type { CachedBooks } from '../../src/client/table-cache';
import { absolute, LARGEST_LINE, parseCents } from '../../src/money/cents';
import { FIELD_FACTS, FIELDS, type Field } from '../../src/tags/fields';
import { MOST_LINES_IN_A_BATCH, type KeyedFields, type KeyedHeader } from '../../src/tags/keyed-line';
import type { Area, Format, SheetInfo, Workbook } from '../workbook/workbook';
import { fillDropDowns } from './drop-downs';
import { isSlipAmount, SLIP_FIELDS, SLIP_LABELS } from './header-slip';
import { newSeed, writeNote, type SheetNote } from './sheet-note';

/** The row ID lies between the status and the tag's columns, so that a sort seldom parts them. */
export const TAG_SHEET_HEADINGS = {
  status: 'Status',
  transaction: 'Transaction ID',
  rowId: 'Row ID',
} as const;

/** Empty rows that have their number formats. Excel stores each such cell, so more are added only as these fill. */
export const READY_ROWS = 10_000;

/** Shading prints, so it is kept short. */
const SHADED_ROWS = 200;

const [LABEL_ROW, HEADING_ROW, FIRST_LINE_ROW] = [2, 5, 6];
const [ROW_ID_COLUMN, FIRST_FIELD_COLUMN] = [2, 3];
const [NAVY, GRAY, PALE_GRAY, PALE_YELLOW] = ['#1F3A5F', '#595959', '#F3F5F8', '#FFFBE8'];
const MONEY = '#,##0.00';

export interface NewBatchSheet {
  /** One of the book's tags, or its ID. */
  readonly tag: Tag | string;
  readonly name?: string;
  readonly header?: KeyedHeader;
  /** A field that the tag lacks gets a column too. */
  readonly lines?: readonly KeyedFields[];
  readonly correcting?: SheetNote['correcting'];
  readonly copied?: SheetNote['copied'];
  /** For each line, its status and transaction ID. */
  readonly statuses?: readonly (readonly [string, string])[];
}

/** An amount becomes a number, so that the sheet can add it up. Anything else stays the text it was. */
export function cellFor(field: Field, value = ''): string | number {
  const amount = FIELD_FACTS[field].kind === 'amount' ? parseCents(value) : undefined;
  return amount === undefined || absolute(amount) > LARGEST_LINE ? value : Number(value);
}

export const numberFormatOf = (field: Field): string => (FIELD_FACTS[field].kind === 'amount' ? MONEY : '@');

/** The tag that offers all of these lines' TCs, or else the one that takes any. */
export function tagFor(book: Book, lines: readonly KeyedFields[]): Tag {
  const tag =
    book.tags.find(({ tcs }) => lines.every(({ tc = '' }) => tcs.includes(tc))) ??
    book.tags.find(({ tcs }) => tcs.length === 0);
  if (!tag) throw new Error(`The ${book.name} book has no tag that takes every TC.`);
  return tag;
}

function widthOf(book: Book, field: Field): number {
  const { label, length, suffix } = book.fields[field];
  const { kind } = FIELD_FACTS[field];
  const content = { amount: 12, date: 10, year: 4, letter: 1, text: Math.min(length, 28), code: length }[
    kind
  ];
  return Math.max(label.length + 3, content + (suffix ? suffix + 1 : 0) + 2, 8);
}

const slipColumn = (place: number) => (place < ROW_ID_COLUMN ? place : place + 1);
const inRow = (row: number, column: number, columns = 1): Area => ({ row, column, rows: 1, columns });

function formatsFor(book: Book, areas: ReadonlyMap<Field, Area>, lines: number): Format[] {
  const width = FIRST_FIELD_COLUMN + areas.size;
  const own: Area = {
    row: FIRST_LINE_ROW,
    column: 0,
    rows: lines + SHADED_ROWS,
    columns: FIRST_FIELD_COLUMN,
  };
  const slip = SLIP_FIELDS.flatMap((field, place): Format[] => {
    const align = isSlipAmount(field) ? 'right' : 'left';
    return [
      { area: inRow(LABEL_ROW, slipColumn(place)), fontSize: 9, color: GRAY, align },
      {
        area: inRow(LABEL_ROW + 1, slipColumn(place)),
        numberFormat: isSlipAmount(field) ? MONEY : '@',
        fill: PALE_YELLOW,
        border: 'box',
        align,
      },
    ];
  });
  const columns = [...areas].flatMap(([field, area]): Format[] => {
    const above = SLIP_FIELDS[area.column - 1];
    const align = FIELD_FACTS[field].kind === 'amount' ? 'right' : 'left';
    return [
      {
        area: { ...area, rows: lines + READY_ROWS },
        forEntry: true,
        numberFormat: numberFormatOf(field),
        width: Math.max(widthOf(book, field), above ? SLIP_LABELS[above].length : 0),
      },
      { area: inRow(HEADING_ROW, area.column), align },
    ];
  });
  return [
    { area: inRow(0, 0), bold: true, fontSize: 14, color: NAVY },
    { area: inRow(1, 0), fontSize: 9, color: GRAY },
    { area: inRow(HEADING_ROW, 0, width), bold: true, color: '#FFFFFF', fill: NAVY },
    { area: inRow(HEADING_ROW, 0, FIRST_FIELD_COLUMN), fill: GRAY },
    { area: own, numberFormat: '@', color: GRAY, fill: PALE_GRAY, fontSize: 9 },
    { area: inRow(HEADING_ROW, 0), width: 14 },
    { area: inRow(HEADING_ROW, 1), width: 22 },
    { area: inRow(HEADING_ROW, ROW_ID_COLUMN), columnsHidden: true },
    ...slip,
    ...columns,
  ];
}

/** Adds the sheet, and selects its first line. */
export async function createBatchSheet(
  workbook: Workbook,
  book: Book,
  books: CachedBooks,
  { tag: wanted, name, header = {}, lines = [], correcting, copied, statuses = [] }: NewBatchSheet,
): Promise<SheetInfo> {
  const tag = typeof wanted === 'string' ? book.tags.find(({ id }) => id === wanted) : wanted;
  if (!tag) throw new Error(`The ${book.name} book has no such tag.`);
  const used = new Set(lines.flatMap((line) => Object.keys(line).filter((field) => line[field as Field])));
  const fields = [...new Set([...tag.fields, ...FIELDS.filter((field) => used.has(field))])];
  const rows = MOST_LINES_IN_A_BATCH;
  const areas = new Map(
    fields.map((field, place) => [
      field,
      { row: FIRST_LINE_ROW, column: FIRST_FIELD_COLUMN + place, rows, columns: 1 },
    ]),
  );
  const dropDowns = await fillDropDowns(workbook, book, books, tag, areas);
  const sheet = await workbook.addSheet(name ?? tag.title);
  await workbook.layOut(sheet.id, {
    formats: formatsFor(book, areas, lines.length),
    frozenRows: FIRST_LINE_ROW,
    printTitleRows: { row: HEADING_ROW, rows: 1 },
    dropDowns,
  });

  const slip = { type: tag.batchType, ...header };
  const title = correcting ? `Correction of batch ${correcting.batch}` : tag.title;
  const advice = `Organization ${books.code}. The slip is optional: a blank date, number or month means today, the next number and the current month.`;
  await workbook.write(sheet.id, [
    { row: 0, column: 0, cells: [[title], [advice]] },
    ...SLIP_FIELDS.map((field, place) => ({
      row: LABEL_ROW,
      column: slipColumn(place),
      cells: [
        [SLIP_LABELS[field]],
        [isSlipAmount(field) ? cellFor('amount', slip[field]) : (slip[field] ?? '')],
      ],
    })),
    {
      row: HEADING_ROW,
      column: 0,
      cells: [[...Object.values(TAG_SHEET_HEADINGS), ...fields.map((field) => book.fields[field].label)]],
    },
    ...(lines.length === 0
      ? []
      : [
          {
            row: FIRST_LINE_ROW,
            column: 0,
            cells: lines.map((line, place) => [
              ...(statuses[place] ?? [null, null]),
              null,
              ...fields.map((field) => (line[field] ? cellFor(field, line[field]) : null)),
            ]),
          },
        ]),
  ]);
  await writeNote(workbook, sheet.id, {
    org: books.code,
    seed: newSeed(),
    tag: tag.id,
    correcting,
    listsVersion: books.version,
    readyRows: FIRST_LINE_ROW + lines.length + READY_ROWS,
    copied,
  });
  await workbook.select(sheet.id, { row: FIRST_LINE_ROW, column: FIRST_FIELD_COLUMN });
  return sheet;
}
