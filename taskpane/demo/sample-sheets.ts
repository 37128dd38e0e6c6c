// The demo's opening sheets, in either host.
import { demoApi } from '../../src/api/demo';
import type { Book } from '../../src/books/book';
import type { CachedBooks } from '../../src/client/table-cache';
import { createBatchSheet } from '../keying/batch-sheet';
import type { Pane } from '../shell/pane-context';
import { createBudgetSheet } from './budget-sheet';

/** Adds a budget sheet, and a batch with two mistakes to find, which it leaves active. */
export async function addSampleSheets(
  { client, workbook }: Pane,
  book: Book,
  books: CachedBooks,
): Promise<void> {
  const { tag, header, lines, appropriations } = await client.api.call(demoApi.sample);
  const organization = client.state().user?.organizations.find(({ code }) => code === books.code);
  await createBudgetSheet(workbook, organization?.name ?? books.code, appropriations);
  await createBatchSheet(workbook, book, books, { tag, name: 'Sample batch', header, lines });
}
