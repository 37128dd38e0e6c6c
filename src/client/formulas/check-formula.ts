// CHECK: the pane's edits, on one line by itself.
import { badValue } from '../../balances/filters';
import type { Book } from '../../books/book';
import { findingText } from '../../edits/finding';
import { checkKeyed } from '../../posting/check-keyed';
import { readBatchSheet } from '../../reading/batch-sheet';
import type { CachedBooks } from '../table-cache';
import { isBlank, rowsOf } from './arguments';
import type { FormulaAnswer, FormulaArgument } from './formula';

/** A tag sheet has these columns beside the line's own. */
const KEPT_BY_THE_PANE = ['Status', 'Transaction ID', 'Row ID'];

export function checkFormula(
  book: Book,
  books: CachedBooks,
  args: readonly FormulaArgument[],
): FormulaAnswer {
  const [headings = [], row = []] = [args[0], args[1]].map((argument) =>
    rowsOf(argument)
      .flat()
      .map((cell) => (isBlank(cell) ? '' : cell)),
  );
  if (headings.length !== row.length)
    return badValue(`CHECK needs one cell under each heading, and has ${row.length} for ${headings.length}.`);
  if (row.every(isBlank)) return { cells: [['']] };
  const read = readBatchSheet(book, { cells: [headings, row] }, { ignore: KEPT_BY_THE_PANE });
  // Whether a document or a batch balances cannot be told from one line.
  const edited = checkKeyed(book, books.today, books, {}, read.lines).findings.filter(
    ({ code, row: place }) => place !== null && !code.startsWith('B'),
  );
  const findings = [...read.findings, ...edited].map((found) => findingText({ ...found, row: null }));
  return { cells: [[findings.join(' ') || 'OK']] };
}
