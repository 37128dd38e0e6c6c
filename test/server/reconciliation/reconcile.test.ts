import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { reconciliationApi } from '../../../src/api/reconciliation';
import { correctingLines } from '../../../src/reconciliation/corrections';
import { openBooks } from '../../support/books';
import { commandLine, scratchFile } from '../../support/command-line';
import { onBothDatabases, scratchFolder } from '../../support/databases';
import { serve } from '../../support/server';

const STATEMENT = `Date,Reference,Description,Amount
2026-12-02,A-1,Permit,100.00
2026-12-04,A-2,Permit,245.00
2026-12-11,,Deposit,70.00
2026-12-18,,=1+1,-12.50
`;

const BOOKS = {
  california: { cash: '1110', fund: '0001', offset: '8000', receipt: { tc: '101', source: '125600' } },
  oregon: { cash: '0065', fund: '1000', offset: '3100', receipt: { tc: '190', object: '0407', doc: 'CR' } },
};

onBothDatabases('reconciling a statement', (database) => {
  test.each(Object.keys(BOOKS))('in %s, the correcting batch leaves nothing over', async (book) => {
    const { cash, fund, offset, receipt } = BOOKS[book];
    const books = await openBooks({ database, book });
    const received = (day, amount, invoice = '') => ({
      ...receipt,
      fund,
      doc_date: `2026-12-${day}`,
      amount,
      invoice,
    });
    await books.post([
      received('01', '100', 'A1'),
      received('03', '254', 'A2'),
      received('09', '30'),
      received('10', '40'),
      received('20', '900', 'A9'),
    ]);

    const run = (...more) =>
      commandLine(books.location)(
        'reconcile',
        scratchFile('statement.csv', STATEMENT),
        '--account',
        cash,
        '--fund',
        fund,
        ...more,
      );
    const { json } = await run('--json');
    expect(json.proof).toEqual({
      ...{ ours: '1324.00', theirs: '402.50', difference: '921.50' },
      ...{
        only_ours: '900.00',
        only_theirs: '12.50',
        differing: '9.00',
        undecided: '0.00',
        unexplained: '0.00',
      },
    });
    expect(json.matched.map(({ reason }) => reason)).toEqual([
      'Same reference and amount',
      '2 of ours within 5 days add up to one of theirs',
    ]);
    expect((await run('--format', 'csv')).stdout).toContain(
      "Only theirs,,Row 5,2026-12-18,,,-12.50,12.50,Not in the ledger,'=1+1",
    );
    expect((await run('--sign', 'opposite')).stderr).toContain('the other --sign');
    expect(await run('amount=Total')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('no column "Total"'),
    });
    expect((await run('--accept', `5=${json.unmatched.ours[0].id}`, '--json')).json.proof.differing).toBe(
      '921.50',
    );

    await books.post(
      correctingLines(books.site.facts.book, json, {
        theirs: true,
        differing: true,
        ours: true,
        offset,
        year: books.year,
      }),
    );
    const after = (await run('--json')).json;
    expect([after.proof.difference, after.unmatched, after.differing, after.offers]).toEqual([
      '0.00',
      { ours: [], theirs: [] },
      [],
      [],
    ]);
  });

  test('the route refuses an unknown account and a stale decision', async () => {
    const books = await openBooks({ database });
    const api = await (await serve(books.site)).signedIn('viewer', ['view']);
    const ask = (body) =>
      api.call(reconciliationApi.reconcile, { body: { account: '1110', items: [], ...body } });
    await expect(ask({ account: '1111' })).rejects.toMatchObject({ findings: [{ code: 'Q01' }] });
    await expect(ask({ declined: ['9'] })).rejects.toMatchObject({ findings: [{ code: 'Q02' }] });
    const kept = {
      items: [{ id: '2', date: '', reference: 'A', description: '', amount: '1.00' }],
      accepted: [{ ours: ['gone'], theirs: ['2'] }],
    };
    await expect(ask(kept)).rejects.toMatchObject({ findings: [{ code: 'Q02' }] });
    expect((await ask({ ...kept, skip_stale: true })).proof.only_theirs).toBe('-1.00');
  });
});

test('an xlsx statement is read from behind its cover sheet, with real dates, numbers and formulas', async () => {
  const books = await openBooks();
  await books.post([{ ...BOOKS.california.receipt, fund: '0001', amount: '0.30', invoice: '001042' }]);
  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet('Cover').addRows([['First Valley Bank'], ['Statement for', 'December']]);
  workbook
    .addWorksheet('Activity')
    .addRows([
      ['Account 4410'],
      ['Date', 'Serial', 'Details', 'Withdrawals', 'Deposits', 'Balance'],
      [new Date('2026-12-01'), null, 'Opening balance', null, null, 50],
      [new Date('2026-12-02'), 1042, 'Deposit', null, { formula: '0.1+0.2', result: 0.1 + 0.2 }, 50.3],
      [new Date('2026-12-18'), null, 'Fee', 12.5, null, 37.8],
      ['Total', null, null, { formula: 'SUM(D3:D5)', result: 12.5 }, { formula: 'SUM(E3:E5)', result: 0.3 }],
    ]);
  const file = join(scratchFolder(), 'statement.xlsx');
  await workbook.xlsx.writeFile(file);
  const { json } = await commandLine(books.location)('reconcile', file, '--account', '1110', '--json');
  expect(json.matched).toMatchObject([
    { reason: 'Same reference and amount', theirs: [{ id: '4', date: '2026-12-02' }] },
  ]);
  expect(json.unmatched).toMatchObject({
    ours: [],
    theirs: [{ id: '5', date: '2026-12-18', amount: '-12.50' }],
  });
});
