// A clerk invoices from a sheet, charges interest, prints, clears a receipt, and bills a project.
import { ARCHIVE_LINES, openOffice } from '../server/collecting/support';
import { WEB_ROOT } from '../support/browser';
import { serve } from '../support/server';
import { onEitherHost } from './hosts/hosts';
import { keyerAt } from './keyer';

onEitherHost('Collecting in the pane', (openHost, hostName) => {
  let office, clerk, press, sees, fill;
  const look = (picture) => clerk.look(`collecting-${picture}`);
  const choose = (label, option) =>
    clerk.pane.getByLabel(label, { exact: true }).selectOption({ label: option });

  async function prints(button) {
    const { page } = clerk;
    const [answer, opened] = await Promise.all([
      page.waitForResponse(/receivable-papers$/),
      page.context().waitForEvent('page'),
      press(button),
    ]);
    // A page behind another draws so seldom that every later step would crawl.
    await opened.close();
    await page.bringToFront();
    const file = await fetch(new URL((await answer.json()).path, answer.url()));
    expect((await file.text()).slice(0, 5)).toBe('%PDF-');
  }
  async function openReceivable() {
    await clerk.open('Receivables');
    await press(/^Valley Water District/);
  }

  beforeAll(async () => {
    office = await openOffice('oregon');
    await office.set('two-person-release', 'no');
    await office.load({
      invoice_message: [{ code: 'BSD', line1: 'Make checks payable to the department.' }],
      project: [{ code: 'SMOKE1', title: 'Smoke sensors', billing_cycle: 'yes', control: 'none' }],
      project_billing: [{ code: 'SMOKE1', vendor: '2', revenue: '0407', indirect_rate: '10' }],
    });
    await office.terms({ rate: '12', late_fee: '7', due_days: '30', transfer: 'yes', transfer_days: '20' });
    await office.post([
      { ...office.codes.budget, amount: '5000' },
      { tc: '070', doc: 'AB', fund: '1000', project: 'SMOKE1', amount: '300' },
    ]);
    await office.post([{ ...office.codes.spend, project: 'SMOKE1', amount: '400' }]);
    const { origin } = await serve(office.site, { webRoot: WEB_ROOT });
    clerk = keyerAt(await openHost(origin), hostName);
    ({ press, sees, fill } = clerk);

    await clerk.signInAsNew(office, 'clerk', ['prepare', 'release']);
  });

  test('an invoice takes its lines from a sheet', async () => {
    await clerk.addSheet('May');
    const lines = ARCHIVE_LINES.map(({ narrative, quantity, unit_cost }) => [narrative, quantity, unit_cost]);
    await clerk.type('May', 'A1', [['Narrative', 'Qty', 'Unit cost'], ...lines]);
    await clerk.select('May', 'A1');
    await clerk.open('New invoice');
    await fill('Customer', '1');
    await fill('Fund', '1000');
    await fill('Document date', '10/22/2026');
    await press('Take from the sheet');
    await sees('Total 70.75');
    await press('Remove line 5');
    await press('Add a line');
    await fill('Narrative 5', 'Certified copies');
    await fill('Unit cost 5', '10');
    await choose('Standard message', 'BSD: Make checks payable to the department.');
    await press('Submit the invoice');
    await sees('needs the object');
    await look('invoice');
    await fill('Object', '0407');
    await press('Submit the invoice');
    await sees('Invoice AR000001 is posted');
    await prints('Print the invoice');
    await press('Enter another');
    await press(/^Lines for a receivable in a batch/);
    await fill('Document number', 'AR77');
    await press('Take from the sheet');
    await sees('Total 70.75');
    await press('Save the lines');
    await sees('The receivable AR77 must be for 70.75');
    await fill('Document number', 'AR000001');
    await sees('its invoice cannot change');
    await look('lines');
  });

  test('each process shows its proof, and then does just that', async () => {
    await clerk.open('Interest and billing');
    await sees('Interest at 12% a year for 30 days from 2026-11-21');
    await look('interest');
    await press('Post 2 charges for 7.70');
    await sees('Nothing is to be charged');
    await choose('Process', 'Transfer to collections');
    await press('Transfer 1 receivable for 78.45');
    await sees('1 receivable for 78.45 transferred');
    await choose('Process', 'Grant and project billing');
    await sees('140.00 waits');
    await look('billing');
    await press('Post 1 bill or credit for 300.00');
    await sees('Nothing is to be billed');
  });

  test('a receivable is recalled, printed, and paid from an unidentified receipt', async () => {
    await openReceivable();
    await press('Recall from collections');
    await press('Yes, recall from collections');
    await sees(/30 days late$/);
    await prints('Notice');
    await look('receivable');
    await clerk.open('Receipts and adjustments');
    await choose('Kind of entry', 'Unidentified receipt');
    await fill('Amount', '50');
    await fill('Fund', '1000');
    await press('Submit');
    await sees('is posted');
    await clerk.open('Receivables');
    await prints('Statements');
    await look('receivables');
    await press(/UR000001/);
    await fill('Receivable that it pays', 'valley');
    await press(/^AR000001 Valley/);
    await sees('Balance 78.45');
    await look('entry');
    await press('Submit');
    await sees('is posted');
    expect(await office.owed('AR000001')).toEqual(['28.45', '0.00']);
  });

  test('its check is returned, and it is adjusted and written off', async () => {
    for (const [button, amount, owed] of [
      ['Check returned', '50', ['70.75', '7.70']],
      ['Adjust', '-0.75', ['70.00', '7.70']],
      ['Write off', '', ['0.00', '0.00']],
    ]) {
      await openReceivable();
      await press(button);
      await fill('Amount', amount);
      await press('Submit');
      await sees('is posted');
      expect(await office.owed('AR000001')).toEqual(owed);
    }
    await press('Open the batch');
    await sees('Write off a receivable');
    expect(clerk.page.faults).toEqual([]);
  });
});
