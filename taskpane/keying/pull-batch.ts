import type { BatchDetail } from '../../src/api/batches';
import type { Book } from '../../src/books/book';
import type { CachedBooks } from '../../src/client/table-cache';
import type { Pane } from '../shell/pane-context';
import type { SheetInfo } from '../workbook/workbook';
import { createBatchSheet, tagFor } from './batch-sheet';
import { statusWord } from './status-cells';

/** Puts a held or suspended batch's unposted lines in a new sheet. The `keying` screen sends them back. */
export function pullBatchIntoSheet(
  { workbook }: Pane,
  book: Book,
  books: CachedBooks,
  { batch, version, header, lines }: BatchDetail,
): Promise<SheetInfo> {
  const unposted = lines.filter(({ status }) => status !== 'posted');
  const fields = unposted.map((line) => line.fields);
  return createBatchSheet(workbook, book, books, {
    tag: tagFor(book, fields),
    name: `Fix ${batch}`,
    header,
    lines: fields,
    correcting: { batch, version },
    statuses: unposted.map(({ status, transaction }) => [statusWord(status), transaction]),
  });
}
