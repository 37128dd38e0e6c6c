// The three cells that Fundsheet keeps beside each row. It writes to no others.
import type { BatchStatus } from '../../src/api/batches';
import { cellText } from '../../src/reading/sheet';
import type { Block, Format, Workbook } from '../workbook/workbook';
import { isRowId, type TrackedRow, type Whereabouts } from './row-identity';
import type { SheetNote } from './sheet-note';
import {
  STATUS_COLUMNS,
  statusCell,
  statusHeadings,
  type SheetReading,
  type StatusColumn,
} from './sheet-reading';

const WORDS = {
  waiting: 'In outbox',
  held: 'Held',
  released: 'Released',
  suspended: 'Suspended',
  posted: 'Posted',
  deleted: 'Deleted',
} as const;

const STORED = ['held', 'released', 'suspended', 'posted'] as const;

export const statusWord = (status: BatchStatus | 'waiting'): string => WORDS[status];

export type StatusCells = Readonly<Partial<Record<StatusColumn, string>>>;

/** The row IDs in the sheet, by row. */
export function writtenIds(reading: SheetReading): Map<number, string> {
  const ids = new Map<number, string>();
  if (reading.statusColumns.rowId === undefined) return ids;
  for (let row = reading.headingRow + 1; row <= reading.lastRow; row += 1) {
    const id = statusCell(reading, row, 'rowId');
    if (isRowId(id)) ids.set(row, id);
  }
  return ids;
}

/** What the sheet itself says was sent. It is all that is known after a reload with the server down. */
export function claimsOf(reading: SheetReading, ids: ReadonlyMap<number, string>): Map<string, Whereabouts> {
  const claims = new Map<string, Whereabouts>();
  for (const [row, id] of ids) {
    const word = statusCell(reading, row, 'status');
    const status = STORED.find((stored) => WORDS[stored] === word);
    if (status) claims.set(id, { status, transaction: statusCell(reading, row, 'transaction') });
  }
  return claims;
}

export const cellsFor = (id: string, sent?: Whereabouts): StatusCells => ({
  status: sent ? WORDS[sent.status] : '',
  transaction: sent?.transaction ?? '',
  rowId: id,
});

/** What should stand beside each row. A row in doubt keeps what it has, as that is the evidence. */
export function wantedCells(
  reading: SheetReading,
  rows: readonly TrackedRow[],
  written: ReadonlyMap<number, string>,
): Map<number, StatusCells> {
  const wanted = new Map<number, StatusCells>();
  if (rows.some(({ doubt }) => doubt === 'shuffled')) return wanted;
  const inUse = new Set(written.size === 0 ? [] : rows.map(({ id }) => id));
  for (const [row, id] of written) if (inUse.has(id)) wanted.set(row, cellsFor(''));
  const writtenSomewhere = new Set(written.values());
  for (const { line, id, sent, doubt } of rows) {
    const { row } = line;
    if (doubt) wanted.delete(row);
    else if (writtenSomewhere.has(id)) wanted.set(row, cellsFor(id, sent));
    else if (written.has(row) || statusCell(reading, row, 'transaction') !== '')
      wanted.set(row, cellsFor(''));
  }
  return wanted;
}

/** One block for each run of cells that differ, so that an unchanged sheet is not written at all. */
function changedBlocks(
  reading: SheetReading,
  wanted: ReadonlyMap<number, StatusCells>,
  name: StatusColumn,
  column: number,
): Block[] {
  const blocks: { row: number; column: number; cells: string[][] }[] = [];
  for (const [row, { [name]: text }] of [...wanted].sort(([a], [b]) => a - b)) {
    if (text === undefined || text === statusCell(reading, row, name)) continue;
    const last = blocks.at(-1);
    if (last && last.row + last.cells.length === row - 1) last.cells.push([text]);
    else blocks.push({ row: row - 1, column, cells: [[text]] });
  }
  return blocks;
}

export const differs = (reading: SheetReading, wanted: ReadonlyMap<number, StatusCells>): boolean =>
  STATUS_COLUMNS.some((name) => changedBlocks(reading, wanted, name, 0).length > 0);

/** The first column with nothing in it or to its right. */
export function firstFreeColumn({ content }: SheetReading): number {
  return content.cells.reduce(
    (free, cells) => Math.max(free, cells.findLastIndex((cell) => cellText(cell) !== '') + 1),
    0,
  );
}

/** `reading` must be fresh, since columns move. A missing column is added at the right. Gives whether anything changed. */
export async function writeStatusCells(
  workbook: Workbook,
  sheet: string,
  note: SheetNote,
  reading: SheetReading,
  wanted: ReadonlyMap<number, StatusCells>,
): Promise<boolean> {
  if (wanted.size === 0) return false;
  const row = reading.headingRow - 1;
  const formats: Format[] = [];
  const headings: Block[] = [];
  const blocks = STATUS_COLUMNS.flatMap((name) => {
    let column = reading.statusColumns[name];
    if (column === undefined) {
      column = firstFreeColumn(reading) + headings.length;
      headings.push({ row, column, cells: [[statusHeadings(note)[name]]] });
      formats.push({
        area: { row, column, rows: 1, columns: 1 },
        bold: true,
        width: name === 'status' ? 17 : 24,
      });
    }
    return changedBlocks(reading, wanted, name, column);
  });
  if (blocks.length === 0) return false;
  await workbook.write(sheet, [...headings, ...blocks]);
  if (formats.length > 0) await workbook.layOut(sheet, { formats });
  return true;
}
