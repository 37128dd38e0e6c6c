// Finds the row of headings in a sheet, and the rows of data under it.
import { finding, type Finding } from '../edits/finding';
import { nearest } from '../tags/nearest';
import type { Cell } from '../tags/written-value';
import { cellText, type DataRow, type Sheet } from './sheet';

const ROWS_SEARCHED_FOR_HEADINGS = 50;

export const headingKey = (heading: string): string => heading.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

export interface HeadedRows<Name extends string> {
  readonly sheet: Sheet;
  /** As the user sees it. Zero when there is none. */
  readonly headingRow: number;
  /** Each named column's place, from 0. */
  readonly columns: ReadonlyMap<Name, number>;
  readonly rows: readonly DataRow[];
  readonly findings: readonly Finding[];
}

export interface Headings<Name extends string> {
  /** Each `headingKey` that is understood, with its column's name. */
  readonly names: ReadonlyMap<string, Name>;
  /** Whether a heading that is not understood is passed over without a finding. */
  readonly ignores?: (key: string) => boolean;
}

/** The row with the most known headings, from 1, and how many it has. */
export function bestHeadingRow(
  { cells }: Sheet,
  isKnown: (key: string) => boolean,
): { row: number; known: number } {
  const scores = cells
    .slice(0, ROWS_SEARCHED_FOR_HEADINGS)
    .map((row) => new Set(row.map((cell) => headingKey(cellText(cell))).filter(isKnown)).size);
  const known = Math.max(0, ...scores);
  return { row: known === 0 ? 0 : scores.indexOf(known) + 1, known };
}

function namedColumns<Name extends string>(
  headings: readonly Cell[],
  row: number,
  { names, ignores }: Headings<Name>,
) {
  const columns = new Map<Name, number>();
  const findings: Finding[] = [];
  for (const [place, cell] of headings.entries()) {
    const heading = cellText(cell);
    const key = headingKey(heading);
    const name = names.get(key);
    if (name && !columns.has(name)) columns.set(name, place);
    else if (name)
      findings.push(finding('R01', `The column "${heading}" repeats ${name}.`, { row, field: name }));
    else if (heading !== '' && !ignores?.(key)) {
      const guess = names.get(nearest(key, names.keys(), Math.min(4, Math.ceil(key.length / 2))) ?? '');
      findings.push(
        finding('R01', `The column "${heading}" is unknown.${guess ? ` Did you mean ${guess}?` : ''}`, {
          row,
          field: heading,
        }),
      );
    }
  }
  return { columns, findings };
}

/** A finding never quotes a stray value, since it may be a tax ID that slipped a column. */
function strayValueFindings(
  { delimiter }: Sheet,
  headings: readonly Cell[],
  rows: readonly DataRow[],
): Finding[] {
  if (delimiter === undefined) return [];
  const lastHeaded = headings.findLastIndex((cell) => cellText(cell) !== '');
  return rows
    .filter(
      ({ cells }) =>
        cells.length > lastHeaded + 1 && cells.slice(lastHeaded + 1).some((cell) => cellText(cell) !== ''),
    )
    .map(({ row }) =>
      finding(
        'R06',
        `The row has a value beyond the ${lastHeaded + 1} headed columns. A value with "${delimiter}" in it may lack its quotes.`,
        { row },
      ),
    );
}

export function headedRows<Name extends string>(book: Sheet, wanted: Headings<Name>): HeadedRows<Name> {
  const { names } = wanted;
  const candidates = [book, ...(book.others ?? [])].map((sheet) => ({
    sheet,
    ...bestHeadingRow(sheet, (key) => names.has(key)),
  }));
  const {
    sheet,
    row: headingRow,
    known,
  } = candidates.reduce((best, next) => (next.known > best.known ? next : best));
  if (headingRow === 0) {
    const examples = [...new Set(names.values())].slice(0, 4).join(', ');
    return {
      sheet,
      headingRow,
      columns: new Map(),
      rows: [],
      findings: [finding('R02', `No row has headings such as ${examples}.`)],
    };
  }

  const headings = sheet.cells[headingRow - 1] ?? [];
  const { columns, findings } = namedColumns(headings, headingRow, wanted);
  const places = [...columns.values()];
  const rows: DataRow[] = [];
  for (let row = headingRow + 1; row <= sheet.cells.length; row++) {
    const cells = sheet.cells[row - 1] ?? [];
    const blank = places.every((place) => cellText(cells[place]) === '');
    // A printed listing repeats its headings on each page.
    if (!blank && !places.every((place) => cells[place] === headings[place])) rows.push({ row, cells });
  }
  const unread = candidates.filter((other) => other.sheet !== sheet && other.known * 2 > known);
  const unreadFindings = unread.map((other) =>
    finding('R08', `Sheet "${sheet.name}" was read, and sheet "${other.sheet.name}" was not.`),
  );
  return {
    sheet,
    headingRow,
    columns,
    rows,
    findings: [...findings, ...strayValueFindings(sheet, headings, rows), ...unreadFindings],
  };
}
