// How someone's own sheet becomes a batch. Columns are remembered by heading, so they can be moved.
import type { Book } from '../books/book';
import type { KeyedFields } from '../tags/keyed-line';
import { nearest } from '../tags/nearest';
import { batchColumnNames, type BatchColumn } from './batch-columns';
import { bestHeadingRow, headingKey } from './headed-rows';
import { cellText, type Sheet } from './sheet';

export interface Mapping {
  /** By heading. A column that is left out, or mapped to `''`, is not read. */
  readonly columns: Readonly<Record<string, BatchColumn | ''>>;
  /** For fields that are blank on a line. */
  readonly constants: KeyedFields;
}

/** Words in a heading that suggest its field, the more telling first. */
const HINTS: readonly (readonly [RegExp, BatchColumn])[] = [
  [/due/, 'due_date'],
  [/date/, 'doc_date'],
  [/debit/, 'debit'],
  [/credit/, 'credit'],
  [/amount|amt|total|cost|price|value/, 'amount'],
  [/invoice|bill/, 'invoice'],
  [/vendor|supplier|payee/, 'vendor'],
  [/^po|order|contract/, 'ref_doc'],
  [/program/, 'pca'],
  [/object|expense/, 'object'],
  [/account|acct|^gl/, 'account'],
  [/fund/, 'fund'],
  [/year|^fy/, 'year'],
  [/project/, 'project'],
  [/desc|memo|note|purpose|comment|explanation/, 'description'],
];

export function proposeMapping(book: Book, sheet: Sheet): Mapping & { readonly headingRow: number } {
  const names = batchColumnNames(book);
  const guess = (key: string) =>
    HINTS.find(([hint]) => hint.test(key))?.[1] ??
    (key.length > 4 ? names.get(nearest(key, names.keys(), 1) ?? '') : undefined);
  const widest = sheet.cells.findIndex((row) => row.filter((cell) => cellText(cell) !== '').length > 1) + 1;
  const best = bestHeadingRow(sheet, (key) => key !== '' && (names.has(key) || guess(key) !== undefined));
  const headingRow = best.known > 1 ? best.row : widest || best.row;
  const headings = (sheet.cells[headingRow - 1] ?? []).map(cellText).filter((heading) => heading !== '');

  const columns = new Map<string, BatchColumn | ''>(headings.map((heading) => [heading, '']));
  for (const columnFor of [(key: string) => names.get(key), guess]) {
    for (const heading of headings) {
      const column = columns.get(heading) === '' ? columnFor(headingKey(heading)) : undefined;
      if (column && ![...columns.values()].includes(column)) columns.set(heading, column);
    }
  }
  return { headingRow, columns: Object.fromEntries(columns), constants: {} };
}
