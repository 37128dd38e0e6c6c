// The administrator closes the demo's year, undoes it, closes it again and opens the new one.
import { openDemo } from '../../server/demo/open-demo';
import { answerFigures } from '../../server/figures/answer';
import { clockOn } from '../../server/clock';
import { OPERATOR } from '../../server/site';
import { california } from '../../src/books/california/book';
import { eventually } from '../support/browser';
import { atTheEnd, freshLocation } from '../support/databases';
import { onEitherHost } from './hosts/hosts';
import { keyerAt } from './keyer';
import { signedInPane } from './signed-in-pane';

onEitherHost('Year end in the pane', (openHost, hostName) => {
  let site, host, pane, press, sees, look;
  const balance = async (account) => {
    const query = { measure: 'balance', arguments: { account, fund: '0298' } };
    return (await site.read({ actor: OPERATOR, org: '9990' }, (context) => answerFigures(context, [query])))
      .figures[0].value;
  };
  const open = async (step) => {
    await host.open(/^Year end/);
    await press(step);
  };

  beforeAll(async () => {
    site = await openDemo(await freshLocation(), california, clockOn('2026-10-05'));
    atTheEnd(() => site.close());
    host = await signedInPane(openHost, site, 'Demo administrator');
    ({ pane, press, sees } = host);
    ({ look } = keyerAt(host, hostName, 'year-end'));
  });

  test('the controller’s balances are pasted or imported, and compared', async () => {
    await host.open(/^Year end/);
    await sees('Month 13 is open for adjustments');
    await look('steps');
    await press(/^Year-end report/);
    await pane.getByLabel('The controller’s file').setInputFiles({
      name: 'sco.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from('fund,year,appropriation,balance\n298,25,801,89999\n'),
    });
    await sees('Out of balance by -1.00.');
    await look('edits');
    await host.addSheet('Controller');
    await host.type('Controller', 'A1', [
      ['Fund', 'Year', 'Appropriation', 'Balance'],
      ['298', '2025', '801', '90000'],
      ['298', '2025', '802', '40000'],
      ['298', '2025', '803', '250000'],
    ]);
    await host.select('Controller', 'A1');
    await press('Use the selection');
    await sees('3 rows from Controller!A1:D4');
    await sees('Passes');
    await press('The whole report');
    await sees('DB3 Year-end report to the controller');
  });

  test('the checklist links to what fails, and is signed by name', async () => {
    await open(/^1\. Finish the checklist/);
    await sees('Fiscal year 2025 has 7 open items.');
    await look('checklist');
    await pane.getByLabel('Why item 4 can stand').fill('The claims were filed in July.');
    await press('Sign off as it is: item 4');
    await sees('Signed by administrator');
    await press('Sign off: item 19');
    await press('Withdraw: item 19');
    await press('Check again');
    await sees('Fiscal year 2025 has 6 open items.');
    await press(/^3021 Claims in Process, fund 0298/);
    await sees('G01 Trial balance');
  });

  test('the close is previewed, posted and undone', async () => {
    await open('Preview the close');
    await sees('Closing 2025 would post 10 lines. Nothing has posted.');
    await pane.getByLabel(/moves uncleared collections/).click();
    await eventually(() => pane.getByLabel(/moves uncleared collections/).isChecked(), true);
    expect(await host.button('Close 2025').isDisabled()).toBe(true);
    await pane.getByLabel('Sign off the checklist’s 6 open items in my name').check();
    await look('preview');
    await press('Close 2025');
    await sees('Fiscal year 2025 is closed: 10 lines posted.');
    // Fees of 310,450.00 and 8,420.50, less invoices of 71,240.18 and 96,500.00.
    expect(await balance('5530')).toBe('-151130.32');
    await look('closed');
    await pane.getByLabel('Reason for undoing').fill('A late invoice');
    await press('Undo the close');
    await sees('Closing 2025 would post');
    expect(await balance('5530')).toBe('0.00');
  });

  test('it is closed again, and the new year is opened', async () => {
    // The signatures of the first close still stand.
    await press('Checklist');
    await sees('Every item for 2025 is settled.');
    await press('Preview the close');
    await press('Close 2025');
    await sees('Fiscal year 2025 is closed');
    await press('Home');
    await press(/^Fiscal year 2026 is yet to be opened/);
    await press('Preview the opening');
    await sees('Opening 2026 would post 1 line.');
    await press('Open 2026');
    await look('opening');
    await press('Yes, open 2026');
    await sees('Fiscal year 2026 is open: 1 line posted.');
    expect([await balance('5530'), await balance('1313')]).toEqual(['-151130.32', '0.00']);
    await press(/^Report CFY061/);
    await sees('CFY061 Month 13 accruals reversed');
    await open(/^1\. Finish the checklist/);
    await sees('as it stood when 2025 was closed');
    await press('Copy for the file');
    await sees('Year-end checklist');
    await host.open(/^Year end/);
    await sees('A late invoice');
    await look('finished');
  });
});
