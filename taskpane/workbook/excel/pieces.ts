// Cuts what is to be written into pieces that Excel takes whole and puts in the right place.
import type { Area, Block, Written } from '../workbook';

/** Excel on the web takes 5 MB. The sizes below are estimates, so this leaves room. */
const BYTES_IN_A_REQUEST = 3_000_000;
/** The actions that name a range and set its formats and values. */
const BYTES_FOR_A_RANGE = 1_200;
/** Punctuation, and a number format that goes one way or the other. */
const BYTES_FOR_A_CELL = 12;

/** A rectangle of cells. */
export interface Piece extends Area {
  readonly cells: readonly (readonly Written[])[];
}

function textBytes(text: string): number {
  // Beyond plain ASCII, a character may travel as an escape of six bytes.
  return text.length * (/[^ !#-[\]-~]/.test(text) ? 6 : 1);
}

function rowBytes(row: readonly Written[]): number {
  let bytes = row.length * BYTES_FOR_A_CELL;
  for (const cell of row) {
    if (typeof cell === 'string') bytes += textBytes(cell);
    else if (typeof cell === 'number') bytes += 20;
    else if (typeof cell === 'object' && cell) bytes += textBytes(cell.formula);
  }
  return bytes;
}

function underTheLimit<Item>(items: readonly Item[], bytesOf: (item: Item) => number): Item[][] {
  const groups: Item[][] = [];
  let room = -1;
  for (const item of items) {
    const bytes = bytesOf(item);
    if (bytes > room) {
      groups.push([]);
      room = BYTES_IN_A_REQUEST;
    }
    groups.at(-1)?.push(item);
    room -= bytes;
  }
  return groups;
}

/** Short rows are filled with null, which leaves a cell alone. */
export function piecesOf({ row, column, cells }: Block): Piece[] {
  const columns = cells.reduce((most, { length }) => Math.max(most, length), 0);
  if (columns === 0) return [];
  const filled = cells.map((line) =>
    line.length === columns ? line : Array.from({ length: columns }, (_, at) => line[at] ?? null),
  );
  let next = row;
  return underTheLimit(filled, rowBytes).map((lines) => {
    next += lines.length;
    return { row: next - lines.length, column, rows: lines.length, columns, cells: lines };
  });
}

export function inRequests<Part extends Piece>(pieces: readonly Part[]): Part[][] {
  return underTheLimit(pieces, ({ cells }) =>
    cells.reduce((bytes, row) => bytes + rowBytes(row), BYTES_FOR_A_RANGE),
  );
}

/** Each run of shown rows or columns, and each hidden one alone, as its start and its end. */
export function unbrokenRuns(hidden: readonly boolean[]): [number, number][] {
  const runs: [number, number][] = [];
  for (const [at, isHidden] of hidden.entries()) {
    const last = runs.at(-1);
    if (last && !isHidden && !hidden[at - 1]) last[1] = at + 1;
    else runs.push([at, at + 1]);
  }
  return runs;
}
