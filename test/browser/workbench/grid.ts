// What the workbench's tests share.
import { signInApi } from '../../../src/api/sign-in';
import { eventually } from '../../support/browser';

/** The one page, and its server, that all the steps use. Opening the workbench takes seconds. */
export const shared = { host: undefined, server: undefined };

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
    { polling: 50 },
  );
}

export async function newWorkbook({ page, sheetNames }) {
  await page.getByRole('button', { name: 'New workbook' }).click();
  await page.getByRole('button', { name: 'Replace without saving' }).click();
  await eventually(sheetNames, ['Sheet1']);
}
