import { reportsStep } from '../../../server/reports/cycle-step';
import { addDays } from '../../../src/calendar/dates';
import { openBooks } from '../../support/books';
import { onBothDatabases } from '../../support/databases';
import { rows, run, totals } from './reading';
import { lineOf } from './worked-books';

const DAYS = 'days_0_30 days_31_60 days_61_90 days_91_120 over_120';
const withCounts = (names) =>
  names
    .split(' ')
    .flatMap((name) => [name, `${name}_count`])
    .join(' ');

onBothDatabases('Document reports', (database) => {
  test('the manual’s five advances age to 950.71 and 725.77', async () => {
    const books = await openBooks({ database, today: '2005-09-15' });
    const advances = [
      ['420-2233-12', '2005-09-15', '218.25'],
      ['420-2233-13', '2005-09-15', '229.32'],
      ['420-2233-14', '2005-09-15', '503.14'],
      ['42018696-70', '2001-06-15', '488.06'],
      ['42022049-20', '2005-05-23', '237.71'],
    ];
    await books.post(
      advances.map(([doc, doc_date, amount]) => ({
        tc: '421',
        year: '2005',
        fund: '0001',
        vendor: '1',
        doc,
        doc_date,
        amount,
      })),
    );
    books.clock.date = '2005-10-27';
    const report = await run(books, 'D02', { period: 'PM' });
    expect(report.heading).toContainEqual(['Aged', 'From the document date to 2005-09-30']);
    expect(totals(report)[0]).toBe('Total account 1710: 950.71 0.00 0.00 0.00 725.77 1676.48');
  });

  describe.each(['california', 'oregon'])('in %s', (book) => {
    const priorYear = book === 'oregon' ? '2027' : '2025';
    const bills = (end, list, more = {}) =>
      list.map(([days, amount], at) =>
        lineOf(book, 'bill', amount, { doc: `AR${at}`, doc_date: addDays(end, -days), ...more }),
      );
    const collection = (doc, amount) =>
      lineOf(book, 'collect', amount, { ref_doc: doc, ...(book === 'oregon' && { doc: `C${doc}` }) });

    test('each day’s boundary falls in the younger bucket', async () => {
      const books = await openBooks({ database, book });
      const ages = [0, 30, 31, 60, 61, 90, 91, 120, 121];
      await books.post(
        bills(
          '2026-12-21',
          ages.map((days, at) => [days, String(2 ** at)]),
        ),
      );
      expect(totals(await run(books, 'D03')).at(-1)).toBe('Total: 3.00 12.00 48.00 192.00 256.00 511.00');
      expect(await rows(books, 'D03', { doc: 'AR1', aged_at: '12/22/2026' }, DAYS)).toEqual([
        '0.00 2.00 0.00 0.00 0.00',
      ]);
    });

    test('the year-end reports take what was over 180 days old on June 30, by age and by value', async () => {
      const books = await openBooks({ database, book, today: '2026-06-30' });
      const old = [
        [180, '1000000'],
        [181, '500'],
        [365, '500.01'],
        [366, '1000'],
        [547, '1000.01'],
        [548, '7500'],
        [1095, '7500.01'],
        [1096, '50000'],
        [1825, '50000.01'],
        [1826, '0.01'],
      ];
      await books.post(bills('2026-06-30', old, { year: priorYear }));
      books.clock.date = '2026-12-21';
      await books.post([{ ...collection('AR1', '500'), year: priorYear }]);
      for (const period of ['PY', 'CM']) {
        expect(
          await rows(
            books,
            'D19',
            { period },
            withCounts('to_1_year to_18_months to_3_years to_5_years over_5_years balance'),
          ),
        ).toEqual(['1000.01 2 2000.01 2 15000.01 2 100000.01 2 0.01 1 118000.05 9']);
      }
      expect(await rows(books, 'D20', {}, withCounts('to_500 to_1000 to_7500 to_50000 over_50000'))).toEqual([
        '500.01 2 1500.01 2 8500.01 2 57500.01 2 50000.01 1',
      ]);
      expect(await rows(books, 'D21', {}, `account_${book === 'oregon' ? '0501' : '1313'} balance`)).toEqual([
        '118000.05 118000.05',
      ]);
    });

    test('a settled document shows only in its own month, and is purged 90 days on unless it is saved', async () => {
      const books = await openBooks({ database, book, today: '2026-09-01' });
      const listed = async (named = {}) =>
        (await rows(books, 'D04', named, 'doc balance')).map((row) => row.replace(/-\d+/, ''));
      await books.post(['1', '2', '3', '4', '5'].map((at) => lineOf(book, 'bill', '10', { doc: `AR${at}` })));
      await books.post([collection('AR1', '10'), { ...collection('AR2', '10'), modifier: 'S' }]);
      await books.post([lineOf(book, 'bill', '10', { doc: 'AR3', reverse: 'R' })]);
      books.clock.date = '2026-09-02';
      await books.post([collection('AR4', '10')]);
      expect(await listed()).toEqual(['AR1 0.00', 'AR2 0.00', 'AR4 0.00', 'AR5 10.00']);
      books.clock.date = '2026-10-01';
      for (const period of ['CM', 'PM']) expect(await listed({ period })).toEqual(['AR5 10.00']);

      const purge = (date) => ((books.clock.date = date), books.write(reportsStep));
      expect(await purge('2026-11-29')).toEqual([]);
      expect(await purge('2026-11-30')).toEqual(['Purged 2 settled documents as of 2026-11-30.']);
      expect(await purge('2026-12-01')).toEqual([]);
      expect(await listed({ documents: 'active' })).toEqual(['AR2 0.00', 'AR4 0.00', 'AR5 10.00']);
      expect(await listed({ documents: 'active', period: 'PM' })).toHaveLength(5);
      expect(await listed({ documents: 'all' })).toHaveLength(5);
      expect(await rows(books, 'CSB053', {}, 'original adjustments liquidations')).toEqual([
        '10.00 0.00 10.00',
        '10.00 -10.00 0.00',
      ]);
      expect(await books.figure('document', { doc: 'AR1', what: 'paid' })).toBe('10.00');

      await books.post([{ ...collection('AR1', '10'), reverse: 'R' }]);
      expect(await listed({ documents: 'active' })).toContain('AR1 10.00');
    });

    test('D18 lists the encumbrances of continuing appropriations alone', async () => {
      const books = await openBooks({ database, book });
      const code = book === 'oregon' ? '30100' : '044';
      await books.load({ appropriation: [{ year: books.year, code, reversion: '2' }] });
      for (const [doc, pca] of [
        ['PO1', '10100'],
        ['PO2', '20100'],
      ]) {
        await books.post([lineOf(book, 'budget', '100', { pca, appropriation: undefined })]);
        await books.post([lineOf(book, 'order', '60', { doc, pca })]);
      }
      expect(await rows(books, 'D18', {}, 'appropriation balance')).toEqual([`${code} 60.00`]);
    });
  });
});

test('California’s reports pick receivable accounts as the state’s do, and age old 1319 documents by their year', async () => {
  const books = await openBooks({ today: '2026-06-30' });
  await books.set('first-funding-year', '2019');
  const accounts = ['1319', '1320', '1400'];
  await books.load({
    project: [{ code: 'SMOKE', title: 'Smoke monitoring' }],
    tc: accounts.map((debit1, at) => ({
      code: `90${at}`,
      title: 'Bill',
      debit1,
      credit1: '8000',
      input: 'doc',
      required: 'fund',
      document_postings: '+01 N 1 1',
    })),
  });
  const bill = (tc, amount, more) => ({
    tc,
    doc: `AR${amount}`,
    fund: '0001',
    year: '2025',
    doc_date: '2025-12-01',
    amount,
    ...more,
  });
  await books.post([
    bill('900', '1', { year: '2019', doc_date: '2024-06-29' }),
    bill('900', '2', { year: '2019', doc_date: '2024-06-30' }),
    bill('901', '4', { project: 'SMOKE' }),
    bill('902', '8', {}),
  ]);
  expect(await rows(books, 'D03', {}, 'account balance')).toEqual([
    '1319 1.00',
    '1319 2.00',
    '1320 4.00',
    '1400 8.00',
  ]);
  expect(await rows(books, 'D03', { program_level: '1' }, 'project balance')).toEqual(['SMOKE 4.00']);
  expect(await rows(books, 'D04', {}, 'account')).toEqual(['1319', '1319', '1400']);
  books.clock.date = '2026-08-01';
  expect(await rows(books, 'D19', {}, 'to_1_year to_3_years over_5_years balance')).toEqual([
    '4.00 2.00 1.00 7.00',
  ]);
  expect(await rows(books, 'D21', {}, 'account_1319 account_1320 account_1400')).toEqual(['3.00 4.00 8.00']);
});
