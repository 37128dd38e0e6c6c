// A close that meets the other subsystems' unfinished work.
import { closeYear } from '../../../server/closing/close-year';
import { openYear } from '../../../server/closing/open-year';
import { undoClose } from '../../../server/closing/undo-close';
import { runCycle } from '../../../server/cycle/cycle';
import { cancelPayment } from '../../../server/paying/cancel-payment';
import { printChecks } from '../../../server/paying/checks/print-checks';
import { releaseChecks } from '../../../server/paying/checks/release-checks';
import { runTieOuts } from '../../../server/reconciliation/tie-outs';
import { ORG, places } from '../../support/books';
import { allocatingBooks, OTHER } from '../allocating/support';
import { BOOKS, funding, refusalOf, yearBooks } from './support';

const MORE = {
  california: { interest: '1320', revenue: '125600', voucher: '237', onOrder: '238', check: '424' },
  oregon: { interest: '0573', revenue: '0407', voucher: '222', onOrder: '225', check: '784' },
};

describe.each(BOOKS)('Under %s', (book) => {
  const { interest, revenue, voucher, onOrder, check } = MORE[book];
  let books;
  const cycleOn = (date) => {
    books.clock.date = date;
    return runCycle(books.site, { org: ORG, user: 'test' });
  };

  beforeAll(async () => {
    books = await yearBooks(book, { 101: { reversion: '1' }, 102: { reversion: '2' } });
    const terms = { code: 'AR', title: 'Invoices', rate: '36.5', compound: 'yes', charge_day: '1' };
    await books.load({
      ...funding(books.next, books.fund, { 102: {} }),
      receivable_terms: [{ ...terms, interest_revenue: revenue }],
    });
    const due = { due_date: '2027-08-01' };
    await books.post(['101', '102'].map((appropriation) => books.line('budget', 1000, { appropriation })));
    await books.enter('spend', 50, { ...due, tc: voucher, pca: '101' });
    await books.enter('order', 500, { pca: '102', doc: 'PO000102' });
    await books.enter('pay', 100, { ...due, tc: onOrder, ref_doc: 'PO000102', vendor: '2' });
    await books.enter('bill', 1000, {
      pca: '101',
      doc: 'AR000001',
      doc_date: '2027-05-05',
      due_date: '2027-06-05',
    });
    // A tenth of a percent a day: 10.00 for ten days, then 30.30 on 1,010.00 for thirty.
    await cycleOn('2027-06-15');
    await cycleOn('2027-07-15');
    await books.set('prior-year-open', 'yes');
  });

  test('month 13’s checks stop the close until they are released, and July’s interest does not', async () => {
    const line = { tc: check, year: books.old, fund: books.fund, vendor: '1', amount: '5' };
    const { batch } = await books.post([line], { fm: '13' });
    await books.write((context) => printChecks(context, '011-000001'));
    expect(await refusalOf(books.close())).toEqual([
      `Y12 Batch ${batch}, for month ${books.fiscal}/13, holds checks that have not been released.`,
    ]);
    await books.write(releaseChecks);
    await books.close();
  });

  test('July’s interest is reclassified in July, and stays out of the old year', async () => {
    const owed = (period) =>
      Promise.all([interest, books.accounts.other].map((account) => books.balance(account, { period })));
    expect([await owed('PY'), await owed('CM')]).toEqual([
      [0, 1010],
      [0, 1040.3],
    ]);
    await books.write((context) => undoClose(context, 'To try'));
    expect([await owed('PY'), await owed('CM')]).toEqual([
      [10, 0],
      [40.3, 0],
    ]);
    await books.close();
  });

  test('the cycle then pays the old year’s vouchers, and charges no budget twice', async () => {
    await cycleOn('2027-08-14');
    expect(await books.position('101')).toEqual([50, 50, 0, 0]);
    expect(await books.position('102')).toEqual([100, 100, 0, 0]);
    expect(await books.position('102', books.next)).toEqual([900, 0, 400, 500]);
    // Thirty days on 1,040.30.
    expect(await books.balance(interest)).toBe(31.21);
    expect((await books.read(runTieOuts)).ties).toBe(true);
  });

  test('a charge to what a cancelled warrant gave back to a reverted appropriation is warned of', async () => {
    await books.write((context) => cancelPayment(context, '100000001', { reason: 'Never cashed' }));
    expect(await books.position('101')).toEqual([50, 0, 0, 50]);
    expect(places(await books.check([books.line('spend', 20, { pca: '101' })]))).toEqual(['2 year Y22']);
    expect(places(await books.check([books.line('receive', 20, { pca: '101' })]))).toEqual([]);
    expect(await books.damage()).toEqual([]);
  });
});

test('an accrual between organizations reverses in a month that both have open', async () => {
  const books = await allocatingBooks();
  const other = await books.another();
  books.clock.date = '2027-08-10';
  for (const one of [books, other]) await one.set('prior-year-open', 'yes');
  const entry = (org, debit, credit) => [
    { tc: '598', org, fund: '0001', account: debit, amount: '9' },
    { tc: '599', org, fund: '0001', account: credit, amount: '9' },
  ];
  const marked = { fm: '13', type: '00', number: 'A01' };
  await books.post([...entry('', '1140', '1110'), ...entry(OTHER, '1110', '1140')], marked);
  await books.write((context) => closeYear(context, { acceptChecklist: true }));
  // July is open only in the first.
  expect((await books.write(openYear)).batches).toMatchObject([{ month: '2027/02', count: 4 }]);
  expect(await other.figure('balance', { account: '1110' })).toBe('0.00');
});
