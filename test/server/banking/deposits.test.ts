import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { releaseByHand } from '../../../server/banking/deposits/release';
import { searchDeposits, showDeposit } from '../../../server/banking/deposits/research';
import { matchBankItems } from '../../../server/banking/match';
import { runCycle } from '../../../server/cycle/cycle';
import { printChecks } from '../../../server/paying/checks/print-checks';
import { releaseChecks } from '../../../server/paying/checks/release-checks';
import { openBooks, ORG, places, user } from '../../support/books';
import { commandLine, scratchFile } from '../../support/command-line';
import { onBothDatabases } from '../../support/databases';
import { balances, refusedWith, register, voucher } from '../paying/support';
import { rows, run, totals } from '../reports/reading';
import { bai2, camt, csv, imported, NUMBER, ofx } from './statements';

const DAY = '2026-12-21';
const receipt = (deposit, amount, more = {}) => ({
  tc: '190',
  doc: 'CR',
  pca: '20100',
  object: '0407',
  deposit,
  amount,
  ...more,
});
const deposits = async (books, search = {}) =>
  (await books.read((context) => searchDeposits(context, search))).map(
    ({ deposit, status, book, bank }) => `${deposit} ${status} ${book} ${bank}`,
  );
const match = (books) => books.write((context) => matchBankItems(context));
const cycle = (books) => runCycle(books.site, { org: ORG, user: 'test' });
const byHand =
  (deposit, more = {}) =>
  (context) =>
    releaseByHand(context, { deposit, reason: 'Treasury’s error', ...more });

onBothDatabases('Deposits under the oregon book', (database) => {
  let books;
  const cash = () => books.figure('cash', { fund: '3400' });
  beforeAll(async () => {
    books = await openBooks({ book: 'oregon', database });
    await books.load({
      fund: [{ code: '3400', cash_control: 'fatal', treasury_fund: '0652' }],
      bank_account: [
        { code: '401', title: 'Receipts', number: NUMBER },
        { code: '714', title: 'Lockbox', number: '99887766', funds: '1000' },
      ],
    });
    await books.post(['10100', '20100'].map((pca) => ({ tc: '012', doc: 'AP', pca, amount: '90000' })));
  });
  const transfer = [
    { tc: '722', doc: 'BT000001', pca: '20100', object: '4200', amount: '250' },
    { tc: '723', doc: 'BT000001-002', pca: '10100', object: '0407', amount: '250' },
  ];
  const first = [[DAY, 90000, '00518', 'B1']];

  test('a collection less a fee is a deposit of 900, which cannot be spent until the bank has it', async () => {
    await books.post([
      { tc: '103', doc: 'AR000001', pca: '20100', object: '0407', vendor: '1', amount: '1000' },
    ]);
    await books.post([
      { tc: '176', doc: 'CR000001', ref_doc: 'AR000001', deposit: '518', amount: '1000' },
      {
        tc: '172',
        doc: 'CR000001-002',
        pca: '20100',
        object: '4200',
        deposit: '518',
        amount: '100',
        reverse: 'R',
      },
    ]);
    expect(await deposits(books)).toEqual(['518 N 900.00 0.00']);
    expect(await cash()).toBe('0.00');
    expect(places(await books.check(transfer))).toEqual(['2 amount F03']);
    expect((await imported(books, bai2(first, { number: '99887766' }))).released).toBe(0);

    const both = await Promise.all([
      imported(books, bai2(first, { opening: 0 })),
      imported(books, ofx(first)),
    ]);
    expect(both.map(({ added, released }) => `${added} ${released}`).sort()).toEqual(['0 0', '1 1']);
    expect(await balances(books, '0065 0070')).toBe('0.00 900.00');
    expect(await refusedWith(books, byHand('518', { account: '401' }))).toBe('K08');
    await books.post(transfer);
    expect(await cash()).toBe('650.00');
  });

  test('amounts that differ wait, until the receipt is put right and the cycle runs', async () => {
    await books.post([receipt('519', '75'), receipt('520', '40'), receipt('', '12', { doc: 'CR777777' })]);
    await imported(
      books,
      bai2(
        [
          [DAY, 5700, '519'],
          [DAY, 1200, 'CR777777'],
          [DAY, 333, '', '', 'Interest'],
        ],
        { opening: 90000 },
      ),
    );
    expect(await deposits(books, { status: 'N', account: '401' })).toEqual([
      '519 N 75.00 57.00',
      '520 N 40.00 0.00',
      '#5 N 0.00 3.33',
    ]);
    await books.post([receipt('519', '75', { reverse: 'R' }), receipt('519', '57')]);
    await cycle(books);
    expect(await cash()).toBe('719.00');
  });

  test('the treasury role releases by hand, once, and the bank’s late word confirms nothing more', async () => {
    expect(await refusedWith(books.as(user('clerk', 'prepare', 'release')), byHand('520'))).toBe('S03');
    const treasurer = books.as(user('treasurer', 'treasury'));
    expect(await refusedWith(treasurer, byHand('520', { reason: ' ' }))).toBe('Q02');
    expect(await refusedWith(treasurer, byHand('520', { amount: '4.00' }))).toBe('Q05');
    expect((await Promise.all([1, 2].map(() => refusedWith(treasurer, byHand('520'))))).sort()).toEqual([
      'K08',
      'not refused',
    ]);
    await books.post([receipt('520', '40')]);
    await imported(books, bai2([[DAY, 4000, '520']], { opening: 97233 }));
    expect(await deposits(books, { deposit: '520' })).toEqual(['520 N 40.00 0.00', '520 M 40.00 40.00']);
    expect(await cash()).toBe('759.00');
  });

  test('a correction moves confirmed cash between funds, but nothing else does', async () => {
    const moved = (deposit) => [
      receipt(deposit, '7', { reverse: 'R' }),
      receipt(deposit, '7', { pca: '10200', deposit_account: '401' }),
    ];
    await books.post([...moved('519'), ...moved('999'), receipt('520', '40', { reverse: 'R' })]);
    await match(books);
    expect(await deposits(books, { status: 'A' })).toEqual(['519 A 0.00 0.00', '520 A 0.00 0.00']);
    expect(await cash()).toBe('752.00');
    expect(
      places(
        await books.check([
          receipt('1', '1', { deposit_account: '714' }),
          receipt('1', '1', { deposit_account: '9' }),
        ]),
      ),
    ).toEqual(['2 deposit_account K09', '3 deposit_account K09']);
  });

  test('a returned item that the fund cannot bear holds up only itself', async () => {
    await books.post([receipt('R600', '5000', { reverse: 'R' }), receipt('601', '1')]);
    const result = await imported(
      books,
      ofx([
        [DAY, -500000, 'R600'],
        [DAY, 100, '601'],
      ]),
    );
    expect([result.released, ...places(result)]).toEqual([1, 'amount F03']);
    expect(await deposits(books, { deposit: 'R600' })).toEqual(['R600 N -5000.00 -5000.00']);
  });

  test('the deposit reports', async () => {
    await cycle(books);
    expect(await rows(books, 'DAFR3321', { run: '1' }, 'outcome account deposit status book bank')).toEqual([
      'Reconciled 00401 518 Y 900.00 900.00',
      'Reconciled 00401 519 Y 57.00 57.00',
      'Reconciled 00401 CR777777 Y 12.00 12.00',
      'Not reconciled 00401 #5 N 0.00 3.33',
      'Not reconciled 00401 520 N 40.00 0.00',
      'Not reconciled 00714 00518 N 0.00 900.00',
    ]);
    expect(
      await rows(
        books,
        'DAFR3330',
        { status: 'M', treasury_fund: '652', from: DAY },
        'treasury_fund deposit user reason',
      ),
    ).toEqual(['0652 520 treasurer Treasury’s error']);
    const asked = { deposits: '519,00518', account: '401', batch_org: '9989:9991', year: '2027' };
    expect(await rows(books, 'DAFR6550', asked, 'deposit reverse amount')).toEqual([
      '518 _ 1000.00',
      '518 R -100.00',
      '519 _ 75.00',
      '519 R -75.00',
      '519 _ 57.00',
      '519 R -7.00',
      '519 _ 7.00',
    ]);
    expect(totals(await run(books, 'DAFR6550', asked))).toContain('Total deposit 518: 900.00');
    for (const other of [{ batch_org: '938' }, { account: '714' }, { year: '2025' }, { to: '2026-12-20' }])
      expect((await run(books, 'DAFR6550', { ...asked, ...other })).rows).toEqual([]);
  });

  test('a warrant clears from the import, and treasury cash is subtotalled by indicator', async () => {
    await books.post([voucher('30', { pca: '20100' })]);
    await cycle(books);
    const [number] = (await register(books))[0].split(' ');
    expect((await imported(books, camt([[DAY, -3000, number]]))).cleared).toBe(1);
    expect(await balances(books, '1011')).toBe('0.00');
    expect(await rows(books, 'CASHREC', { fund: '3400' }, 'treasury_fund indicator tc net')).toEqual([
      '0652 D Deposits 332 1003.00',
      '0652 P Warrants and checks issued 380 -30.00',
      '0652 T Transfers within the system 722 -250.00',
    ]);
    books.clock.date = '2027-01-04';
    expect(await rows(books, 'CASHREC', {}, 'treasury_fund indicator net')).toEqual([
      '0652 Opening balance 723.00',
      '1000 Opening balance 257.00',
    ]);
    expect(await books.damage()).toEqual([]);
  });

  test('each transfer is in one treasury file', async () => {
    const fundsheet = commandLine(books.location, '2027-01-04');
    const out = scratchFile('treasury.csv', '');
    expect((await fundsheet('treasury', 'list')).stdout).toMatch(/Waiting +2 +250.00 +250.00/);
    expect((await fundsheet('treasury', 'send', '--out', out)).stdout).toContain('File 1: 2 records');
    expect(readFileSync(out, 'utf8')).toMatch(
      /\n1,1,2,9990,0652,1T,.*,722,BT000001-001,,0.00,250.00\r?\n1,2,2,9990,1000,1T,.*,250.00,0.00/,
    );
    expect((await fundsheet('treasury', 'send', '--out', out)).code).toBe(1);
  });
});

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
    expect((await fundsheet('bank', 'remove', '3')).stderr).toContain('K08');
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
