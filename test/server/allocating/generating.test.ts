import { generateAllotments, settlePayroll } from '../../../server/allocating/cycle-steps';
import { releaseBatch } from '../../../server/batches/release';
import { reverseBatch } from '../../../server/batches/reverse';
import { user } from '../../support/books';
import { commandLine, scratchFile } from '../../support/command-line';
import { onBothDatabases } from '../../support/databases';
import { A, allocatingBooks, B, BOOKS, OTHER, refusedWith } from './support';

describe.each(BOOKS)('%s', (book) => {
  test('a payroll file posts as any batch, and the cycle settles it once, with the payroll office', async () => {
    const books = await allocatingBooks(book);
    const office = await books.another();
    const { cash, owed, due } = books.accounts;
    await books.load({
      payroll_office: [{ code: OTHER, title: 'State payroll', to_fund: books.funds[0], to_account: due }],
    });
    const line = (pca, amount, date) =>
      [books.payroll.tc, books.year, pca, books.objects[1], amount, date].join();
    const rows = [
      'tc,year,pca,object,amount,due_date',
      line(A, '5200.10'),
      line(B, '1800'),
      line(B, '75', '2026-12-31'),
    ];
    const fundsheet = (...words) => commandLine(books.location)('--org', '9990', ...words);
    const posted = await fundsheet(
      'batch',
      'post',
      scratchFile('payroll.csv', rows.join('\n')),
      '--edit-mode',
      '0',
      '--json',
    );
    expect(posted.json.status).toBe('released');

    await books.cycle();
    await books.cycle();
    expect(await books.spentBy(A, B)).toEqual(['5200.10', '1875.00']);
    expect(await books.byFund(cash)).toEqual(['-5200.10', '-1800.00']);
    expect(await books.byFund(owed)).toEqual(['0.00', '-75.00']);
    expect(await books.byFund(cash, office)).toEqual(['7000.10', '0.00']);
    expect(await books.byFund(due, office)).toEqual(['-7000.10', '0.00']);
    expect((await books.report('DAFR3861')).rows.map((row) => row.at(-1))).toEqual(['5200.10', '1800.00']);
    expect(
      await refusedWith(books.write((context) => reverseBatch(context, posted.json.batch, { lines: [1] }))),
    ).toBe('Q03');

    expect((await fundsheet('payroll', 'list')).stdout).toMatch(/2026-12-31 +1 +75.00/);
    expect((await fundsheet('payroll', 'settle')).stdout).toContain('Nothing is due');
    books.clock.date = '2026-12-31';
    await books.write(settlePayroll);
    expect(await books.byFund(owed)).toEqual(['0.00', '0.00']);
    await books.expectSound();
  });
});

onBothDatabases('payroll and allotments', (database) => {
  let books;
  beforeAll(async () => {
    books = await allocatingBooks('california', database, '1200.01');
  });

  test('payroll that was reversed is not settled, unless the settlement came first', async () => {
    const early = await books.pay({ [A]: '10' });
    await books.write((context) => reverseBatch(context, early.batch));
    expect((await books.write(settlePayroll)).sentences).toEqual([]);

    const late = await books.pay({ [A]: '20' });
    const held = await books.as(user('ann', 'prepare')).write((context) => reverseBatch(context, late.batch));
    await Promise.all([books.write(settlePayroll), books.write(settlePayroll)]);
    expect(await books.byFund('1140')).toEqual(['-20.00', '0.00']);
    await books.write((context) => releaseBatch(context, held.batch));
    await books.write(settlePayroll);
    expect([await books.byFund('1140'), await books.byFund('3114')].flat()).toEqual([
      '0.00',
      '0.00',
      '0.00',
      '0.00',
    ]);
  });

  test('payroll waits while its fund has no cash', async () => {
    await books.load({ fund: [{ code: '0044', cash_control: 'fatal' }] });
    await books.pay({ [B]: '30' });
    expect((await books.write(settlePayroll)).findings.map(({ code }) => code)).toEqual(['F03']);
    expect(await books.byFund('3114')).toEqual(['0.00', '-30.00']);
    expect(await refusedWith(books.as(user('ann', 'prepare')).write(settlePayroll))).toBe('S03');
  });

  const generated = async (appropriation) =>
    (await books.report('DAFR3881', { appropriation })).rows.map((row) => `${row[2]} ${row.at(-1)}`);

  test('quarterly allotments catch up, count what was keyed, and cannot be spent early', async () => {
    await books.rules({
      appropriation: [{ code: '001', allotment_control: 'fatal' }],
      allotment_schedule: [{ code: '001' }],
    });
    await books.post([{ tc: '040', appropriation: '001', amount: '100' }]);
    await Promise.all([books.write(generateAllotments), books.write(generateAllotments)]);
    expect(await generated('001')).toEqual(['2026/06 500.01', '2026/07 300.00', '2026/10 300.00']);
    const claim = (amount) => books.check([{ tc: '231', pca: A, object: '201', vendor: '1', amount }]);
    expect((await claim('600.01')).status).toBe('valid');
    expect((await claim('600.02')).findings.map(({ code }) => code)).toEqual(['F02']);
  });

  test('they follow an increase in the budget, and a cut', async () => {
    await books.post([{ tc: '011', appropriation: '001', amount: '400' }]);
    await books.cycle();
    await books.post([{ tc: '030', appropriation: '001', amount: '800.01' }]);
    await books.cycle();
    expect((await books.write(generateAllotments)).sentences).toEqual([]);
    expect(await generated('001')).toEqual([
      ...['2026/06 500.01', '2026/06 200.00', '2026/06 -300.01'],
      ...['2026/07 300.00', '2026/07 100.00', '2026/07 -200.00'],
      ...['2026/10 300.00', '2026/10 100.00', '2026/10 -200.00'],
    ]);
  });
});

test('a biennium is allotted by its own percentages, and an appropriation that is refused holds up no other', async () => {
  const books = await allocatingBooks('oregon', 'sqlite', '1000');
  const [first, second] = books.appropriations;
  const schedule = (percents) => books.rules({ allotment_schedule: [{ code: first, percents }] });
  await expect(schedule('25 25 25 25')).rejects.toThrow('has 8 periods, and 4 percents');
  await expect(schedule('10 10 10 10 10 10 10 ten')).rejects.toThrow('is not a percent');
  await expect(schedule('10 10 10 10 10 10 10 10')).rejects.toThrow('do not total 100');
  await schedule('10 10 10 10 10 10 15 25');
  await books.rules({
    allotment_schedule: [{ code: second, frequency: 'monthly' }],
    appropriation: [{ code: second, active: 'no' }],
  });
  const fundsheet = commandLine(books.location);
  expect((await fundsheet('allotments', 'list')).stdout).toMatch(
    /2027\/06 +2027 +30100 +Fee programs +750.04/,
  );
  const { code, stdout } = await fundsheet('allotments', 'generate');
  expect([code, stdout]).toEqual([
    1,
    expect.stringContaining('appropriation 30100 (2027) wait from 2027/06'),
  ]);
  expect((await books.report('DAFR3881')).rows.map((row) => `${row[1]} ${row[2]} ${row.at(-1)}`)).toEqual([
    '80100 2027/06 600.00',
    '80100 2027/07 150.00',
    '80100 2027/10 250.00',
  ]);
});
