// An accountant pulls reports into sheets, works beside them, refreshes them and drills into them.
import { runCycle } from '../../server/cycle/cycle';
import { lineOf, workedBooks } from '../server/reports/worked-books';
import { ORG } from '../support/books';
import { eventually, screenshot, WEB_ROOT } from '../support/browser';
import { serve } from '../support/server';
import { onBothHosts } from './hosts/hosts';
import { keyerAt } from './keyer';

const TRIAL = 'G01 Trial balance';

onBothHosts('Reports in the pane', (openHost, hostName) => {
  let books, host;
  const post = (event, amount, more?) => books.post([lineOf('california', event, amount, more)]);
  const press = (name) => host.press(name);
  const sees = (words) => host.sees(words);
  // The pane is the same in both hosts, and the workbench's grid is slow to draw without a GPU.
  const thorough = hostName === 'excel' || process.env.FUNDSHEET_TEST_HOST !== undefined;
  const look = (picture) => thorough && host.look(`reports-${picture}`);
  const once = thorough ? test : () => undefined;
  const labelled = (label) => host.pane.getByLabel(label, { exact: true });

  async function open(report?) {
    const home = host.pane.getByRole('button', { name: 'Home', exact: true });
    await home.waitFor();
    if (await home.isEnabled()) await home.click();
    await press(/^Reports/);
    if (report) await press(report);
  }

  /** The filled cells of each row under the column titles. */
  async function body(sheet) {
    const rows = (await host.cells(sheet)).map((row) => row.filter((cell) => cell !== '').join('|'));
    return rows.slice(rows.findIndex((row) => row.includes('|')) + 1).filter(Boolean);
  }

  beforeAll(async () => {
    books = await workedBooks('california', 'sqlite');
    host = keyerAt(await openHost((await serve(books.site, { webRoot: WEB_ROOT })).origin), hostName);
    await host.signInAsNew(books, 'clerk', ['prepare']);
  });
  afterEach(() => expect(host.page.faults).toEqual([]));

  once('the home screen charts the budget', async () => {
    const name = '001 Support: budget 10,500.00, spent 1,750.00, encumbered 2,500.00, available 6,250.00';
    await host.pane.getByRole('img', { name }).scrollIntoViewIfNeeded();
    await screenshot(host.page, `reports-home-${hostName}`);
  });

  test('the trial balance is pulled with text codes, numbers and working subtotals', async () => {
    await open(/^Trial balance/);
    await labelled('Account').fill('1*,9000');
    await labelled('Account').press('Tab');
    await press('Pull into a new sheet');
    await sees('Pulled 4 rows');
    await eventually(
      () => body(TRIAL),
      [
        'Fund 0001  General Fund',
        '0001|1110|General Cash|700|50|0|750',
        '0001|9000|Expenditures|0|1750|0|1750',
        'Total fund 0001|700|1800|0|2500',
        'Fund 0044  Motor Vehicle Account',
        '0044|1110|General Cash|0|300|0|300',
        '0044|1313|Receivable, Revenue|800|0|300|500',
        'Total fund 0044|800|300|300|800',
        'Total|1500|2100|300|3300',
        'End of report. 4 rows.',
      ],
    );
    expect(await host.cells(TRIAL, 'A11:D11')).toEqual([['0001', '1110', 'General Cash', 700]]);
    await look('pulled');
  });

  test('a refresh after a reload keeps the user’s notes, column and formulas with their rows', async () => {
    await host.insert(TRIAL, 'column', 'D1');
    await host.type(TRIAL, 'D12', [['mine']]);
    await host.type(TRIAL, 'J15', [['=H15*2'], ['chase this']]);
    await host.type(TRIAL, 'A22', [['Signed', '=H18']]);
    await host.insert(TRIAL, 'row', 'A1');
    await books.post([{ tc: '170', fund: '0001', amount: '100' }]);
    await post('collect', '200');
    await host.reload();
    await host.select(TRIAL, 'A1');
    await open();
    await press('Refresh');
    await sees('Refreshed: 5 rows at journal position 13.');
    await eventually(
      () => body(TRIAL),
      [
        'Fund 0001  General Fund',
        '0001|1110|General Cash|700|50|100|650',
        '0001|1140|Cash in State Treasury|0|100|0|100',
        '0001|9000|Expenditures|mine|0|1750|0|1750',
        'Total fund 0001|700|1900|100|2500',
        'Fund 0044  Motor Vehicle Account',
        '0044|1110|General Cash|0|500|0|500|1000',
        '0044|1313|Receivable, Revenue|800|0|500|300|chase this',
        'Total fund 0044|800|500|500|800',
        'Total|1500|2400|600|3300',
        'End of report. 5 rows.',
        'Signed|3300',
      ],
    );
    expect((await host.cells(TRIAL, 'A8'))[0][0]).toMatch(/^Run: .* by clerk, at journal position 13$/);
    await look('list');
  });

  test('a total drills down to the lines that made it, not to later ones, and a line opens its batch', async () => {
    await post('earn', '9999');
    await host.select(TRIAL, 'F15');
    await press('Drill down');
    await sees('4 lines, adding up to 1,900.00');
    await eventually(
      async () => (await host.cells('G01 lines', 'E10:E14')).flat(),
      [1500, 250, 50, 100, 1900],
    );
    await look('lines');
    await host.select('G01 lines', 'C11');
    await press('Open its batch');
    await host.pane.getByRole('heading', { name: 'Batch', exact: true }).waitFor();
  });

  once('another period goes into the same sheet, and a row that leaves keeps its note', async () => {
    await host.select(TRIAL, 'A1');
    await open();
    await press('Change');
    await labelled('Period').selectOption('PM');
    await press('Apply to this sheet');
    await sees('kept for your cells beside them: 2');
    await eventually(
      () => body(TRIAL),
      [
        'Fund 0001  General Fund',
        '0001|1110|General Cash|700|0|0|700',
        '(0001 9000 is no longer in the report)|mine',
        'Total fund 0001|700|0|0|700',
        'Fund 0044  Motor Vehicle Account',
        '(0044 1110 is no longer in the report)|0',
        '0044|1313|Receivable, Revenue|0|800|0|800|chase this',
        'Total fund 0044|0|800|0|800',
        'Total|700|800|0|1500',
        'End of report. 2 rows.',
        'Signed|1500',
      ],
    );
  });

  test('a flat table keeps text as text, and the order that the user sorted it into', async () => {
    const sheet = 'D06 Open documents';
    await post('bill', '5', { doc: '1-2', vendor: undefined, description: '=1+1' });
    await open(/^Open documents/);
    await labelled('Flat table, for pivoting').check();
    await press('Pull into a new sheet');
    await sees('Pulled 3 rows');
    const shown = async () =>
      (await host.cells(sheet, 'A9:M12')).map((row) => [row[4], row[6], row[12]].join('|'));
    expect(await shown()).toEqual([
      '1-2-00|=1+1|5',
      'AR1-00|County Print Shop|300',
      'PO1-00|Valley Water District|2500',
      '||',
    ]);
    await host.sort(sheet, 'A9:M11', 12, 'descending');
    await post('pay', '500');
    await press('Refresh');
    await sees('Refreshed: 3 rows');
    expect(await shown()).toEqual([
      'PO1-00|Valley Water District|2000',
      'AR1-00|County Print Shop|300',
      '1-2-00|=1+1|5',
      '||',
    ]);
  });

  test('budget against actual comes with a chart', async () => {
    await open(/^Budget against actual/);
    await press('Pull into a new sheet');
    await sees('Pulled 1 row');
    await eventually(
      async () => (await body('Budget against actual'))[0],
      '2026|001|Support|10500|2250|2000|6250|0.405',
    );
    if (hostName === 'excel')
      expect(JSON.stringify(host.sheet('Budget against actual').charts)).toContain('Fundsheet report');
    await look('chart');
  });

  once('a request is saved, and the cycle keeps its result', async () => {
    await labelled('Name').fill('Board packet');
    await labelled('Schedule').selectOption('monthly');
    await press('Save');
    await sees('Saved as Board packet');
    await look('saved');

    await runCycle(books.site, { org: ORG, user: 'test' });
    await open(/^Board packet/);
    await labelled('Result').selectOption({ label: 'Kept on 2026-12-21, 1 row' });
    await press('Pull into a new sheet');
    await sees('Pulled 1 row');
    await look('kept');
  });

  once('a run of the cycle leads to its control reports, which refresh in place', async () => {
    await host.open('Nightly cycle');
    await press(/^Run 1/);
    await press(/^Summary statistics/);
    expect(await labelled('Run').inputValue()).toBe('1');
    await press('Pull into a new sheet');
    await sees('Pulled 5 rows');
    await look('proofs');
    await press('Back');
    await press(/^Errors/);
    await press('Pull into a new sheet');
    await sees('Pulled 0 rows');

    await open(/^Interface input/);
    await press('Pull into a new sheet');
    await sees('Pulled 16 rows');
    const pulled = await body('DAFR3711 Interface input');
    await press('Refresh');
    await sees('Refreshed: 16 rows');
    expect(await body('DAFR3711 Interface input')).toEqual(pulled);
  });

  // Last, since the window that it opens slows the pane's own.
  once('a report comes as a file', async () => {
    await open(/^Budget against actual/);
    await press('CSV');
    const link = await labelled('Link to the file').inputValue();
    expect(await (await fetch(link)).text()).toContain(
      '2026,001,Support,10500.00,2250.00,2000.00,6250.00,40.5\n',
    );
  });
});
