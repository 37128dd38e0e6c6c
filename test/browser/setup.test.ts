// Empty books, as `fundsheet init` leaves them, reach their first posted batch through the pane alone.
import { openBooks } from '../support/books';
import { eventually, WEB_ROOT } from '../support/browser';
import { serve } from '../support/server';
import { onEitherHost } from './hosts/hosts';
import { keeperAt } from './table-keeper';

/** Each host sets up one of the two books. */
const SITES = {
  excel: {
    book: 'california',
    year: 2026,
    fund: '0001',
    object: '201',
    cash: '1110',
    equity: '5530',
    budget: '010',
  },
  workbench: {
    book: 'oregon',
    year: 2027,
    fund: '1000',
    object: '4200',
    cash: '0070',
    equity: '3020',
    budget: '012',
  },
};

onEitherHost('Setting up empty books', (openHost, hostName) => {
  const { book, year, fund, object, cash, equity, budget } = SITES[hostName];
  let books, at;

  beforeAll(async () => {
    books = await openBooks({ book, tables: {} });
    const { origin } = await serve(books.site, { webRoot: WEB_ROOT });
    at = await keeperAt(await openHost(origin), hostName, books, [
      'tables',
      'prepare',
      'release',
      'security',
    ]);
  });
  afterEach(() => expect(at.page.faults).toEqual([]));

  async function fillTemplate(title, sheet, rows) {
    await at.press(`Next: ${title}`);
    await at.button('Preview').waitFor();
    await at.type(sheet, 'A4', rows);
    await at.press('Preview');
    await at.press('Send');
    await at.sees(`${rows.length} added`);
    await at.press('Next step');
  }
  async function submit() {
    await at.press('Submit');
    await eventually(async () => (await at.cells(await at.activeSheet(), 'A7'))[0][0], 'Posted');
  }

  test('a site of one person turns the two-person rule off', async () => {
    await at.open('Set up the books');
    await at.sees('These post when a second person releases them');
    await at.look('setup');
    await at.press(/^Organization control/);
    await at.pane.getByLabel('Whoever prepared a batch cannot release it').uncheck();
    await at.press('Save');
    await at.sees('Saved.');
    await at.look('organization');
    await at.press('Back');
  });

  test('each table is keyed on its template', async () => {
    await fillTemplate('Funds', 'Funds', [[fund, 'General Fund']]);
    await fillTemplate('Objects', 'Objects', [[object, 'Office supplies']]);
    await fillTemplate('Appropriations', `Appropriations ${year}`, [['', '1', 'Support', fund]]);
    await fillTemplate('Program cost accounts', `Program cost accounts ${year}`, [
      ['', '10100', 'Monitoring', '1', fund],
    ]);
    expect(await at.cells('Funds', 'A4:C4')).toEqual([[fund, 'General Fund', 'none']]);
  });

  test('opening balances become a batch once the fund balances', async () => {
    const sheet = 'Opening trial balance';
    await at.press('Next: Opening balances');
    await at.press('Make the template');
    await at.button('Make the batch').waitFor();
    const accounts = (await at.cells(sheet)).map((row) => row[1]);
    const rowOf = (account) => accounts.indexOf(account) + 1;
    await at.type(sheet, `D${rowOf(cash)}`, [['25000.50']]);
    await at.type(sheet, `E${rowOf(equity)}`, [['25000']]);
    await at.press('Make the batch');
    await at.sees(`Fund ${fund}’s debits exceed its credits by 0.50.`);
    await at.look('opening-balances');
    await at.type(sheet, `E${rowOf(equity)}`, [['25000.50']]);
    await at.press('Make the batch');
    await submit();
    expect(await books.figure('balance', { account: cash, fund })).toBe('25000.50');
  });

  test('the first budget needs only its amounts', async () => {
    await at.open('Set up the books');
    await at.press('Next: First budget');
    await at.button('Submit').waitFor();
    expect(await at.cells('First budget', 'D7')).toEqual([[budget]]);
    await at.type('First budget', 'F7', [['900000']]);
    await submit();
    expect(await books.figure('available', { appropriation: '1' })).toBe('900000.00');
    await at.open('Set up the books');
    await at.sees('The books are ready for daily work.');
    await at.look('setup-done');
  });
});
