import type { Grid, GridColumn } from '../../../src/api/reports';
import { isFigure } from '../../../src/reports/outline';

/** Paper is narrow: it drops the columns that group headings repeat, and those with nothing in them. */
export function printedColumns({
  columns,
  groups = [],
  rows,
}: Grid): { column: GridColumn; place: number }[] {
  const shown = columns.map((column, place) => ({ column, place })).slice(groups.length);
  const filled = shown.filter(
    ({ column, place }) => isFigure(column) || rows.some((row) => row[place] !== ''),
  );
  // The totals' labels need one column before the figures.
  return filled.some(({ column }) => !isFigure(column)) ? filled : shown;
}
