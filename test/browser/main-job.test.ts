// The main job, in the demo department: key a batch, check it, post it, and read it back by formula and report.
import { openDemo } from '../../server/demo/open-demo';
import { answerFigures } from '../../server/figures/answer';
import { OPERATOR } from '../../server/site';
import { bookNamed } from '../../src/books/books';
import { eventually, WEB_ROOT } from '../support/browser';
import { atTheEnd, freshLocation } from '../support/databases';
import { serve } from '../support/server';
import { onBothHosts } from './hosts/hosts';
import { keyerAt } from './keyer';
import { expectBudgetSheet } from './sample-budget';

const clock = { today: () => '2026-12-21', now: () => new Date() };
const cents = (dollars) => Math.round(Number(dollars) * 100);

onBothHosts('The main job', (openHost, hostName) => {
  let site, at, sheet, spentBefore, availableBefore;
  const calls = [];

  async function figure(measure, named) {
    const { figures } = await site.read({ actor: OPERATOR, org: '9990' }, (context) =>
      answerFigures(context, [{ measure, arguments: named }]),
    );
    return cents(figures[0].value);
  }
  const spent = () => figure('balance', { account: '9000' });

  beforeAll(async () => {
    site = await openDemo(await freshLocation(), bookNamed('california'), clock);
    atTheEnd(() => site.close());
    const { origin } = await serve(site, { webRoot: WEB_ROOT });
    at = keyerAt(await openHost(origin), hostName);
    at.page.on('request', (request) => calls.push(`${request.method()} ${new URL(request.url()).pathname}`));
    spentBefore = await spent();
    availableBefore = await figure('available', { appropriation: '001' });
  });
  afterEach(() => expect(at.page.faults).toEqual([]));

  test('1. a demo user signs in with one click, and the workbench opens on a batch with two mistakes', async () => {
    if (hostName === 'workbench') await at.page.getByText('Choose a demo user in the pane').waitFor();
    await at.press('Demo accountant');
    await at.button(/^New batch/).waitFor();
    if (hostName !== 'workbench') return;
    await eventually(at.activeSheet, 'Sample batch');
    await at.page.getByText('Choose a demo user in the pane').waitFor({ state: 'detached' });
    await at.open('This sheet’s batch');
    await eventually(at.findings, ['Row 8 · PCA E65', 'Row 10 · Document date ED2']);
    await at.look('sample');
    expect(await at.sheetNames()).toEqual(['Budget', 'Sample batch']);
    await expectBudgetSheet(at);
  });

  test('2. a posting tag gives a sheet with the header slip and its columns, which keeps leading zeros', async () => {
    await at.open('New batch');
    await at.sees('Revolving fund');
    await at.look('tags');
    sheet = await at.newSheet('Claim schedule');
    expect(await at.cells(sheet, 'D3:F4')).toEqual([
      ['Batch type', 'Batch count', 'Batch amount'],
      ['04', '', ''],
    ]);
    expect(await at.cells(sheet, 'D6:G6')).toEqual([['TC', 'FFY', 'AMOUNT', 'VENDOR/S']]);

    calls.length = 0;
    await at.type(sheet, 'E4', [['3', '2345.43']]);
    await at.type(sheet, 'D7', [
      ['231', '2026', '1284.50', '1', '00123', '10100', '201'],
      ['231', '2026', '642.18', '3', '1-2', '13500', '251'],
      ['231', '2026', 'abc', '2', 'P-1042', '10200', '241'],
    ]);
    expect(await at.cells(sheet, 'H7:H8')).toEqual([['00123'], ['1-2']]);
  });

  test('3. each mistake is marked and listed with no server call, and fixing it clears the mark', async () => {
    await eventually(at.findings, ['Header amount B02', 'Row 8 · PCA E65', 'Row 9 · Amount E08']);
    await eventually(() => at.marks(sheet), ['F4', 'I8', 'F9']);
    await at.press(/^Row 8 · PCA/);
    await eventually(at.selected, `${sheet}!I8`);
    await at.look('mistakes');

    await at.type(sheet, 'I8', [['15300']]);
    await eventually(() => at.marks(sheet), ['F4', 'F9']);
    await at.sees('15300 Administration');
    await at.pane.locator('i', { hasText: '0001 General Fund' }).waitFor();
    expect(calls.filter((call) => /batches|rows/.test(call))).toEqual([]);
  });

  test('4. the count and amount show against the header, and the preview gives entries and budget', async () => {
    await eventually(at.totals, ['Count 3 3 0', 'Amount 1,926.68 2,345.43 -418.75']);
    await at.type(sheet, 'F9', [['418.75']]);
    await eventually(at.totals, ['Count 3 3 0', 'Amount 2,345.43 2,345.43 0.00']);
    await eventually(() => at.marks(sheet), []);

    await at.press('Preview');
    await at.sees('The batch passes every edit');
    const row = (table, words) =>
      at.pane.getByRole('table', { name: table }).getByRole('row', { name: words });
    expect(await row('Debits and credits', /^9000/).getByRole('cell').nth(1).textContent()).toBe('2,345.43');
    const after = await row('Budget available', /^001/).getByRole('cell').last().textContent();
    expect(cents(after.replaceAll(',', ''))).toBe(availableBefore - 234_543);
    await at.look('preview');
    expect(await spent()).toBe(spentBefore);
  });

  test('5. a line over the appropriation stops the whole batch, and nothing typed changes', async () => {
    await at.type(sheet, 'F4', [['']]);
    await at.type(sheet, 'F9', [['9000000']]);
    const typed = await at.cells(sheet, 'D7:J9');
    await at.press('Submit');
    await at.sees('Nothing was posted');
    await eventually(at.findings, ['Row 9 · Amount F01']);
    await eventually(() => at.marks(sheet), ['F9']);
    expect(await at.cells(sheet, 'D7:J9')).toEqual(typed);
    expect(await at.statuses(sheet, 3)).toEqual(['', '', '']);
    await at.type(sheet, 'F9', [['418.75']]);
    await eventually(at.findings, []);
  });

  test('5. a double click submits once, and a second person releases it', async () => {
    calls.length = 0;
    await at.button('Submit').dblclick();
    await at.sees('waits for a second person to release it: 3 lines, 2,345.43');
    expect(calls.filter((call) => /^POST .*batches$/.test(call))).toHaveLength(1);
    expect(await at.statuses(sheet, 3)).toEqual(['Held', 'Held', 'Held']);
    expect(await spent()).toBe(spentBefore);
    await at.look('held');

    await at.press('Sign out');
    await at.press('Demo approver');
    await at.open('This sheet’s batch');
    const batch = (await at.button(/^Open batch/).textContent()).replace('Open batch ', '');
    await at.press(/^Open batch/);
    await at.press('Release and post');
    await eventually(
      () => at.cells(sheet, 'A7:B9'),
      ['00001', '00002', '00003'].map((sequence) => ['Posted', `${batch}-${sequence}`]),
    );
    expect(await spent()).toBe(spentBefore + 234_543);
  });

  test('6. formulas give the figures', async () => {
    await at.addSheet('Figures');
    await at.type('Figures', 'A1', [
      ['=FUND.BALANCE("9000")', '=FUND.AVAILABLE("001")', '=FUND.TITLE("pca","15300")'],
    ]);
    const figures = async () => (await at.cells('Figures', 'A1:B1'))[0].map(cents);
    await eventually(figures, [spentBefore + 234_543, availableBefore - 234_543]);
    await eventually(() => at.cells('Figures', 'C1'), [['Administration']]);
  });

  test.each([
    ['G01', '9000'],
    ['B04', '001'],
    ['D06', 'PO260002'],
  ])('7. report %s is pulled into a sheet', async (id, code) => {
    await at.open('Reports');
    await at.pane.getByLabel('Find a report').fill(id);
    await at.press(new RegExp(id));
    await at.press('Pull into a new sheet');
    await eventually(async () => (await at.activeSheet()).includes(id), true);
    const rowsOf = async () =>
      (await at.cells(await at.activeSheet())).filter((row) =>
        row.some((cell) => typeof cell === 'string' && cell.startsWith(code)),
      );
    await eventually(async () => (await rowsOf()).length > 0, true);
    const last = (await rowsOf()).map((row) => cents(row.findLast((cell) => typeof cell === 'number')));
    const all = (await rowsOf())
      .flat()
      .filter((cell) => typeof cell === 'number')
      .map(cents);
    if (id === 'G01') expect(last.reduce((total, closing) => total + closing)).toBe(spentBefore + 234_543);
    else
      expect(all).toContain(
        id === 'B04' ? availableBefore - 234_543 : await figure('document', { doc: 'PO260002-00' }),
      );
  });

  if (hostName === 'workbench')
    test('the next visit keeps the sheets, and adds no samples', async () => {
      const names = await at.sheetNames();
      await at.reload();
      await at.button(/^New batch/).waitFor();
      await expectBudgetSheet(at);
      expect(await at.sheetNames()).toEqual(names);
    });
});
