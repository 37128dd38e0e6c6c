import { execFileSync, spawnSync } from 'node:child_process';
import { REPORTS } from '../../../server/reports/catalog';
import { cents, plainDecimal, sum } from '../../../src/money/cents';
import { isFigure } from '../../../src/reports/outline';
import { commandLine } from '../../support/command-line';
import { onBothDatabases } from '../../support/databases';
import { picked, rows, run, totals } from './reading';
import { lineOf, workedBooks } from './worked-books';

const hasHledger = spawnSync('hledger', ['--version']).status === 0;
const withHledger = hasHledger || process.env.CI ? test : test.skip;

const TRIAL_BALANCE = {
  california: `fund,account,title,opening,debits,credits,closing
0001,1110,General Cash,700.00,50.00,0.00,750.00
0001,3021,Claims in Process,0.00,0.00,1750.00,-1750.00
0001,5350,Reserve for Encumbrances,-4000.00,1500.00,0.00,-2500.00
0001,6110,Appropriations,-10000.00,0.00,500.00,-10500.00
0001,6120,Allotments,-6000.00,0.00,0.00,-6000.00
0001,6130,"Program, Project and Grant Budgets",-900.00,0.00,0.00,-900.00
0001,6150,Encumbrances,4000.00,0.00,1500.00,2500.00
0001,6190,Budgetary Offset,10000.00,500.00,0.00,10500.00
0001,6195,Memorandum Offset,6900.00,0.00,0.00,6900.00
0001,8000,Revenue,0.00,0.00,50.00,-50.00
0001,9000,Expenditures,0.00,1750.00,0.00,1750.00
0001,,"Result of prior years, not yet closed",-700.00,0.00,0.00,-700.00
0044,1110,General Cash,0.00,300.00,0.00,300.00
0044,1313,"Receivable, Revenue",800.00,0.00,300.00,500.00
0044,8000,Revenue,-800.00,0.00,0.00,-800.00
`,
  oregon: `fund,account,title,opening,debits,credits,closing
1000,0065,Unreconciled Deposit,700.00,50.00,0.00,750.00
1000,1211,Vouchers Payable,0.00,0.00,1750.00,-1750.00
1000,2710,Appropriation Control,-10000.00,0.00,500.00,-10500.00
1000,2715,Allotment Control,-6000.00,0.00,0.00,-6000.00
1000,2725,Project and Grant Budget Control,-900.00,0.00,0.00,-900.00
1000,2735,Encumbrance Control,4000.00,0.00,1500.00,2500.00
1000,2790,Budgetary Offset,10000.00,500.00,0.00,10500.00
1000,2795,Memorandum Offset,6900.00,0.00,0.00,6900.00
1000,3011,Reserved for Encumbrances,-4000.00,1500.00,0.00,-2500.00
1000,3100,"Revenue Control, Cash",0.00,0.00,50.00,-50.00
1000,3501,"Expenditure Control, Accrued",0.00,1750.00,0.00,1750.00
1000,,"Result of prior years, not yet closed",-700.00,0.00,0.00,-700.00
3400,0065,Unreconciled Deposit,0.00,300.00,0.00,300.00
3400,0501,"Accounts Receivable, Billed",800.00,0.00,300.00,500.00
3400,3100,"Revenue Control, Cash",0.00,0.00,300.00,-300.00
3400,3101,"Revenue Control, Accrued",-800.00,300.00,0.00,-500.00
`,
};

const CODES = {
  california: { fund: '0001', cash: '1110', revenue: '8000', spent: '9000', year: '2026' },
  oregon: { fund: '1000', cash: '0065', revenue: '3100', spent: '3501', year: '2027' },
};

onBothDatabases('Ledger and budget reports', (database) =>
  describe.each(['california', 'oregon'])('in %s', (book) => {
    const { fund, cash, revenue, spent, year } = CODES[book];
    let books, fundsheet;
    beforeAll(async () => {
      books = await workedBooks(book, database);
      fundsheet = commandLine(books.location);
    });

    test('the trial balance starts nominal accounts at zero, and shows the unclosed year on its own line', async () => {
      expect((await fundsheet('report', 'G01', '--format', 'csv')).stdout).toBe(TRIAL_BALANCE[book]);
      expect(totals(await run(books, 'G01')).at(-1)).toBe(
        book === 'oregon' ? 'Total: 0.00 4400.00 4400.00 0.00' : 'Total: 0.00 4100.00 4100.00 0.00',
      );
    });

    test('a past period and a past position give the books as they stood', async () => {
      expect(await rows(books, 'G01', { period: 'PY' }, 'account debits credits closing')).toEqual([
        `${cash} 700.00 0.00 700.00`,
        `${revenue} 0.00 700.00 -700.00`,
      ]);
      expect(await rows(books, 'B04', { period: 'PM' }, 'budget spent encumbered')).toEqual([
        '10000.00 0.00 4000.00',
      ]);
      expect(await rows(books, 'B04', { position: '8' }, 'budget spent encumbered')).toEqual([
        '10500.00 1500.00 2500.00',
      ]);
      expect(await rows(books, 'D06', { position: '7', kind: 'encumbrance' }, 'balance')).toEqual([
        '4000.00',
      ]);
      expect(await rows(books, 'D06', { position: '4' }, 'balance')).toEqual([]);
    });

    withHledger('hledger’s balances of the exported journal equal G01 (needs hledger)', async () => {
      const input = (await fundsheet('export', '--format', 'ledger')).stdout;
      const balances = (...words) =>
        execFileSync('hledger', ['-f', '-', 'balance', '-N', '--format', '%(account) %(total)', ...words], {
          input,
        })
          .toString()
          .trim()
          .split('\n')
          .map((line) => line.replace(/^9990:(\d+):(\d+) +/, '$1 $2 '));
      const prior = await rows(books, 'G01', { period: 'PY' }, 'fund account closing');
      expect(prior).toEqual(balances('--end', '2026-07-01'));
      // hledger knows no fiscal years, so it holds the unclosed 700.00 in the revenue account.
      const theirs = balances().map((line) =>
        line.replace(`${fund} ${revenue} -750.00`, `${fund} ${revenue} -50.00`),
      );
      const ours = await rows(books, 'G01', {}, 'fund account closing');
      expect([...ours].sort()).toEqual([...theirs, `${fund} _ -700.00`].sort());
    });

    test('the balance sheet balances, and takes its result from the operating statement', async () => {
      expect(totals(await run(books, 'balance-sheet', { fund }))).toEqual([
        'Total assets: 750.00',
        'Total liabilities: 1750.00',
        'Total fund balance: -1000.00',
        `Total liabilities and fund balance, fund ${fund}: 750.00`,
      ]);
      expect((await rows(books, 'BALANCE-SHEET', { fund }, 'title balance')).slice(-2)).toEqual([
        'Result of prior years, not yet closed 700.00',
        'Result of this year to date -1700.00',
      ]);
      expect(totals(await run(books, 'OPERATING', { fund_level: 'All funds together' }))).toEqual([
        'Total revenue: 50.00 850.00',
        'Total expenditure: 1750.00 1750.00',
        'Change in fund balance, all funds: -1700.00 -900.00',
      ]);
      expect(await rows(books, 'OPERATING', { fund, object_level: '1' }, 'code year_to_date')).toEqual(
        book === 'oregon' ? ['0407 50.00', '4200 1750.00'] : ['125600 50.00', '201 1750.00'],
      );
    });

    test('expenditure is shown at the level of detail asked for', async () => {
      const figures = 'this_period year_to_date encumbered total';
      expect(await rows(books, 'Q16', {}, `pca ${figures}`)).toEqual([
        '10200 250.00 250.00 0.00 250.00',
        '10100 1500.00 1500.00 2500.00 4000.00',
      ]);
      const coarse = { index_level: '0', program_level: '0', object_level: '0', fund_level: '1' };
      expect(await rows(books, 'Q16', coarse, `fund ${figures}`)).toEqual([
        `${fund} 1750.00 1750.00 2500.00 4250.00`,
      ]);
    });

    test('budget reports agree with the formulas', async () => {
      expect(await rows(books, 'B03', {}, 'year original changes budget spent encumbered available')).toEqual(
        [`${year} 10000.00 500.00 10500.00 1750.00 2500.00 6250.00`],
      );
      expect(await books.figure('available', { appropriation: '*' })).toBe('6250.00');
      for (const id of ['B04', 'BUDGET-ACTUAL'])
        expect(await rows(books, id, {}, 'available used')).toEqual(['6250.00 40.5']);
      expect(await rows(books, 'A01', {}, 'allotted spent encumbered available')).toEqual([
        '6000.00 1750.00 2500.00 1750.00',
      ]);
      expect(await rows(books, 'F01', {}, 'code title budget spent available')).toEqual([
        'SMOKE-00 Smoke monitoring 900.00 250.00 650.00',
      ]);
      expect(await rows(books, 'C01', { fund }, 'account closing')).toEqual(
        book === 'oregon' ? [] : ['1110 750.00', '3021 -1750.00'],
      );
    });

    test('history is selected by any field, and by account gives debits and credits', async () => {
      expect(await rows(books, 'H00', { period: year, vendor: '2' }, 'amount')).toEqual([
        '800.00',
        '250.00',
        '300.00',
      ]);
      expect(
        await rows(books, 'H00', { period: year, amount: '500:900', posted: '11/10/2026' }, 'amount'),
      ).toEqual(['900.00', '800.00']);
      expect(await rows(books, 'H00', { account: spent }, 'pca debit credit')).toEqual([
        '10100 1500.00 0.00',
        '10200 250.00 0.00',
      ]);
    });

    test('a vendor’s payments leave out what the vendor paid in', async () => {
      expect(await rows(books, 'U01', { show: 'vendors' }, 'title charged paid')).toEqual(
        book === 'oregon'
          ? ['Valley Water District 1500.00 0.00', 'County Print Shop 250.00 0.00']
          : ['Valley Water District 1500.00 1500.00', 'County Print Shop 250.00 250.00'],
      );
    });

    test('the lines behind every figure of every report add up to it', async () => {
      const differences = [];
      let checked = 0;
      for (const { id } of REPORTS.filter(({ behind }) => behind)) {
        const report = await run(books, id);
        for (const row of database === 'sqlite' ? report.rows : report.rows.slice(-1)) {
          const keys = Object.fromEntries(
            report.columns.flatMap((column, at) => (isFigure(column) ? [] : [[column.name, row[at]]])),
          );
          for (const [at, { name, kind }] of report.columns.entries()) {
            if (kind !== 'amount') continue;
            const lines = await run(books, id, report.request.arguments, {
              ...report.request,
              drill: { keys, column: name },
            });
            const total = plainDecimal(sum(picked(lines, 'amount').map(cents)));
            if (total !== row[at]) differences.push(`${id} ${row} ${name}: ${total}`);
            checked++;
          }
        }
      }
      expect(differences).toEqual([]);
      expect(checked).toBeGreaterThan(50);
    });

    test('a result is had again by its own request, whatever has posted since', async () => {
      const ids = ['G01', 'D03', 'H00', 'U01'];
      const before = await Promise.all(ids.map((id) => run(books, id)));
      await books.post([lineOf(book, 'collect', '100', book === 'oregon' ? { doc: 'CR3' } : {})]);
      await books.post([lineOf(book, 'claim', '5', { invoice: 'INV2' })]);
      books.clock.date = '2027-02-01';
      for (const { request, rows: was } of before)
        expect((await run(books, request.id, {}, request)).rows).toEqual(was);
    });
  }),
);

describe('Subsidiaries and budget sequences', () => {
  let books;
  beforeAll(async () => {
    books = await workedBooks('california', 'sqlite');
    await books.load({
      fund: [{ code: '0044-01', title: 'Smog checks' }],
      subsidiary: [{ account: '1313', code: '00000007', title: 'Counties' }],
      budget_sequence: ['001', '002'].map((code) => ({ year: '2026', code, title: `Revision ${code}` })),
    });
  });

  test('G02 and S01 divide an account among its subsidiaries, and D09 lists their documents', async () => {
    await books.post([
      lineOf('california', 'bill', '40', { doc: 'AR2', fund: '0044-01', subsidiary: '00000007' }),
    ]);
    const divided = ['0044 1313 00000007 40.00', '0044 1313 _ 500.00'];
    expect(await rows(books, 'S01', {}, 'fund account subsidiary closing')).toEqual(divided);
    expect(await rows(books, 'G02', { account: '13*' }, 'fund account subsidiary closing')).toEqual(divided);
    expect(await rows(books, 'D09', { account: '1313' }, 'fund account subsidiary balance')).toEqual(divided);
    expect(await rows(books, 'G01', { account: '1313', fund_level: '2' }, 'fund closing')).toEqual([
      '0044 500.00',
      '0044-01 40.00',
    ]);
  });

  test('Schedule 10 lists an appropriation’s changes by sequence', async () => {
    await books.post([
      { tc: '010', appropriation: '044', budget_sequence: '001', amount: '900' },
      { tc: '030', appropriation: '044', budget_sequence: '002', amount: '150' },
    ]);
    expect(await rows(books, 'SCHEDULE-10', { appropriation: '44' }, 'budget_sequence title budget')).toEqual(
      ['001 Revision 001 900.00', '002 Revision 002 -150.00'],
    );
  });
});
