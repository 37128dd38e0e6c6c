// How a table looks on a sheet: a title, a line of advice, headings, and rows that hold text.
import type { Book } from '../../src/books/book';
import { lettersOf } from '../../src/edits/format';
import { recordsFor } from '../../src/tables/catalog';
import type { Column } from '../../src/tables/definition';
import type { Tables } from '../../src/tables/tables';
import type { Area, Format, Layout, Workbook } from '../workbook/workbook';

/** Counted from 0. */
export const HEADING_ROW = 2;

const LIST_SHEET = 'Fundsheet table lists';
const LONGEST_LIST = 1000;
const [NAVY, GRAY] = ['#1F3A5F', '#595959'];

export function headingFormats(required: readonly boolean[]): Format[] {
  const cell = (row: number, column = 0): Area => ({ row, column, rows: 1, columns: 1 });
  return [
    { area: cell(0), bold: true, fontSize: 14, color: NAVY },
    { area: cell(1), fontSize: 9, color: GRAY },
    ...required.map((needed, column) => ({
      area: cell(HEADING_ROW, column),
      bold: true,
      color: needed ? '#FFFFFF' : NAVY,
      fill: needed ? NAVY : '#DDE5EF',
    })),
  ];
}

export function widthOf(book: Book, { name, kind, field, length = 10, secret, choices }: Column): number {
  const format = kind === 'field' && field ? book.fields[field] : undefined;
  const longestChoice = choices && Math.max(...Object.keys(choices).map((choice) => choice.length));
  const content = format
    ? format.length + (format.suffix ?? 0) + 1
    : (longestChoice ?? (secret ? 12 : length));
  return Math.max(name.length, Math.min(content, 32), 6) + 2;
}

export function choicesFor(
  book: Book,
  tables: Tables,
  year: string,
  { choices, field, references }: Column,
): string[] {
  if (!references) return Object.keys(choices ?? (field && lettersOf(book, field)) ?? {});
  const codes = recordsFor(tables, references, year).map(({ code = '' }) => code);
  return codes.length > LONGEST_LIST ? [] : codes.sort();
}

/** Drop-downs point at columns of a hidden sheet. Equal lists share a column. */
export async function dropDownsFor(
  workbook: Workbook,
  lists: readonly { readonly area: Area; readonly choices: readonly string[] }[],
): Promise<Layout['dropDowns']> {
  const wanted = lists.filter(({ choices }) => choices.length > 0);
  if (wanted.length === 0) return [];
  const existing = (await workbook.sheets()).find(({ name }) => name === LIST_SHEET);
  const { id } = existing ?? (await workbook.addSheet(LIST_SHEET, { hidden: true }));
  const cells = existing ? (await workbook.read(id)).cells : [];
  const held = (cells[0] ?? []).map((_, column) =>
    cells
      .map((row) => String(row[column] ?? ''))
      .filter(Boolean)
      .join(),
  );
  const fresh: (readonly string[])[] = [];
  const firstFresh = held.length;
  const dropDowns = wanted.map(({ area, choices }) => {
    if (!held.includes(choices.join())) {
      held.push(choices.join());
      fresh.push(choices);
    }
    const source = { row: 0, column: held.indexOf(choices.join()), rows: choices.length, columns: 1 };
    return { area, sourceSheet: id, source };
  });
  await workbook.write(
    id,
    fresh.map((choices, place) => ({
      row: 0,
      column: firstFresh + place,
      cells: choices.map((choice) => [choice]),
    })),
  );
  return dropDowns;
}
