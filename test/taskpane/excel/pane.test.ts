// What the add-in's page does that the workbench's does not.
import { openExcel } from '../../browser/hosts/excel';
import { openBooks } from '../../support/books';
import { eventually, newPage, screenshot, WEB_ROOT } from '../../support/browser';
import { serve } from '../../support/server';
import { signInApi } from '../../../src/api/sign-in';

let host, server;

beforeAll(async () => {
  const { site } = await openBooks();
  server = await serve(site, { webRoot: WEB_ROOT });
  host = await openExcel(server.origin, { without: ['openbrowserwindowapi'], background: 0x262626 });
});
afterEach(() => expect(host.page.faults).toEqual([]));

const signInThrough = (path) =>
  host.page.evaluate(
    (url) =>
      window.fundsheet.openSignInDialog(url, new AbortController().signal).catch((error) => error.message),
    server.origin + path,
  );

test('the sign-in dialog hands its outcome to the pane, and closes', async () => {
  expect(await signInThrough('/excel/signed-in.html#outcome')).toBe('outcome');
  await eventually(() => host.page.context().pages().length, 1);
});

test('a sign-in dialog that the user closes says so', async () => {
  const opened = host.page.context().waitForEvent('page');
  const outcome = signInThrough('/healthz');
  await (await opened).waitForURL('**/healthz');
  await (await opened).close();
  expect(await outcome).toBe('The sign-in window was closed.');
});

test('an Excel that cannot open the system’s browser opens a window', async () => {
  const popup = host.page.waitForEvent('popup');
  await host.withWorkbook((workbook) => workbook.openLink('/healthz'));
  await (await popup).waitForURL('**/healthz');
  await (await popup).close();
  expect(host.standIn.openedLinks).toEqual([]);
});

test('a ribbon button pressed before sign-in opens its screen afterwards, in Excel’s dark theme', async () => {
  await host.pressRibbon('newBatch');
  const api = await server.signedIn('clerk', ['prepare']);
  const signedIn = { token: api.token, user: await api.call(signInApi.me) };
  await host.page.evaluate((signedIn) => window.fundsheet.client.signInAs(signedIn), signedIn);
  const heading = host.pane.getByRole('heading', { name: 'New batch' });
  expect(await heading.evaluate((element) => getComputedStyle(element).color)).toBe('rgb(255, 255, 255)');
  await screenshot(host.page, 'excel-dark');
});

test('with no office.js, the page says why it is empty', async () => {
  const page = await newPage();
  await page.route('**/office.js', (route) => route.abort());
  await page.goto(`${server.origin}/excel/index.html`);
  expect(await page.getByRole('alert').textContent()).toMatch(/office\.js did not load/);
});
