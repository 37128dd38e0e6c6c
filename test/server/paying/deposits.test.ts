import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import nacha from '@midlandsbank/node-nacha';
import { cancelPayment } from '../../../server/paying/cancel-payment';
import { sendDeposits } from '../../../server/paying/deposits/deposit-files';
import { readNacha } from '../../../server/paying/deposits/read-nacha';
import { readReturns } from '../../../server/paying/deposits/returns';
import { decideBankChanges, listBankChanges } from '../../../server/users/bank-approval';
import { bankingDaysAfter } from '../../../src/paying/banking-days';
import { commandLine, scratchFile } from '../../support/command-line';
import { onBothDatabases, scratchFolder } from '../../support/databases';
import { rows } from '../reports/reading';
import {
  ADDRESS,
  balances,
  bankAnswer,
  BOOKS,
  budgeted,
  cycle,
  fileOf,
  giveAccount,
  ORIGIN,
  race,
  refusedWith,
  register,
  voucher,
} from './support';

onBothDatabases('Direct deposit', (database) => {
  test('goes into one file, which another parser reads, and a return is paid again by warrant', async () => {
    const books = await budgeted('oregon', database);
    const { secrets } = books.site;
    await books.load({
      deposit_origin: [ORIGIN],
      vendor: [
        {
          code: '3',
          name: 'Łucja Peña',
          bank_account_type: 'savings',
          type: 'I',
          tin: '123456789',
          ...ADDRESS,
        },
        { code: '4', name: 'Unpaid County', type: '4', ...ADDRESS },
      ],
    });
    for (const vendor of '134') await giveAccount(books, vendor, `00${vendor}2345`);
    await books.post([
      voucher('123.45'),
      voucher('50', { vendor: '2' }),
      voucher('70', { vendor: '3' }),
      voucher('1', { payment_distribution: 'XX' }),
    ]);
    await cycle(books);
    await books.write((context) => cancelPayment(context, 'ACH-0000003', { reason: 'Not owed' }));
    const send = (context) => sendDeposits(context, { prenotes: true });
    expect(await race(books, send, send)).toEqual(['P06', 'not refused']);
    expect(
      await refusedWith(books, (context) => cancelPayment(context, 'ACH-0000001', { reason: 'Late' })),
    ).toBe('P08');

    const text = await fileOf(books, { file: 'deposits', number: 1 });
    expect(
      text
        .trimEnd()
        .split('\r\n')
        .map((record) => record.length),
    ).toEqual(Array(10).fill(94));
    const { file, batches } = nacha.from(text).data;
    expect(file.footer).toMatchObject({
      batchCount: 2,
      blockCount: 1,
      entryAndAddendaCount: 3,
      entryHash: 69414030,
      totalCredit: 19345,
      totalDebit: 0,
    });
    expect(batches).toMatchObject([
      {
        entryClassCode: 'CCD',
        effectiveDate: '261222',
        entries: [
          { transactionCode: '22', amount: 12345, dfiAccount: '0012345' },
          { transactionCode: '23', amount: 0 },
        ],
      },
      {
        entryClassCode: 'PPD',
        entries: [{ transactionCode: '32', amount: 7000, receivingCompanyName: 'LUCJA PENA' }],
      },
    ]);
    expect(await rows(books, 'DAFR3471', {}, 'number replaced')).toEqual([
      'ACH-0000001 _',
      'ACH-0000002 LUCJA PENA',
      'Pre-note _',
    ]);
    expect(() => readNacha(text.replace('0000012345', '0000012346'), 'x')).toThrow(
      'record 5 gives its credits in cents as 12345',
    );
    expect(() => readNacha(text.slice(0, 96 * 5), 'x')).toThrow('ends before');

    const read = (...facts) =>
      books.write((context) => readReturns(context, bankAnswer(...facts), 'returns.ach'));
    expect((await read('R03', 1, 12346)).findings).toMatchObject([{ code: 'P14' }]);
    expect([await read('R03', 1, 12345), await read('R03', 1, 12345)]).toMatchObject([
      { done: 1 },
      { done: 0, repeated: 1 },
    ]);
    // Sealed anew, as after a change of key, it is still the account that sent the deposit back.
    await giveAccount(books, '1', '0012345');
    expect(await balances(books, '1211 0070 1011')).toBe('-123.45 -120.00 -50.00');
    await cycle(books);
    expect(await register(books)).toEqual([
      '100000001 outstanding 50.00',
      '100000002 outstanding 123.45',
      'ACH-0000001 returned 123.45',
      'ACH-0000002 paid 70.00',
      'ACH-0000003 cancelled 1.00',
    ]);

    await read('C01', 2, 0, '99887766');
    const waiting = await books.read(({ store }) => store.db.selectFrom('bank_change').selectAll().execute());
    expect(
      waiting.map(({ vendor, sealed }) => [vendor, secrets.open(JSON.parse(sealed).bank_account)]),
    ).toEqual([['0000000003-000', '99887766']]);
    expect(await fileOf(books, { file: 'deposits', number: 1 })).toBe(text);
    expect(await books.damage()).toEqual([]);
  });
});

test('from the command line: a new account waits for its pre-note, is corrected, and is tried again after a return', async () => {
  const books = await budgeted('california');
  await books.load({ deposit_origin: [{ ...ORIGIN, prenote_days: '3' }] });
  await giveAccount(books, '1', '0012345');
  const out = join(scratchFolder(), 'deposits.ach');
  const ach = (...words) => commandLine(books.location, books.clock.date)('ach', ...words);
  const answer = (...facts) => ach('returns', scratchFile('returns.ach', bankAnswer(...facts)));
  const codes = () =>
    nacha
      .from(readFileSync(out, 'ascii'))
      .data.batches[0].entries.map(({ transactionCode }) => transactionCode);
  async function payOn(date, amount) {
    books.clock.date = date;
    await books.post([{ ...BOOKS.california.voucher, amount }]);
    await cycle(books);
  }

  await payOn('2026-12-21', '1');
  expect((await ach('send', '--out', out, '--effective', '2026-12-25')).stderr).toContain(
    'not a banking day',
  );
  expect((await ach('send', '--out', out)).stdout).toContain('File 1: 0 deposits for 0.00, and 1 pre-note');
  expect(codes()).toEqual(['23']);
  // It settles on the 22nd. The 23rd, the 24th and the 28th are the three banking days.
  await payOn('2026-12-27', '2');
  await payOn('2026-12-28', '3');
  await ach('send', '--out', out);
  expect(codes()).toEqual(['22']);
  const sent = readFileSync(out, 'ascii');

  expect((await answer('R03', 2, 300)).stdout).toContain('1 item recorded');
  expect((await answer('R03', 9, 300)).code).toBe(1);
  expect((await ach('list')).stdout).toContain('since a return: 0000000001-00 Valley Water District');
  await cycle(books);
  await ach('send', '--out', out, '--again', '1');
  expect((await ach('list', '--json')).json.returned).toEqual([]);
  await answer('C06', 3, 0, `${'99887766'.padEnd(20)}32`);
  await books.write(async (context) =>
    decideBankChanges(context, [(await listBankChanges(context)).changes[0].id], 'approved'),
  );
  await ach('send', '--out', out);
  expect([codes(), readFileSync(out, 'ascii')]).toEqual([['33'], expect.stringContaining('99887766')]);

  await ach('file', '2', '--out', out);
  expect(readFileSync(out, 'ascii')).toBe(sent);
  const strayByte = scratchFile(
    'odd.ach',
    Buffer.from(sent.replace('VALLEY', 'V\x81\x8d\x8f\x90Y'), 'latin1'),
  );
  expect((await ach('read', strayByte)).stdout).toContain(
    'Entries 1, credits 3.00, debits 0.00, hash 23138010',
  );
  expect(await register(books)).toEqual([
    '100000001 outstanding 1.00',
    '100000002 outstanding 2.00',
    '100000003 outstanding 3.00',
    'ACH-0000002 returned 3.00',
  ]);
  expect([await balances(books, 'payable outstanding treasury'), await books.damage()]).toEqual([
    '0.00 -6.00 -6.00',
    [],
  ]);
});

test('a deposit is not sent to an account that has been changed, or has sent one back, since the cycle', async () => {
  const books = await budgeted('oregon');
  await books.load({ deposit_origin: [ORIGIN] });
  const pay = async (amount) => {
    await books.post([voucher(amount)]);
    await cycle(books);
  };
  await giveAccount(books, '1', '0012345');
  await pay('5');
  await giveAccount(books, '1', '0067890');
  await expect(books.write(sendDeposits)).rejects.toThrow(
    'ACH-0000001, for 5.00 to Valley Water District, is to an account that has since been changed.',
  );
  await books.write((context) => cancelPayment(context, 'ACH-0000001', { reason: 'Moved', reissue: true }));
  await cycle(books);
  await books.write(sendDeposits);
  expect(
    nacha.from(await fileOf(books, { file: 'deposits', number: 1 })).data.batches[0].entries,
  ).toMatchObject([{ amount: 500, dfiAccount: '0067890' }]);

  await pay('7');
  await books.write((context) => readReturns(context, bankAnswer('R02', 2, 500), 'returns.ach'));
  await expect(books.write(sendDeposits)).rejects.toThrow('has since sent an entry back');
});

test.each([
  ['2026-11-25', '2026-11-27', 'Thanksgiving'],
  ['2027-05-28', '2027-06-01', 'Memorial Day'],
  ['2027-07-02', '2027-07-06', 'a holiday on a Sunday'],
  ['2026-07-02', '2026-07-03', 'a holiday on a Saturday'],
])('the banking day after %s is %s: %s', (date, next) => expect(bankingDaysAfter(date, 1)).toBe(next));

const OUTSIDE = process.env.FUNDSHEET_OUTSIDE_DATA;

(OUTSIDE ? test : test.skip).each([
  ['ppd-credit.ach', { count: 1, credits: '1000000.00', hash: '23138010' }],
  ['ppd-mixedDebitCredit.ach', { count: 3, credits: '2000000.00', debits: '2000000.00', hash: '69414030' }],
  [
    'return-WEB.ach',
    {
      answers: [
        { code: 'R01', amount: '123.54' },
        { code: 'R03', amount: '45.65' },
      ],
    },
  ],
  ['cor-example.ach', { answers: [{ code: 'C01' }] }],
])('reads %s, which others wrote', async (name, expected) => {
  const { json } = await commandLine({ data: scratchFolder() })(
    'ach',
    'read',
    join(OUTSIDE, 'ach', name),
    '--json',
  );
  expect(json).toMatchObject(expected);
});
