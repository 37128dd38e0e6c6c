import { addOrganization } from '../../server/organizations/add-organization';
import { OPERATOR } from '../../server/site';
import { addUser, changeAccount } from '../../server/users/users';
import { openBooks } from '../support/books';
import { eventually } from '../support/browser';
import { onBothHosts } from './hosts/hosts';
import { keyerAt } from './keyer';
import { signedInPane } from './signed-in-pane';

const PASSWORD = 'three green ledgers';

const claim = (amount, more = {}) => ({
  tc: '231',
  pca: '10100',
  object: '201',
  vendor: '1',
  amount,
  ...more,
});

onBothHosts('Formulas and finding your way', (openHost, hostName) => {
  let books, host, payment;
  /** For steps that ask nothing of the spreadsheet, and so are the same in both hosts. */
  const once = hostName === 'excel' ? test : Object.assign(() => undefined, { each: () => () => undefined });
  const SHEET = 'Our budget';
  const look = (name) => host.look(`formulas-${name}-${hostName}`);
  const shows = (address, expected) => eventually(() => host.cells(SHEET, address), expected);
  const formulaAt = (row, column) =>
    host.withWorkbook(
      async (workbook, area) => {
        const sheet = (await workbook.sheets()).find(({ name }) => name === 'Our budget');
        return (await workbook.read(sheet.id, { area, formulas: true })).formulas[0][0];
      },
      { row, column, rows: 1, columns: 1 },
    );

  beforeAll(async () => {
    books = await openBooks();
    await books.post([
      { tc: '010', appropriation: '001', amount: '10000' },
      { tc: '010', appropriation: '044', amount: '100' },
      claim('4000', { tc: '211', doc: 'PO1', description: '=1+1 filters' }),
      claim('95', { pca: '20100', vendor: '2' }),
      claim('0.10'),
      claim('0.20', { pca: '10200' }),
    ]);
    payment = await books.post([{ tc: '232', ref_doc: 'PO1', amount: '1500' }], {
      description: 'First delivery',
    });
    await books.write(async (context) => {
      await addUser(context, {
        name: 'analyst',
        fullName: 'Budget analyst',
        roles: ['prepare'],
        password: PASSWORD,
      });
      await changeAccount(context.store, 'analyst', { first_password: 0 });
      await addOrganization(books.site, context.store, '9991', 'Water Board');
    });
    await books
      .as(OPERATOR, '9991')
      .write((context) => addUser(context, { name: 'analyst', roles: ['view'] }));
    host = await signedInPane(openHost, books.site, 'analyst', PASSWORD);
    await host.addSheet(SHEET);
  });
  afterEach(() => expect(host.page.faults).toEqual([]));

  once('home tells of a budget that is nearly spent', async () => {
    await host.press('Home');
    await host.sees('Budget 95% used');
    await host.sees('044 Vehicle emissions');
  });

  once('home lists only what the user’s roles allow, and remembers a folded group', async () => {
    const listed = () => host.pane.getByRole('navigation').getByRole('button').allTextContents();
    expect(await listed()).toEqual(expect.arrayContaining(['New batch', 'Reports']));
    expect(await listed()).not.toContain('Users');
    await host.press('Group: Enter');
    await host.open('Reports');
    await host.press('Home');
    expect(await listed()).not.toContain('New batch');
    await host.press('Group: Enter');
    expect(await listed()).toContain('New batch');
  });

  test('formulas take constants, cells and ranges, and a blank cell is never a code', async () => {
    await host.type(SHEET, 'A1', [
      ['1', '=FUND.TITLE("appropriation", A1)', '=FUND.AVAILABLE($A$1)', '=C1*2'],
      ['10100', '=FUND.LOOKUP("pca", A2, "fund")', '=FUND.BALANCE("9000", "CM", "pca", A2:A4)'],
      ['10200', '=FUND.BALANCE(A4)', '=FUND.DOCUMENT("PO1")+FUND.SPENT("044")'],
    ]);
    await shows('B1:D3', [
      ['Support', 5999.7, 11999.4],
      ['0001', 1500.3, ''],
      ['#VALUE!', 2595, ''],
    ]);
  });

  test('lists and reports spill', async () => {
    await host.type(SHEET, 'A6', [['=FUND.LIST("fund")']]);
    await shows('A6:B7', [
      ['0001', 'General Fund'],
      ['0044', 'Motor Vehicle Account'],
    ]);
    await host.type(SHEET, 'A10', [['=FUND.REPORT("G01", "CM", "fund", 44)']]);
    await shows('A10:G11', [
      ['fund', 'account', 'title', 'opening', 'debits', 'credits', 'closing'],
      ['0044', '3021', 'Claims in Process', 0, 0, 95, -95],
    ]);
  });

  test('the pane gives the reason for a cell’s error', async () => {
    await host.open('Formulas');
    await host.select(SHEET, 'B3');
    await host.sees('The account is blank.');
    await look('error');
  });

  test('the builder writes a formula into the selected cell, and changes it', async () => {
    const { pane, page } = host;
    await host.select(SHEET, 'E1');
    await pane.getByLabel('Formula', { exact: true }).selectOption('SPENT');
    await pane.getByRole('combobox', { name: 'Appropriation' }).pressSequentially('supp');
    await page.getByRole('option', { name: '001 Support' }).waitFor();
    await look('choosing');
    await page.getByRole('option', { name: '001 Support' }).click();
    await pane.getByLabel('Add a filter').selectOption('pca');
    await pane.getByRole('combobox', { name: 'PCA' }).fill('=A3');
    await host.sees('0.20');
    await look('builder');
    await host.press('Write into E1');
    await shows('E1', [[0.2]]);
    expect(await formulaAt(0, 4)).toBe('=FUND.SPENT("001", "", "pca", A3)');
    await host.press('Change');
    await host.press('Remove the filter on PCA');
    await host.press('Replace E1');
    await shows('E1', [[1500.3]]);
  });

  once('leaving a code field keeps the code that was typed, whichever option is lit', async () => {
    await host.select(SHEET, 'F1');
    await host.pane.getByLabel('Add a filter').selectOption('tc');
    const field = host.pane.getByRole('combobox', { name: 'Transaction code' });
    for (const [keys, kept] of [
      [['1', '0', 'Tab'], '010'],
      [['1', '0', 'Enter'], '010'],
      [['2', '3', 'Tab'], '23'],
      [['2', '3', 'ArrowDown', 'Enter'], '232'],
    ]) {
      await field.clear();
      for (const key of keys) await field.press(key);
      expect(await field.inputValue()).toBe(kept);
    }
  });

  test('Refresh takes in what another user posted', async () => {
    await books.post([claim('0.01')]);
    await host.press('Refresh');
    await shows('C1:C2', [[5999.69], [1500.31]]);
    await host.sees(/^As of /);
  });

  test('a figure leads to its lines, and a line to its document and its batch', async () => {
    await host.select(SHEET, 'C2');
    await host.sees('Our budget!C2');
    await look('cell');
    await host.press('Show the lines');
    const name = 'Balance 9000 lines';
    await host.sees(/Return to Our budget!C2/);
    const cells = await host.cells(name);
    const headingRow = cells.findIndex((row) => row[0] === 'Transaction');
    const amounts = () =>
      host
        .cells(name)
        .then((all) =>
          all
            .slice(headingRow + 1, headingRow + 6)
            .map((row) => Math.round(row[cells[headingRow].indexOf('Amount')] * 100)),
        );
    await eventually(amounts, [10, 20, 150000, 1, 150031]);

    await host.select(name, `B${headingRow + 4}`);
    await host.sees('Reference document PO1-00');
    await look('lines');
    await host.press(/^Reference document PO1-00/);
    await host.sees('Balance down to 2,500.00');
    await host.sees('Encumbrance · =1+1 filters');
    await look('document');
    await host.press('Back');
    await host.press(new RegExp(`^Batch ${payment.batch}`));
    await host.sees('First delivery');
    await host.press('Back');
    await host.press(/^Return to/);
    await eventually(host.selected, 'Our budget!C2');
  });

  once.each([
    ['530', /^Batches Command 530/, 'Batches'],
    ['i.11', /^Vendors Command I\.11/, 'Valley Water District'],
    ['freeze', /^Freeze to values/, 'Freeze to values'],
    ['print shop', /^0000000002-00 County Print Shop/, 'County Print Shop'],
    ['f01', /^Finding F01/, 'F01'],
    ['po1', /^PO1-00/, 'Open balance'],
    ['delivery', /First delivery/, 'First delivery'],
    ['trial', /^G01/, /trial balance/i],
  ])('searching for %s leads there', async (typed, found, there) => {
    await host.find(typed);
    await host.press(found);
    await host.searchBox.waitFor({ state: 'detached' });
    await host.sees(there);
    await host.press('Back');
    expect(await host.searchBox.inputValue()).toBe(typed);
  });

  test('drilling down follows defined names', async () => {
    await host.defineName('Programs', "'Our budget'!$A$2:$A$3");
    await host.addSheet('Named');
    await host.type('Named', 'A1', [['=FUND.BALANCE("9000", "CM", "pca", Programs)']]);
    await eventually(() => host.cells('Named'), [[1500.31]]);
    await host.open('Formulas');
    await host.sees('Named!A1');
    await host.press('Show the lines');
    await host.sees(/Return to Named!A1/);
    const total = async () =>
      Math.round(
        (await host.cells(await host.activeSheet())).flat().findLast((cell) => typeof cell === 'number') *
          100,
      );
    await eventually(total, 150031);
    await host.withWorkbook(async (workbook) =>
      workbook.deleteSheet((await workbook.sheets()).find(({ name }) => name === 'Named').id),
    );
  });

  once('each theme can be chosen, and passes axe', async () => {
    await host.press(/^Budget analyst/);
    const backgrounds = new Set();
    for (const theme of ['dark', 'contrast', 'light']) {
      await host.pane.getByLabel('Theme').selectOption(theme);
      await keyerAt(host, hostName, 'theme').look(theme);
      backgrounds.add(
        await host.pane.locator('> div').evaluate((frame) => getComputedStyle(frame).backgroundColor),
      );
    }
    expect(backgrounds.size).toBe(3);
  });

  test('formulas follow a switch of organization', async () => {
    for (const [org, available] of [
      ['9991', '#N/A'],
      ['9990', 5999.69],
    ]) {
      await host.press(/^Budget analyst/);
      await look('account');
      await host.pane.getByLabel('Organization', { exact: true }).selectOption(org);
      await host.sees(`· ${org}`);
      await shows('C1', [[available]]);
    }
  });

  test('offline, the cells say so, titles stay, keying goes on, and no screen blanks the pane', async () => {
    await host.open('Formulas');
    await host.select(SHEET, 'C1');
    await host.sees('5,999.69');
    const cut = (route) => route.abort();
    await host.page.route('**/*', cut);
    await host.press('Refresh');
    await shows('B1:C1', [['Support', '#N/A']]);
    await host.sees(/^#N\/A Offline/);
    await look('offline');
    await host.open('Documents');
    await host.sees(/could not be fetched/);
    await look('unfetched');
    await host.find('po1');
    await host.sees('PO1-00');
    // With no service worker, and no keying screen ever opened.
    const sheet = await host.newSheet('Claim schedule');
    await host.type(sheet, 'D7', [['231', '2026', '5', '1', '', '10199', '201']]);
    await eventually(host.findings, ['Row 7 · PCA E65']);
    await host.page.unroute('**/*', cut);
    await shows('C1', [[5999.69]]);
  });

  test('freezing asks first, keeps every figure and spill, and spares other formulas and errors', async () => {
    // The pane cannot work out this argument, so it cannot measure the spill beforehand.
    await host.type(SHEET, 'G1', [['=FUND.LIST("object", 200+1)']]);
    await shows('G1:H1', [['201', 'Office supplies']]);
    await shows('A11:B11', [['0044', '3021']]);
    const before = await host.cells(SHEET);
    await host.open('Freeze to values');
    await host.sees(/keep their formulas: Our budget!B3/);
    await host.press('Freeze 9 formulas');
    await look('freeze');
    await host.press('Keep the formulas');
    expect(await formulaAt(0, 2)).toBe('=FUND.AVAILABLE($A$1)');
    await host.press('Freeze 9 formulas');
    await host.press('Yes, freeze');
    await host.sees(/^Froze 9 formulas/);
    await eventually(() => host.cells(SHEET), before);
    expect([
      await formulaAt(0, 2),
      await formulaAt(5, 0),
      await formulaAt(0, 3),
      await formulaAt(2, 1),
    ]).toEqual(['', '', '=C1*2', '=FUND.BALANCE(A4)']);
    await host.press('Sign out');
    await shows('B3', [['#N/A']]);
    expect(await host.cells(SHEET, 'A6:B7')).toEqual([
      ['0001', 'General Fund'],
      ['0044', 'Motor Vehicle Account'],
    ]);
  });
});
