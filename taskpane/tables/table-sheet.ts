// Pulls a table into a sheet, reads the sheet back, and brings it up to date once it has been sent.
import type { TableChanges } from '../../src/api/tables';
import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import type { Finding } from '../../src/edits/finding';
import type { TableDefinition } from '../../src/tables/definition';
import { listRecords } from '../../src/tables/listing';
import { typedKey } from '../../src/tables/read-record';
import { readTableRows, type TableRows } from '../../src/tables/table-rows';
import type { Pane } from '../shell/pane-context';
import type { SheetInfo, Transfer, Workbook } from '../workbook/workbook';
import { choicesFor, dropDownsFor, HEADING_ROW, headingFormats, widthOf } from './sheet-layout';

const PROPERTY = 'fundsheet-table';
const SPARE_ROWS = 500;

/** Kept with the sheet. The server finds from `version` which records were pulled, and what they then held. */
export interface Pulled {
  readonly site: string;
  readonly org: string;
  readonly table: string;
  readonly year: string;
  readonly version: number;
}

async function freshBooks({ client }: Pane) {
  await client.sync();
  const { book, books, site } = client.state();
  if (!book || !books || !site) throw new Error('Sign in again, then repeat this step.');
  return { book, books, site };
}

export async function pulledNote(workbook: Workbook, sheet: string): Promise<Pulled | undefined> {
  const text = await workbook.sheetProperty(sheet, PROPERTY);
  return text ? (JSON.parse(text) as Pulled) : undefined;
}

/** A sheet from other books is only a list of records here: it deletes nothing. */
export function isFromHere({ client }: Pane, note: Pulled | undefined): note is Pulled {
  const { site, org } = client.state();
  return note !== undefined && note.site === site?.id && note.org === org;
}

/** An empty table gives its template. */
export async function pullTable(
  pane: Pane,
  definition: TableDefinition,
  year: string,
  transfer: Transfer = {},
): Promise<SheetInfo> {
  const { workbook } = pane;
  const { book, books, site } = await freshBooks(pane);
  const columns = definition.columns.filter(({ readOnly }) => !readOnly);
  const records = listRecords(books.tables, definition, { year }).map(([, record]) => record);
  const listYear = year || String(fundingYearOf(book.calendar, periodOn(book.calendar, books.today)));
  const placed = columns.map((column, place) => ({
    area: { row: HEADING_ROW + 1, column: place, rows: records.length + SPARE_ROWS, columns: 1 },
    width: widthOf(book, column),
    choices: choicesFor(book, books.tables, listYear, column),
  }));
  const dropDowns = await dropDownsFor(workbook, placed);
  const title = `${definition.title} ${year}`.trim();
  const sheet = await workbook.addSheet(title);
  try {
    await workbook.layOut(sheet.id, {
      formats: [
        ...headingFormats(columns.map(({ required }) => required === true)),
        ...placed.map(({ area, width }) => ({ area, width, numberFormat: '@' })),
      ],
      frozenRows: HEADING_ROW + 1,
      printTitleRows: { row: HEADING_ROW, rows: 1 },
      dropDowns,
    });
    const advice = `Organization ${books.code}. Add, change or remove rows, then send them from the pane. Dark columns are required.`;
    const rows = records.map((record) => columns.map(({ name }) => record[name] ?? null));
    await workbook.write(
      sheet.id,
      [
        { row: 0, column: 0, cells: [[title], [advice]] },
        { row: HEADING_ROW, column: 0, cells: [columns.map(({ name }) => name), ...rows] },
      ],
      transfer,
    );
  } catch (error) {
    // Half a table would look like a request to delete the rest.
    await workbook.deleteSheet(sheet.id);
    throw error;
  }
  const note: Pulled = {
    site: site.id,
    org: books.code,
    table: definition.name,
    year,
    version: books.version,
  };
  await workbook.setSheetProperty(sheet.id, PROPERTY, JSON.stringify(note));
  await workbook.select(sheet.id, { row: HEADING_ROW + 1, column: 0 });
  return sheet;
}

export interface ReadSheet extends TableRows {
  readonly hiddenRows: number;
}

/** On a sheet of one year, a blank year means that year. */
export async function readSheet(
  pane: Pane,
  sheet: string,
  definition: TableDefinition,
  year: string,
  transfer?: Transfer,
): Promise<ReadSheet> {
  const { book } = pane.client.state();
  if (!book) throw new Error('Sign in again, then repeat this step.');
  const { cells, hiddenRows, dateSystem } = await pane.workbook.read(sheet, transfer);
  const read = readTableRows(book, definition, { cells, habits: { dateSystem } });
  const rows = read.rows.map((row) =>
    year && !row.values.year ? { ...row, values: { ...row.values, year } } : row,
  );
  const hidden = new Set(hiddenRows);
  return { ...read, rows, hiddenRows: rows.filter(({ row }) => hidden.has(row - 1)).length };
}

/** Blank cells are left out, which more than halves a long request. */
export function changesOf({ rows, columns }: ReadSheet): Pick<TableChanges, 'rows' | 'columns'> {
  return {
    columns: [...columns.keys()].filter((name) => name !== 'action'),
    rows: rows.map((row) => ({
      ...row,
      values: Object.fromEntries(Object.entries(row.values).filter(([, value]) => value)),
    })),
  };
}

export interface Headed {
  readonly columns: ReadonlyMap<string, number>;
}

export const cellOf = ({ columns }: Headed, { row, field }: Finding) =>
  row === null ? undefined : { row: row - 1, column: columns.get(field ?? '') ?? 0 };

export function markFindings(
  workbook: Workbook,
  sheet: string,
  read: Headed,
  findings: readonly Finding[],
): Promise<void> {
  const marks = findings.flatMap((found) => {
    const cell = cellOf(read, found);
    return cell ? [{ ...cell, severity: found.severity }] : [];
  });
  return workbook.mark(sheet, marks);
}

/**
 * Rewrites each row where it stands, so that defaults show and keyed secrets become masks. Records with no row
 * are added at the end: the sheet then holds the whole table again, at the present version.
 */
export async function refreshSheet(
  pane: Pane,
  sheet: string,
  definition: TableDefinition,
  note: Pulled,
  read: ReadSheet,
): Promise<void> {
  const { book, books } = await freshBooks(pane);
  const keyOfRow = new Map(read.rows.map(({ row, values }) => [row, typedKey(book, definition, values)]));
  const present = new Set(keyOfRow.values());
  let lastRow = read.rows.at(-1)?.row ?? read.headingRow;
  for (const [key] of listRecords(books.tables, definition, { year: note.year }))
    if (!present.has(key)) keyOfRow.set(++lastRow, key);

  const keys = Array.from({ length: lastRow - read.headingRow }, (_, place) =>
    keyOfRow.get(read.headingRow + place + 1),
  );
  const blocks = [...read.columns].map(([name, column]) => ({
    row: read.headingRow,
    column,
    cells: keys.map((key) => [
      key === undefined ? null : (books.tables.get(definition.name, key)?.[name] ?? ''),
    ]),
  }));
  if (keys.length > 0) await pane.workbook.write(sheet, blocks);
  await pane.workbook.setSheetProperty(sheet, PROPERTY, JSON.stringify({ ...note, version: books.version }));
}
