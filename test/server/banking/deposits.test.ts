import { readFileSync } from 'node:fs';
import { releaseByHand } from '../../../server/banking/deposits/release';
import { searchDeposits } from '../../../server/banking/deposits/research';
import { matchBankItems } from '../../../server/banking/match';
import { reverseBatch } from '../../../server/batches/reverse';
import { submitEntry } from '../../../server/collecting/entries';
import { runCycle } from '../../../server/cycle/cycle';
import { cancelPayment } from '../../../server/paying/cancel-payment';
import { openBooks, ORG, places, user } from '../../support/books';
import { commandLine, scratchFile } from '../../support/command-line';
import { onBothDatabases } from '../../support/databases';
import { balances, refusedWith, register, voucher } from '../paying/support';
import { rows, run, totals } from '../reports/reading';
import { bai2, camt, imported, NUMBER, ofx } from './statements';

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

  test('a confirmed receipt with no deposit number is identified to another fund, and its cash follows', async () => {
    const enter = (kind, fields) => books.write((context) => submitEntry(context, { kind, fields }));
    await enter('unidentified', { fund: '1000', deposit_account: '401', amount: '11' });
    await imported(books, ofx([['2027-01-04', 1100, 'UR000001']]));
    await enter('identify', { ref_doc: 'UR000001', pca: '20100', object: '0407' });
    await match(books);
    expect([await cash(), await books.figure('cash', { fund: '1000' })]).toEqual(['734.00', '257.00']);
  });

  test('a receipt’s reversal that races its confirmation wins or is refused, and the cash agrees', async () => {
    const reverse = (batch) => refusedWith(books, (context) => reverseBatch(context, batch));
    const confirm = (deposit) => imported(books, ofx([['2027-01-04', 600, deposit]]));
    const batches = [];
    for (const deposit of ['701', '702', '703'])
      batches.push((await books.post([receipt(deposit, '6')])).batch);
    expect([await reverse(batches[0]), (await confirm('701')).released]).toEqual(['not refused', 0]);
    expect([(await confirm('702')).released, await reverse(batches[1])]).toEqual([1, 'Q03']);
    const [reversal, { released }] = await Promise.all([reverse(batches[2]), confirm('703')]);
    expect(['not refused 0 740.00', 'Q03 1 746.00']).toContain(`${reversal} ${released} ${await cash()}`);
  });

  test('a warrant that the bank pays after its cancellation is reported, and posts nothing', async () => {
    await books.post([voucher('4', { pca: '20100' })]);
    await cycle(books);
    const [number] = (await register(books)).find((row) => row.endsWith('outstanding 4.00')).split(' ');
    await books.write((context) => cancelPayment(context, number, { reason: 'Lost' }));
    const before = await balances(books, '0070 1011');
    const { cleared, findings } = await imported(books, camt([['2027-01-04', -400, number]]));
    expect([cleared, await balances(books, '0070 1011')]).toEqual([0, before]);
    expect(findings.find(({ code }) => code === 'P09').message).toMatch(/which is cancel/);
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
