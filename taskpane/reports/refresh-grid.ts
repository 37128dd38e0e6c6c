// Puts a newer grid in the place of one written earlier. Only the report's own cells are written.
import type { Grid } from '../../src/api/reports';
import { END_OF_REPORT, endLine } from '../../src/reports/presentation';
import type { Block, Transfer, Workbook } from '../workbook/workbook';
import { areasOf, blocksOf, drawChart, formatsOf, linesOf } from './grid-cells';
import { codesOf, planRows } from './match-rows';
import { findReport, type Shape } from './report-on-sheet';

/** `shape` is that of the grid on the sheet, and must have the same columns. */
export async function refreshGrid(
  workbook: Workbook,
  sheet: string,
  shape: Shape,
  grid: Grid,
  transfer: Transfer = {},
): Promise<{ retired: number; strangers: number }> {
  const content = await workbook.read(sheet, { formulas: true });
  const { headerRow, columns, rows: old, ended } = findReport(content, shape);
  const lines = linesOf(grid, shape.flat);
  const plan = planRows(shape, old, lines);
  const [top, left = 0, width] = [headerRow + 1, columns[0], content.cells[0]?.length ?? 1];
  const closing = (length: number, text: string): Block[] =>
    ended ? [{ row: top + length, column: left, cells: [[text]] }] : [];

  await workbook.write(
    sheet,
    closing(old.length, `${END_OF_REPORT} Its refresh did not finish: refresh it again.`),
  );
  for (const { row, rows, how } of plan.shifts)
    await workbook.shift(sheet, { row: top + row, rows, column: 0, columns: width }, how);

  // A new row takes on the look of the row above it.
  const placement = { columns, rows: plan.rows.map((row) => top + row), dateSystem: content.dateSystem };
  const addedRows = plan.added.map((line) => placement.rows[line] ?? 0);
  const retiredRows = plan.retired.map(({ row }) => top + row);
  for (const area of areasOf([...addedRows, ...retiredRows], columns)) await workbook.clear(sheet, area);
  const addedLines = plan.added.flatMap((line) => lines[line] ?? []);
  await workbook.layOut(sheet, { formats: formatsOf(grid, addedLines, { columns, rows: addedRows }) });

  const retired = plan.retired.map(({ row, was }): Block => {
    const name = was.kind === 'detail' ? codesOf(shape, was).join(' ').trim() : String(was.values[was.level]);
    return { row: top + row, column: left, cells: [[`(${name} is no longer in the report)`]] };
  });
  const heading = (grid.heading ?? []).flatMap(([label, value]) =>
    content.cells
      .slice(0, headerRow)
      .flatMap((cells, row): Block[] => {
        const column = cells.findIndex((cell) => String(cell).startsWith(`${label}: `));
        return column < 0 ? [] : [{ row, column, cells: [[`${label}: ${value}`]] }];
      })
      .slice(-1),
  );
  await workbook.write(
    sheet,
    [
      ...blocksOf(grid, lines, placement),
      ...retired,
      ...heading,
      ...closing(plan.length, endLine(grid.rows.length)),
    ],
    transfer,
  );
  await drawChart(workbook, sheet, grid, headerRow, placement);
  return { retired: retired.length, strangers: plan.strangers };
}
