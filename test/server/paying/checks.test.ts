import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deleteBatch } from '../../../server/batches/delete';
import { recallBatch } from '../../../server/batches/hand-on';
import { releaseBatch } from '../../../server/batches/release';
import { amendBatch } from '../../../server/batches/revise';
import { showBatch } from '../../../server/batches/show';
import { cancelPayment } from '../../../server/paying/cancel-payment';
import { printChecks, restartChecks } from '../../../server/paying/checks/print-checks';
import { releaseChecks } from '../../../server/paying/checks/release-checks';
import { pendingLines } from '../../../server/figures/pending-lines';
import { amountInWords } from '../../../src/paying/amount-in-words';
import { openBooks, places, user } from '../../support/books';
import { commandLine, scratchFile } from '../../support/command-line';
import { onBothDatabases, scratchFolder } from '../../support/databases';
import { rows, run } from '../reports/reading';
import { pagesOf } from './pdf-text';
import { ADDRESS, balances, cycle, fileOf, race, refusedWith, register } from './support';

const check = (vendor, amount, more = {}) => ({ tc: '424', fund: '0001', vendor, amount, ...more });
const print = (books, first) => books.write((context) => printChecks(context, first));

onBothDatabases('The check writer', (database) => {
  test('example 11, from the command line', async () => {
    const books = await openBooks({ database });
    await books.load({
      vendor: ['3', '4', '5'].map((code) => ({ code, name: `Vendor ${code}`, type: '4', ...ADDRESS })),
    });
    const fundsheet = commandLine(books.location);
    const lines = ['1,180.00', '2,175.81', '3,3395.00', '4,139.00', '3,3395.00', '5,55.00', '5,34.00'];
    const file = scratchFile(
      'checks.csv',
      `tc,year,fund,vendor,amount\n${lines.map((line) => `424,2026,0001,${line}\n`).join('')}`,
    );
    const { batch, status } = (await fundsheet('batch', 'post', file, '--json')).json;
    await cycle(books);
    expect([status, await balances(books, '1710')]).toEqual(['released', '0.00']);
    expect(await rows(books, 'CSO401', {}, 'check check_amount')).toEqual([
      '1 180.00',
      '2 175.81',
      '3 3395.00',
      '4 139.00',
      '5 3395.00',
      '6 _',
      '6 89.00',
    ]);

    const out = join(scratchFolder(), 'checks.pdf');
    expect(
      (await fundsheet('checks', 'print', '--first', '011-147255', '--out', join(out, 'x.pdf'))).code,
    ).toBe(2);
    expect(
      (await fundsheet('checks', 'print', '--first', '011-147255', '--out', out, '--json')).json,
    ).toMatchObject({
      first: '011-147255',
      last: '011-147260',
      checks: 6,
      amount: '7373.81',
    });
    expect(pagesOf(readFileSync(out)).map((page) => page.split('|').slice(0, 4).join(' '))).toMatchObject({
      length: 6,
      1: '011-147256 12/21/2026 $**175.81** **ONE HUNDRED SEVENTY-FIVE AND 81/100 DOLLARS**',
    });
    expect((await register(books)).at(-1)).toBe('011-147260 printed 89.00');

    const restart = ['checks', 'restart', '--last', '011-147255', '--first', '011-147262', '--json'];
    expect((await fundsheet(...restart)).json).toMatchObject({
      first: '011-147262',
      last: '011-147266',
      checks: 5,
      amount: '7193.81',
      voided: ['011-147256', '011-147257', '011-147258', '011-147259', '011-147260'],
    });
    expect(await fundsheet(...restart)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('P03 Check 011-147262'),
    });
    expect((await rows(books, 'CSO403', {}, 'number replaces'))[0]).toBe('011-147262 011-147256');

    expect((await fundsheet('checks', 'release', '--json')).json).toMatchObject({
      first: '011-147255',
      last: '011-147266',
      checks: 6,
      amount: '7373.81',
    });
    expect((await fundsheet('checks', 'release')).code).toBe(1);
    expect((await fundsheet('batch', 'post', file, '--json')).json).toMatchObject({
      repeated: true,
      status: 'posted',
    });
    expect((await fundsheet('payments', 'pdf', '011-147255', '--out', out)).stderr).toContain('P06');
    const posted = await books.read((context) => showBatch(context, batch));
    expect(posted.lines[0].fields).toMatchObject({
      doc: '01114725-50',
      check: '011-147255',
      due_date: '2026-12-21',
    });
    expect(await balances(books, '1710 1130')).toBe('7373.81 -7373.81');
    expect(await books.figure('document', { doc: '01114726-60' })).toBe('89.00');
    expect((await rows(books, 'POSITIVE-PAY', {}, 'account serial amount action')).slice(0, 2)).toEqual([
      '011 147255 180.00 I',
      '011 147256 175.81 V',
    ]);
    expect(await books.damage()).toEqual([]);
  });

  test('racing users number and post each check once, and a numbered batch cannot change', async () => {
    const books = await openBooks({ database });
    const { batch } = await books
      .as(user('clerk', 'prepare'))
      .post([...Array(5).fill(check('1', '10')), check('1', '10', { fund: '0044' })]);
    expect(await refusedWith(books, (context) => printChecks(context, '011-000001'))).toBe('P06');
    await books.as(user('approver', 'release')).write((context) => releaseBatch(context, batch));
    expect(await race(books, ...[1, 2].map(() => (context) => printChecks(context, '011-000001')))).toEqual([
      'P03',
      'not refused',
    ]);
    expect(await register(books)).toEqual(['011-000001 printed 50.00', '011-000002 printed 10.00']);
    expect(
      await race(
        books,
        (context) => deleteBatch(context, batch),
        (context) => recallBatch(context, batch),
        (context) => amendBatch(context, batch, { delete: [1] }),
      ),
    ).toEqual(['P07', 'P07', 'P07']);
    await cycle(books);
    expect(await race(books, releaseChecks, releaseChecks)).toEqual(['P06', 'not refused']);
    expect(await balances(books, '1710')).toBe('60.00');
  });
});

describe('The check writer', () => {
  test('refuses what an automated check cannot have, in every edit mode', async () => {
    const books = await openBooks();
    const lines = [
      check('1', '5', { check: '12' }),
      check('1', '5', { due_date: '2026-12-30' }),
      check('1', '1000000000'),
      check('1', '5', { tc: '421', check: '7' }),
      check('1', '-5'),
      check('2', '0', { invoice: 'A STRAY NOTE' }),
      check('2', '0'),
    ];
    expect(places(await books.submit(lines, { edit_mode: '0' }))).toEqual([
      '2 check E41',
      '3 due_date EC4',
      '4 amount EC5',
      '5 tc P01',
      '6 amount EC2',
      '7 amount P02',
      '8 amount E08',
    ]);
  });

  test('holds a numbered check’s funds, and posts it whatever has happened since', async () => {
    const books = await openBooks();
    await books.load({ fund: [{ code: '0001', title: 'General Fund', cash_control: 'fatal' }] });
    await books.post([{ tc: '101', fund: '0001', source: '125600', amount: '100' }]);
    const first = await books.post([check('1', '60'), check('1', '1', { fund: '0044' })], { fm: '06' });
    const { batch } = await books.post([check('2', '40.01')]);
    await books.write((context) => printChecks(context, '011-000001', [first.batch]));
    expect((await books.read(pendingLines)).map((line) => line.batch)).toEqual([first.batch, first.batch]);
    expect(await refusedWith(books, (context) => printChecks(context, '011-000002'))).toBe('F03');
    await books.write((context) => deleteBatch(context, batch));
    const byHand = (amount, more = {}) => check('2', amount, { tc: '421', check: `M${amount}`, ...more });
    expect(places(await books.submit([byHand('40.01')]))).toEqual(['2 amount F03']);
    await books.post([byHand('30')]);

    await books.load({
      vendor: [{ code: '1', name: 'Valley Water District', type: '4', ...ADDRESS, active: 'no' }],
    });
    books.clock.date = '2027-02-01';
    expect((await books.write(releaseChecks)).findings).toEqual([]);
    await books.post([check('2', '10')]);
    await print(books, '011-000002');
    await books.post([byHand('5', { override: 'W' })]);
    expect((await books.write(releaseChecks)).findings).toMatchObject([{ code: 'F03', overridden: true }]);
    expect(await balances(books, '1710')).toBe('106.00');
    expect(await books.damage()).toEqual([]);
  });

  test('prints notes, messages and one-time payees where the layout says, and releases one batch at a time', async () => {
    const books = await openBooks();
    await books.load({
      check_message: [{ code: 'CK03', title: 'Thanks', text: 'THANK YOU' }],
      check_layout: [{ code: 'number', printed: 'no' }],
      vendor: [
        {
          code: 'AAAAAAAAAA',
          name: 'Air Quality Accounts',
          type: '3',
          phone: '916-555-0100',
          tin: '680000001',
          ...ADDRESS,
        },
      ],
    });
    const oneTime = (vendor_city) =>
      check('', '5', {
        vendor_name: 'Đặng Łukasz',
        vendor_address1: 'Box 1',
        vendor_city,
        vendor_state: 'CA',
        vendor_zip: '95814',
      });
    const { batch } = await books.post([
      check('1', '87.44', { invoice: '47923' }),
      check('1', '0', { invoice: 'Disc $12.56' }),
      check('2', '1', { invoice: 'A1', message: 'CK03' }),
    ]);
    await books.post([oneTime('Davis'), oneTime('Chico')]);
    await books.submit([check('1', '3')], {}, { action: 'hold' });
    expect((await run(books, 'CSO404')).heading).toEqual(
      expect.arrayContaining([
        ['Not printed', '4 checks for 98.44, on 5 lines in 2 batches'],
        ['On hold', '1 line for 3.00'],
      ]),
    );
    await print(books, '011-000001');
    const pages = pagesOf(await fileOf(books, { file: 'payments', first: '011-000001', last: '011-000004' }));
    expect(pages[0]).toMatch(
      /^12.21.2026.*\|47923\|Disc \$12.56\|Fund 0001 +Vendor 0000000001-00\|.*Questions: Air Quality Accounts.*916-555-0100$/,
    );
    expect(pages[1]).toContain('97477|THANK YOU|Fund');
    expect(pages[3]).toContain('Dang Lukasz|Box 1|Chico CA 95814');

    await books.write((context) => releaseChecks(context, [batch]));
    await books.write((context) => cancelPayment(context, '011-000001', { reason: 'Torn' }));
    expect(await register(books)).toEqual([
      '011-000001 cancelled 87.44',
      '011-000002 outstanding 1.00',
      '011-000003 printed 5.00',
      '011-000004 printed 5.00',
    ]);
    expect([await balances(books, '1710'), await books.damage()]).toEqual(['1.00', []]);
  });

  test('a backup in the middle of a run keeps its numbers, its held funds and its checks to release', async () => {
    const books = await openBooks();
    await books.load({ fund: [{ code: '0001', title: 'General Fund', cash_control: 'fatal' }] });
    await books.post([{ tc: '101', fund: '0001', source: '125600', amount: '100' }]);
    const { batch } = await books.post([check('1', '60')]);
    await books.post([check('2', '40.01')]);
    await books.write((context) => printChecks(context, '011-000001', [batch]));
    const [file, restored] = [join(scratchFolder(), 'books.backup'), commandLine({ data: scratchFolder() })];
    await commandLine(books.location)('backup', file);
    await restored('restore', file);
    expect((await restored('checks', 'print', '--first', '011-000001')).stderr).toContain('P03');
    expect((await restored('checks', 'print', '--first', '011-000002')).stderr).toContain('F03');
    await restored('checks', 'release');
    expect((await restored('query', 'balance', 'account=1710')).stdout).toBe('60.00\n');
  });

  test('a restart with no good check leaves alone those that printed well before', async () => {
    const books = await openBooks();
    await books.post([check('1', '5'), check('2', '5')]);
    await print(books, '011-000001');
    await books.write((context) => restartChecks(context, '011-000001', '011-000003'));
    await books.write((context) => restartChecks(context, '000 000000', '011-000007'));
    expect(await register(books)).toEqual([
      '011-000001 printed 5.00',
      '011-000002 spoiled 5.00',
      '011-000003 spoiled 5.00',
      '011-000007 printed 5.00',
    ]);
    await books.post([check('1', '5'), check('2', '5')]);
    const refusal = (first) => refusedWith(books, (context) => printChecks(context, first));
    expect([
      await refusal('011-000006'),
      await refusal('022-000001'),
      await refusal('011-999999'),
      await refusal('147248'),
    ]).toEqual(['P03', 'P08', 'P04', 'P04']);
  });

  test.each([
    [5n, 'ZERO AND 05/100'],
    [17581n, 'ONE HUNDRED SEVENTY-FIVE AND 81/100'],
    [100001200n, 'ONE MILLION TWELVE AND 00/100'],
    [34009000n, 'THREE HUNDRED FORTY THOUSAND NINETY AND 00/100'],
  ])('writes %d cents in words', (amount, words) => expect(amountInWords(amount)).toBe(`${words} DOLLARS`));
});
