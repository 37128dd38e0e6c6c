// Sheets as people really treat them. Findings stay on their cells, and no row posts twice.
import { openBooks } from '../support/books';
import { eventually, WEB_ROOT } from '../support/browser';
import { serve } from '../support/server';
import { onBothHosts } from './hosts/hosts';
import { keyerAt } from './keyer';

const claim = (amount, pca = '10100') => ['231', '2026', amount, '1', '', pca, '201'];

onBothHosts('Awkward sheets', (openHost, hostName) => {
  let books, server, at, sheet;
  const spent = () => books.figure('spent', { appropriation: '001' });
  const inExcel = hostName === 'excel' ? test : () => undefined;
  const submit = async (outcome) => {
    await at.press('Submit');
    await at.sees(outcome);
  };

  beforeAll(async () => {
    books = await openBooks();
    await books.post([{ tc: '010', appropriation: '001', amount: '100000' }]);
    await books.set('two-person-release', 'no');
    server = await serve(books.site, { webRoot: WEB_ROOT });
    at = keyerAt(await openHost(server.origin, { serviceWorkers: 'allow' }), hostName);
    await at.signInAsNew(books, 'clerk', ['prepare', 'release']);
    sheet = await at.newSheet('Claim schedule');
  });
  afterEach(() => expect(at.page.faults).toEqual([]));

  test('a finding follows its cell through a sort and inserted rows and columns', async () => {
    await at.type(sheet, 'D7', [claim('30', '10199'), claim('10'), claim('20')]);
    await eventually(() => at.marks(sheet), ['I7']);
    await at.sort(sheet, 'A7:J9', 5, 'ascending');
    await eventually(() => at.marks(sheet), ['I9']);
    await at.insert(sheet, 'row', 'A9');
    await at.insert(sheet, 'column', 'K1');
    await eventually(at.findings, ['Row 10 · PCA E65']);
    await eventually(() => at.marks(sheet), ['I10']);
    await at.type(sheet, 'I10', [['10100']]);
    await eventually(() => at.marks(sheet), []);
  });

  test('long work shows its progress, and once cancelled has sent and written nothing', async () => {
    // The server is never heard from, as if the batch were huge.
    await at.page.route('**/rows', () => undefined, { times: 1 });
    await at.press('Submit');
    await at.pane.getByRole('progressbar', { name: 'Checking the sheet' }).waitFor();
    await at.press('Cancel');
    await at.pane.getByRole('progressbar').waitFor({ state: 'detached' });
    expect((await at.cells(sheet, 'A7:C10')).flat().join('')).toBe('');
    expect(await spent()).toBe('0.00');
  });

  test('a hidden row is included, and the pane says so', async () => {
    await at.copySheet(sheet, 'Early copy');
    await at.select(sheet, 'D7');
    await at.hideRow(sheet, 7);
    await at.fromMenu('Check again');
    await at.sees('The batch includes 1 hidden or filtered row: 7.');
    await submit('is posted: 3 lines, 60.00');
    expect(await at.statuses(sheet, 4)).toEqual(['Posted', 'Posted', '', 'Posted']);
  });

  test('a copy made before the rows had IDs cannot post them again', async () => {
    await at.select('Early copy', 'D7');
    await at.sees('3 rows may repeat what was already sent');
    await at.look('doubts');
    await at.press('Mark as sent');
    await eventually(() => at.cells('Early copy', 'A7:B10'), await at.cells(sheet, 'A7:B10'));
    sheet = 'Early copy';
  });

  test('a sort that leaves the IDs behind sends only the new row, and the statuses find their rows', async () => {
    const [[first], [second], , [third]] = await at.cells(sheet, 'B7:B10');
    await at.type(sheet, 'D9', [claim('45')]);
    await at.sort(sheet, 'D7:J10', 2, 'descending');
    await at.sees('belongs to another row');
    await eventually(at.totals, ['Count 1', 'Amount 45.00']);
    await submit('is posted: 1 line, 45.00');
    expect(await at.cells(sheet, 'F7:F10')).toEqual([[45], [30], [20], [10]]);
    expect(await at.cells(sheet, 'B8:B10')).toEqual([[third], [second], [first]]);
    expect(await spent()).toBe('105.00');
  });

  test('a posted row that is edited stops the sheet until the edit is undone', async () => {
    await at.type(sheet, 'F8', [['31']]);
    await at.type(sheet, 'D11', [claim('5')]);
    await eventually(at.findings, ['Row 8 E21']);
    await submit('Nothing was posted');
    await at.type(sheet, 'F8', [['30']]);
    await eventually(at.findings, []);
    await submit('is posted: 1 line, 5.00');
  });

  test('a copied row is new once it is changed, or once the user says so', async () => {
    const [copied] = (await at.cells(sheet, 'A11:J11')).map((row) => row.map(String));
    await at.type(sheet, 'A12', [copied, copied]);
    await at.type(sheet, 'F13', [['7']]);
    await eventually(at.findings, ['Row 12 E21']);
    await at.press('Treat as new');
    await eventually(at.totals, ['Count 2', 'Amount 12.00']);
    await submit('is posted: 2 lines, 12.00');
    expect(new Set((await at.cells(sheet, 'B7:B13')).flat()).size).toBe(7);
    expect(await spent()).toBe('122.00');
  });

  test('"Copy as a new batch" makes every line new', async () => {
    await at.fromMenu('Copy as a new batch');
    await eventually(at.totals, ['Count 7', 'Amount 122.00']);
    sheet = await at.activeSheet();
    expect(await at.statuses(sheet, 7)).toEqual(Array(7).fill(''));
  });

  inExcel('a protected sheet is checked, and is not sent since its IDs cannot be written', async () => {
    await at.protect(sheet);
    await submit(/protected/);
    expect(await spent()).toBe('122.00');
    await at.protect(sheet, false);
  });

  inExcel('a submission waits for a cell edit to end, and sends what was typed', async () => {
    const other = await at.newSheet('Claim schedule');
    await at.type(other, 'D7', [claim('8')]);
    await eventually(at.totals, ['Count 1', 'Amount 8.00']);
    const endEdit = at.editCell();
    await at.press('Hold');
    await eventually(() => at.standIn.waiting > 0, true);
    at.standIn.book.enter(at.sheet(other), 6, 5, '9');
    endEdit();
    await at.sees('is held, and has not posted: 1 line, 9.00');
    await at.select(sheet, 'D7');
    await eventually(at.totals, ['Count 7', 'Amount 122.00']);
  });

  test('the connection is cut after the server commits: the batch posts once, and the sheet ends up right', async () => {
    let cuts = 1;
    await at.page.route('**/batches', async (route) => {
      if (route.request().method() !== 'POST' || cuts-- <= 0) return route.fallback();
      await route.fetch();
      return route.abort('connectionreset');
    });
    await submit(/Sent from .* is posted: 7 lines, 122.00/);
    await eventually(() => at.statuses(sheet, 7), Array(7).fill('Posted'));
    expect([cuts, await spent()]).toEqual([-1, '244.00']);
    await at.press('Dismiss');
  });

  test('with the server down, keying is checked, and a batch can be taken back from the outbox', async () => {
    await at.page.waitForFunction(() => navigator.serviceWorker.controller);
    server.app.server.close();
    server.app.server.closeAllConnections();
    await at.type(sheet, 'D14', [claim('6', '10199')]);
    await eventually(at.findings, ['Row 14 · PCA E65']);
    await submit('Nothing was posted');
    await at.type(sheet, 'I14', [['10100']]);
    await submit('In the outbox: 1 line');
    await eventually(() => at.cells(sheet, 'A14'), [['In outbox']]);
    await at.press('Take back');
    await eventually(() => at.cells(sheet, 'A14'), [['']]);
    await at.type(sheet, 'F14', [['6.50']]);
    await submit('In the outbox: 1 line');
    await eventually(() => at.cells(sheet, 'A14'), [['In outbox']]);
    await at.look('outbox');
  });

  test('the pane reloads with the server still down, and the batch is sent once when it returns', async () => {
    await at.reload();
    await at.sees('In the outbox: 1 line');
    await at.press(/^This sheet’s batch/);
    await at.press('Key in a form');
    await at.pane.locator('[data-field="amount"]').waitFor();
    await at.press('Back');
    server.app.server.listen(Number(new URL(server.origin).port), '127.0.0.1');
    await at.sees(/Sent from .* is posted: 1 line, 6.50/);
    await eventually(() => at.cells(sheet, 'A14'), [['Posted']]);
    expect(await spent()).toBe('250.50');
    await at.press('Dismiss');
  });

  test('a held batch is pulled into a sheet, fixed there, and sent back once', async () => {
    const first = await at.newSheet('Claim schedule');
    await at.type(first, 'D7', [claim('100'), claim('200', '10199')]);
    await at.press('Hold');
    await at.sees('is held, and has not posted');
    await at.press(/^Open batch/);
    await at.press('Fix in a sheet');
    await at.sees('These rows replace');
    await eventually(at.findings, ['Row 8 · PCA E65']);
    const fix = await at.activeSheet();
    await at.look('correction');
    await at.type(fix, 'I8', [['10200']]);
    await at.type(fix, 'D9', [claim('50')]);
    await at.press('Save');
    await at.sees('is held, and has not posted: 3 lines');
    await submit('is posted: 3 lines, 350.00');
    await at.sees('This sheet can no longer be sent');
    expect(await at.statuses(fix, 3)).toEqual(['Posted', 'Posted', 'Posted']);
    await eventually(() => at.statuses(first, 2), ['Posted', 'Posted']);
    expect(await spent()).toBe('600.50');
  });

  test('a finding follows a moved column', async () => {
    sheet = await at.newSheet('Claim schedule');
    await at.type(sheet, 'D7', [claim('45'), claim('2'), claim('3', '10199')]);
    await eventually(() => at.marks(sheet), ['I9']);
    await at.moveColumn(sheet, 'I', 'E');
    await eventually(() => at.marks(sheet), ['E9']);
    await at.type(sheet, 'E9', [['10200']]);
    await eventually(at.findings, []);
  });

  test('a row that was sent from another sheet is warned of, and a filtered sheet gets each status on its own row', async () => {
    await at.filter(sheet, 'D6:J9', 3, ['45', '45.00', '3', '3.00']);
    await submit('Nothing was sent, since 1 row may have been sent from another sheet');
    await eventually(at.findings, ['Row 7 · Warning E21']);
    await at.sees('1 hidden or filtered row: 8');
    await at.look('alike');
    await submit('is posted: 3 lines, 50.00');
    const sequences = (await at.cells(sheet, 'A7:B9')).map(([status, id]) => `${status} ${id.slice(-5)}`);
    expect(sequences).toEqual(['Posted 00001', 'Posted 00002', 'Posted 00003']);
  });

  test('a copy of the workbook, in a browser that remembers nothing, does not post its rows again', async () => {
    await at.filter(sheet, 'D6:J9');
    await at.type(sheet, 'A7', Array(3).fill(['', '']));
    await at.press('Sign out');
    await at.pane.getByLabel('User name').waitFor();
    await at.reopenElsewhere();
    await at.signInAsNew(books, 'colleague', ['prepare', 'release']);
    await at.type(sheet, 'D10', [['231', '10100', '2026', '4', '1', '', '201']]);
    await at.press(/^This sheet’s batch/);
    await submit('is posted: 1 line, 4.00');
    expect(await spent()).toBe('654.50');
  });

  inExcel('text formats and drop-downs keep ahead of the lines, however far down they go', async () => {
    const long = await at.newSheet('Claim schedule');
    await at.type(long, 'H6000', [['00123']]);
    await eventually(() => at.sheet(long).styleAt(15_000, 7, 'NumberFormat'), '@');
    await at.type(long, 'H15001', [['1-2']]);
    expect([await at.cells(long, 'H6000'), await at.cells(long, 'H15001')]).toEqual([[['00123']], [['1-2']]]);
    expect(new Set(at.sheet(long).validations.map(({ area }) => area.rows))).toEqual(new Set([99_999]));
  });
});
