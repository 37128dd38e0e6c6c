// What only the workbench has, on one page. The steps run in the order of these imports.
import { openBooks } from '../../support/books';
import { WEB_ROOT } from '../../support/browser';
import { serve } from '../../support/server';
import { openWorkbench } from '../hosts/workbench';
import './formula-steps';
import { shared } from './grid';
import './xlsx-steps';
import './sheet-steps';

beforeAll(async () => {
  const books = await openBooks();
  shared.server = { books, ...(await serve(books.site, { webRoot: WEB_ROOT })) };
  shared.host = await openWorkbench(shared.server.origin);
});
afterEach(() => expect(shared.host.page.faults).toEqual([]));
