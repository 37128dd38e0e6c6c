// A cashier prints, restarts, releases and voids checks, and files a claim schedule.
import axe from 'axe-core';
import { addUser } from '../../server/users/users';
import { balances } from '../server/paying/support';
import { openBooks } from '../support/books';
import { eventually, screenshot } from '../support/browser';
import { onBothHosts } from './hosts/hosts';
import { signedInPane } from './signed-in-pane';

const PASSWORD = 'three green ledgers';

onBothHosts('Paying in the pane', (openHost, hostName) => {
  let books, page, pane, press, sees, host;
  const fill = (label, value) => pane.getByLabel(label, { exact: true }).fill(value);

  const open = (screen) => host.open(new RegExp(`^${screen}`));

  async function look(picture) {
    // A button that is still fading in has neither of its colours.
    await eventually(() => page.evaluate(() => document.getAnimations().length), 0);
    await screenshot(page, `paying-${picture}-${hostName}`);
    const faults = await pane.locator('main').evaluate(async (main, source) => {
      if (!window.axe) window.eval(source);
      const { violations } = await window.axe.run(main);
      return [
        ...(main.scrollWidth > main.clientWidth ? ['too wide'] : []),
        ...violations.map(({ id }) => id),
      ];
    }, axe.source);
    expect(faults).toEqual([]);
  }

  /** What the last link that the pane showed leads to. */
  const linked = async () =>
    (await fetch(await pane.getByLabel('Link to the file').last().inputValue())).text();

  beforeAll(async () => {
    books = await openBooks();
    await books.load({
      deposit_origin: [
        {
          code: 'ACH',
          bank_name: 'First Bank',
          bank_routing: '121042882',
          company_name: 'Air Quality',
          company_id: '1930000001',
        },
      ],
    });
    await books.post([{ tc: '010', appropriation: '001', amount: '10000' }]);
    await books.post([{ tc: '231', pca: '10100', object: '201', vendor: '1', amount: '412.50' }]);
    await books.post(
      [
        ['1', '180'],
        ['2', '175.81'],
        ['1', '89'],
      ].map(([vendor, amount]) => ({ tc: '424', fund: '0001', vendor, amount })),
    );
    await books.write(async (context) => {
      await addUser(context, { name: 'cashier', roles: ['checks'], password: PASSWORD });
      await context.store.db.updateTable('user_account').set({ first_password: 0 }).execute();
    });
    host = await signedInPane(openHost, books.site, 'cashier', PASSWORD);
    ({ page, pane, press, sees } = host);
  });

  test('checks are numbered, printed, restarted and released', async () => {
    await press(/^Check writer/);
    await fill('First check number', '147255');
    await press('Number the checks');
    await sees('is not a check number');
    await look('waiting');
    await fill('First check number', '011-147255');
    await press('Number the checks');
    await press('Open 3 checks to print');
    expect(await linked()).toMatch(/^%PDF/);
    await look('printed');
    await press('Restart after a misprint');
    await fill('Last good check', '011-147255');
    await fill('Next blank check', '011-147262');
    await press('Void and reissue');
    await sees('Open 2 checks to print');
    await press('Release the checks');
    await press('Yes, release the checks');
    await sees('Posted 011-147255 to 011-147263: 3 checks for 444.81');
    expect(await balances(books, '1710')).toBe('444.81');
  });

  test('one check clears from the bank’s file, and another is voided', async () => {
    await open('Payment register');
    const buffer = Buffer.from('check,amount,date\n147255,180.00,12/21/2026\n147256,175.81,12/21/2026\n');
    await pane.locator('input[type=file]').setInputFiles({ name: 'paid.csv', mimeType: 'text/csv', buffer });
    await sees('1 item recorded, 0 read before, 1 to look into.');
    await look('register');
    await press(/^011-147263/);
    await press('Void or stop it');
    await fill('Reason', 'Wrong payee');
    await look('void');
    await press('Void the payment');
    await sees('Cancelled on 2026-12-21');
    expect(await balances(books, '1710')).toBe('355.81');
  });

  test('a claim schedule is filed and paid', async () => {
    await open('Claim schedules');
    await pane.getByRole('checkbox').check();
    await fill('Claim schedule number', '77');
    await look('claims');
    await press('File the schedule');
    await press('Record it as paid');
    await look('schedule');
    await press('Yes, record it as paid');
    await sees('Claim schedule 0000077 is paid');
    expect(await balances(books, '1140')).toBe('-412.50');
  });

  test('direct deposit says that nothing waits, and the 1099 export opens', async () => {
    await open('Direct deposit');
    await sees('No deposits wait');
    await look('deposit');
    await open('Form 1099');
    await press('Export the forms that are due');
    expect(await linked()).toMatch(/^year,form,box,vendor,tin/);
    await look('1099');
    expect(page.faults).toEqual([]);
  });
});
