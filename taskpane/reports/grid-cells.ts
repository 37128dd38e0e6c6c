// The cells and formats of a grid's lines, wherever on a sheet they come to lie.
import type { Grid, GridColumn } from '../../src/api/reports';
import { daysBetween, isIsoDate } from '../../src/calendar/dates';
import { dateOfSerial } from '../../src/calendar/typed-date';
import { isFigure, outlineOf, type OutlineLine } from '../../src/reports/outline';
import { cellNumber, NUMBER_FORMATS, subtotalFormula } from '../../src/reports/presentation';
import { columnLetters } from '../workbook/address';
import type { Area, Block, Format, Workbook, Written } from '../workbook/workbook';

export interface Placement {
  /** The sheet column of each of the grid's. */
  readonly columns: readonly number[];
  /** The sheet row of each line. */
  readonly rows: readonly number[];
  readonly dateSystem: 1900 | 1904;
}

const CHART_NAME = 'Fundsheet report';
const MOST_ROWS_ABOVE_A_CHART = 15;

export function linesOf(grid: Grid, flat: boolean): OutlineLine[] {
  return flat ? grid.rows.map((cells) => ({ kind: 'detail', cells })) : outlineOf(grid);
}

export function headingLines({ heading = [] }: Grid): string[] {
  return heading.map(([label, value]) => `${label}: ${value}`);
}

/** Stretches of consecutive numbers, each with its place in the list. */
function runsOf(numbers: readonly number[]): { place: number; first: number; length: number }[] {
  const runs: { place: number; first: number; length: number }[] = [];
  for (const [place, number] of numbers.entries()) {
    const last = runs.at(-1);
    if (last && last.first + last.length === number) last.length++;
    else runs.push({ place, first: number, length: 1 });
  }
  return runs;
}

export function areasOf(rows: readonly number[], columns: readonly number[]): Area[] {
  return runsOf(rows).flatMap((down) =>
    runsOf(columns).map(({ first, length }) => ({
      row: down.first,
      rows: down.length,
      column: first,
      columns: length,
    })),
  );
}

function detailCell(column: GridColumn, cell: string, dateSystem: 1900 | 1904): Written {
  if (cell === '') return '';
  if (column.kind === 'date' && isIsoDate(cell)) return daysBetween(dateOfSerial(0, dateSystem), cell);
  return isFigure(column) ? cellNumber(column, cell) : cell;
}

/** A label stands in its group's own column, as in Excel's subtotals, so SUMIFS on a code counts only details. */
function cellsOf({ columns }: Grid, line: OutlineLine, placement: Placement): Written[] {
  // The user may have sorted a group's rows, so its first line need not be its top row.
  const terms = (line.kind === 'total' ? line.terms : []).map(({ sign, from, to }) => {
    const rows = placement.rows.slice(from, to + 1);
    return { sign, from: rows.reduce((a, b) => Math.min(a, b)), to: rows.reduce((a, b) => Math.max(a, b)) };
  });
  return columns.map((column, place): Written => {
    if (line.kind === 'detail') return detailCell(column, line.cells[place] ?? '', placement.dateSystem);
    if (line.kind === 'group' || !line.cells[place])
      return place === Math.max(line.level, 0) ? line.label : '';
    const letters = columnLetters(placement.columns[place] ?? 0);
    return { formula: `=${subtotalFormula(letters, terms, (row) => row + 1)}` };
  });
}

export function blocksOf(grid: Grid, lines: readonly OutlineLine[], placement: Placement): Block[] {
  const cells = lines.map((line) => cellsOf(grid, line, placement));
  return runsOf(placement.rows).flatMap((down) =>
    runsOf(placement.columns).map(({ place, first, length }) => ({
      row: down.first,
      column: first,
      cells: cells.slice(down.place, down.place + down.length).map((row) => row.slice(place, place + length)),
    })),
  );
}

/** Apply them before the cells are written: a formula in a cell formatted as text would stay text. */
export function formatsOf(
  grid: Grid,
  lines: readonly OutlineLine[],
  { rows, columns }: Pick<Placement, 'rows' | 'columns'>,
): Format[] {
  const byColumn = grid.columns.flatMap((column, place) =>
    areasOf(rows, columns.slice(place, place + 1)).map((area): Format => ({
      area,
      numberFormat: NUMBER_FORMATS[column.kind],
      align: isFigure(column) ? 'right' : 'left',
    })),
  );
  const byLine = lines.flatMap((line, place) =>
    line.kind === 'detail'
      ? []
      : areasOf(rows.slice(place, place + 1), columns.slice(Math.max(line.level, 0))).map((area): Format => ({
          area,
          bold: true,
          ...(line.kind === 'total' && { border: 'top' }),
        })),
  );
  return [...byColumn, ...byLine];
}

/** A chart takes the details of a grid with no groups, and stands under a short one or beside a long one. */
export async function drawChart(
  workbook: Workbook,
  sheet: string,
  { chart, columns, rows, title }: Grid,
  headerRow: number,
  placement: Placement,
): Promise<void> {
  if (!chart || rows.length === 0) return;
  const [from = 0, through = 0] = [chart.from, chart.through].map(
    (wanted) => placement.columns[columns.findIndex(({ name }) => name === wanted)],
  );
  const lastRow = placement.rows.slice(0, rows.length).reduce((a, b) => Math.max(a, b));
  await workbook.chart(sheet, {
    name: CHART_NAME,
    title,
    data: { row: headerRow, rows: lastRow - headerRow + 1, column: from, columns: through - from + 1 },
    at:
      rows.length <= MOST_ROWS_ABOVE_A_CHART
        ? { row: lastRow + 5, rows: 15, column: placement.columns[0] ?? 0, columns: 6 }
        : { row: headerRow + 1, rows: 18, column: Math.max(...placement.columns) + 2, columns: 8 },
  });
}
