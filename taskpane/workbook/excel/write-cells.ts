import type { Cell } from '../../../src/tags/written-value';
import type { Block, Transfer, Written } from '../workbook';
import { inRequests, piecesOf, unbrokenRuns, type Piece } from './pieces';
import { askProtection, rangeOf } from './session';

const TEXT = '@';

interface FormattedPiece extends Piece {
  /** Null leaves a cell's format alone. */
  readonly formats: (string | null)[][];
}

const isText = (cell: Written): cell is string => typeof cell === 'string' && cell !== '';
const isFigure = (cell: Written) => cell !== null && typeof cell !== 'string';

/** Excel reads what is written as if it were typed, so only the cell's format keeps text and figures apart. */
function formatFor(cell: Written, present: unknown): string | null {
  if (isText(cell)) return TEXT;
  return isFigure(cell) && present === TEXT ? 'General' : null;
}

function entryFor(cell: Written): Cell {
  // Even in a text cell, Excel takes off one leading apostrophe.
  if (isText(cell)) return cell.startsWith("'") ? `'${cell}` : cell;
  return typeof cell === 'object' && cell ? cell.formula : cell;
}

/** Excel misplaces a block that reaches across filtered rows, so no piece may. */
async function aroundHidden(sheet: Excel.Worksheet, pieces: FormattedPiece[], crossed: Set<Piece>) {
  const asked = pieces.map((piece) => {
    const range = crossed.has(piece) ? rangeOf(sheet, piece) : undefined;
    const rows = range?.getRowProperties({ rowHidden: true });
    return { piece, rows, columns: range?.getColumnProperties({ columnHidden: true }) };
  });
  await sheet.context.sync();
  return asked.flatMap(({ piece, rows, columns }) => {
    if (!rows || !columns) return [piece];
    const across = unbrokenRuns(columns.value.map(({ columnHidden }) => columnHidden === true));
    return unbrokenRuns(rows.value.map(({ rowHidden }) => rowHidden === true)).flatMap(([top, bottom]) =>
      across.map(([left, right]): FormattedPiece => {
        const cut = <Item>(grid: readonly (readonly Item[])[]) =>
          grid.slice(top, bottom).map((row) => row.slice(left, right));
        return {
          row: piece.row + top,
          column: piece.column + left,
          rows: bottom - top,
          columns: right - left,
          cells: cut(piece.cells),
          formats: cut(piece.formats),
        };
      }),
    );
  });
}

async function prepare(sheet: Excel.Worksheet, pieces: readonly Piece[]): Promise<FormattedPiece[]> {
  const refuseIfProtected = askProtection(sheet);
  const asked = pieces.map((piece) => {
    const hasFigures = piece.cells.some((row) => row.some(isFigure));
    const range = rangeOf(sheet, piece).load(hasFigures ? 'rowHidden,numberFormat' : 'rowHidden');
    return { piece, range, hasFigures };
  });
  await sheet.context.sync();
  refuseIfProtected();
  const crossed = new Set<Piece>();
  const formatted = asked.map(({ piece, range, hasFigures }) => {
    const present: unknown[][] = hasFigures ? range.numberFormat : [];
    const formats = piece.cells.map((line, row) =>
      line.map((cell, column) => formatFor(cell, present[row]?.[column])),
    );
    const ready = { ...piece, formats };
    if (piece.rows > 1 && range.rowHidden !== false) crossed.add(ready);
    return ready;
  });
  return aroundHidden(sheet, formatted, crossed);
}

export async function writeCells(
  context: Excel.RequestContext,
  id: string,
  blocks: readonly Block[],
  { signal, onProgress }: Transfer,
): Promise<void> {
  const sheet = context.workbook.worksheets.getItem(id);
  const requests = inRequests(blocks.flatMap(piecesOf));
  for (const [done, pieces] of requests.entries()) {
    signal?.throwIfAborted();
    for (const request of inRequests(await prepare(sheet, pieces))) {
      for (const piece of request) {
        const range = rangeOf(sheet, piece);
        if (piece.formats.some((row) => row.some(Boolean))) range.numberFormat = piece.formats;
        range.formulas = piece.cells.map((row) => row.map(entryFor));
      }
      await context.sync();
    }
    onProgress?.((done + 1) / requests.length);
  }
}
