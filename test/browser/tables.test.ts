import { upkeep } from '../server/tables/support';
import { openBooks, user } from '../support/books';
import { eventually, WEB_ROOT } from '../support/browser';
import { serve } from '../support/server';
import { onEitherHost } from './hosts/hosts';
import { keeperAt } from './table-keeper';

onEitherHost('Keeping the tables', (openHost, hostName) => {
  let books, tables, colleague, at;

  beforeAll(async () => {
    books = await openBooks();
    [tables, colleague] = [upkeep(books), upkeep(books.as(user('bob', 'tables')))];
    const { origin } = await serve(books.site, { webRoot: WEB_ROOT });
    at = await keeperAt(await openHost(origin), hostName, books, ['tables']);
  });
  afterEach(() => expect(at.page.faults).toEqual([]));

  test('a vendor is added, and the next is keyed over it', async () => {
    await at.openTable('Vendors');
    await at.press('Add');
    await at.fill({
      Code: '3',
      Name: '=1+1',
      Address: '9 Elm St',
      City: 'Davis',
      State: 'ca',
      'ZIP code': '95616',
    });
    await at.field('Vendor type').selectOption('C');
    await at.press('Add and next');
    await at.sees('A vendor of type C (Corporation) needs its FEIN.');
    await at.look('form');
    await at.fill({ 'Tax ID': '12-3456789' });
    await at.press('Add and next');
    await at.sees('0000000003-00 was added.');
    expect(await at.field('Tax ID').inputValue()).toBe('');
    await at.fill({ Code: '4', Name: 'Acme Paper', 'Tax ID': '98-7654321' });
    await at.press('Add');
    await at.sees('Nothing yet');
    await at.sees('*****4321');
    await at.look('record');
  });

  test('the second of two people is shown the difference, and both changes stand', async () => {
    await at.press('Change');
    await at.fill({ Contact: 'Pat' });
    await colleague.change('vendor', [{ code: '4', city: 'Woodland' }]);
    await at.press('Save');
    await at.sees('bob changed 0000000004-00 while you had it open');
    await at.pane.getByRole('row', { name: 'City Davis Woodland' }).waitFor();
    await at.look('conflict');
    await at.press('Put my changes on top');
    await at.press('Save');
    await at.press('Activity log');
    await at.pane.getByRole('row', { name: 'Contact (blank) Pat' }).waitFor();
    expect(await tables.record('vendor', '0000000004-00')).toMatchObject({
      city: 'Woodland',
      contact: 'Pat',
    });
  });

  test('a pulled sheet is marked where it is wrong, previewed, sent, and left with masks', async () => {
    await at.openTable('Vendors');
    await at.sees('4 records');
    await at.look('list');
    await at.press('Pull into a sheet');
    await at.button('Preview').waitFor();
    expect(await at.cells('Vendors', 'A6:B6')).toEqual([['0000000003-00', '=1+1']]);
    await at.type('Vendors', 'B7', [['Acme Paper Inc.']]);
    await at.type('Vendors', 'A8', [
      ['5', 'Jo Lee', 'I', '2 Oak St', '', '', 'Chico', 'XX', '95926', '', '', '111223333'],
    ]);
    await at.withWorkbook(async (workbook) => {
      const { sheet } = await workbook.selection();
      await workbook.shift(sheet, { row: 3, column: 0, rows: 1, columns: 40 }, 'delete');
    });
    await at.press('Preview');
    await at.sees('1 row is refused');
    await eventually(() => at.marks('Vendors'), ['H7']);
    await at.type('Vendors', 'H7', [['CA']]);
    await at.press('Preview');
    await at.sees('To delete (1)');
    await at.look('sheet');

    await at.type('Vendors', 'G7', [['Paradise']]);
    await at.press('Send');
    await at.sees('The sheet changed after the preview');
    await at.press('Send');
    await at.sees('1 added, 1 changed, 1 deleted, 2 unchanged');
    expect(await at.cells('Vendors', 'L5:L7')).toEqual([['*****6789'], ['*****4321'], ['*****3333']]);
    expect(await tables.keys('vendor')).toEqual([2, 3, 4, 5].map((number) => `000000000${number}-00`));
    await at.press('Preview');
    await at.sees('There is nothing to add, change or delete.');
  });

  test('a code in use is not deleted, and an unused one is', async () => {
    await at.openTable('Appropriations');
    await at.fill({ Search: 'vehicle' });
    await at.press(/^044/);
    await at.press('Delete');
    await at.press('Delete it');
    await at.sees('cannot be deleted. It is used by 1 pca record (2026 20100).');
    await at.openTable('Objects');
    await at.press(/^382/);
    await at.press('Delete');
    await at.press('Delete it');
    await at.sees('382 was deleted.');
  });

  test('a file names its refused rows, and is imported once it is right', async () => {
    const choose = (text) =>
      at.pane
        .locator('input[type=file]')
        .setInputFiles({ name: 'pca.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
    const good = 'year,code,title,appropriation,fund\n2026,10300,Outreach,001,0001\n';
    await at.openTable('Program cost accounts');
    await at.more('Upload a file');
    await at.button('Choose a file').waitFor();
    await choose(`${good}2026,10400,Research,002,0001\n`);
    await at.sees('2026 10400: Appropriation 002 is not in the appropriation table');
    await at.look('upload');
    await at.press('List on a sheet');
    await eventually(async () => (await at.sheetNames()).includes('Upload findings'), true);
    await choose(good);
    await at.press('Import');
    await at.sees('1 added');
  });

  test('next year is queued, recalled, and generated at once', async () => {
    await at.open('Year maintenance');
    await at.press('Preview');
    await at.press('Queue for the cycle');
    await at.press('Recall');
    await at.sees('Recalled by keeper');
    await at.press('Preview');
    await at.sees('To add (7)');
    await at.look('years');
    await at.press('Do it now');
    await at.sees('7 added, 0 there already.');
  });

  test('a record’s look-ups show titles, and a TC links to its explanation', async () => {
    await at.openTable('Program cost accounts');
    await at.press(/^10100/);
    await at.press('Change');
    await at.field('Appropriation').click();
    await at.fill({ Appropriation: 'vehicle' });
    await at.page.getByRole('option', { name: '044 Vehicle emissions' }).click();
    await at.press('Save');
    await at.sees('Appropriation 044 is in fund 0044, not 0001.');
    await at.openTable('Transaction codes');
    await at.fill({ Search: '231' });
    await at.press(/^231/);
    await at.sees('9000 Expenditures');
    await at.look('tc');
    await at.press('This TC in plain words');
    await at.pane.getByRole('heading', { name: 'Transaction codes' }).waitFor();
  });

  test('a table leads to its reports, and a record to its own listing', async () => {
    async function pulled(words) {
      const before = await at.activeSheet();
      await at.press('Pull into a new sheet');
      const text = async () =>
        (await at.activeSheet()) === before ? '' : (await at.cells(await at.activeSheet())).flat().join('|');
      await eventually(text, expect.stringContaining(words));
      await at.press('Back');
      return text();
    }
    await at.open('Tables');
    await at.pane.getByLabel('Find a table').fill('vend');
    await at.press(/^Vendors/);
    await at.fill({ Search: 'acme' });
    await at.more('Listing report');
    expect(await pulled('0000000004-00|Acme Paper Inc.')).not.toContain('Jo Lee');
    await at.more('Activity report');
    expect(await pulled('City|Davis|Woodland')).not.toContain('Outreach');
    await at.more('Upload report');
    await pulled('0000000001-00|Deleted');
    await at.more('X01');
    await pulled('Jo Lee');
    await at.press(/^0000000004/);
    await at.press('Next');
    await at.press('Print');
    expect(await pulled('0000000005-00|Jo Lee')).not.toContain('Acme');
  });

  test('the log is searched by user', async () => {
    await at.open('Tables');
    await at.sees('Other descriptors');
    await at.look('menu');
    await at.press('Activity log');
    await at.fill({ User: 'bob' });
    await eventually(() => at.pane.locator('summary').count(), 1);
    await at.look('activity');
  });
});
