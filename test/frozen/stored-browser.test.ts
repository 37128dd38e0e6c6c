// What a browser and a workbook stored must open whole: the sign-in, the table cache, the outbox, the workbench's
// sheets, and the notes kept with each kind of sheet, which are the same text in Excel.
// To freeze a new format, raise LATEST and run `npm run freeze`. Never change a fixture that was released.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { brotliCompressSync, brotliDecompressSync } from 'node:zlib';
import { openWorkbench } from '../browser/hosts/workbench';
import { keyerAt } from '../browser/keyer';
import { openBooks } from '../support/books';
import { eventually, WEB_ROOT } from '../support/browser';
import { serve } from '../support/server';
import { readStorage, writeStorage } from './browser-storage';

const FOLDER = 'test/frozen/browser';
const LATEST = `${FOLDER}/format-1.json.br`;
const ROLES = ['prepare', 'release', 'tables'];

const claim = (amount, pca = '10100') => ['231', '2026', amount, '1', '', pca, '201'];
const down = (route) => route.abort('connectionrefused');

async function served() {
  const books = await openBooks();
  await books.post([{ tc: '010', appropriation: '001', amount: '1000' }]);
  await books.set('two-person-release', 'no');
  const { origin } = await serve(books.site, { webRoot: WEB_ROOT });
  const site = (await (await fetch(`${origin}/api/v1/site`)).json()).id;
  return { books, origin, site };
}

async function freeze() {
  const { books, origin, site } = await served();
  const at = keyerAt(await openWorkbench(origin), 'workbench');
  await at.signInAsNew(books, 'clerk', ROLES);
  await at.open('Tables');
  await at.press(/^Funds/);
  await at.press('Pull into a sheet');
  await eventually(at.activeSheet, 'Funds');
  await at.open('Reports');
  await at.press(/G01/);
  await at.press('Pull into a new sheet');
  await eventually(async () => (await at.activeSheet()).includes('G01'), true);
  await at.addSheet('Mine');
  await at.type('Mine', 'A1', [['TC', 'FFY', 'Cost', 'Supplier', 'Bill', 'PCA', 'Object'], claim('7')]);
  await at.open('Use my own sheet');
  await at.press('Use this mapping');
  await eventually(at.totals, ['Count 1', 'Amount 7.00']);
  const sheet = await at.newSheet('Claim schedule');
  await at.type(sheet, 'D7', [claim('10')]);
  await at.press('Submit');
  await at.sees('is posted: 1 line');
  await at.type('Sheet1', 'A1', [['=FUND.SPENT("001")']]);
  await at.select('Sheet1', 'A1');
  await at.open('Formulas');
  await at.press('Show the lines');
  await at.sees(/Return to Sheet1!A1/);
  await at.select(sheet, 'D8');
  await at.open('This sheet’s batch');
  await at.page.route('**/api/**', down);
  await at.type(sheet, 'D8', [claim('20.25')]);
  await at.press('Submit');
  await eventually(() => at.statuses(sheet, 2), ['Posted', 'In outbox']);
  await at.page.waitForFunction(() => window.workbench.kept.state() === 'kept');
  const stored = JSON.stringify(await at.page.evaluate(readStorage));
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(LATEST, brotliCompressSync(stored.replaceAll(origin, '(origin)').replaceAll(site, '(site)')));
}

const freezing = process.env.npm_lifecycle_event === 'freeze' && !existsSync(LATEST);
if (freezing) test('today’s format is frozen', freeze);

const fixtures = new Set([
  ...(existsSync(FOLDER) ? readdirSync(FOLDER) : []).map((name) => `${FOLDER}/${name}`),
  LATEST,
]);

describe.each([...fixtures])('%s', (path) => {
  let books, at;
  const SHEET = 'Claim schedule';
  const sheetWith = async (words) => (await at.sheetNames()).find((name) => name.includes(words));

  beforeAll(async () => {
    const server = await served();
    books = server.books;
    const text = brotliDecompressSync(readFileSync(path)).toString();
    const stored = JSON.parse(text.replaceAll('(origin)', server.origin).replaceAll('(site)', server.site));
    const prepare = async (page) => {
      await page.goto(`${server.origin}/healthz`);
      await page.evaluate(writeStorage, stored);
      await page.route('**/api/**', down);
    };
    at = keyerAt(await openWorkbench(server.origin, { prepare }), 'workbench');
  });
  afterEach(() => expect(at.page.faults).toEqual([]));

  test('with no server, the sign-in, the outbox, the cached tables and a tag sheet’s rows are all there', async () => {
    await at.sees('In the outbox: 1 line');
    await at.press(/^This sheet’s batch/);
    await at.sees('Already sent: 1 row posted, 1 row in outbox');
    await at.type(SHEET, 'D9', [claim('1', '10200'), claim('2', '10199')]);
    await eventually(at.findings, ['Row 10 · PCA E65']);
    await eventually(at.totals, ['Count 2', 'Amount 3.00']);
  });

  test('a sheet of the user’s own keeps its mapping, and one of lines the cell that it explains', async () => {
    await at.select('Mine', 'A2');
    await eventually(at.totals, ['Count 1', 'Amount 7.00']);
    await at.open('Formulas');
    await at.select(await sheetWith('lines'), 'A1');
    await at.sees(/Return to Sheet1!A1/);
  });

  test('the waiting batch is posted once the server is back', async () => {
    await at.page.unroute('**/api/**', down);
    await at.signInAsNew(books, 'clerk', ROLES);
    await at.sees(/Sent from .* is posted: 1 line, 20.25/);
    expect(await books.figure('spent', { appropriation: '001' })).toBe('20.25');
  });

  test('a report’s sheet is refreshed, and a table’s sheet is known for one', async () => {
    await at.select(await sheetWith('G01'), 'A1');
    await at.open('Reports');
    await at.press('Refresh');
    await at.sees(/^Refreshed/);
    expect((await at.cells(await sheetWith('G01'))).flat()).toContain(20.25);
    await at.select('Funds', 'A1');
    await at.open('This sheet’s table');
    await at.button(/^Preview/).waitFor();
  });
});
