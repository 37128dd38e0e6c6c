// An accountant works through November's checklist, allocates its costs, closes it and reopens it.
import { changeSetting } from '../../server/organizations/organizations';
import { OPERATOR } from '../../server/site';
import { A, ADMINISTRATION, allocatingBooks, B, OTHER, stepDown } from '../server/allocating/support';
import { WEB_ROOT } from '../support/browser';
import { serve } from '../support/server';
import { onEitherHost } from './hosts/hosts';
import { keyerAt } from './keyer';

onEitherHost('Month end in the pane', (openHost, hostName) => {
  let books, keyer, pane, press, sees;
  const look = async (picture) => {
    await keyer.page.evaluate(() =>
      Promise.allSettled(document.getAnimations().map(({ finished }) => finished)),
    );
    await keyer.look(`month-end-${picture}`);
  };

  beforeAll(async () => {
    books = await allocatingBooks('california', 'sqlite', '50000');
    await (await stepDown(books, { fm: '05' })).addTheStep();
    await books.pay({ [B]: '9000' }, { fm: '05' }, { due_date: '2026-11-30' });
    await books.rules({ allotment_schedule: [{ code: '001' }] });
    const { origin } = await serve(books.site, { webRoot: WEB_ROOT });
    keyer = keyerAt(await openHost(origin), hostName);
    ({ pane, press, sees } = keyer);
    await keyer.signInAsNew(books, 'controller', ['close', 'release', 'override', 'tables', 'interagency']);
  });

  test('the checklist leads to the payroll, which is settled, and allotments are generated', async () => {
    await keyer.open('Month end');
    await sees('November 2026 is open. 2 items are not done.');
    expect(await keyer.button('Close the month').isDisabled()).toBe(true);
    await look('checklist');
    await press(/^Batch .*Due on 2026-11-30/);
    await sees('Generate now');
    await look('payroll');
    await press('Settle now');
    await sees('1 line for 9,000.00 settled');
    await press('Generate now');
    await sees('1 line for 25,000.00 allotted in 2026/06');
    await press('Back');
  });

  test('the allocation is proved, posted with an override, undone and posted again', async () => {
    await press(/^Pool 90100 Maintenance/);
    await sees('short by 833.33');
    await look('proof');
    await press('Proof in full');
    await sees('DAFR5801 Cost allocation entries');
    await press('Back');
    await pane.getByLabel('What to run').selectOption('split');
    await sees('There is nothing new to allocate in 2026/05.');
    await pane.getByLabel('What to run').selectOption('');
    await pane.getByLabel('Override fund control').check();
    await press('Post the allocation');
    await sees('Run 1 allocated 14,666.67 in 2026/05');
    expect(await books.spentBy(A)).toEqual(['38166.67']);
    await look('posted');

    await press(/^Run 1, 2026\/05/);
    await press('Undo this run');
    await look('undo');
    await press('Yes, undo this run');
    await sees('Run 1 of 2026/05 is undone');
    expect(await books.spentBy(ADMINISTRATION)).toEqual(['4000.00']);
    await press('Back');
    await pane.getByLabel('Override fund control').check();
    await press('Post the allocation');
    await sees('Run 2 allocated');
  });

  test('the month is closed, and reopened with a reason', async () => {
    await keyer.open('Month end');
    await press('Check again');
    await sees('Every item is done.');
    await press('Close the month');
    await sees('November 2026 is closed');
    await pane.getByLabel('Reason for opening it').fill('A late invoice');
    await press('Open the month');
    await sees(/controller · .* · A late invoice/);
    await look('log');
    await pane.getByLabel('Month', { exact: true }).selectOption('2026/06');
    await sees('December 2026 can be closed once it has ended.');
  });

  test('an assessment is keyed in its form, and paid to another organization', async () => {
    const other = await books.another();
    await books.site.write({ actor: OPERATOR, org: OTHER }, (context) =>
      changeSetting(context, 'prior-month-open', 'yes'),
    );
    const [object, wages] = books.objects;
    await keyer.open('Cost allocation');
    await press(/^Assessments/);
    await press('Add');
    for (const [label, value] of Object.entries({
      Code: 'TRANSIT',
      Title: 'Transit tax',
      'Percent of the base': '0.6',
      'Start date': '2026-11-01',
      'Object to charge': object,
      Objects: wages,
      Organization: '840',
      'Its fund': books.funds[1],
      'Its revenue code': books.revenue,
    }))
      await pane.getByLabel(new RegExp(`^${label}\\*?$`)).fill(value);
    await look('assessment');
    await press('Add');
    await sees('TRANSIT');
    await keyer.open('Cost allocation');
    await pane.getByLabel('Override fund control').check();
    await press('Post the allocation');
    await sees('Run 3 allocated');
    await look('assessed');
    // 0.6% of November's payroll of 9,000.00.
    expect(await books.byFund(books.accounts.revenue, other)).toEqual(['0.00', '-54.00']);
  });
});
