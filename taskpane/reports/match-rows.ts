// Decides which rows of a sheet a refreshed report keeps, so that what the user put beside a row stays beside it.
import type { OutlineLine } from '../../src/reports/outline';
import { HASH_LENGTH, shortHash } from '../../src/reports/short-hash';
import type { Shape, SheetRow } from './report-on-sheet';

/** Each insertion or deletion is a round trip to the spreadsheet. */
const MOST_SHIFTS_UNASKED = 300;

export interface RowPlan {
  /** Rows count from just under the header. In the order to do them, which is from the bottom up. */
  readonly shifts: readonly { row: number; rows: number; how: 'insert' | 'delete' }[];
  /** Where each line lies afterwards. */
  readonly rows: readonly number[];
  /** The lines that get a new row. */
  readonly added: readonly number[];
  /** Rows that the report no longer has, and that stay for the sake of the user's cells. */
  readonly retired: readonly { row: number; was: SheetRow }[];
  /** How many rows of the user's own have numbers in the report's columns, where a total may take them in. */
  readonly strangers: number;
  readonly length: number;
}

type Keyed = Pick<SheetRow, 'kind' | 'level' | 'values'>;

export const codesOf = ({ columns }: Shape, { values }: Keyed) =>
  values.filter((_, place) => columns[place]?.kind === 'code').map(String);

/** A detail is known by its codes, and a heading or a total by the headings that it stands under. */
function keysOf(shape: Shape, rows: readonly Keyed[], written?: string): (string | undefined)[] {
  const ours =
    written === undefined ? undefined : new Set(written.match(new RegExp(`.{${HASH_LENGTH}}`, 'g')));
  const seen = new Map<string, number>();
  const headings: string[] = [];
  return rows.map((row) => {
    const { kind, level, values } = row;
    if (kind === 'other') return undefined;
    const [label = ''] = String(values[level]).split('  ');
    const name = JSON.stringify(
      kind === 'detail' ? codesOf(shape, row) : { [kind]: [...headings.slice(0, level), label] },
    );
    seen.set(name, (seen.get(name) ?? 0) + 1);
    const key = `${name} ${seen.get(name)}`;
    if (ours?.has(shortHash(key)) === false) return undefined;
    if (kind === 'group') headings[level] = label;
    return key;
  });
}

function keyedLine(line: OutlineLine): Keyed {
  if (line.kind === 'detail') return { kind: 'detail', level: 0, values: line.cells };
  const level = Math.max(line.level, 0);
  return { kind: line.kind, level, values: [...Array<string>(level).fill(''), line.label] };
}

/** Lets a later refresh tell these lines from rows that the user has added among them. */
export function fingerprintOf(shape: Shape, lines: readonly OutlineLine[]): string {
  return keysOf(shape, lines.map(keyedLine))
    .map((key = '') => shortHash(key))
    .join('');
}

/** For each old row, the line that it goes on showing. Details may be in any order within their own group. */
function matches(
  shape: Shape,
  oldKeys: readonly (string | undefined)[],
  lines: readonly OutlineLine[],
): (number | undefined)[] {
  const lineOf = new Map(keysOf(shape, lines.map(keyedLine)).map((key, at) => [key, at]));
  let stretch = 0;
  const stretches = lines.map(({ kind }, at) =>
    kind === 'detail' && lines[at - 1]?.kind === 'detail' ? stretch : ++stretch,
  );
  let reached = 0;
  return oldKeys.map((key) => {
    const line = lineOf.get(key);
    if (line === undefined || (stretches[line] ?? 0) < reached) return undefined;
    reached = stretches[line] ?? 0;
    return line;
  });
}

function planFor(
  old: readonly SheetRow[],
  lines: readonly OutlineLine[],
  shown: readonly (number | undefined)[],
): RowPlan {
  const rowOf = new Map(shown.map((line, row) => [line, row]));
  const following = new Map<number, number[]>();
  let [previous, lowest] = [-1, -1];
  for (const [line, { kind }] of lines.entries()) {
    const row = rowOf.get(line);
    previous = row ?? (kind === 'detail' ? previous : lowest);
    lowest = Math.max(lowest, previous);
    if (row === undefined && !following.get(previous)?.push(line)) following.set(previous, [line]);
  }

  const shifts: RowPlan['shifts'][number][] = [];
  const retired: RowPlan['retired'][number][] = [];
  const [rows, added] = [lines.map(() => 0), [] as number[]];
  let length = 0;
  for (let row = -1; row < old.length; row++) {
    const [was, line, last] = [old[row], shown[row], shifts.at(-1)];
    if (line !== undefined) rows[line] = length++;
    else if (was?.kind === 'other') length++;
    else if (was?.annotated) retired.push({ row: length++, was });
    else if (was && last?.how === 'delete' && last.row + last.rows === row) last.rows++;
    else if (was) shifts.push({ row, rows: 1, how: 'delete' });
    const fresh = following.get(row) ?? [];
    if (fresh.length > 0) shifts.push({ row: row + 1, rows: fresh.length, how: 'insert' });
    for (const one of fresh) {
      rows[one] = length++;
      added.push(one);
    }
  }
  const strangers = old.filter(
    ({ kind, values }) => kind === 'other' && values.some((value) => typeof value === 'number'),
  ).length;
  return { shifts: shifts.reverse(), rows, added, retired, strangers, length };
}

export function planRows(shape: Shape, found: readonly SheetRow[], lines: readonly OutlineLine[]): RowPlan {
  const keys = keysOf(shape, found, shape.written);
  const old = found.map((row, at): SheetRow => (keys[at] ? row : { ...row, kind: 'other' }));
  const plan = planFor(old, lines, matches(shape, keys, lines));
  const untouched = old.every(({ annotated, kind, level }) => !annotated && (kind !== 'other' || level < 0));
  return plan.shifts.length > MOST_SHIFTS_UNASKED && untouched ? planFor(old, lines, []) : plan;
}
