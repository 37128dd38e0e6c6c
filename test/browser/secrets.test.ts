import { inspect } from 'node:util';
import { addressOf } from '../office-host/areas';
import { openOffice, PASSWORD } from '../server/users/office';
import { leaked, VENDOR, VENDOR_SECRETS } from '../server/users/secrets';
import { eventually, WEB_ROOT } from '../support/browser';
import { onEitherHost } from './hosts/hosts';
import { keyerAt } from './keyer';

/** By the mask that each is typed over. */
const KEYED = { '*****2865': '604118273', '*****8841': '90552716630417' };

onEitherHost('secrets in the browser', (openHost, hostName) => {
  test('no tax ID, bank account, password or token is in the table cache or the workbook', async () => {
    const office = await openOffice('sqlite', { webRoot: WEB_ROOT });
    await office.books.load({ vendor: [VENDOR] });
    await office.settled('ann', ['tables', 'prepare']);
    const host = await openHost(office.origin);
    const { page, pane } = host;
    const signedIn = page.waitForResponse('**/api/v1/sign-in');
    await pane.getByLabel('User name').fill('ann');
    await pane.getByLabel('Password').fill(PASSWORD);
    await pane.getByRole('button', { name: 'Sign in' }).click();
    const { token } = await (await signedIn).json();
    await pane.getByRole('button', { name: 'Sign out' }).waitFor();

    await host.addSheet('Asked');
    await host.type('Asked', 'A1', [
      ['tin', 'bank_account'].map((column) => `=FUND.LOOKUP("vendor","${VENDOR.code}","${column}")`),
      ['=FUND.LIST("vendor")'],
    ]);
    await eventually(() => host.cells('Asked', 'A1:B1'), [['*****2865', '*****8841']]);

    // A vendor table is pulled, and a new tax ID and account are keyed in it in full and sent.
    const at = keyerAt(host, hostName);
    await at.open('Tables');
    await at.press(/^Vendors/);
    await at.press('Pull into a sheet');
    await at.button('Preview').waitFor();
    const rows = await host.cells('Vendors');
    const row = rows.findIndex(([code]) => code === VENDOR.code);
    expect(leaked(JSON.stringify(rows), ['*****2865', '*****8841', ...VENDOR_SECRETS])).toEqual([
      '*****2865',
      '*****8841',
    ]);
    for (const [mask, keyed] of Object.entries(KEYED))
      await host.type('Vendors', addressOf({ row, column: rows[row].indexOf(mask) }), [[keyed]]);
    await at.press('Preview');
    await at.press('Send');
    await at.sees('1 changed');

    // The first two must be found, which shows that the search reaches the cache and the workbook.
    const sought = [VENDOR.name, 'FUND.LIST', ...VENDOR_SECRETS, ...Object.values(KEYED), PASSWORD, token];
    await eventually(
      async () => {
        // The workbench keeps its workbook in IndexedDB, beside the cache. Excel's is all in the stand-in.
        const [{ indexedDB }] = (await page.context().storageState({ indexedDB: true })).origins;
        const workbook = inspect(host.standIn?.book, {
          depth: null,
          maxArrayLength: null,
          maxStringLength: null,
        });
        return leaked(JSON.stringify(indexedDB) + workbook, sought);
      },
      sought.slice(0, 2),
      20_000,
    );
    expect(
      leaked(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage])), sought.slice(2)),
    ).toEqual([token]);
    expect(page.faults).toEqual([]);
  });
});
