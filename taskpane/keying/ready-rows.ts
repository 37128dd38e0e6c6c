// Keeps a tag sheet's empty rows ready for keying: text formats ahead of the lines, and current drop-downs.
import { MOST_LINES_IN_A_BATCH } from '../../src/tags/keyed-line';
import { numberFormatOf, READY_ROWS } from './batch-sheet';
import { fillDropDowns } from './drop-downs';
import type { SheetSession } from './sheet-session';

/** Checking and marking come first. */
const MILLISECONDS_OF_QUIET = 2000;

export async function renewDropDowns(session: SheetSession): Promise<void> {
  const { book, pane, sheet } = session;
  const books = session.books();
  const tag = book.tags.find(({ id }) => id === sheet.note.tag);
  if (!tag || !sheet.view || sheet.note.listsVersion === books.version) return;
  const { headingRow: row, columns } = sheet.view.reading;
  const rows = MOST_LINES_IN_A_BATCH;
  const areas = new Map([...columns].map(([field, column]) => [field, { row, column, rows, columns: 1 }]));
  await session.ifWritable(async () => {
    await pane.workbook.layOut(sheet.id, {
      dropDowns: await fillDropDowns(pane.workbook, book, books, tag, areas),
    });
    await session.keepNote({ listsVersion: books.version });
  });
}

/** Formats more rows once half of those that were ready are used. Rows that hold anything are left as they are. */
async function extendFormats(session: SheetSession): Promise<void> {
  const { pane, sheet } = session;
  if (!sheet.view || !isRunningOut(session)) return;
  const { content, columns } = sheet.view.reading;
  const row = content.cells.length;
  const formats = [...columns].map(([field, column]) => ({
    area: { row, column, rows: READY_ROWS, columns: 1 },
    forEntry: true,
    numberFormat: numberFormatOf(field),
  }));
  await session.ifWritable(async () => {
    await pane.workbook.layOut(sheet.id, { formats });
    await session.keepNote({ readyRows: row + READY_ROWS });
  });
}

function isRunningOut({ sheet: { note, view } }: SheetSession): boolean {
  const used = view?.reading.content.cells.length ?? 0;
  return note.readyRows !== undefined && used > note.readyRows - READY_ROWS / 2;
}

export function keepRowsReady(session: SheetSession): void {
  let seen = session.sheet.view;
  let timer: ReturnType<typeof setTimeout> | undefined;
  session.onClose(() => clearTimeout(timer));
  session.onClose(
    session.subscribe(() => {
      if (seen === session.sheet.view) return;
      seen = session.sheet.view;
      clearTimeout(timer);
      if (isRunningOut(session))
        timer = setTimeout(() => void session.quietly(() => extendFormats(session)), MILLISECONDS_OF_QUIET);
    }),
  );
}
