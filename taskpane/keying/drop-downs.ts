// A batch sheet's drop-downs. They point at a hidden sheet, since an inline list holds only 255 characters.
import type { Book, Tag } from '../../src/books/book';
import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import type { CachedBooks } from '../../src/client/table-cache';
import { lettersOf } from '../../src/edits/format';
import { recordsFor } from '../../src/tables/catalog';
import { FIELD_FACTS, type Field } from '../../src/tags/fields';
import type { Area, Layout, Workbook } from '../workbook/workbook';

const LIST_SHEET = 'Fundsheet lists';

/** Nobody scrolls through more. The form searches a table of any size. */
const LONGEST_LIST = 1000;

function choicesFor(book: Book, { tables, today }: CachedBooks, tag: Tag, field: Field): string[] {
  const year = fundingYearOf(book.calendar, periodOn(book.calendar, today));
  if (field === 'year') return [0, 1, 2].map((back) => String(year - back * book.calendar.fundingYearLength));
  if (field === 'tc' && tag.tcs.length > 0) return tag.tcs.filter((code) => tables.get('tc', code));
  const { table } = FIELD_FACTS[field];
  if (!table) return Object.keys(lettersOf(book, field) ?? {});
  const usable = recordsFor(tables, table, year).filter(
    ({ active, keyed }) => active !== 'no' && keyed !== 'no',
  );
  return usable.length > LONGEST_LIST ? [] : [...new Set(usable.map(({ code = '' }) => code))].sort();
}

/** Fills the hidden sheet, one named list to a column, and gives the drop-downs for these areas. */
export async function fillDropDowns(
  workbook: Workbook,
  book: Book,
  books: CachedBooks,
  tag: Tag,
  areas: ReadonlyMap<Field, Area>,
): Promise<Layout['dropDowns']> {
  const existing = (await workbook.sheets()).find(({ name }) => name === LIST_SHEET);
  const { id } = existing ?? (await workbook.addSheet(LIST_SHEET, { hidden: true }));
  const held = existing ? (await workbook.read(id)).cells : [];
  const names = (held[0] ?? []).map(String);
  const lists = [...areas].flatMap(([field, area]) => {
    const choices = choicesFor(book, books, tag, field);
    const name = `${books.code} ${field === 'tc' ? `${tag.id} tc` : field}`;
    if (choices.length === 0) return [];
    if (!names.includes(name)) names.push(name);
    return [{ name, choices, area, column: names.indexOf(name) }];
  });
  await workbook.write(
    id,
    lists.map(({ name, choices, column }) => {
      const heldBefore = held.filter((cells) => (cells[column] ?? '') !== '').length;
      const cleared = Array<string>(Math.max(0, heldBefore - choices.length - 1)).fill('');
      return { row: 0, column, cells: [name, ...choices, ...cleared].map((text) => [text]) };
    }),
  );
  return lists.map(({ area, choices, column }) => ({
    area,
    sourceSheet: id,
    source: { row: 1, column, rows: choices.length, columns: 1 },
  }));
}
