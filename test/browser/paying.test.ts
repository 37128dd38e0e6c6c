// A cashier works through each way of paying, in the pane.
import { pagesOf } from '../server/paying/pdf-text';
import {
  balances,
  bankAnswer,
  BOOKS,
  budgeted,
  CONSULTANT,
  cycle,
  giveAccount,
  ORIGIN,
  register,
} from '../server/paying/support';
import { WEB_ROOT } from '../support/browser';
import { serve } from '../support/server';
import { onEitherHost } from './hosts/hosts';
import { keyerAt } from './keyer';

const { automated, claim, voucher } = BOOKS.california;

onEitherHost('Paying in the pane', (openHost, hostName) => {
  let books, page, pane, press, sees, open, keyer;
  const fill = (label, value) => pane.getByLabel(label, { exact: true }).fill(value);
  const upload = (name, text) =>
    pane
      .locator('input[type=file]')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

  async function look(picture) {
    // A button that has just been enabled has neither of its colours until its transition ends.
    await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
    await keyer.look(`paying-${picture}`);
  }

  async function confirm(label) {
    await press(label);
    await press(`Yes, ${label.toLowerCase()}`);
  }

  /** Presses a button that opens a file, and fetches what the link just below it leads to. */
  async function opened(label) {
    await press(label);
    const link = await keyer
      .button(label)
      .locator('xpath=following-sibling::*[1]')
      .getByLabel('Link to the file')
      .inputValue();
    return Buffer.from(await (await fetch(link)).arrayBuffer());
  }

  beforeAll(async () => {
    books = await budgeted('california');
    await books.load({
      deposit_origin: [ORIGIN],
      vendor: [{ ...CONSULTANT, federal_withholding: 'yes' }],
      tax_object: [{ code: '382' }],
    });
    await giveAccount(books, '2', '0012345');
    await books.post([{ ...claim, amount: '412.50' }]);
    await books.post([{ ...claim, vendor: '2', amount: '20' }]);
    await books.post(
      [
        ['1', '180'],
        ['2', '175.81'],
        ['1', '89'],
      ].map(([vendor, amount]) => ({ ...automated, vendor, amount })),
    );
    await books.post([
      { ...voucher, amount: '70' },
      { ...voucher, vendor: '9', object: '382', amount: '1000' },
      { ...voucher, vendor: '2', amount: '123.45' },
    ]);
    await cycle(books);
    await books.set('cycle-time', 'off');
    keyer = keyerAt(await openHost((await serve(books.site, { webRoot: WEB_ROOT })).origin), hostName);
    ({ page, pane, press, sees, open } = keyer);
    await keyer.signInAsNew(books, 'cashier', ['checks']);
    // The files are fetched by their links. A window for each would only slow the test.
    await page.evaluate(() => {
      if (window.Office) window.Office.context.ui.openBrowserWindow = () => undefined;
    });
  });

  test('checks are numbered, printed, restarted and released', async () => {
    await press(/^Check writer/);
    expect(pagesOf(await opened('Alignment page'))).toHaveLength(1);
    await fill('First check number', '011-147255');
    await press('Number the checks');
    expect(pagesOf(await opened('Open 3 checks to print'))).toHaveLength(3);
    await look('checks');
    await press('Home');
    await press(/^3 printed checks to release/);
    await press('Restart after a misprint');
    await fill('Last good check', '011-147255');
    await fill('Next blank check', '147262');
    await press('Void and reissue');
    await sees('is not a check number');
    await fill('Next blank check', '011-147262');
    await press('Void and reissue');
    await sees('Open 2 checks to print');
    await confirm('Release the checks');
    await sees('Posted 011-147255 to 011-147263: 3 checks for 444.81');
  });

  test('one check clears from the bank’s file, one by hand, and one is voided', async () => {
    await open('Payment register');
    await upload('paid.csv', 'check,amount,date\n147255,180.00,12/21/2026\n147256,175.81,12/21/2026\n');
    await sees('1 item recorded, 0 read before, 1 to look into.');
    await press(/^011-147263/);
    expect(pagesOf(await opened('Full remittance advice'))[0]).toContain('Amount paid|89.00');
    await press('Void or stop it');
    await fill('Reason', 'Lost');
    await pane.getByRole('checkbox').check();
    await look('void');
    await press('Void the payment');
    await sees('Stopped on 2026-12-21');
    await press('Back');
    await press(/^011-147262/);
    await press('The bank has paid it');
    await press('Record it as paid');
    await sees('Cleared by cashier');
    expect(await balances(books, 'advances')).toBe('355.81');
  });

  test('warrants are printed, restarted and confirmed, and the stock changes', async () => {
    await open('Warrants and ACH');
    expect(pagesOf(await opened('Open 2 warrants to print'))[1]).toContain(
      'Federal backup withholding|-240.00|Amount paid|760.00',
    );
    await press('Restart after a misprint');
    await fill('Last good warrant', '100000001');
    await fill('Next blank warrant', '100000004');
    await press('Void and reissue');
    await sees('Open 1 warrant to print');
    await confirm('Confirm the printing');
    await sees('No warrants wait');
    await press(/^New stock/);
    await fill('Next blank warrant', '200000001');
    await press('Set the number');
    await sees('The next warrant is 200000001.');
  });

  test('a deposit is sent, comes back, and is paid by warrant', async () => {
    await press(/^Direct deposit/);
    await press('Make the bank’s file');
    expect(String(await opened('Open file 1'))).toContain(
      '6222313801040012345          0000012345ACH-0000001',
    );
    expect(pagesOf(await opened('Advices of file 1'))[0]).toContain('Paid by direct deposit');
    await upload('returns.ach', bankAnswer('R03', 1, 12345));
    await sees('1 item recorded');
    await cycle(books);
    await pane.getByRole('checkbox', { name: /County Print Shop/ }).check();
    await look('deposit');
    await press('Make the bank’s file');
    await sees('0 deposits for 0.00, and 1 pre-note');
    expect((await register(books)).slice(-2)).toEqual([
      '200000001 outstanding 123.45',
      'ACH-0000001 returned 123.45',
    ]);
  });

  test('a claim schedule is filed, withdrawn, filed again, cut and paid', async () => {
    for (const schedule of ['76', '77']) {
      await open('Claim schedules');
      await pane.getByRole('checkbox', { name: 'All 2 batches' }).check();
      await fill('Claim schedule number', schedule);
      await press('File the schedule');
      if (schedule === '77') break;
      await press('Withdraw the schedule');
      await fill('Reason', 'Unsigned');
      await press('Withdraw all its claims');
      await sees('0000076 is withdrawn');
    }
    await press('Choose a claimant to withdraw');
    await press(/^0000077-0002/);
    await press('Withdraw this claimant');
    await fill('Reason', 'Cut');
    await press('Withdraw the claims');
    await sees('Cancelled on');
    await press('Back');
    await press('Back');
    expect(pagesOf(await opened('Face sheet and advices'))).toHaveLength(2);
    await confirm('Record it as paid');
    await sees('Claim schedule 0000077 is paid: 1 claim for 412.50');
  });

  test('the forms are exported, the tax is remitted, and stale warrants are cancelled', async () => {
    await open('Tax and Form 1099');
    expect(String(await opened('Export the forms that are due'))).toContain('1000.00,240.00');
    await press(/^Federal backup withholding/);
    await fill('Confirmation number', '270655');
    await press('Record the remittance');
    await sees('TAX-270655');
    expect(await balances(books, 'federal')).toBe('0.00');

    books.clock.date = '2027-03-21';
    await open('Warrants and ACH');
    await press(/^Stale warrants/);
    await fill('Outstanding for at least this many days', '90');
    await sees('3 warrants for 953.45');
    await press('Void 3 warrants');
    await sees('Cancelled 100000001 to 200000001');
    expect([await balances(books, 'outstanding'), page.faults]).toEqual(['0.00', []]);
  });
});
