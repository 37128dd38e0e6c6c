// One worksheet's values.
import type JSZip from 'jszip';
import type { Sheet } from '../../src/reading/sheet';
import type { Cell } from '../../src/tags/written-value';
import type { Allowance } from './limits';
import { readXml, type Attributes } from './packed-xml';

/** What a workbook's sheets have in common. */
export interface Common {
  readonly strings: readonly string[];
  readonly dateStyles: ReadonlySet<number>;
  readonly dateSystem: 1900 | 1904;
  readonly allowance: Allowance;
}

const SERIAL_OF_1970 = { 1900: 25_569, 1904: 24_107 };
const LAST_SERIAL = 2_958_465;
const MILLISECONDS_IN_A_DAY = 86_400_000;
const NO_CELLS: readonly Cell[] = [];

/** `_x000D_` stands for a character that XML cannot hold. The copy lets go of the chunk that the text was cut from. */
export function storedText(text: string, allowance: Allowance): string {
  allowance.takeText(text);
  const plain = text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
  return plain.length > 12 ? Buffer.from(plain).toString() : plain;
}

/** From 0. */
function placeOf(address: string): { row: number; column: number } {
  const [, letters = '', digits] = /^\$?([A-Z]{1,3})\$?([1-9]\d*)$/.exec(address) ?? [];
  if (!digits) throw new Error(`${address} is no cell.`);
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + letters.charCodeAt(at) - 64;
  return { row: Number(digits) - 1, column: column - 1 };
}

function dateText(serial: number, dateSystem: 1900 | 1904): string {
  if (serial < 0 || serial > LAST_SERIAL) return '#VALUE!';
  const time = Math.round((serial - SERIAL_OF_1970[dateSystem]) * MILLISECONDS_IN_A_DAY);
  return new Date(time).toISOString().slice(0, 10);
}

/** A date comes as its ISO text, so that one in a column of codes is seen for what it is. */
function valueOf(
  { t: type = 'n', s: style }: Attributes,
  text: string,
  common: Common,
): Cell | { date: string } {
  if (type === 'inlineStr') return text;
  if (type === 'str' || type === 'e') return storedText(text, common.allowance);
  if (text.trim() === '') return null;
  if (type === 'b') return text === '1' || text === 'true';
  if (type === 'd') return { date: text.slice(0, 10) };
  const value = type === 's' ? common.strings[Number(text)] : Number(text);
  if (value === undefined || Number.isNaN(value)) throw new Error(`${text} is no value of type ${type}.`);
  return typeof value === 'number' && common.dateStyles.has(Number(style ?? 0))
    ? { date: dateText(value, common.dateSystem) }
    : value;
}

export async function readCells(zip: JSZip, path: string, common: Common): Promise<Sheet> {
  const { allowance, dateSystem } = common;
  const rows: (Cell[] | undefined)[] = [];
  const dateRows = new Map<number, Set<number>>();
  let [row, column, text, hasFormula, phonetic] = [-1, -1, '', false, false];
  let cell: Attributes = {};

  function put(): void {
    // A program that writes formulas need not work them out. Such a cell must not pass for a blank.
    const value = valueOf(cell, text, common) ?? (hasFormula ? '#N/A' : null);
    if (value === null || value === '') return;
    allowance.reachRow(row + 1);
    allowance.takeCells(Math.max(0, row - rows.length) + Math.max(1, column + 1 - (rows[row]?.length ?? 0)));
    while (rows.length < row) rows.push(undefined);
    const cells = (rows[row] ??= []);
    while (cells.length < column) cells.push(null);
    cells[column] = typeof value === 'object' ? value.date : value;
    if (typeof value === 'object')
      dateRows.set(column, (dateRows.get(column) ?? new Set<number>()).add(row + 1));
  }

  /** A merged cell shows its first value, though some programs keep the others. */
  function merge(range: string): void {
    const [first, last = first] = range.split(':').map(placeOf);
    if (!first || !last) return;
    const covered = rows.slice(first.row, last.row + 1);
    allowance.takeCells(covered.length);
    for (const [down, cells] of covered.entries())
      cells?.fill(null, first.column + (down ? 0 : 1), last.column + 1);
  }

  const found = await readXml(zip, path, {
    open(element, attributes) {
      if (element === 'c') {
        [cell, text, hasFormula] = [attributes, '', false];
        if (attributes.r) ({ row, column } = placeOf(attributes.r));
        else column += 1;
      } else if (element === 'row')
        [row, column] = [attributes.r ? placeOf(`A${attributes.r}`).row : row + 1, -1];
      else if (element === 'f') hasFormula = true;
      else if (element === 'rPh') phonetic = true;
      else if (element === 'mergeCell') merge(attributes.ref ?? '');
    },
    close(element, inside) {
      if (element === 'c') put();
      else if (element === 'v') text = inside;
      else if (element === 't' && !phonetic) text += storedText(inside, allowance);
      else if (element === 'rPh') phonetic = false;
    },
  });
  if (!found) throw new Error(`${path} is missing.`);
  return { cells: rows.map((cells) => cells ?? NO_CELLS), habits: { dateSystem }, dateRows };
}
