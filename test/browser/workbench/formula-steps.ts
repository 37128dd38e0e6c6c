import { eventually } from '../../support/browser';
import { shared, signIn } from './grid';

const claim = (amount) => ({ tc: '231', pca: '10100', object: '201', vendor: '1', amount });

describe('Formulas in the workbench', () => {
  let server, host;
  let requests = 0;
  const says = (words) => host.page.locator('#cell-message').getByText(words).waitFor();

  beforeAll(async () => {
    ({ host, server } = shared);
    await server.books.post([{ tc: '010', appropriation: '001', amount: '10000' }, claim('1250.25')]);
    // The pane asks for figures of its own, so only requests for the sheet of many formulas are counted.
    host.page.on(
      'request',
      (request) => (requests += Number(request.postData()?.includes('10100:') ?? false)),
    );
  });

  test('signed out, the cell says so, and it fills in at sign-in', async () => {
    await host.type('Sheet1', 'A1', [['=FUND.AVAILABLE("001")']]);
    expect(await host.cells('Sheet1')).toEqual([['#N/A']]);
    await says(/A1: Signed out/);
    await signIn(host, server);
    await eventually(() => host.cells('Sheet1'), [[8749.75]]);
  });

  test('a skipped or blank period is the current month, and one formula can feed another', async () => {
    await host.type('Sheet1', 'A2', [
      ['=FUND.BALANCE("9000",,"fund","0001")', '=FUND.SPENT("001",Z9)', '=FUND.BUDGET("001")-B2'],
      ['=FUND.LOOKUP("pca","10100","appropriation")', '=FUND.SPENT(A3)', '=FUND.TITLE("appropriation",A3)'],
    ]);
    expect(await host.cells('Sheet1', 'A2:C3')).toEqual([
      [1250.25, 1250.25, 8749.75],
      ['001', 1250.25, 'Support'],
    ]);
  });

  test('an error’s message stays with its cell when rows move', async () => {
    await host.type('Sheet1', 'A5', [
      ['=FUND.BALANCE("7777")', '=FUND.BALANCE("9000","soon")', '=FUND.SPENT(1/0)'],
    ]);
    expect(await host.cells('Sheet1', 'A5:C5')).toEqual([['#N/A', '#VALUE!', '#DIV/0!']]);
    await host.insert('Sheet1', 'row', 'A5');
    await host.select('Sheet1', 'A6');
    await says(/A6: .*7777/);
  });

  test('a list spills with its codes as text, and the sheet grows to hold it', async () => {
    await host.addSheet('Spill');
    const last = await host.page.evaluate(() => window.workbench.grid.book.getActiveSheet().getMaxRows());
    await host.type('Spill', `A${last}`, [['=FUND.LIST("pca")']]);
    await eventually(
      () => host.cells('Spill', `A${last}:B${last + 2}`),
      [
        ['10100', 'Monitoring'],
        ['10200', 'Permits'],
        ['20100', 'Vehicle testing'],
      ],
    );
  });

  test('after a posting, 300 different formulas are answered anew by one request', async () => {
    await host.addSheet('Many');
    const formulas = Array.from({ length: 300 }, (_, row) => [
      `=FUND.BALANCE("9000",,"pca","10100:${10101 + row}")`,
    ]);
    const figures = async () => [...new Set((await host.cells('Many')).flat())];
    requests = 0;
    await host.type('Many', 'A1', formulas);
    expect(await figures()).toEqual([1250.25]);
    expect(requests).toBe(1);

    await server.books.post([claim('100')]);
    await host.page.evaluate(() => window.workbench.client.sync());
    await eventually(figures, [1350.25]);
    expect(requests).toBe(2);
  });
});
