// The other two ways in, under Oregon's book: the form, and a sheet of the user's own.
import { openBooks } from '../support/books';
import { eventually, WEB_ROOT } from '../support/browser';
import { serve } from '../support/server';
import { onEitherHost } from './hosts/hosts';
import { keyerAt } from './keyer';

onEitherHost('The form and the user’s own sheet', (openHost, hostName) => {
  let books, at, sheet;
  const input = (name) => at.pane.locator(`[data-field="${name}"] :is(input, select)`);
  const focused = () => at.page.evaluate(() => document.activeElement.closest('[data-field]')?.dataset.field);

  /** `{Tab}` is a key, and the rest is typed. */
  async function keys(text) {
    for (const [, key, typed] of text.matchAll(/\{(.+?)\}|([^{]+)/g))
      await (key ? at.page.keyboard.press(key) : at.page.keyboard.type(typed));
  }

  beforeAll(async () => {
    books = await openBooks({ book: 'oregon' });
    await books.post([{ tc: '012', doc: 'AA', pca: '10100', amount: '100000' }]);
    await books.post([
      { tc: '203', doc: 'PO000001', vendor: '2', pca: '10200', object: '4200', amount: '900' },
    ]);
    await books.load({
      recurring: [
        { code: 'WATER', line: '1', title: 'Water bill', vendor: '1', pca: '10100', object: '4200' },
        { code: 'RENT', line: '1', title: 'Shared rent', type: 'split', percent: '75', pca: '10100' },
        { code: 'RENT', line: '2', title: 'Shared rent', type: 'split', percent: '25', pca: '10200' },
      ],
    });
    await books.set('two-person-release', 'no');
    at = keyerAt(await openHost((await serve(books.site, { webRoot: WEB_ROOT })).origin), hostName);
    await at.signInAsNew(books, 'clerk', ['prepare', 'release']);
  });
  afterEach(() => expect(at.page.faults).toEqual([]));

  test('a tag is keyed by keyboard alone, with codes found by title and mistakes shown first', async () => {
    sheet = await at.newSheet('Vouchers');
    await at.press('Key in a form');
    await eventually(focused, 'tc');
    await keys(
      '222{Alt+l}{Tab}{Tab}125.5{Tab}VP{Alt+l}{Tab}valley{ArrowDown}{Enter}{Tab}00123{Tab}1/15/27{Alt+l}',
    );
    await keys('{Tab}10199{Tab}4200{Enter}{Enter}');
    await at.sees('PCA 10199 is not in the table');
    await eventually(focused, 'pca');
    await at.look('form');
    await keys('monit{ArrowDown}{Enter}{Enter}');
    await at.sees('Added as row 7');
    expect(await at.cells(sheet, 'D7:L7')).toEqual([
      ['222', '2027', 125.5, 'VP-001', '0000000001-000', '00123', '2027-01-15', '10100', '4200'],
    ]);
  });

  test('locked fields carry on, and stored coding fills the rest', async () => {
    await eventually(focused, 'amount');
    expect([await input('tc').inputValue(), await input('invoice').inputValue()]).toEqual(['222', '']);
    await keys('74.50');
    await at.pane.getByRole('combobox', { name: 'Fill from stored coding' }).focus();
    await keys('water{ArrowDown}{Enter}');
    await input('invoice').fill('00124');
    await keys('{Enter}');
    await at.sees('Added as row 8. 2 lines to send, 200.00');
  });

  test('a reference document gives its vendor and its coding', async () => {
    await input('tc').fill('225');
    await input('amount').fill('300');
    await input('modifier').selectOption('P');
    await input('ref_doc').focus();
    await keys('print{ArrowDown}{Enter}');
    expect(await input('vendor').inputValue()).toBe('0000000002-000');
    expect(await input('pca').getAttribute('placeholder')).toBe('10200');
    await input('invoice').fill('P-9');
    await keys('{Enter}');
    await at.sees('Added as row 9');
    await at.press('Done');
    await at.press('Submit');
    await at.sees('is posted: 3 lines, 500.00');
    expect(await books.figure('encumbered', { appropriation: '80100' })).toBe('600.00');
  });

  test('a stored split is named in the row, and posts as its parts', async () => {
    await at.press('Key in a form');
    const typed = { tc: '222', amount: '1000.01', vendor: '1', invoice: 'R-1', object: '4200' };
    for (const [field, value] of Object.entries(typed)) await input(field).fill(value);
    await at.pane.getByRole('combobox', { name: 'Fill from stored coding' }).focus();
    await keys('rent{ArrowDown}{Enter}');
    await at.sees('750.01 · PCA 10100');
    await at.sees('250.00 · PCA 10200');
    await at.look('split');
    await input('invoice').press('Enter');
    await at.sees('Added as row 10');
    await at.press('Done');
    const spentOn = (pca) => books.figure('spent', { appropriation: '80100', pca });
    expect([await spentOn('10100'), await spentOn('10200')]).toEqual(['200.00', '300.00']);
    await at.press('Submit');
    await at.sees('is posted: 2 lines, 1,000.01');
    expect([await spentOn('10100'), await spentOn('10200')]).toEqual(['950.01', '550.00']);
  });

  const INVOICES = [
    ['Invoices received'],
    ['Supplier', 'Bill', 'Status', 'Cost', 'Due'],
    ['1', 'A1', 'checked', '40', '2027-01-15'],
    ['2', 'A2', 'checked', '60', '2027-01-15'],
    [],
    ['Notes'],
    ['Not yet approved', '', '', '999'],
  ];

  test('a range of the user’s own is mapped, with constants, and its cells are left alone', async () => {
    await at.addSheet('Mine');
    await at.type('Mine', 'B2', INVOICES);
    const before = await at.cells('Mine', 'A1:F8');
    await at.select('Mine', 'B3:F5');
    await at.open('Use my own sheet');
    await at.sees('Headings in row 3, and 2 lines in rows 4 to 5');
    await at.pane.getByRole('combobox', { name: 'Transaction code' }).fill('222');
    await keys('{Escape}');
    for (const [field, label, value] of [
      ['doc', 'Document', 'VP'],
      ['pca', 'PCA', '10100'],
      ['object', 'Object', '4200'],
    ]) {
      await at.pane.getByLabel('Add a constant').selectOption(field);
      await at.pane.getByLabel(label, { exact: true }).first().fill(value);
      await keys('{Escape}');
    }
    await keys('{Tab}');
    await at.look('mapping');
    await at.press('Use this mapping');
    await eventually(at.totals, ['Count 2', 'Amount 100.00']);
    await at.press('Submit');
    await at.sees('is posted: 2 lines, 100.00');
    expect(await at.cells('Mine', 'A1:F8')).toEqual(before);
    expect(await at.cells('Mine', 'G3:G5')).toEqual([['Fundsheet status'], ['Posted'], ['Posted']]);
  });

  test('another sheet with the same headings is offered the same mapping', async () => {
    await at.addSheet('Next month');
    await at.type('Next month', 'A1', INVOICES.slice(1, 3));
    await at.open('Use my own sheet');
    expect(await at.pane.getByRole('combobox', { name: 'PCA' }).inputValue()).toBe('10100');
  });

  test('an invoice that became a date or 1E+05 as it was typed is named, and the same number as a number is not', async () => {
    await at.type(
      'Next month',
      'A2',
      ['1-2', '1E5', '46025'].map((bill) => ['1', bill, '', '40', '2027-01-15']),
    );
    await at.press('Use this mapping');
    await eventually(at.findings, ['Row 2 · Invoice T10', 'Row 3 · Invoice T10']);
    await at.sees(/format.* as text/i);
  });

  test('debit and credit columns make a journal entry, and a finding lands on the side that was used', async () => {
    await at.addSheet('Journal');
    await at.type('Journal', 'A1', [
      ['Document', 'Account', 'Fund', 'PCA', 'Debit', 'Credit'],
      ['JV000001', '0070', '1000', '10100', '250', '0'],
      ['JV000001', '3020', '1000', '10100', '', '205'],
    ]);
    await at.open('Use my own sheet');
    await at.press('Use this mapping');
    await eventually(at.findings, ['Row 3 · Amount B05']);
    await eventually(() => at.marks('Journal'), ['F3']);
    await at.type('Journal', 'F3', [['250']]);
    await at.press('Submit');
    await at.sees('is posted: 2 lines, 500.00');
  });
});
