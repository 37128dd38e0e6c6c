// Finds the user's own range again, wherever its rows and columns have moved to.
import { finding, type Finding } from '../../src/edits/finding';
import { headingKey } from '../../src/reading/headed-rows';
import { cellText } from '../../src/reading/sheet';
import type { Cell } from '../../src/tags/written-value';
import type { OwnLayout } from './sheet-note';

type Cells = readonly (readonly Cell[])[];

/** Far enough under the first place for any number of rows that someone would insert above a range. */
const ROWS_SEARCHED_BELOW = 200;

/** What stands for a row when the range must end above it. Figures change, so words are preferred. */
export function firstWords(cells: readonly Cell[]): string {
  const filled = cells.filter((cell) => cellText(cell) !== '');
  return cellText(filled.find((cell) => typeof cell === 'string') ?? filled[0]);
}

export interface OwnRange {
  /** From 0. */
  readonly headingRow: number;
  /** The mapped headings, with the rest of their row blanked. */
  readonly headings: readonly Cell[];
  /** The first row that is not part of it. */
  readonly end: number;
  readonly findings: readonly Finding[];
}

export function findOwnRange(cells: Cells, { mapping, corner, endsAbove }: OwnLayout): OwnRange {
  const wanted = new Set(
    Object.entries(mapping.columns).flatMap(([heading, use]) => (use ? headingKey(heading) : [])),
  );
  const keysOf = (row: readonly Cell[] = []) =>
    row.map((cell) => (typeof cell === 'number' || cell ? headingKey(cellText(cell)) : ''));
  let [headingRow, best] = [corner.row, 0];
  for (const [row, rowCells] of cells.slice(0, corner.row + ROWS_SEARCHED_BELOW).entries()) {
    const score = new Set(keysOf(rowCells).filter((key) => wanted.has(key))).size;
    const nearer = Math.abs(row - corner.row) <= Math.abs(headingRow - corner.row);
    if (score > best || (score > 0 && score === best && nearer)) [headingRow, best] = [row, score];
  }

  // A table beside this one may use the same headings.
  const keys = keysOf(cells[headingRow]);
  const placeOf = (key: string) =>
    keys.includes(key, corner.column) ? keys.indexOf(key, corner.column) : keys.lastIndexOf(key);
  const headings = keys.map((key, place) =>
    wanted.has(key) && placeOf(key) === place ? (cells[headingRow]?.[place] ?? '') : '',
  );

  const end =
    endsAbove === undefined
      ? cells.length
      : cells.findIndex((row, place) => place > headingRow && firstWords(row) === endsAbove);
  if (end >= 0) return { headingRow, headings, end, findings: [] };
  const lost = finding('R02', `The range ended above "${endsAbove}", which is no longer in the sheet.`, {
    remedy: 'Select the range, and choose “Change the mapping”.',
  });
  return { headingRow, headings, end: cells.length, findings: [lost] };
}
