// From an invoice to its receipt, the bank's statement, the match, and cash that can be spent.
import { bai2, NUMBER } from '../server/banking/statements';
import { openBooks, places } from '../support/books';
import { eventually, WEB_ROOT } from '../support/browser';
import { serve } from '../support/server';
import { onEitherHost } from './hosts/hosts';
import { keyerAt } from './keyer';

const DAY = '2026-12-21';
const receipt = (deposit, amount) => ({
  tc: '190',
  doc: 'CR',
  pca: '20100',
  object: '0407',
  deposit,
  amount,
});
const TRANSFER = [
  { tc: '722', doc: 'BT000001', pca: '20100', object: '4200', amount: '70' },
  { tc: '723', doc: 'BT000001-002', pca: '10100', object: '0407', amount: '70' },
];

onEitherHost('Banking in the pane', (openHost, hostName) => {
  let books, host, press, sees, fill, open, look;
  const cash = () => books.figure('cash', { fund: '3400' });
  const choose = (name, text) =>
    host.pane
      .getByLabel('Statement file')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

  beforeAll(async () => {
    books = await openBooks({ book: 'oregon' });
    await books.load({
      fund: [{ code: '3400', cash_control: 'fatal' }],
      bank_account: [{ code: '401', title: 'Receipts', number: NUMBER }],
    });
    await books.set('two-person-release', 'no');
    await books.post([{ tc: '012', doc: 'AP', pca: '20100', amount: '9000' }]);
    host = keyerAt(
      await openHost((await serve(books.site, { webRoot: WEB_ROOT })).origin),
      hostName,
      'banking',
    );
    ({ press, sees, fill, open, look } = host);
    await host.signInAsNew(books, 'treasurer', ['prepare', 'release', 'treasury', 'tables']);
  });
  afterEach(() => expect(host.page.faults).toEqual([]));

  test('an invoice is collected, and its cash can be spent once the bank confirms it', async () => {
    await press(/^New invoice/);
    const invoice = {
      Customer: '1',
      Fund: '3400',
      Object: '0407',
      'Narrative 1': 'Copies',
      'Quantity 1': '283',
      'Unit cost 1': '0.25',
    };
    for (const [label, value] of Object.entries(invoice)) await fill(label, value);
    await press('Submit the invoice');
    await press('Open the receivable');
    await press('Collect');
    await fill('Deposit', '518');
    await press('Submit');
    await sees(/is posted/);
    await open('Deposits');
    await sees('Posted 2026-12-21, not yet at the bank');
    expect([await cash(), ...places(await books.check(TRANSFER))]).toEqual(['0.00', '2 amount F03']);

    await open('Bank statements');
    const statement = bai2([[DAY, 7075, '00518', 'B1', 'Branch deposit']], { opening: 0 });
    await choose('short.bai', statement.replace('301,7075', '301,7057'));
    await sees('Line 5: the account’s control total is 141.50, but its records add up to 141.32.');
    expect(await host.button('Import').isDisabled()).toBe(true);
    await look('refused');
    await press('Cancel');
    await choose('december.bai', statement);
    await sees('Account *****2938, 1 item');
    await look('preview');
    await press('Import');
    await sees('1 new item, 0 imported before. 1 deposit matched, for 70.75.');
    await look('imported');
    expect(await cash()).toBe('70.75');
    await books.post(TRANSFER);
    await press('Open deposits');
    await sees('No deposit here waits');
    await open('Bank statements');
  });

  test('a pasted statement is imported, one deposit is matched late, and another is released by hand', async () => {
    await books.post([receipt('519', '40'), receipt('521', '1250')]);
    const sheet = await host.activeSheet();
    await host.type(sheet, 'A2', [
      ['Date', 'Reference', 'Description', 'Amount'],
      ['12/21/2026', '', 'Counter credit', '40'],
      ['12/21/2026', '520', 'Deposit', '9'],
      ['12/21/2026', '', 'Service fee', '-5'],
    ]);
    await host.select(sheet, 'A2:D5');
    await press('Use the selection');
    await fill('Closing balance', '114.75');
    await press('Import');
    await sees('3 new items');
    await press('Reconcile');
    await sees('Balance in the books');
    await open('Deposits');
    await sees('At the bank 2026-12-21, not in the books');
    await press('More selections');
    await look('deposits');
    await books.post([receipt('520', '9')]);
    await press('Match now');
    await sees('1 deposit matched, for 9.00.');
    await press(/^519/);
    await press('Release by hand');
    await host.pane.getByLabel('The bank’s item').selectOption({ index: 1 });
    await fill('Reason', 'The bank lost the slip');
    await look('release');
    await press('Release');
    await sees('2026-12-21 by treasurer');
    expect(await cash()).toBe('49.75');
    await press(/^Its transactions/);
    await sees(/Deposit reconciliation detail/);
  });

  test('the bank is reconciled, and the treasury file is made', async () => {
    await open('Bank and treasury cash');
    const parts = host.pane.getByRole('table', { name: 'Bank reconciliation' }).locator('tbody tr, tfoot tr');
    await eventually(
      () => parts.allTextContents(),
      [
        'Balance at the bank114.75',
        'Deposits in transit1,250.00',
        'Outstanding checks0.00',
        'Other items only in the books0.00',
        'Items only at the bank5.00',
        'Balance in the books1,369.75',
      ],
    );
    await look('reconciliation');
    await press('Make the treasury file');
    await press('CSV');
    expect(await (await fetch(await host.pane.getByLabel('Link to the file').inputValue())).text()).toContain(
      '1,2,2,9990,1000,1T',
    );
    await press('Reconcile in a sheet');
    await sees(/3 of 4 statement items matched/);
    await look('range');
  });

  test('a statement of another account waits to be asked for, and its import can be removed', async () => {
    await open('Bank statements');
    await choose('other.bai', bai2([[DAY, 100]], { number: '55667788' }));
    await press('Import');
    await press('Add the account, and import');
    await sees('Added to Bank accounts: 00001.');
    await press('Remove the latest import');
    await press('Yes, remove the latest import');
    await sees('1 item removed.');
  });
});
