// Finds the row of headings in a sheet, and the rows of data under it.
import { finding, type Finding } from '../edits/finding';
import { nearest } from '../tags/nearest';
import type { Cell } from '../tags/written-value';
import { cellText, type Sheet } from './sheet';

const ROWS_SEARCHED_FOR_HEADINGS = 50;

export const headingKey = (heading: string): string => heading.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

export interface HeadedRows<Name extends string> {
  /** As the user sees it. Zero when there is none. */
  readonly headingRow: number;
  /** Each named column's place, from 0. */
  readonly columns: ReadonlyMap<Name, number>;
  readonly rows: readonly { readonly row: number; readonly cells: readonly Cell[] }[];
  readonly findings: readonly Finding[];
}

/** `names` maps each `headingKey` that is understood to its column's name. */
export function headedRows<Name extends string>(
  { cells }: Sheet,
  names: ReadonlyMap<string, Name>,
): HeadedRows<Name> {
  const scores = cells
    .slice(0, ROWS_SEARCHED_FOR_HEADINGS)
    .map((row) => row.filter((cell) => names.has(headingKey(cellText(cell)))).length);
  const best = Math.max(0, ...scores);
  const columns = new Map<Name, number>();
  if (best === 0)
    return {
      headingRow: 0,
      columns,
      rows: [],
      findings: [
        finding('R02', `No row has headings such as ${[...new Set(names.values())].slice(0, 4).join(', ')}.`),
      ],
    };

  const headingRow = scores.indexOf(best) + 1;
  const findings: Finding[] = [];
  for (const [place, cell] of (cells[headingRow - 1] ?? []).entries()) {
    const heading = cellText(cell);
    const name = names.get(headingKey(heading));
    if (name && !columns.has(name)) columns.set(name, place);
    else if (name)
      findings.push(
        finding('R01', `The column "${heading}" repeats ${name}.`, { row: headingRow, field: name }),
      );
    else if (heading !== '') {
      const guess = names.get(nearest(headingKey(heading), names.keys(), 3) ?? '');
      findings.push(
        finding('R01', `The column "${heading}" is unknown.${guess ? ` Did you mean ${guess}?` : ''}`, {
          row: headingRow,
          field: heading,
        }),
      );
    }
  }
  const places = [...columns.values()];
  const rows = cells
    .slice(headingRow)
    .map((row, offset) => ({ row: headingRow + offset + 1, cells: row }))
    .filter((row) => places.some((place) => cellText(row.cells[place]) !== ''));
  return { headingRow, columns, rows, findings };
}
