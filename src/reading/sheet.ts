import type { Habits, Cell } from '../tags/written-value';

/** Cells from a worksheet, a CSV file or an xlsx file. `cells[0]` is row 1. */
export interface Sheet {
  readonly cells: readonly (readonly Cell[])[];
  /** What the file itself says of its numbers and dates. */
  readonly habits?: Habits;
}

export const cellText = (cell: Cell | undefined): string =>
  cell === null || cell === undefined ? '' : String(cell).trim();
