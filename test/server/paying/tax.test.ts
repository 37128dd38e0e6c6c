import { cancelPayment } from '../../../server/paying/cancel-payment';
import { printChecks } from '../../../server/paying/checks/print-checks';
import { releaseChecks } from '../../../server/paying/checks/release-checks';
import { fileSchedule, paySchedule } from '../../../server/paying/claims/claim-schedules';
import { commandLine } from '../../support/command-line';
import { onBothDatabases } from '../../support/databases';
import { rows } from '../reports/reading';
import { ADDRESS, balances, BOOKS, budgeted, CONSULTANT, cycle, fileOf, register, voucher } from './support';

const WITHHELD = { ...CONSULTANT, federal_withholding: 'yes' };

async function fileAndPay(books, claim_schedule, lines) {
  await books.post(lines, { claim_schedule });
  await books.write((context) => fileSchedule(context, claim_schedule));
  await books.write((context) => paySchedule(context, claim_schedule));
}

onBothDatabases('Withholding', (database) => {
  test('example 12: 24% on 1,000.00 pays 760.00 and owes 240.00, which is then remitted once', async () => {
    const books = await budgeted('oregon', database);
    const fundsheet = commandLine(books.location);
    const remit = (amount, reference) =>
      fundsheet('tax', 'remit', 'federal', '--amount', amount, '--reference', reference);
    await books.load({ vendor: [WITHHELD] });
    await books.post([
      voucher('750', { vendor: '9', reportable: '7' }),
      voucher('250', { vendor: '9', reportable: '7', pca: '20100' }),
    ]);
    await cycle(books);
    expect(await register(books)).toEqual(['100000001 outstanding 760.00']);
    expect(await balances(books, '3500 0070 1241 1011')).toBe('1000.00 -760.00 -240.00 -760.00');
    expect(await rows(books, '1099', {}, 'tin box amount federal form')).toEqual([
      '*****6789 NEC-1 1000.00 240.00 Due',
    ]);

    expect((await remit('100', 'e1')).stdout).toContain('TAX-E1 for 100.00 is paid');
    expect(await books.figure('balance', { account: '1241', fund: '3400' })).toBe('-35.00');
    expect([(await remit('100', 'E1')).stderr, (await remit('140.01', 'E2')).stderr]).toEqual([
      expect.stringContaining('P03'),
      expect.stringContaining('140.00 that is owed'),
    ]);
    await books.write((context) => cancelPayment(context, '100000001', { reason: 'Not owed' }));
    expect((await fundsheet('tax', 'owed', '--json')).json).toEqual([
      { tax: 'federal', drawn: 'treasury', amount: '-100.00' },
    ]);
    await fundsheet('payments', 'cancel', 'TAX-E1', '--reason', 'Never sent');
    expect(await balances(books, '3500 0070 1241 1011')).toBe('0.00 0.00 0.00 0.00');
    expect(await rows(books, 'REPORTABLE', {}, 'vendor')).toEqual([]);
  });

  test('checks are taxed and reported, and their replenishment is not reported again', async () => {
    const { automated, manual, replenishment } = BOOKS.california;
    const books = await budgeted('california', database);
    await books.load({ vendor: [WITHHELD], tax_object: [{ code: '382' }] });
    const fee = { vendor: '9', object: '382' };
    await books.post([
      { ...automated, ...fee, doc: 'A', amount: '1000' },
      { ...automated, amount: '1' },
      { ...automated, ...fee, amount: '50' },
    ]);
    await books.write((context) => printChecks(context, '011-000001'));
    expect(await rows(books, 'REPORTABLE', {}, 'amount')).toEqual([]);
    await books.write(releaseChecks);
    await books.post([
      { ...manual, ...fee, check: '011-000003', amount: '-50' },
      { ...manual, ...fee, check: '011-000004', amount: '20' },
      { ...manual, vendor: '9', check: '011-000005', doc: 'B', amount: '300' },
    ]);
    expect((await register(books)).filter((_, at) => at % 2 === 0)).toEqual([
      '011-000001 outstanding 760.00',
      '011-000003 cancelled 38.00',
      '011-000005 outstanding 300.00',
    ]);
    await fileAndPay(books, '1', [
      { ...replenishment, ...fee, ref_doc: 'A', amount: '1000' },
      { ...replenishment, ...fee, ref_doc: 'B', amount: '300' },
    ]);
    expect(await rows(books, 'REPORTABLE', {}, 'payee amount federal')).toEqual([
      'Pat Rivers 1320.00 240.00',
    ]);
    await commandLine(books.location)(
      'tax',
      'remit',
      'federal',
      '--checks',
      '--amount',
      '240',
      '--reference',
      '1',
    );
    expect(await balances(books, 'federal advances checking')).toBe('0.00 21.00 -21.00');
    expect(await books.damage()).toEqual([]);
  });
});

test('7% is withheld from a nonresident once the year’s payments pass 1,500', async () => {
  const books = await budgeted('california');
  const claim = { ...BOOKS.california.claim, vendor: '9' };
  await books.load({ vendor: [{ ...CONSULTANT, resident: 'no' }], tax_object: [{ code: '382' }] });
  for (const [schedule, amount] of [
    ['1', '1500'],
    ['2', '1000'],
  ])
    await fileAndPay(books, schedule, [
      { ...claim, object: '382', amount },
      { ...claim, amount: '10' },
    ]);
  expect(await register(books)).toEqual(['0000001-0001 paid 1510.00', '0000002-0001 paid 940.00']);
  expect(await balances(books, '3216 1140')).toBe('-70.00 -2450.00');
  expect(await rows(books, 'REPORTABLE', {}, 'object amount state')).toEqual(['382 2500.00 70.00']);
});

test('the 1099 review applies the year’s threshold and corrections, and finds a shared tax ID', async () => {
  const books = await budgeted('oregon');
  await books.load({
    vendor: [
      { ...CONSULTANT, address1: 'Attn Billing', address2: '1 Main St', mailing_line: '2' },
      { ...CONSULTANT, code: '8', name: 'P. Rivers' },
      {
        code: 'AAAAAAAAAA',
        name: 'Air Quality',
        type: '3',
        tin: '930000001',
        phone: '503-555-0100',
        ...ADDRESS,
      },
    ],
    tax_object: [{ code: '4200' }],
  });
  await books.post([voucher('1999.99', { vendor: '8' }), voucher('1900', { vendor: '9' }), voucher('5000')]);
  await cycle(books);
  await books.load({
    tax_correction: [{ tax_year: '2026', vendor: '9', box: 'NEC-1', amount: '100', reason: 'Paid by card' }],
  });
  expect(await rows(books, '1099', {}, 'amount form exception')).toEqual([
    '5000.00 Exempt payee _',
    '1999.99 Below the threshold Same tax ID as 0000000009-000',
    '2000.00 Due Same tax ID as 0000000008-000',
  ]);
  expect((await fileOf(books, { file: '1099', year: '2026' })).split('\n').slice(1)).toEqual([
    '2026,NEC,1,0000000009-000,123456789,Pat Rivers,RIVE,1 Main St,Springfield,OR,97477,,2000.00,0.00,0.00,' +
      'Same tax ID as 0000000008-000,Air Quality,930000001,5035550100,1 Main St,Springfield,OR,97477,',
    '',
  ]);
});
