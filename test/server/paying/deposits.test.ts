import { join } from 'node:path';
import nacha from '@midlandsbank/node-nacha';
import { cancelPayment } from '../../../server/paying/cancel-payment';
import { sendDeposits } from '../../../server/paying/deposits/deposit-files';
import { readNacha } from '../../../server/paying/deposits/read-nacha';
import { readReturns } from '../../../server/paying/deposits/returns';
import { applyBankChange } from '../../../server/tables/bank-account';
import { commandLine } from '../../support/command-line';
import { onBothDatabases, scratchFolder } from '../../support/databases';
import { rows } from '../reports/reading';
import { ADDRESS, balances, cycle, fileOf, oregonBooks, refusedWith, register, voucher } from './support';

const ORIGIN = {
  code: 'ACH',
  bank_name: 'First Bank',
  bank_routing: '121042882',
  company_name: 'Air Quality',
  company_id: '1930000001',
};

/** The bank's answer to one entry, written out field by field. */
function answer(code, trace, amount, corrected = '') {
  const [returned, zeros] = [code.startsWith('R'), (value, length) => String(value).padStart(length, '0')];
  const totals = `0012104288${zeros(0, 12)}${zeros(amount, 12)}`;
  return [
    '101 121042882 2313801042612220900A094101',
    '5220AIR QUALITY',
    `621121042882${'1234'.padEnd(17)}${zeros(amount, 10)}`,
    `7${returned ? 99 : 98}${code}12104288${zeros(trace, 7)}      23138010${corrected}`,
    `8220000002${totals}`,
    `900000100000100000002${totals}`,
  ].join('\n');
}

onBothDatabases('Direct deposit', (database) => {
  test('goes into one file, which another parser reads, and a return is paid again by warrant', async () => {
    const books = await oregonBooks(database);
    const { secrets } = books.site;
    await books.load({
      deposit_origin: [ORIGIN],
      vendor: [
        { code: '3', name: 'José Peña', type: 'I', tin: '123456789', ...ADDRESS },
        { code: '4', name: 'Unpaid County', type: '4', ...ADDRESS },
      ],
    });
    for (const vendor of ['0000000001-000', '0000000003-000', '0000000004-000']) {
      const sealed = {
        bank_routing: secrets.seal('231380104'),
        bank_account: secrets.seal(`00${vendor[9]}2345`),
      };
      await books.write((context) =>
        applyBankChange(context, {
          vendor,
          sealed,
          masks: { bank_routing: '*****0104', bank_account: '*****2345' },
        }),
      );
    }
    await books.post([
      voucher('123.45'),
      voucher('50', { vendor: '2' }),
      voucher('70', { vendor: '3' }),
      voucher('1', { payment_distribution: 'XX' }),
    ]);
    await cycle(books);
    await books.write((context) => cancelPayment(context, 'ACH-0000003', { reason: 'Not owed' }));
    const sending = [1, 2].map(() =>
      refusedWith(books, (context) => sendDeposits(context, { prenotes: true })),
    );
    expect((await Promise.all(sending)).sort()).toEqual(['P06', 'not refused']);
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
      { entryClassCode: 'PPD', entries: [{ amount: 7000, receivingCompanyName: 'JOSE PENA' }] },
    ]);
    expect(await rows(books, 'DAFR3471', {}, 'number replaced')).toEqual([
      'ACH-0000001 _',
      'ACH-0000002 JOSE PENA',
      'Pre-note _',
    ]);
    expect(() => readNacha(text.replace('0000012345', '0000012346'), 'x')).toThrow(
      'record 5 gives its credits in cents as 12345',
    );
    expect(() => readNacha(text.slice(0, 96 * 5), 'x')).toThrow('ends before');

    const read = (...facts) =>
      books.write((context) => readReturns(context, answer(...facts), 'returns.ach'));
    expect((await read('R03', 1, 12346)).findings).toMatchObject([{ code: 'P14' }]);
    expect([await read('R03', 1, 12345), await read('R03', 1, 12345)]).toMatchObject([
      { done: 1 },
      { done: 0, repeated: 1 },
    ]);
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
