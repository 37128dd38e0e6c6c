import { reverseBatch } from '../../../server/batches/reverse';
import { cancelPayment } from '../../../server/paying/cancel-payment';
import { printChecks } from '../../../server/paying/checks/print-checks';
import { releaseChecks } from '../../../server/paying/checks/release-checks';
import { fileSchedule, paySchedule } from '../../../server/paying/claims/claim-schedules';
import { clearPaidItems, clearPayment } from '../../../server/paying/outstanding';
import { restartWarrants } from '../../../server/paying/warrants/print-warrants';
import { openBooks, places, user } from '../../support/books';
import { onBothDatabases } from '../../support/databases';
import { rows } from '../reports/reading';
import { balances, BOOKS, budgeted, CONSULTANT, cycle, refusedWith, register, voucher } from './support';

const check = (vendor, amount, more = {}) => ({ vendor, amount, ...more });
const print = (books, first) => books.write((context) => printChecks(context, first));

test.each([
  ['california', '0001', '421', '424', '1710'],
  ['oregon', '1000', '781', '784', '0603'],
])('manual checks, voids and paid items, in %s', async (book, fund, manual, automated, account) => {
  const books = await openBooks({ book });
  const byHand = (amount, more = {}) => check('1', amount, { tc: manual, fund, check: '011000001', ...more });
  await books.post([byHand('25')], { edit_mode: '1' });
  expect(await books.figure('document', { doc: book === 'oregon' ? '01100000-100' : '01100000-10' })).toBe(
    '25.00',
  );
  for (const number of ['011000001', '0001'])
    expect(places(await books.submit([byHand('25', { check: number })]))).toEqual(['2 check P03']);
  expect(
    places(
      await books.submit(['7', '007'].map((number) => byHand('1', { check: number, doc: `D${number}` }))),
    ),
  ).toEqual(['2 check P03', '3 check P03']);
  const { batch } = await books.post([
    check('1', '7', { tc: automated, fund }),
    check('1', '8', { tc: automated, fund }),
    check('2', '9', { tc: automated, fund }),
  ]);
  expect(await refusedWith(books, (context) => printChecks(context, '011-000001'))).toBe('P03');
  await print(books, '011-000002');
  await books.write(releaseChecks);

  expect(places(await books.write((context) => reverseBatch(context, batch, { lines: [1] })))).toEqual([
    '2 check E85',
  ]);
  const cancel = (number) =>
    refusedWith(books.as(user('cashier', 'checks')), (context) =>
      cancelPayment(context, number, { reason: 'Lost' }),
    );
  expect([await cancel('011-000002'), await cancel('011-000002')]).toEqual(['not refused', 'P08']);
  for (const other of [
    { vendor: '2' },
    { check: '011-000009' },
    { fund: book === 'oregon' ? '3400' : '0044' },
  ])
    expect(places(await books.submit([byHand('-25', other)]))).toContain('2 check E85');
  await books.post([byHand('-25')]);
  books.clock.date = '2026-12-28';
  await books.write((context) =>
    clearPaidItems(context, [{ number: '0000000003', amount: 900n, date: '2026-12-23' }]),
  );
  expect(await cancel('011-000003')).toBe('P08');
  expect(await register(books)).toEqual([
    '011-000001 cancelled 25.00',
    '011-000002 cancelled 15.00',
    '011-000003 paid 9.00',
  ]);
  expect(await rows(books, 'OUTSTANDING', { date: '2026-12-22' }, 'number days amount')).toEqual([
    '011-000003 1 9.00',
  ]);
  expect(await rows(books, 'OUTSTANDING', {}, 'number')).toEqual([]);
  expect(await balances(books, account)).toBe('9.00');
  expect(await books.damage()).toEqual([]);
});

test.each([
  ['california', '3217', '1000.00'],
  // One account holds Oregon's checking and its treasury cash, so the replenishment nets to nothing there.
  ['oregon', '1243', '0.00'],
])(
  'in %s, a check that is stopped after its replenishment gives its cash back, to be held',
  async (book, held, checking) => {
    const books = await budgeted(book);
    const { automated, replenishment, claim } = BOOKS[book];
    await books.load({
      vendor: [{ ...CONSULTANT, federal_withholding: 'yes' }],
      tax_object: [{ code: claim.object }],
    });
    const fee = { vendor: '9', object: claim.object, amount: '1000' };
    const { batch } = await books.post([{ ...automated, ...fee, doc: 'A' }]);
    await print(books, '011-000001');
    await books.write(releaseChecks);
    await books.post([{ ...replenishment, ...fee, ref_doc: 'A' }], { claim_schedule: '1' });
    await books.write((context) => fileSchedule(context, '1'));
    await books.write((context) => paySchedule(context, '1'));

    await books.write((context) => cancelPayment(context, '011-000001', { reason: 'Stale', stop: true }));
    expect(await balances(books, `advances federal ${held} checking`)).toBe(`0.00 0.00 -1000.00 ${checking}`);
    expect(await refusedWith(books, (context) => reverseBatch(context, batch))).toBe('Q03');
    expect([await rows(books, 'OUTSTANDING', {}, 'number'), await books.damage()]).toEqual([[], []]);
  },
);

onBothDatabases('A voided warrant that the bank pays', (database) => {
  test('is traced to whatever pays its vouchers now', async () => {
    const books = await budgeted('oregon', database);
    const item = { number: '100000001', amount: 3000n, date: '2026-12-21' };
    const told = async () =>
      (await books.write((context) => clearPaidItems(context, [item])))[0].finding.message;
    await books.post([voucher('10'), voucher('20')]);
    await cycle(books);
    await books.write((context) => restartWarrants(context, '0', '100000002'));
    expect(await told()).toMatch(
      /which is spoiled\. Stop its replacement 100000002, or it will be paid twice\.$/,
    );
    await books.write((context) => cancelPayment(context, '100000002', { reason: 'Lost', reissue: true }));
    expect(await told()).toContain('spoiled. Its vouchers are due again');
    await cycle(books);
    expect(await told()).toMatch(/spoiled\. Stop its replacement 100000003, or it will be paid twice\.$/);
    await books.write((context) => clearPayment(context, '100000003'));
    expect(await told()).toContain('paid twice, since its replacement 100000003 is paid too');
    expect(await balances(books, 'payable outstanding treasury')).toBe('0.00 0.00 -30.00');
  });
});
