import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cancelPayment } from '../../../server/paying/cancel-payment';
import { clearPaidItems, outstandingPayments } from '../../../server/paying/outstanding';
import { commandLine, scratchFile } from '../../support/command-line';
import { onBothDatabases, scratchFolder } from '../../support/databases';
import { rows } from '../reports/reading';
import { pagesOf } from './pdf-text';
import { balances, BOOKS, budgeted, CONSULTANT, cycle, fileOf, register, voucher } from './support';

onBothDatabases('Warrants', (database) => {
  test('are numbered by vendor and distribution type, and each unpaid voucher says why', async () => {
    const books = await budgeted('oregon', database);
    await books.load({ fund: [{ code: '3400', title: 'Other Funds', cash_control: 'fatal' }] });
    await books.post([
      voucher('100'),
      voucher('-30'),
      voucher('5', { payment_distribution: 'XX' }),
      voucher('6', { due_date: '2026-12-30' }),
      voucher('-7', { vendor: '2' }),
      voucher('8', { vendor: '2', pca: '20100', payment_distribution: 'XX' }),
      voucher('9', { disbursement_method: 'M', check: 'W123' }),
      voucher('10', { disbursement_method: 'M' }),
    ]);
    await Promise.all([cycle(books), cycle(books)]);
    expect(await register(books)).toEqual([
      '100000001 outstanding 70.00',
      '100000002 outstanding 5.00',
      'W123 outstanding 9.00',
    ]);
    expect(await rows(books, 'DAFR3502', {}, 'amount reason')).toEqual([
      '6.00 Not yet due.',
      expect.stringMatching(/^10.00 .*has no payment number/),
      expect.stringMatching(/^-7.00 .*credits exceed/),
      expect.stringMatching(/^8.00 F03 Cash in fund 3400/),
    ]);

    const fundsheet = commandLine(books.location);
    const redeem = (text) =>
      fundsheet(
        'payments',
        'redeem',
        scratchFile('paid.csv', `Warrant No,Paid Date,Amount,Memo\n${text}`),
        '--json',
      );
    expect(
      (await redeem('100000001,12/21/2026,70.00,\n100000002,12/21/2026,five,\n')).json.findings,
    ).toMatchObject([{ code: 'P10', row: 3, field: 'amount' }]);
    expect(
      (await redeem('100000001,12/21/2026,70.00,\n100000002,12/21/2026,-5.00,\n')).json.findings,
    ).toMatchObject([{ code: 'P10', row: 3 }]);
    const paid =
      '"100,000,001",12/21/2026,70.00,\n100000002,12/21/2026,50.00,\nW123,12/21/2026,1.00,\n100000001,12/21/2026,70.00,\n';
    expect((await redeem(paid)).json).toMatchObject({
      done: 1,
      findings: [3, 4, 5].map((row) => ({ code: 'P09', row })),
    });
    expect((await redeem(paid)).json).toMatchObject({ done: 0, repeated: 1 });
    expect(await rows(books, 'DAFR3801', {}, 'number amount')).toEqual([
      '100000001 70.00',
      '100000002 50.00',
      'W123 1.00',
    ]);
    expect(await rows(books, 'DAFR3821', {}, 'number state recorded reported')).toEqual([
      'W123 Differs 9.00 1.00',
    ]);
    expect(await balances(books, '1011 1111 0070')).toBe('-14.00 14.00 -84.00');

    const cancel = (...words) => fundsheet('payments', 'cancel', ...words, '--reason', 'Lost in the mail');
    expect((await cancel('100000001')).stderr).toContain('P08');
    await cancel('100000002', '--stop', '--reissue');
    await cancel('W123');
    await cycle(books);
    expect(await rows(books, 'DAFR3701', {}, 'number status amount')).toEqual([
      '100000001 paid 70.00',
      '100000002 stopped 5.00',
      '100000003 outstanding 5.00',
      'W123 cancelled 9.00',
    ]);
    expect(await rows(books, 'DAFR3252', {}, 'number status')).toEqual([
      '100000002 stopped',
      'W123 cancelled',
    ]);
    expect(await balances(books, '1011 0070 3500 3501 1211')).toBe('-5.00 -75.00 75.00 17.00 -17.00');
    books.clock.date = '2028-12-21';
    expect(await rows(books, 'OUTSTANDING', { days: '730' }, 'number days')).toEqual(['100000003 731']);
    expect(await books.damage()).toEqual([]);
  });

  test('follow the stock, restart after a misprint, and cannot be printed once that is confirmed', async () => {
    const books = await budgeted('california', database);
    const fundsheet = commandLine(books.location);
    const warrants = async (...words) => (await fundsheet('warrants', ...words, '--json')).json;
    const owed = (amount, more) => ({ ...BOOKS.california.voucher, amount, ...more });
    await warrants('start', '5001');
    await books.post([
      ...Array(30).fill(owed('1')),
      owed('2', { payment_distribution: 'B' }),
      owed('3', { vendor: '2' }),
      owed('4', { disbursement_method: 'M', check: '000005002' }),
    ]);
    await cycle(books);
    await fundsheet('payments', 'cancel', '5003', '--reason', 'Not owed');
    const out = join(scratchFolder(), 'warrants.pdf');
    await warrants('print', '--out', out);
    expect(pagesOf(readFileSync(out))).toEqual([
      expect.stringMatching(/^000005001.*12 more, on the full advice\|12.00\|Amount paid\|30.00$/),
      'VOID: warrant 000005003 was cancelled',
      expect.stringMatching(/^000005004/),
    ]);
    await fundsheet('payments', 'advice', '5001', '--out', out);
    expect(
      pagesOf(readFileSync(out))
        .join('')
        .match(/\|1\.00/g),
    ).toHaveLength(30);

    expect((await warrants('start', '9000')).findings).toMatchObject([{ code: 'P08' }]);
    expect((await warrants('restart', '--last', '5001', '--first', '5002')).findings).toMatchObject([
      { code: 'P03' },
    ]);
    expect(await warrants('restart', '--last', '5001', '--first', '5010')).toMatchObject({
      first: '000005010',
      voided: ['000005004'],
    });
    await books.post([owed('6')]);
    await cycle(books);
    await warrants('confirm', '5010');
    expect(await warrants('status')).toMatchObject({
      unprinted: { first: '000005011', checks: 1 },
      next: '000005012',
    });
    await expect(fileOf(books, { file: 'payments', first: '5001', last: '5010' })).rejects.toThrow(
      'can be printed',
    );
    await fundsheet('payments', 'clear', '5010');
    expect(await rows(books, 'POSITIVE-PAY', { of: 'warrants' }, 'serial action')).toEqual([
      '5001 I',
      '5003 V',
      '5004 V',
      '5010 I',
      '5011 I',
    ]);
    expect(await balances(books, 'payable outstanding treasury 9000')).toBe('0.00 -40.00 -43.00 43.00');

    books.clock.date = '2028-12-20';
    const later = commandLine(books.location, books.clock.date);
    expect((await later('warrants', 'stale', '731', '--dry-run')).stdout).toContain('There are none');
    expect((await later('warrants', 'stale', '7')).code).toBe(2);
    expect((await later('warrants', 'stale', '730', '--json')).json).toMatchObject({
      checks: 2,
      amount: '36.00',
    });
    expect(await balances(books, 'payable outstanding treasury')).toBe('0.00 -4.00 -7.00');
    expect(await books.damage()).toEqual([]);
  });
});

test('cancelling a refund that was reissued leaves no payable, and no credit to be taken from a later voucher', async () => {
  const books = await budgeted('oregon');
  await books.post([voucher('40', { tc: '220', object: '0407' })]);
  for (const [number, reissue] of [
    ['100000001', true],
    ['100000002', false],
  ]) {
    await cycle(books);
    await books.write((context) => cancelPayment(context, number, { reason: 'Lost', reissue }));
  }
  await books.post([voucher('50')]);
  await cycle(books);
  expect((await register(books)).at(-1)).toBe('100000003 outstanding 50.00');
  expect([await balances(books, '1211 3100 0070'), await books.damage()]).toEqual(['0.00 0.00 -50.00', []]);
});

test('a cancellation that takes a credit back is recorded even where the fund has spent it', async () => {
  const books = await budgeted('oregon');
  await books.load({ fund: [{ code: '3400', title: 'Other Funds', cash_control: 'fatal' }] });
  await books.post([
    voucher('100'),
    voucher('-30', { pca: '20100' }),
    voucher('30', { pca: '20100', vendor: '2' }),
  ]);
  await cycle(books);
  await books.write((context) => cancelPayment(context, '100000001', { reason: 'Stolen', stop: true }));
  expect(await register(books)).toEqual(['100000001 stopped 70.00', '100000002 outstanding 30.00']);
});

test('a vendor who is made inactive is not paid until that is undone', async () => {
  const books = await budgeted('oregon');
  await books.load({ vendor: [CONSULTANT] });
  await books.post([voucher('5', { vendor: '9' }), voucher('7')]);
  await books.load({ vendor: [{ ...CONSULTANT, active: 'no' }] });
  await cycle(books);
  expect(await rows(books, 'DAFR3502', {}, 'amount reason')).toEqual([
    '5.00 Vendor 0000000009-000 is not paid, since it is inactive.',
  ]);
  await books.load({ vendor: [{ ...CONSULTANT, active: 'yes' }] });
  await cycle(books);
  expect(await register(books)).toEqual(['100000001 outstanding 7.00', '100000002 outstanding 5.00']);
});

test('a paid item is looked for in its own bank account', async () => {
  const books = await budgeted('oregon');
  await books.post(
    ['011-000007', '022-000007'].map((check) => ({ ...BOOKS.oregon.manual, check, amount: '5' })),
  );
  const item = { number: '7', amount: 500n, date: '2026-12-21' };
  const answers = await books.write((context) =>
    clearPaidItems(context, [item, { ...item, account: 'warrants' }, { ...item, account: '022' }]),
  );
  expect(answers).toMatchObject([
    { outcome: 'unmatched' },
    { outcome: 'unmatched' },
    { outcome: 'cleared', payment: '022-000007' },
  ]);
  const open = (account) => books.read((context) => outstandingPayments(context, '2026-12-21', account));
  expect([await open('011'), await open('022')]).toMatchObject([[{ number: '011-000007' }], []]);
});
