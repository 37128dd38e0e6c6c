// What the workbench's tests share.
import { signInApi } from '../../../src/api/sign-in';
import { openBooks } from '../../support/books';
import { WEB_ROOT } from '../../support/browser';
import { serve } from '../../support/server';

export async function servedBooks() {
  const books = await openBooks();
  return { books, ...(await serve(books.site, { webRoot: WEB_ROOT })) };
}

export async function signIn({ page }, server) {
  const api = await server.signedIn('clerk', ['prepare']);
  const signedIn = { token: api.token, user: await api.call(signInApi.me) };
  await page.evaluate((signedIn) => window.workbench.client.signInAs(signedIn), signedIn);
}

/** Clicks a cell of the active sheet with the mouse. */
export async function clickCell({ page }, address) {
  const position = await page.evaluate((address) => {
    const { left, top, width, height } = window.workbench.grid.book
      .getActiveSheet()
      .getRange(address)
      .getCellRect();
    return { x: left + width / 2, y: top + height / 2 };
  }, address);
  await page.locator('#grid canvas[id^="univer-sheet-main-canvas"]').click({ position });
  await page.waitForFunction(
    (address) => window.workbench.grid.book.getActiveSheet().getActiveCell()?.getA1Notation() === address,
    address,
  );
}
