// A printed sheet is shrunk to the page's width, so columns no wider than their cells keep its type legible.
import type { Grid } from '../../../src/api/reports';
import { isFigure, outlineOf, printedCell } from '../../../src/reports/outline';
import { columnWidth } from '../../../src/reports/presentation';

const WIDEST = 60;
/** Capitals and bold type are wider than the digit that widths are counted in. */
const ROOM_FOR_LETTERS = 1.1;

/** In characters. */
export function fittedWidths(grid: Grid): number[] {
  const lines = outlineOf(grid);
  const widths = grid.columns.map((column, place) => {
    const longest = lines.reduce(
      (most, line) =>
        line.kind === 'group' ? most : Math.max(most, printedCell(column, line.cells[place] ?? '').length),
      0,
    );
    return columnWidth({ ...column, width: Math.min(Math.ceil(longest * ROOM_FOR_LETTERS) + 1, WIDEST) });
  });
  // A total's label runs on over empty cells, and is cut off by the first figure.
  const last = grid.columns.findIndex(isFigure) - 1;
  for (const line of last < 0 ? [] : lines) {
    if (line.kind !== 'total') continue;
    const room = widths.slice(Math.max(line.level, 0), last + 1).reduce((a, b) => a + b, 0);
    widths[last] = (widths[last] ?? 0) + Math.max(Math.ceil(line.label.length * ROOM_FOR_LETTERS) - room, 0);
  }
  return widths;
}
