// Steps that are taken seldom, each through the pane, in the Oregon book.
import ExcelJS from 'exceljs';
import { clockOn } from '../../server/clock';
import { openDemo } from '../../server/demo/open-demo';
import { addOrganization } from '../../server/organizations/add-organization';
import { OPERATOR } from '../../server/site';
import { loadTables } from '../../server/tables/table-store';
import { bookNamed } from '../../src/books/books';
import { openBooks } from '../support/books';
import { eventually, WEB_ROOT } from '../support/browser';
import { atTheEnd, freshLocation } from '../support/databases';
import { serve } from '../support/server';
import { SMALL_TABLES } from '../support/small-tables';
import { openExcel } from './hosts/excel';
import { expectBudgetSheet } from './sample-budget';
import { signedInPane } from './signed-in-pane';
import { keeperAt } from './table-keeper';

let books, other, at;
const spent = (where = books) => where.figure('spent', { appropriation: '80100' });

beforeAll(async () => {
  books = await openBooks({ book: 'oregon' });
  await books.site.database.write(['(site)'], (store) =>
    addOrganization(books.site, store, '629', 'Forestry'),
  );
  other = books.as(OPERATOR, '629');
  await other.load(SMALL_TABLES.oregon);
  await books.post([{ tc: '012', doc: 'AP', pca: '10100', amount: '1000' }]);
  await books.set('two-person-release', 'no');
  const host = await openExcel((await serve(books.site, { webRoot: WEB_ROOT })).origin);
  at = await keeperAt(host, 'excel', books, ['prepare', 'release', 'interagency', 'tables']);
});
afterEach(() => expect(at.page.faults).toEqual([]));

test('a transfer to another organization posts in both', async () => {
  await at.open('Transfer');
  const kind = at.pane.getByLabel('Kind of transfer');
  await kind.selectOption({ label: await kind.locator('option', { hasText: '722' }).textContent() });
  const fill = async (side, values) => {
    for (const [label, value] of Object.entries(values))
      await at.pane
        .getByRole('region', { name: side })
        .getByLabel(new RegExp(`^${label}\\*?$`))
        .fill(value);
  };
  await fill('Paying side', { PCA: '10100', Object: '4200' });
  await fill('Receiving side', { PCA: '20100', Object: '0407', Organization: '629' });
  await at.fill({ Amount: '650' });
  await at.press('Check both sides');
  await at.press('Submit both sides');
  await eventually(spent, '650.00');
  expect(await other.figure('cash', { fund: '3400' })).toBe('650.00');
});

test('an upload shows its progress and can be cancelled, and an xlsx file is then imported', async () => {
  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet('Objects').addRows([
    ['Code', 'Title'],
    [4300, 'Telephones'],
  ]);
  const file = {
    name: 'objects.xlsx',
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(await workbook.xlsx.writeBuffer()),
  };
  await at.openTable('Objects');
  await at.more('Upload a file');
  await at.button('Choose a file').waitFor();
  // The first request is never answered, as if the file were huge.
  await at.page.route('**/tables/object/**', () => undefined, { times: 1 });
  await at.pane.locator('input[type=file]').setInputFiles(file);
  await at.pane.getByRole('progressbar', { name: 'Checking the rows' }).waitFor();
  await at.press('Cancel');
  await at.pane.getByRole('progressbar').waitFor({ state: 'detached' });
  await at.pane.locator('input[type=file]').setInputFiles(file);
  await at.press('Import');
  await at.sees('1 added');
});

test('one record is generated for the next biennium', async () => {
  await at.openTable('Indexes');
  await at.press(/^00060/);
  await at.press('Generate for 2029');
  await eventually(
    async () => (await books.read((context) => loadTables(context))).get('index', 2029, '00060')?.title,
    'Field office',
  );
});

test('a year is deleted, and vendors are purged, each after a preview', async () => {
  await books.load({
    index: [{ year: '2021', code: '00070', title: 'Closed office' }],
    vendor: [{ code: '0000000002-000', purge: '1' }],
  });
  books.clock.date = '2031-01-02';
  await at.open('Year maintenance');
  await at.field('Task').selectOption('delete-year');
  await at.fill({ Year: '2021' });
  await at.press('Preview');
  await at.press('Do it now');
  await at.sees('1 deleted');
  await at.field('Task').selectOption('purge');
  await at.press('Preview');
  await at.press('Do it now');
  await at.sees('1 purged');
});

test('home leads to the setup of books that have none', async () => {
  await books.site.database.write(['(site)'], (store) => addOrganization(books.site, store, '700', 'Parks'));
  await at.press('Sign out');
  await at.signInAsNew(books.as(OPERATOR, '700'), 'founder', ['tables']);
  await at.press(/^These books are not set up yet/);
  await at.pane.getByRole('heading', { level: 1, name: /set up/i }).waitFor();
});

test('the demo’s sample sheets are added from home, with a budget made of formulas', async () => {
  const site = await openDemo(await freshLocation(), bookNamed('oregon'), clockOn('2026-08-05'));
  atTheEnd(() => site.close());
  const demo = await signedInPane(openExcel, site, 'Demo accountant');
  await demo.press('Add the sample sheets');
  await eventually(demo.activeSheet, 'Sample batch');
  await eventually(
    async () => (await demo.cells('Sample batch')).flat().includes('Gas analyzer repair'),
    true,
  );
  await expectBudgetSheet(demo);
  expect(demo.page.faults).toEqual([]);
});
