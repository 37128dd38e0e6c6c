// Proposes how to read a range of the user's own, and remembers what was chosen.
import type { Book } from '../../src/books/book';
import type { Remembered } from '../../src/client/remembered';
import { headingKey } from '../../src/reading/headed-rows';
import { proposeMapping, type Mapping } from '../../src/reading/mapping';
import { cellText } from '../../src/reading/sheet';
import type { Area, SheetContent } from '../workbook/workbook';
import { findOwnRange, firstWords } from './own-range';
import type { OwnLayout } from './sheet-note';
import { OWN_SHEET_HEADINGS } from './sheet-reading';

const nameFor = (org: string, { columns }: Mapping) =>
  `mapping ${org} ${Object.keys(columns).map(headingKey).sort().join()}`;

/** Next month's sheet with the same headings gets the same mapping. */
export function rememberMapping(remembered: Remembered, org: string, mapping: Mapping): void {
  remembered.set(nameFor(org, mapping), mapping);
}

interface Source {
  readonly content: SheetContent;
  readonly selected: Area;
  readonly before: OwnLayout | undefined;
}

/** One selected cell stands for the whole sheet, or for the range that the sheet already has. */
export function proposeLayout(
  book: Book,
  org: string,
  remembered: Remembered,
  { content: { cells }, selected, before }: Source,
): OwnLayout | undefined {
  const chosen = selected.rows > 1;
  const kept = chosen || !before ? undefined : findOwnRange(cells, before);
  const area = chosen
    ? selected
    : { row: kept?.headingRow ?? 0, column: 0, rows: cells.length, columns: cells[0]?.length ?? 0 };
  const ours: string[] = Object.values(OWN_SHEET_HEADINGS);
  const inRange = cells
    .slice(area.row, area.row + area.rows)
    .map((row) => row.slice(area.column, area.column + area.columns));
  const cropped = inRange.map((row) =>
    row.map((cell) => (typeof cell === 'string' && ours.includes(cell) ? '' : cell)),
  );
  const { headingRow, ...proposed } = proposeMapping(book, { cells: cropped });
  if (headingRow === 0) return undefined;

  const earlier = before?.mapping ?? remembered.get<Mapping>(nameFor(org, proposed));
  const columns = Object.entries(proposed.columns).map(
    ([heading, use]) => [heading, earlier?.columns[heading] ?? use] as const,
  );
  const below = cells.slice(area.row + area.rows).find((row) => row.some((cell) => cellText(cell) !== ''));
  return {
    mapping: { columns: Object.fromEntries(columns), constants: earlier?.constants ?? {} },
    corner: { row: area.row + headingRow - 1, column: kept ? (before?.corner.column ?? 0) : area.column },
    endsAbove: kept?.findings.length === 0 ? before?.endsAbove : below && firstWords(below),
  };
}
