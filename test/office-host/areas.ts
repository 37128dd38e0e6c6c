// A1 addresses, worked out apart from the adapter's own code.
import { fail } from './excel-error';

export const LAST_ROW = 1_048_576;
export const LAST_COLUMN = 16_384;

const columnAt = (letters) =>
  [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1;

function lettersOf(column) {
  let letters = '';
  for (let left = column + 1; left > 0; left = Math.floor((left - 1) / 26))
    letters = String.fromCharCode(65 + ((left - 1) % 26)) + letters;
  return letters;
}

/** `B7`, `$A$1:C3`, `2:4` or `A:C` */
export function areaOf(address) {
  const [first, last = first] = address
    .split(':')
    .map((corner) => /^\$?([A-Z]{1,3})?\$?(\d+)?$/i.exec(corner) ?? fail('InvalidArgument', address));
  const row = first[2] ? first[2] - 1 : 0;
  const column = first[1] ? columnAt(first[1]) : 0;
  return {
    row,
    column,
    rows: (last[2] ? Number(last[2]) : LAST_ROW) - row,
    columns: (last[1] ? columnAt(last[1]) + 1 : LAST_COLUMN) - column,
  };
}

export function addressOf({ row, column, rows = 1, columns = 1 }) {
  if (columns === LAST_COLUMN) return `${row + 1}:${row + rows}`;
  if (rows === LAST_ROW) return `${lettersOf(column)}:${lettersOf(column + columns - 1)}`;
  const first = `${lettersOf(column)}${row + 1}`;
  return rows * columns === 1 ? first : `${first}:${lettersOf(column + columns - 1)}${row + rows}`;
}

export const holds = (area, row, column) =>
  row >= area.row &&
  row < area.row + area.rows &&
  column >= area.column &&
  column < area.column + area.columns;

export const count = (from, length) => Array.from({ length }, (_, at) => from + at);

export const gridOf = (area, valueAt) =>
  count(area.row, area.rows).map((row) =>
    count(area.column, area.columns).map((column) => valueAt(row, column)),
  );

/** Where an area ends up once `gap` is opened or closed, along `row` or `column`. Undefined if it is deleted. */
export function areaAfterShift(area, gap, along, opening) {
  const across = along === 'row' ? 'column' : 'row';
  const [size, breadth] = [`${along}s`, `${across}s`];
  if (area[across] < gap[across] || area[across] + area[breadth] > gap[across] + gap[breadth]) return area;
  const [start, end] = [area[along], area[along] + area[size]];
  const closed = (at) => at - Math.max(0, Math.min(at - gap[along], gap[size]));
  const [from, to] = opening
    ? [start + (start >= gap[along] ? gap[size] : 0), end + (end > gap[along] ? gap[size] : 0)]
    : [closed(start), closed(end)];
  const limit = along === 'row' ? LAST_ROW : LAST_COLUMN;
  return to > from ? { ...area, [along]: from, [size]: Math.min(to, limit) - from } : undefined;
}
