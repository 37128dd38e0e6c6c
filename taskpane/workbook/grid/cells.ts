// Reading and writing a sheet's values.
import {
  FormulaDataModel,
  SetRangeValuesMutation,
  SetWorksheetColumnCountMutation,
  SetWorksheetRowCountMutation,
} from '@univerjs/preset-sheets-core';
import { CellValueType, DateSystem, type ICellData, type Nullable } from '@univerjs/presets';
import type { Cell } from '../../../src/tags/written-value';
import {
  WorkbookRefusal,
  type Area,
  type Block,
  type SheetContent,
  type Transfer,
  type Written,
} from '../workbook';
import { MOST_COLUMNS, MOST_ROWS, SPARE_ROWS } from './blank';
import type { Grid } from './grid';

type Matrix = Record<number, Record<number, Nullable<ICellData>> | undefined>;

/** The page gets a turn to draw after this many cells. */
const CELLS_AT_ONCE = 20_000;

export function valueOf(cell: Nullable<ICellData>): NonNullable<Cell> {
  if (!cell) return '';
  if (cell.p?.body) return cell.p.body.dataStream.replace(/\r\n$/, '').replace(/\r/g, '\n');
  if (cell.v === undefined || cell.v === null) return '';
  return cell.t === CellValueType.BOOLEAN ? Boolean(cell.v) : cell.v;
}

/** Every part is given, so that nothing of the old content stays and Univer guesses at nothing. */
export function toCellData(written: NonNullable<Written>): ICellData {
  const blank = { v: null, t: null, f: null, si: null, p: null };
  if (written === '') return blank;
  if (typeof written === 'object') return { ...blank, f: written.formula };
  if (typeof written === 'boolean') return { ...blank, v: Number(written), t: CellValueType.BOOLEAN };
  return {
    ...blank,
    v: written,
    t: typeof written === 'number' ? CellValueType.NUMBER : CellValueType.STRING,
  };
}

/** Univer holds what formulas spill apart from the cells. */
function spilledCells(grid: Grid, sheet: string): Matrix {
  const spills = grid.services.get(FormulaDataModel).getArrayFormulaCellData();
  return spills[grid.book.getId()]?.[sheet] ?? {};
}

function formulaAt(grid: Grid, sheet: string, row: number, column: number): string {
  // A filled formula is stored once, and the other cells name it.
  return (
    grid.services.get(FormulaDataModel).getFormulaStringByCell(row, column, sheet, grid.book.getId()) ?? ''
  );
}

function usedArea(matrices: readonly Matrix[]): Area {
  let [rows, columns] = [0, 0];
  for (const matrix of matrices)
    for (const row in matrix) {
      const cells = matrix[row];
      for (const key in cells) {
        const cell = cells[Number(key)];
        if (valueOf(cell) === '' && !cell?.f && !cell?.si) continue;
        rows = Math.max(rows, Number(row) + 1);
        columns = Math.max(columns, Number(key) + 1);
      }
    }
  return { row: 0, column: 0, rows, columns };
}

/** In one go, so that no edit can fall between two parts of what is read. */
export function readCells(grid: Grid, id: string, asked?: Area, withFormulas = false): SheetContent {
  const sheet = grid.sheet(id).getSheet();
  const own: Matrix = sheet.getCellMatrix().getMatrix();
  const spilled = spilledCells(grid, id);
  const area = asked ?? usedArea([own, spilled]);
  const rows = Array.from({ length: area.rows }, (_, index) => area.row + index);
  const columns = Array.from({ length: area.columns }, (_, index) => area.column + index);
  const formula = (row: number, column: number) => {
    const cell = own[row]?.[column];
    return cell?.f ?? (cell?.si ? formulaAt(grid, id, row, column) : '');
  };
  return {
    cells: rows.map((row) => columns.map((column) => valueOf(spilled[row]?.[column] ?? own[row]?.[column]))),
    ...(withFormulas && { formulas: rows.map((row) => columns.map((column) => formula(row, column))) }),
    hiddenRows: rows.filter((row) => !sheet.getRowVisible(row)),
    dateSystem: grid.book.getWorkbook().getDateSystem() === DateSystem.Date1904 ? 1904 : 1900,
  };
}

export function holdsFormulas(grid: Grid, id: string, area?: Area): boolean {
  const own: Matrix = grid.sheet(id).getSheet().getCellMatrix().getMatrix();
  const spilled = spilledCells(grid, id);
  const rows = area
    ? Array.from({ length: area.rows }, (_, down) => area.row + down)
    : Object.keys(own).map(Number);
  return rows.some(
    (row) => spilled[row] ?? Object.values(own[row] ?? {}).some((cell) => cell?.f ?? cell?.si),
  );
}

export function areaOf({ row, column, cells }: Block): Area {
  return {
    row,
    column,
    rows: cells.length,
    columns: cells.reduce((most, { length }) => Math.max(most, length), 0),
  };
}

export function growToHold(grid: Grid, id: string, area: Area): void {
  const sheet = grid.sheet(id);
  const [rows, columns] = [area.row + area.rows, area.column + area.columns];
  if (rows > MOST_ROWS || columns > MOST_COLUMNS)
    throw new WorkbookRefusal('That is more than a sheet holds: 1,048,576 rows and 16,384 columns.');
  if (rows > sheet.getMaxRows())
    grid.mutate(SetWorksheetRowCountMutation.id, id, { rowCount: Math.min(rows + SPARE_ROWS, MOST_ROWS) });
  if (columns > sheet.getMaxColumns())
    grid.mutate(SetWorksheetColumnCountMutation.id, id, { columnCount: columns });
}

export async function writeCells(
  grid: Grid,
  id: string,
  blocks: readonly Block[],
  { signal, onProgress }: Transfer = {},
): Promise<void> {
  signal?.throwIfAborted();
  for (const block of blocks) growToHold(grid, id, areaOf(block));
  const total = blocks.reduce((sum, { cells }) => sum + cells.length, 0);
  let [done, count] = [0, 0];
  let cellValue: Record<number, Record<number, ICellData>> = {};
  const send = () => {
    if (count > 0) grid.mutate(SetRangeValuesMutation.id, grid.sheet(id).getSheetId(), { cellValue });
    [cellValue, count] = [{}, 0];
  };
  for (const block of blocks)
    for (const [down, cells] of block.cells.entries()) {
      for (const [across, cell] of cells.entries()) {
        if (cell === null) continue;
        (cellValue[block.row + down] ??= {})[block.column + across] = toCellData(cell);
        count += 1;
      }
      done += 1;
      if (count < CELLS_AT_ONCE) continue;
      send();
      onProgress?.(done / total);
      await new Promise((resolve) => setTimeout(resolve));
      signal?.throwIfAborted();
    }
  send();
  onProgress?.(1);
}

export function clearCells(grid: Grid, id: string, area: Area): void {
  const cellValue: Record<number, Record<number, ICellData>> = {};
  grid
    .sheet(id)
    .getSheet()
    .getCellMatrix()
    .forValue((row, column) => {
      const [down, across] = [row - area.row, column - area.column];
      if (down >= 0 && down < area.rows && across >= 0 && across < area.columns)
        (cellValue[row] ??= {})[column] = { ...toCellData(''), s: null };
    });
  grid.mutate(SetRangeValuesMutation.id, id, { cellValue });
}
