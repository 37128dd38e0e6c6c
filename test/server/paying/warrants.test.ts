import { cancelPayment } from '../../../server/paying/cancel-payment';
import { clearPaidItems, outstandingPayments } from '../../../server/paying/outstanding';
import { cents, plainDecimal, sum } from '../../../src/money/cents';
import { commandLine, scratchFile } from '../../support/command-line';
import { onBothDatabases } from '../../support/databases';
import { seeded } from '../../support/seeded';
import { rows } from '../reports/reading';
import { ADDRESS, balances, cycle, fileOf, oregonBooks, register, voucher } from './support';

const CONSULTANT = { code: '1123456789', name: 'Pat Rivers', type: 'I', tin: '123456789', ...ADDRESS };

onBothDatabases('Warrants', (database) => {
  test('are numbered by vendor and distribution type, and each unpaid voucher says why', async () => {
    const books = await oregonBooks(database);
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
    const paid =
      '"100,000,001",12/21/2026,70.00,\n100000002,12/21/2026,50.00,\n777,12/21/2026,1.00,\n100000001,12/21/2026,70.00,\n';
    expect((await redeem(paid)).json).toMatchObject({
      done: 1,
      findings: [3, 4, 5].map((row) => ({ code: 'P09', row })),
    });
    expect((await redeem(paid)).json).toMatchObject({ done: 0, repeated: 2 });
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
    expect(await balances(books, '1011 0070 3500 3501 1211')).toBe('-5.00 -75.00 75.00 17.00 -17.00');
    books.clock.date = '2028-12-21';
    expect(await rows(books, 'OUTSTANDING', { days: '730' }, 'number days')).toEqual(['100000003 731']);
    expect(await books.damage()).toEqual([]);
  });

  test('example 12: backup withholding at 24% on 1,000.00 pays 760.00 and owes 240.00', async () => {
    const books = await oregonBooks(database);
    await books.load({ vendor: [{ ...CONSULTANT, federal_withholding: 'yes' }] });
    await books.post([voucher('1000', { vendor: CONSULTANT.code, reportable: '7' })]);
    await cycle(books);
    expect(await register(books)).toEqual(['100000001 outstanding 760.00']);
    expect(await balances(books, '3500 0070 1241 1011')).toBe('1000.00 -760.00 -240.00 -760.00');
    expect(await rows(books, '1099', {}, 'tin box amount federal form')).toEqual([
      '*****6789 NEC-1 1000.00 240.00 Due',
    ]);
    await books.write((context) => cancelPayment(context, '100000001', { reason: 'Not owed' }));
    expect(await balances(books, '3500 0070 1241 1011')).toBe('0.00 0.00 0.00 0.00');
    expect(await rows(books, 'REPORTABLE', {}, 'vendor')).toEqual([]);
  });
});

test('the 1099 review applies the year’s threshold and corrections, and finds a shared tax ID', async () => {
  const books = await oregonBooks();
  const twin = { ...CONSULTANT, code: '1123456780', name: 'P. Rivers' };
  await books.load({ vendor: [CONSULTANT, twin], tax_object: [{ code: '4200' }] });
  await books.post([
    voucher('1999.99', { vendor: twin.code }),
    voucher('1900', { vendor: CONSULTANT.code }),
    voucher('5000'),
  ]);
  await cycle(books);
  await books.load({
    tax_correction: [
      { tax_year: '2026', vendor: CONSULTANT.code, box: 'NEC-1', amount: '100', reason: 'Paid by card' },
    ],
  });
  expect(await rows(books, '1099', {}, 'amount form exception')).toEqual([
    '5000.00 Exempt payee _',
    '1999.99 Below the threshold Same tax ID as 1123456789-000',
    '2000.00 Due Same tax ID as 1123456780-000',
  ]);
  expect((await fileOf(books, { file: '1099', year: '2026' })).split('\n').slice(1)).toEqual([
    '2026,NEC,1,1123456789-000,123456789,Pat Rivers,1 Main St,,,Springfield,OR,97477,,2000.00,0.00,0.00,Same tax ID as 1123456780-000',
    '',
  ]);
});

test('through a seeded history, vouchers = paid + unpaid + cancelled, and outstanding payments equal their account', async () => {
  const { between } = seeded(11);
  const books = await oregonBooks();
  await books.load({ vendor: [{ ...CONSULTANT, federal_withholding: 'yes' }] });
  let [keyed, cancelled] = [0n, 0n];
  const open = () => books.read((context) => outstandingPayments(context, '2026-12-21'));
  const gross = (payments) => sum(payments.flatMap(({ lines }) => lines.map(({ amount }) => amount)));
  const cashed = [];
  for (let turn = 0; turn < 25; turn++) {
    const amounts = [between(1, 90000), between(1, 90000), -between(1, 50000)].map(BigInt);
    await books.post(
      amounts.map((amount) =>
        voucher(plainDecimal(amount), {
          vendor: ['1', '2', CONSULTANT.code][between(0, 2)],
          reportable: between(0, 1) ? 'Y' : 'N',
        }),
      ),
    );
    keyed += sum(amounts);
    if (between(0, 2)) await cycle(books);
    const waiting = await open();
    const [payment, act] = [waiting[between(0, Math.max(waiting.length - 1, 0))], turn % 3];
    if (payment && act === 0) {
      await books.write((context) => clearPaidItems(context, [{ ...payment, date: '2026-12-21' }]));
      cashed.push(payment);
    } else if (payment) {
      await books.write((context) =>
        cancelPayment(context, payment.number, { reason: 'Lost', reissue: act === 1 }),
      );
      if (act === 2) cancelled += gross([payment]);
    }
    const outstanding = await open();
    const [paid, unpaid] = [
      gross([...cashed, ...outstanding]),
      sum((await rows(books, 'DAFR3502', {}, 'amount')).map(cents)),
    ];
    expect(paid + unpaid + cancelled).toBe(keyed);
    expect(await balances(books, '3500 1211 1011')).toBe(
      [paid, -unpaid, -sum(outstanding.map(({ amount }) => amount))].map(plainDecimal).join(' '),
    );
  }
  expect([cashed.length > 3, cancelled > 0n, await books.damage()]).toEqual([true, true, []]);
});
