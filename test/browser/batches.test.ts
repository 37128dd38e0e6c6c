// A clerk and an approver, each in a pane of their own, take batches through their whole life.
import { showBatch } from '../../server/batches/show';
import { runCycle } from '../../server/cycle/cycle';
import { cellAddress } from '../../taskpane/workbook/address';
import { openBooks, ORG } from '../support/books';
import { eventually, WEB_ROOT } from '../support/browser';
import { serve } from '../support/server';
import { onEitherHost } from './hosts/hosts';
import { keyerAt } from './keyer';

const claim = (amount, more = {}) => ({
  tc: '231',
  pca: '10100',
  object: '201',
  vendor: '1',
  amount,
  ...more,
});

onEitherHost('Batches in the pane', (openHost, hostName) => {
  let books, clerk, approver;

  async function paneOf(origin, name, roles) {
    const keyer = keyerAt(await openHost(origin), hostName, 'batches');
    await keyer.signInAsNew(books, name, roles);
    return { ...keyer, more: (item) => keyer.fromMenu(item, 'More') };
  }

  beforeAll(async () => {
    books = await openBooks();
    await books.post(['001', '044'].map((appropriation) => ({ tc: '010', appropriation, amount: '10000' })));
    const { origin } = await serve(books.site, { webRoot: WEB_ROOT });
    clerk = await paneOf(origin, 'clerk', ['prepare']);
    approver = await paneOf(origin, 'approver', ['release']);
  });
  afterEach(() => expect([...clerk.page.faults, ...approver.page.faults]).toEqual([]));
  const spent = (appropriation = '001') => books.figure('spent', { appropriation });
  const release = async (words) => {
    await approver.open('Approvals');
    await approver.press(words);
    await approver.press(/^Release/);
    await approver.sees('Released by');
  };

  test('a suspended batch is corrected, returned, corrected again, released and posted', async () => {
    const lines = [
      claim('125.50'),
      claim('80', { pca: '10199' }),
      claim('45', { pca: '10199' }),
      claim('9', { object: '999' }),
    ];
    await books.post(lines, { edit_mode: '0', description: 'December utilities' });
    await approver.open('Nightly cycle');
    await approver.press('Run the cycle now');
    await approver.sees('1 line for 125.50 posted, and 3 lines for 134.00 went to error suspense');
    await approver.look('cycle');

    await clerk.open('Batches');
    await clerk.sees('December utilities');
    await clerk.look('list');
    await clerk.pane.getByLabel('Status').selectOption('suspended');
    await clerk.press(/December utilities/);
    await clerk.sees('Findings (3)');
    await clerk.look('suspended');
    await clerk.more('Correct a field');
    await clerk.fill('Field', 'PCA');
    await clerk.fill('Only where it is', '10199');
    await clerk.fill('New value', '10200');
    await clerk.fill('On lines', '2-4');
    await clerk.look('correct');
    await clerk.press('Correct');
    await clerk.sees('Lines 2-3: PCA from 10199 to 10200');
    await clerk.press(/^4\. 231/);
    await clerk.look('line');
    await clerk.fill('Object', '382');
    await clerk.page.keyboard.press('Tab');
    await clerk.press('Save the line');
    await clerk.press('Submit for release');
    await clerk.sees('someone else must release it');

    await approver.open('Approvals');
    await approver.press(/December utilities/);
    await approver.sees('Budget available');
    await approver.look('approval');
    await approver.press('Return');
    await approver.fill('What needs putting right', 'Line 4 is not ours.');
    await approver.press('Return the batch');
    await approver.sees('In error suspense');

    await clerk.open('Batches');
    await clerk.press(/December utilities/);
    await clerk.sees('Returned by approver: Line 4 is not ours.');
    await clerk.press(/^4\. 231/);
    await clerk.press('Delete');
    await clerk.press('Delete the line');
    await clerk.press('Submit for release');
    await clerk.sees('someone else must release it');
    await release(/December utilities/);
    await approver.open('Nightly cycle');
    await approver.press('Run the cycle now');
    await approver.sees('2 lines for 125.00 posted');
    expect(await spent()).toBe('250.50');
  });

  test('a posted line is reversed', async () => {
    await clerk.open('Batches');
    await clerk.press(/December utilities/);
    await clerk.press(/^1\. 231/);
    await clerk.press('Reverse this line');
    await clerk.sees('A new batch will undo 1 line for 125.50');
    await clerk.fill('Reason', 'Paid by card');
    await clerk.look('reversal');
    await clerk.press('Reverse');
    await clerk.sees('someone else must release it');
    await release(/Paid by card/);
    expect(await spent()).toBe('125.00');
  });

  test('a long held batch is paged, added to, given a header, recalled and deleted', async () => {
    await books.submit(
      Array.from({ length: 60 }, () => claim('1')),
      { description: 'Postage' },
      { action: 'hold' },
    );
    await clerk.open('Batches');
    await clerk.fill('Find a batch', 'post');
    await clerk.press(/Postage/);
    await clerk.press('Later lines');
    await clerk.sees('26 to 50 of 60');
    expect(await clerk.pane.getByRole('region', { name: 'Lines' }).getByRole('listitem').count()).toBe(25);
    await clerk.more('Change the header');
    await clerk.fill('Count', '61');
    await clerk.look('header');
    await clerk.press('Save the header');
    await clerk.sees('The header counts 61 lines, and the batch has 60.');
    await clerk.more('Add a line');
    for (const [label, value] of [
      ['PCA', '10100'],
      ['Object', '201'],
      ['Vendor', '1'],
      ['Amount', '5'],
    ])
      await clerk.fill(label, value);
    await clerk.press('Add the line');
    await clerk.press('Submit for release');
    await clerk.press('Recall and hold');
    await clerk.sees('Recalled');
    await clerk.more('Delete');
    await clerk.sees('61 lines will never post');
    await clerk.press('Delete the batch');
    await clerk.sees('Deleted');
  });

  test('a transfer shows both sides, and posts both', async () => {
    await clerk.open('Transfer');
    await clerk.pane.getByLabel('Kind of transfer').selectOption({ index: 1 });
    const [paying, receiving] = ['Paying side', 'Receiving side'].map((name) =>
      clerk.pane.getByRole('region', { name }),
    );
    for (const [side, pca] of [
      [paying, '20100'],
      [receiving, '10200'],
    ]) {
      await clerk.fill('PCA', pca, side);
      await clerk.fill('Object', '201', side);
    }
    await clerk.fill('Description', 'Vehicle share');
    await clerk.press('Check both sides');
    await clerk.sees('Paying side: The amount is blank.');
    await clerk.fill('Amount', '100');
    await clerk.look('transfer');
    await clerk.press('Check both sides');
    await clerk.press('Submit both sides');
    await clerk.sees('someone else must release it');
    await release(/Vehicle share/);
    expect([await spent('001'), await spent('044')]).toEqual(['25.00', '100.00']);
  });

  test('a recurring entry is proofed and generated', async () => {
    const rent = {
      code: 'RENT',
      title: 'Office rent',
      type: 'scheduled',
      schedule: '15',
      start_date: '2026-12-01',
      ...claim('900'),
    };
    await books.load({ recurring: [rent] });
    await clerk.open('1 recurring item due');
    await clerk.sees('2027-01-15');
    await clerk.look('recurring');
    await clerk.press(/Due 2026-12-15/);
    await clerk.press('Generate and submit');
    await clerk.sees('waits for release: 1 line for 900.00');
    await release(/Recurring entry RENT/);
    expect(await spent()).toBe('925.00');
  });

  test('what is left of a partly posted batch is pulled into a sheet, fixed there, and posted once', async () => {
    const lines = [claim('11'), claim('12', { pca: '10177' })];
    const { batch } = await books.post(lines, { edit_mode: '0', description: 'Courier' });
    await runCycle(books.site, { org: ORG, user: 'approver' });
    expect(await spent()).toBe('936.00');
    await clerk.open('Batches');
    await clerk.press(/Courier/);
    await clerk.press('Fix in a sheet');
    await clerk.pane.getByRole('button', { name: 'Save', exact: true }).waitFor();
    const sheet = await clerk.activeSheet();
    const cells = await clerk.cells(sheet);
    const row = cells.findIndex((values) => values.includes('10177'));
    await clerk.type(sheet, cellAddress({ row, column: cells[row].indexOf('10177') }), [['10200']]);
    await clerk.press('Submit');
    const logged = async () =>
      (await books.read((context) => showBatch(context, batch))).log.map(
        ({ action, detail }) => detail || action,
      );
    await eventually(
      async () => (await logged()).slice(-2),
      ['Line 2: PCA from 10177 to 10200', 'submitted'],
    );
    await release(/Courier/);
    await runCycle(books.site, { org: ORG, user: 'approver' });
    expect(await spent()).toBe('948.00');
  });

  test('a TC is found by its account and explained, and a finding by its words', async () => {
    await clerk.open('Transaction codes');
    await clerk.fill('Find a TC', '5350 claim');
    await clerk.press(/^232/);
    await clerk.sees('for the amount liquidated');
    await clerk.look('tc');
    await clerk.open('Finding codes');
    await clerk.fill('Find a code', 'closed');
    await clerk.sees('Key modifier A to reopen it.');
    await clerk.look('finding');
  });
});
