// A year's reports on both sides of its close.
import { linesBehind } from '../../../server/figures/lines-behind';
import { cents, plainDecimal, sum } from '../../../src/money/cents';
import { BOOKS, yearBooks } from '../closing/support';
import { rows, run, totals } from './reading';

const LEDGER_AND_BUDGET =
  'G01 G02 BALANCE-SHEET OPERATING Q16 H00 B03 B04 BUDGET-ACTUAL SCHEDULE-10 C01 F01 D03 D06 D21';

describe.each(BOOKS)('Reports across a close, in %s', (book) => {
  let books, accounts, beforeTheClose, twoYears;
  const priorYear = async () => {
    const reports = {};
    for (const id of LEDGER_AND_BUDGET.split(' '))
      reports[id] = (await run(books, id, { period: 'PY', closing: 'before' })).rows;
    return reports;
  };

  // The appropriation reverts, with 3,000 spent and 2,000 on order. The new year earns 40 before the close.
  beforeAll(async () => {
    books = await yearBooks(book, { 101: { reversion: '1' } });
    ({ accounts } = books);
    await books.enter('budget', 10_000, { appropriation: '101' });
    await books.load({ project: [{ code: 'DONE01', title: 'Finished', purge: 'yes' }] });
    await books.enter('spend', 3000, { pca: '101', project: 'DONE01' });
    await books.enter('order', 2000, { pca: '101', doc: 'PO000001' });
    await books.enter('receive', 5000, { fund: books.fund });
    books.clock.date = '2027-07-20';
    await books.enter('receive', 40, { fund: books.fund, year: books.next });
    twoYears = `${books.fiscal}:${Number(books.fiscal) + 1}`;
    beforeTheClose = await priorYear();
    await books.close();
  });

  test('the year can still be read as it stood', async () => {
    expect(await priorYear()).toEqual(beforeTheClose);
    expect(await rows(books, 'B04', { period: 'PY' }, 'budget spent encumbered')).toEqual([
      '10000.00 3000.00 2000.00',
    ]);
  });

  test('balances are after the close, unless asked otherwise', async () => {
    const asked = { period: 'PY', account: accounts.spent };
    const report = await run(books, 'G01', asked);
    expect(report.rows.map((row) => row.slice(-3))).toEqual([['3000.00', '3000.00', '0.00']]);
    expect(Object.fromEntries(report.heading).Period).toMatch(/and any closing entries$/);
    expect(await books.figure('balance', asked)).toBe('0.00');
    expect(await books.figure('balance', { ...asked, closing: 'before' })).toBe('3000.00');
    expect(await rows(books, 'G01', {}, 'account')).not.toContain('_');
    expect(await rows(books, 'BALANCE-SHEET', {}, 'title balance')).toContain(
      'Result of this year to date 40.00',
    );
    await expect(run(books, 'G01', { period: `${books.fiscal}/14`, closing: 'before' })).rejects.toThrow(
      'Month 14',
    );
  });

  test('closing entries are never revenue or expenditure', async () => {
    for (const closing of ['before', 'after'])
      expect(totals(await run(books, 'OPERATING', { period: 'PY', closing })).at(-1)).toMatch(
        /: 2000.00 2000.00$/,
      );
    expect(totals(await run(books, 'OPERATING', { period: twoYears })).at(-1)).toMatch(/: 2040.00 40.00$/);
    expect(
      await rows(books, 'Q16', { period: 'PY', closing: 'after' }, 'year_to_date encumbered total'),
    ).toEqual(['3000.00 0.00 3000.00']);
    const earned = { account: accounts.earned, period: twoYears };
    const { figure, lines } = await books.read((context) =>
      linesBehind(context, { measure: 'activity', arguments: earned }),
    );
    expect([figure.value, plainDecimal(sum(lines.map(({ amount }) => cents(amount))))]).toEqual([
      '-5040.00',
      '-5040.00',
    ]);
    expect(await rows(books, 'H00', earned, 'debit credit')).toEqual(['0.00 5000.00', '0.00 40.00']);
    expect(await rows(books, 'H00', { ...earned, period: `${books.fiscal}/14` }, 'debit credit')).toEqual([
      '5000.00 0.00',
    ]);
  });

  test('a purged project leaves the new year’s status report, unless it is asked for', async () => {
    expect(await rows(books, 'F01', {}, 'spent')).toEqual([]);
    expect(await rows(books, 'F01', { project: 'DONE01' }, 'spent')).toEqual(['3000.00']);
  });

  test('everything ties before, in and after month 14', async () => {
    for (const period of ['PY', `${books.fiscal}/14`, 'CM'])
      expect((await run(books, 'TIE-OUTS', { period })).heading).toContainEqual([
        'Result',
        'Everything ties',
      ]);
  });
});
