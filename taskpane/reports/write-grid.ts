// Writes any titled table with totals to a new sheet.
import type { Grid } from '../../src/api/reports';
import { isFigure } from '../../src/reports/outline';
import { columnWidth, endLine, INK } from '../../src/reports/presentation';
import type { Format, SheetInfo, Transfer, Workbook } from '../workbook/workbook';
import { blocksOf, drawChart, formatsOf, headingLines, linesOf } from './grid-cells';

export interface GridOptions extends Transfer {
  /** The sheet's name. By default the grid's title. */
  readonly name?: string;
  /** One row for each record and no totals, for pivoting. */
  readonly flat?: boolean;
}

export interface WrittenGrid {
  readonly sheet: SheetInfo;
  /** The row of the column titles. With no groups, the grid's rows follow it in order. */
  readonly headerRow: number;
}

/** Gives the header's row. */
async function fill(
  workbook: Workbook,
  sheet: SheetInfo,
  grid: Grid,
  flat: boolean,
  transfer: Transfer,
): Promise<number> {
  const cell = (row: number, column = 0) => ({ row, column, rows: 1, columns: 1 });
  const { dateSystem } = await workbook.read(sheet.id, { area: cell(0) });
  const heading = headingLines(grid);
  const headerRow = heading.length + 2;
  const lines = linesOf(grid, flat);
  const endRow = headerRow + lines.length + 2;
  const placement = {
    columns: grid.columns.map((_, place) => place),
    rows: lines.map((_, place) => headerRow + 1 + place),
    dateSystem,
  };
  const header = grid.columns.map((column, place): Format => ({
    area: cell(headerRow, place),
    bold: true,
    wrap: true,
    fill: INK.header,
    color: INK.headerText,
    align: isFigure(column) ? 'right' : 'left',
    width: columnWidth(column),
  }));
  await workbook.layOut(sheet.id, {
    formats: [
      { area: cell(0), bold: true, fontSize: 14 },
      { area: { ...cell(1), rows: heading.length + 1 }, color: INK.quiet },
      ...header,
      ...formatsOf(grid, lines, placement),
      { area: cell(endRow), italic: true, color: INK.quiet },
    ],
    frozenRows: headerRow + 1,
    printTitleRows: { row: 0, rows: headerRow + 1 },
  });
  await workbook.write(
    sheet.id,
    [
      { row: 0, column: 0, cells: [grid.title, ...heading].map((line) => [line]) },
      { row: headerRow, column: 0, cells: [grid.columns.map(({ title }) => title)] },
      ...blocksOf(grid, lines, placement),
      { row: endRow, column: 0, cells: [[endLine(grid.rows.length)]] },
    ],
    transfer,
  );
  await drawChart(workbook, sheet.id, grid, headerRow, placement);
  return headerRow;
}

/** A sheet that could not be finished is taken away again, so that it never passes for a whole report. */
export async function writeGrid(
  workbook: Workbook,
  grid: Grid,
  { name = grid.title, flat = false, ...transfer }: GridOptions = {},
): Promise<WrittenGrid> {
  const sheet = await workbook.addSheet(name);
  try {
    return { sheet, headerRow: await fill(workbook, sheet, grid, flat, transfer) };
  } catch (error) {
    await Promise.allSettled([workbook.deleteSheet(sheet.id)]);
    throw error;
  }
}
