// The FUND formulas in cells, through Microsoft's custom-function runtime and the real server.
import { FORMULA_DEFINITIONS } from '../../src/client/formulas/definitions';
import { signInApi } from '../../src/api/sign-in';
import { openExcel } from '../browser/hosts/excel';
import { openBooks } from '../support/books';
import { eventually, WEB_ROOT } from '../support/browser';
import { serve } from '../support/server';

const claim = (amount) => ({ tc: '231', pca: '10100', object: '201', vendor: '1', amount });

let books, host, api;
let requests = 0;

/** Types formulas down column A of a new sheet, and gives what they show once none is busy. */
async function shown(name, formulas) {
  await host.addSheet(name);
  await host.type(
    name,
    'A1',
    formulas.map((formula) => [formula].flat()),
  );
  await eventually(async () => (await host.cells(name)).flat().includes('#BUSY!'), false);
  return host.cells(name);
}

beforeAll(async () => {
  books = await openBooks();
  await books.post([
    { tc: '010', appropriation: '001', amount: '10000' },
    { tc: '211', doc: 'PO1', pca: '10100', object: '201', vendor: '1', amount: '4000' },
    claim('250.25'),
  ]);
  const server = await serve(books.site, { webRoot: WEB_ROOT });
  api = await server.signedIn('reader', ['prepare']);
  host = await openExcel(server.origin);
  host.page.on('request', (request) => (requests += Number(request.url().endsWith('/figures'))));
});
afterEach(() => expect(host.page.faults).toEqual([]));

test('the metadata has each formula, with the parameters of the shared definitions and help for all', () => {
  const functions = [...host.standIn.book.calculation.functions.values()];
  expect(
    functions.map(({ id, name, parameters, result }) => ({
      id,
      name,
      parameters: parameters.filter(({ repeating }) => !repeating).map((one) => [one.name, !!one.optional]),
      pairs: !!parameters.at(-1).repeating,
      spills: result.dimensionality === 'matrix',
    })),
  ).toEqual(
    FORMULA_DEFINITIONS.map(({ name, parameters, pairs, spills }) => ({
      id: name,
      name,
      parameters: parameters.map((one) => [one.name, !!one.optional]),
      pairs,
      spills,
    })),
  );
  for (const { description } of functions.flatMap((one) => [one, ...one.parameters]))
    expect(description).toMatch(/\w+ \w+/);
});

test('signed out, every ID is associated and settles with a message', async () => {
  const calls = FORMULA_DEFINITIONS.map(
    ({ name, parameters }) => `=FUND.${name}(${parameters.map(() => '"1"')})`,
  );
  expect(await shown('Signed out', calls)).toEqual(calls.map(() => ['#N/A']));
  for (const row of calls.keys())
    expect(await host.errorMessage('Signed out', `A${row + 1}`)).toMatch(/sign in/i);
  host.standIn.book.deleteSheet(host.sheet('Signed out'));
});

test('a sign-in fills in the waiting cells, with the pane never shown', async () => {
  await shown('Waiting', ['=FUND.AVAILABLE("001")']);
  const signedIn = { token: api.token, user: await api.call(signInApi.me) };
  await host.page.evaluate((signedIn) => window.fundsheet.client.signInAs(signedIn), signedIn);
  await eventually(() => host.cells('Waiting'), [[5749.75]]);
  expect(host.standIn.paneShown).toBe(false);
});

test('arguments may be omitted, skipped, numbers, cells or ranges', async () => {
  const cells = await shown('Arguments', [
    ['=FUND.BUDGET("001")', "'10100"],
    ['=FUND.SPENT(1,,"pca",B1)', "'10200"],
    '=FUND.SPENT("001","CM","pca",B2,"object",201)',
    '=FUND.ENCUMBERED("001",,"pca",B1:B2)',
    '=FUND.BUDGET("001")-FUND.DOCUMENT("PO1")',
    '=FUND.TITLE("fund",FUND.LOOKUP("pca",B1,"fund"))',
  ]);
  expect(cells.map(([first]) => first)).toEqual([10000, 250.25, 0, 4000, 6000, 'General Fund']);
});

test.each([0, null, ''])('a blank cell that arrives as %j never becomes a code', async (blank) => {
  host.standIn.book.calculation.blankArgument = blank;
  const name = `Blank as ${JSON.stringify(blank)}`;
  const cells = await shown(name, [
    '=FUND.BALANCE(Z1)',
    '=FUND.SPENT("001",,"pca",Z1)',
    '=FUND.BUDGET("001",Z1)',
  ]);
  expect(cells.flat()).toEqual([expect.stringMatching(/^#/), expect.stringMatching(/^#/), 10000]);
  expect(await host.errorMessage(name, 'A1')).not.toMatch(/0000/);
  host.standIn.book.deleteSheet(host.sheet(name));
});

test('an unknown code and a bad argument give the two errors that carry a message', async () => {
  expect(await shown('Errors', ['=FUND.BUDGET("777")', '=FUND.BUDGET("001","someday")'])).toEqual([
    ['#N/A'],
    ['#VALUE!'],
  ]);
  expect(await host.errorMessage('Errors', 'A1')).toContain('777');
  expect(await host.errorMessage('Errors', 'A2')).toMatch(/someday/i);
});

test('a list spills as a rectangle of text, and only into empty cells', async () => {
  expect(await shown('Spilled', ['=FUND.LIST("fund")'])).toEqual([
    ['0001', 'General Fund'],
    ['0044', 'Motor Vehicle Account'],
  ]);
  await host.type('Spilled', 'B2', [['mine']]);
  expect(await host.cells('Spilled', 'A1')).toEqual([['#SPILL!']]);
});

test('F9 asks nothing, and Refresh on the ribbon gives the new figure', async () => {
  await books.post([claim('100')]);
  const { calculation } = host.standIn.book;
  calculation.touch();
  expect(await host.cells('Waiting')).toEqual([[5749.75]]);
  await host.pressRibbon('refreshFormulas');
  await eventually(() => host.cells('Waiting'), [[5649.75]]);
});

test('2,000 different formulas make one request, and an inserted row makes none', async () => {
  const formulas = Array.from({ length: 2000 }, (_, row) => `=FUND.SPENT("001",,"pca","10100,9${row}*")`);
  await host.page.evaluate(() => window.fundsheet.client.sync());
  await shown('Settled', ['=FUND.BUDGET("001")']);
  requests = 0;
  const cells = await shown('Many', formulas);
  expect(new Set(cells.flat())).toEqual(new Set([350.25]));
  expect(requests).toBe(1);

  const { calculation } = host.standIn.book;
  const before = calculation.invocations;
  await host.insert('Many', 'row', 'A1');
  await eventually(() => host.cells('Many', 'A2001'), [[350.25]]);
  expect(calculation.invocations - before).toBeGreaterThanOrEqual(2000);
  expect(requests).toBe(1);
  host.standIn.book.deleteSheet(host.sheet('Many'));
});

test('a reopened workbook is worked out again', async () => {
  await books.post([claim('49.75')]);
  await host.reload();
  await eventually(() => host.cells('Waiting'), [[5600]]);
});

test('with the server down, a cell says so and does not stay busy', async () => {
  await host.page.route('**/api/**', (route) => route.abort());
  await host.pressRibbon('refreshFormulas');
  await eventually(() => host.errorMessage('Waiting', 'A1'), expect.stringMatching(/offline/i));
  expect(await host.cells('Waiting')).toEqual([['#N/A']]);
});
