import type { Cell, Habits } from '../tags/written-value';

/** Cells from a worksheet, a CSV file or an xlsx file. `cells[0]` is row 1. */
export interface Sheet {
  readonly cells: readonly (readonly Cell[])[];
  /** What the file itself says of its numbers and dates. */
  readonly habits?: Habits;
  /** The character between a text file's fields. */
  readonly delimiter?: string;
  /** By a column's place, the rows where a workbook holds a date, which `cells` gives as text. */
  readonly dateRows?: ReadonlyMap<number, ReadonlySet<number>>;
  readonly name?: string;
  /** A workbook's further visible sheets. The one with the headings is read. */
  readonly others?: readonly Sheet[];
}

export interface DataRow {
  /** As the user sees it. */
  readonly row: number;
  readonly cells: readonly Cell[];
}

export const cellText = (cell: Cell | undefined): string =>
  cell === null || cell === undefined ? '' : String(cell).trim();
