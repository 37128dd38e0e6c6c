import type { Grid, GridColumn } from '../../../src/api/reports';
import { isFigure } from '../../../src/reports/outline';

/** Paper is narrow: it drops the columns that group headings repeat, and those with nothing in them. */
export function printedColumns({
  columns,
  groups = [],
  rows,
}: Grid): { column: GridColumn; place: number }[] {
  return columns
    .map((column, place) => ({ column, place }))
    .slice(groups.length)
    .filter(
      ({ column, place }, at) =>
        at === 0 || isFigure(column) || rows.length === 0 || rows.some((row) => row[place] !== ''),
    );
}
