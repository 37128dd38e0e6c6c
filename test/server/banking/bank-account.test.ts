import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { showDeposit } from '../../../server/banking/deposits/research';
import { printChecks } from '../../../server/paying/checks/print-checks';
import { releaseChecks } from '../../../server/paying/checks/release-checks';
import { openBooks, places } from '../../support/books';
import { commandLine, scratchFile } from '../../support/command-line';
import { balances, register } from '../paying/support';
import { rows, run, totals } from '../reports/reading';
import { bai2, camt, csv, NUMBER, ofx } from './statements';

const DAY = '2026-12-21';

describe('A bank account under the california book, from the command line', () => {
  let books, fundsheet;
  const bank = async (text, ...words) =>
    fundsheet('bank', 'import', scratchFile(`statement-${NUMBER}.txt`, text), '--json', ...words);
  const fee = (date) => [date, -500, '', '', `Fee for ${NUMBER}, from 5500112233`];
  const DECEMBER = [
    fee('2026-12-01'),
    fee('2026-12-01'),
    ['2026-12-10', 30000, '101', `${NUMBER}01`],
    ['2026-12-15', -18000, '147255', 'B2'],
  ];
  const cashReceipt = (deposit, amount) => ({ tc: '101', fund: '0001', source: '125600', deposit, amount });

  beforeAll(async () => {
    books = await openBooks({ today: '2026-11-02' });
    fundsheet = commandLine(books.location);
    await books.post([
      { tc: '598', fund: '0001', account: '1130', amount: '1000' },
      { tc: '599', fund: '0001', account: '5530', amount: '1000' },
    ]);
    books.clock.date = '2026-12-09';
  });

  test('a file that is malformed, unbalanced or not in dollars changes nothing', async () => {
    const good = ofx(DECEMBER);
    for (const [text, code, words] of [
      [good.slice(0, -30), 'K01', 'Line 13'],
      [bai2(DECEMBER).replace('301,30000', '301,3000'), 'K02', 'Line 11'],
      [ofx(DECEMBER, { currency: 'CAD' }), 'K03', 'CAD'],
    ]) {
      const { code: exit, json } = await bank(text);
      expect([exit, json.findings[0].code, json.findings[0].message]).toEqual([
        1,
        code,
        expect.stringContaining(words),
      ]);
    }
    const { json } = await fundsheet('bank', 'read', scratchFile('good.ofx', good), '--json');
    expect(json).toMatchObject({ count: 4, credits: '300.00', debits: '190.00', findings: [] });
    expect((await fundsheet('bank', 'list', '--json')).json).toEqual([]);
  });

  test('the first import adds its account, and the same or an overlapping file counts once', async () => {
    const counts = async (...words) =>
      (({ added, repeated }) => `${added} ${repeated}`)((await bank(...words)).json);
    expect((await bank(ofx(DECEMBER.slice(0, 1), { opening: 100000 }))).json.new_accounts).toEqual(['00001']);
    expect((await fundsheet('bank', 'remove', '1')).stdout).toBe('1 item removed.\n');
    expect(await counts(bai2(DECEMBER.slice(0, 2), { opening: 100000 }))).toBe('2 0');
    expect(await counts(bai2(DECEMBER.slice(0, 2), { opening: 100000 }))).toBe('0 2');
    expect(await counts(csv(DECEMBER.slice(0, 2)), '--closing', '990')).toBe('0 2');
    expect((await bank(ofx(DECEMBER, { number: '123456' }))).json.findings[0].code).toBe('K04');
    expect((await fundsheet('report', 'DAFR3321')).code).toBe(0);
  });

  test('a receipt is held only where its bank account says so, and checks clear from the same import', async () => {
    await books.load({ bank_account: [{ code: '1', account: '1130', checks: '11', hold: 'yes' }] });
    await books.post([
      { tc: '421', fund: '0001', vendor: '1', doc: 'AD000001', check: '011-000009', amount: '300' },
    ]);
    await books.post([
      { tc: '430', ref_doc: 'AD000001', deposit: '101', amount: '300' },
      cashReceipt('102', '8'),
    ]);
    expect(await balances(books, '1105 1110 1130')).toBe('300.00 8.00 700.00');
    expect(await books.figure('cash', { fund: '0001' })).toBe('708.00');
    await books.post(
      [
        ['1', '180'],
        ['2', '175.81'],
      ].map(([vendor, amount]) => ({ tc: '424', fund: '0001', vendor, amount })),
    );
    await books.write((context) => printChecks(context, '011-147255'));
    await books.write(releaseChecks);
    books.clock.date = DAY;

    const { json } = await bank(
      camt([...DECEMBER, ['2026-12-16', -30000, '9'], ['2026-12-16', -1000, '147256']], { opening: 100000 }),
    );
    expect(json).toMatchObject({ added: 4, repeated: 2, released: 1, cleared: 2 });
    expect(places(json)).toEqual(['12 P09']);
    expect(await balances(books, '1105 1130')).toBe('0.00 644.19');
    expect(await register(books)).toEqual([
      '011-000009 paid 300.00',
      '011-147255 paid 180.00',
      '011-147256 outstanding 175.81',
    ]);
    expect((await fundsheet('bank', 'remove', '4')).stderr).toContain('confirmed a deposit');
  });

  test('the bank reconciliation goes from the bank’s balance to the books’', async () => {
    await books.post([
      { tc: '421', fund: '0001', vendor: '2', doc: 'AD000002', check: '011-000010', amount: '60' },
    ]);
    await books.post([{ tc: '430', ref_doc: 'AD000002', deposit: '103', amount: '25' }]);
    await books.post([
      { tc: '598', fund: '0001', account: '9000', amount: '2' },
      { tc: '599', fund: '0001', account: '1130', amount: '2' },
    ]);
    const report = await run(books, 'BANKREC');
    expect(totals(report)).toEqual([
      'Total balance at the bank: 800.00',
      'Total deposits in transit: 25.00',
      'Total outstanding checks: -235.81',
      'Total other items only in the books: -2.00',
      'Total items only at the bank: 20.00',
      'Balance in the books, bank account 00001: 607.19',
    ]);
    expect(await balances(books, '1105 1130')).toBe('25.00 582.19');
    expect(totals(await run(books, 'BANKREC', {}, { period: 'PM' })).at(0)).toBe(
      'Total balance at the bank: 1000.00',
    );
    expect((await fundsheet('bank', 'reconcile', '--account', '1130', '--json')).json.proof).toMatchObject({
      theirs: '-200.00',
      unexplained: '0.00',
    });
  });

  test('a missing statement is noticed, and a credit with no number is released by hand', async () => {
    const { json } = await bank(bai2([['2026-12-21', 2500, '', '', 'Branch deposit']], { opening: 80700 }));
    expect(places(json)).toEqual(['3 K06']);
    const { candidates } = await books.read((context) => showDeposit(context, { deposit: '103' }));
    expect((await fundsheet('deposit', 'show', '103')).stdout).toContain('Branch deposit');
    await fundsheet('deposit', 'release', '103', '--reason', 'No slip', '--item', candidates[0].id);
    expect((await fundsheet('deposit', 'list', '--status', 'M')).stdout).toMatch(
      /103 +0001 +25.00 +25.00 +Released by hand/,
    );
    expect((await fundsheet('bank', 'match')).stdout).toContain('0 deposits matched');
    expect(totals(await run(books, 'BANKREC'))).toContain('Total not explained: -7.00');
    expect(await rows(books, 'BANKITEMS', {}, 'amount matched')).toContain('25.00 Deposit 103');
  });

  test('a day’s second statement adds its equal item, and a file that repeats itself adds it once', async () => {
    const again = bai2([['2026-12-21', 2500, '', '', 'Branch deposit']], { opening: 83200 });
    expect((await bank(again + again)).json).toMatchObject({ added: 1, repeated: 1 });
    expect((await bank(again)).json).toMatchObject({ added: 0, import: null });
    await expect(
      books.load({ bank_account: [{ code: '2', title: 'Fees', account: '8000' }] }),
    ).rejects.toThrow('K10');
  });

  test('no account number is stored in the clear', () => {
    const { data } = books.location;
    const stored = readdirSync(data)
      .map((name) => readFileSync(join(data, name), 'latin1'))
      .join('');
    expect([NUMBER, '5500112233', 'Fee for *****2938'].map((text) => stored.includes(text))).toEqual([
      false,
      false,
      true,
    ]);
  });
});
