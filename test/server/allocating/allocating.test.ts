import { yearEndChecklist } from '../../../server/closing/checklist';
import { proveAllocation } from '../../../server/allocating/allocate';
import { openDemo } from '../../../server/demo/open-demo';
import { clockOn } from '../../../server/clock';
import { OPERATOR } from '../../../server/site';
import { bookNamed } from '../../../src/books/books';
import { ORG, user } from '../../support/books';
import { commandLine } from '../../support/command-line';
import { onBothDatabases, scratchFolder } from '../../support/databases';
import { A, ADMINISTRATION, allocatingBooks, B, BOOKS, MAINTENANCE, refusedWith, stepDown } from './support';

const ALL = [MAINTENANCE, ADMINISTRATION, A, B];
const pool = (more, shares) => ({
  cost_pool: [{ code: MAINTENANCE, title: 'Maintenance', ...more }],
  cost_share: Object.entries(shares).map(([pca, share]) => ({ code: MAINTENANCE, pca, share })),
});
const cells = ({ columns, rows }, ...names) =>
  rows.map((row) => names.map((name) => row[columns.findIndex((column) => column.name === name)]).join(' '));

describe.each(BOOKS)('%s', (book) => {
  describe('the step-down example', () => {
    let books, addTheStep;
    beforeAll(async () => {
      books = await allocatingBooks(book);
      ({ addTheStep } = await stepDown(books));
    });

    test('the direct method ends at 37,500 and 42,500, and undoing it puts every cost back', async () => {
      await books.allocate();
      expect(await books.spentBy(...ALL)).toEqual(['0.00', '0.00', '37500.00', '42500.00']);
      const { undo_batch } = await books.undo(1);
      expect((await books.undo(1)).undo_batch).toBe(undo_batch);
      expect(await books.spentBy(...ALL)).toEqual(['8000.00', '4000.00', '32000.00', '36000.00']);
      expect(await books.byFund(books.accounts.cash)).toEqual(['0.00', '0.00']);
    });

    test('a proof shows each step and posts nothing', async () => {
      await addTheStep();
      const { rules, findings } = await books.prove();
      expect(findings).toEqual([]);
      expect(
        rules.map(({ before, receivers }) => [before, ...receivers.map(({ amount }) => amount)]),
      ).toEqual([
        ['8000.00', '2000.00', '3333.33', '2666.67'],
        ['6666.67', '4166.67', '2500.00'],
      ]);
      expect(
        cells(await books.report('DAFR5802', { run: 'proof', month: 'CM' }), 'step', 'charges', 'credits'),
      ).toEqual(['Step 1 8000.00 8000.00', 'Step 2 6666.67 6666.67']);
      expect(await books.spentBy(MAINTENANCE)).toEqual(['8000.00']);
    });

    test('step by step, A and B end at 38,166.67 and 41,833.33, and cash follows between the funds', async () => {
      await books.allocate({ proof: (await books.prove()).proof });
      expect(await books.spentBy(...ALL)).toEqual(['0.00', '0.00', '38166.67', '41833.33']);
      expect(await books.figure('spent', { appropriation: books.appropriations[1] })).toBe('41833.33');
      expect(await books.byFund(books.accounts.cash)).toEqual(['5833.33', '-5833.33']);
      expect(await books.byFund(books.accounts.clearing)).toEqual(['0.00', '0.00']);
      await books.expectSound();
    });

    test('the reports tell the run', async () => {
      expect(cells(await books.report('DAFR5711'), 'pca', 'held', 'allocated', 'left')).toEqual([
        '90100 8000.00 8000.00 0.00',
        '90200 6666.67 6666.67 0.00',
      ]);
      expect(cells(await books.report('DAFR5721'), 'pca', 'pool', 'base', 'amount')).toEqual([
        '10100 90100 1500 2000.00',
        '10100 90200 250 4166.67',
        '20100 90100 2500 3333.33',
        '20100 90200 150 2500.00',
        '90200 90100 2000 2666.67',
      ]);
      expect(
        cells(await books.report('DAFR5801'), 'step', 'pca', 'charges', 'credits')
          .slice(-3)
          .sort(),
      ).toEqual(['Step 2 10100 4166.67 ', 'Step 2 20100 2500.00 ', 'Step 2 90200  6666.67']);
      expect(cells(await books.report('DAFR5851'), 'fund', 'amount').slice(-2)).toEqual([
        `${books.funds[1]} 5833.33`,
        `${books.funds[0]} 5833.33`,
      ]);
      expect(cells(await books.report('DAFR5651'), 'run', 'lines', 'amount')).toEqual([
        '1 8 12000.00',
        '2 9 14666.67',
      ]);
      expect(cells(await books.report('DAFR5852'), 'org', 'pools', 'runs', 'amount')).toEqual([
        `${ORG} 2 1 14666.67`,
      ]);
      expect(await refusedWith(books.report('DAFR5801', { run: '7' }))).toBe('Q01');
    });

    test('a second run allocates only what is new, and a stale proof is refused', async () => {
      expect((await books.allocate()).run).toBeNull();
      await books.spend({ [ADMINISTRATION]: '100' });
      const { proof } = await books.prove();
      await books.spend({ [ADMINISTRATION]: '300' });
      expect(await refusedWith(books.allocate({ proof }))).toBe('A07');
      expect((await books.allocate()).amount).toBe('400.00');
      expect(await books.spentBy(...ALL)).toEqual(['0.00', '0.00', '38416.67', '41983.33']);
    });

    test('runs are undone from the last, by the role, and an earlier month waits for a later one', async () => {
      expect(await refusedWith(books.undo(2))).toBe('A06');
      const keyer = books.as(user('ann', 'prepare', 'release'));
      expect(await refusedWith(books.undo(3, keyer))).toBe('S03');
      expect(await refusedWith(books.allocate({}, keyer))).toBe('S03');
      await books.spend({ [ADMINISTRATION]: '8' }, { fm: '05' });
      expect(await refusedWith(books.allocate({ period: 'PM' }))).toBe('A06');
      expect((await books.allocate()).amount).toBe('8.00');
    });
  });

  test('a PCA’s charges are split over its funds once, after the pools, and new percentages take only new charges', async () => {
    const books = await allocatingBooks(book);
    const split = (...percents) => ({
      fund_split: books.appropriations.map((appropriation, place) => ({
        code: A,
        appropriation,
        percent: percents[place],
      })),
    });
    await books.rules({ ...pool({}, { [A]: '100' }), ...split('60', '40') });
    await books.spend({ [A]: '900.01', [MAINTENANCE]: '100' });
    await books.allocate();
    expect(await books.byFund(books.accounts.spent)).toEqual(['600.01', '400.00']);
    expect((await books.allocate()).run).toBeNull();
    await books.rules(split('50', '50'));
    await books.spend({ [A]: '-200' });
    await books.allocate();
    expect(await books.byFund(books.accounts.spent)).toEqual(['500.01', '300.00']);
    expect(await books.spentBy(A)).toEqual(['800.01']);
    expect(await books.byFund(books.accounts.cash)).toEqual(['300.00', '-300.00']);
    await books.expectSound();
  });

  test('an assessment takes its percent of payroll to another organization, once, and follows a correction', async () => {
    const books = await allocatingBooks(book);
    const other = await books.another();
    const [object, wages] = books.objects;
    const paidTo = { to_org: '840', to_fund: books.funds[1], to_revenue: books.revenue };
    await books.load({
      assessment: [
        {
          code: 'TRANSIT',
          title: 'Transit tax',
          percent: '0.6',
          start_date: '2026-12-01',
          base_objects: wages,
          object,
          district: 'Metro',
          ...paidTo,
        },
      ],
    });
    await books.pay({ [A]: '7000' }, { fm: '05' });
    await books.pay({ [A]: '10000', [B]: '2500.90' });
    await books.spend({ [A]: '999' });
    expect(await refusedWith(books.allocate({}, books.as(user('ann', 'close'))))).toBe('S02');
    await books.allocate();
    expect(await books.byFund(books.accounts.cash)).toEqual(['-60.00', '-15.01']);
    expect(await books.byFund(books.accounts.revenue, other)).toEqual(['0.00', '-75.01']);
    expect((await books.allocate()).run).toBeNull();
    expect(cells(await books.report('DAFR399A'), 'district', 'pca', 'base', 'amount')).toEqual([
      'Metro 10100 10000.00 60.00',
      'Metro 20100 2500.90 15.01',
    ]);
    await books.pay({ [A]: '-1000' });
    await books.allocate();
    expect(cells(await books.report('DAFR399B', {}, other), 'org', 'amount')).toEqual([
      `${ORG} 75.01`,
      `${ORG} -6.00`,
    ]);
    await books.undo(2);
    await books.undo(1);
    expect(await books.byFund(books.accounts.cash, other)).toEqual(['0.00', '0.00']);
    expect(await books.byFund(books.accounts.cash)).toEqual(['0.00', '0.00']);
    await books.expectSound();
    await books.expectSound(other);
  });

  test('the demo’s rules give a proof that can be posted', async () => {
    const site = await openDemo({ data: scratchFolder() }, bookNamed(book), clockOn('2026-09-02'));
    const { rules, findings } = await site.read({ actor: OPERATOR, org: ORG }, (context) =>
      proveAllocation(context, { period: 'PM' }),
    );
    await site.close();
    expect([rules.map(({ rule }) => rule), findings]).toEqual([['10200', '15300', '10100'], []]);
  });
});

describe('methods', () => {
  test('percentages leave each receiver its share of the whole, however the pool’s costs are coded', async () => {
    const books = await allocatingBooks();
    await books.rules(pool({}, { [A]: '50', [B]: '50' }));
    await books.spend({ [MAINTENANCE]: '0.01' });
    await books.spend({ [MAINTENANCE]: '0.01' }, {}, { object: '382', index: '0060' });
    await books.rules({ pca: [{ code: MAINTENANCE, active: 'no' }] });
    await books.allocate();
    expect(await books.spentBy(MAINTENANCE, A, B)).toEqual(['0.00', '0.01', '0.01']);
    expect(
      await books.figure('balance', { account: '9000', pca: `${A},${B}`, object: '382', index: '0060' }),
    ).toBe('0.01');
  });

  test('actual cost goes by the direct cost of the month or the year, in the chosen objects', async () => {
    const books = await allocatingBooks();
    await books.rules(pool({ method: 'cost', base_objects: '382', object: '382' }, { [A]: '', [B]: '' }));
    await books.pay({ [B]: '400' }, { fm: '05' });
    await books.pay({ [A]: '300', [B]: '100' });
    await books.spend({ [MAINTENANCE]: '80', [B]: '5000' });
    const charges = async () => (await books.prove()).rules[0].receivers.map(({ amount }) => amount);
    expect(await charges()).toEqual(['60.00', '20.00']);
    await books.rules({ cost_pool: [{ code: MAINTENANCE, base_period: 'year' }] });
    expect(await charges()).toEqual(['30.00', '50.00']);
  });

  test('a rate charges what the base has earned, never on its own charges, and leaves the rest in the pool', async () => {
    const books = await allocatingBooks();
    await books.rules(pool({ method: 'rate', object: '201' }, { [A]: '12.5', [B]: '10' }));
    await books.spend({ [MAINTENANCE]: '500', [A]: '1000.04', [B]: '2000' }, { fm: '05' });
    await books.allocate({ period: '' });
    expect(await books.spentBy(MAINTENANCE, A, B)).toEqual(['174.99', '1125.05', '2200.00']);
    expect((await books.allocate()).run).toBeNull();
    await books.spend({ [B]: '100' });
    expect((await books.allocate()).amount).toBe('10.00');
  });

  test('a rate for each unit goes by all the year’s counts, and a share by the latest month’s', async () => {
    const books = await allocatingBooks();
    const count = (date, pca, quantity) => ({ code: 'MILES', date, pca, quantity });
    await books.load({
      statistic: [
        count('2026-06-30', A, '9'),
        count('2026-10-31', A, '100'),
        count('2026-11-15', A, '10'),
        count('2026-11-30', B, '30'),
        count('2027-01-31', B, '77'),
      ],
    });
    await books.rules(
      pool({ method: 'unit', statistic: 'MILES', object: '201' }, { [A]: '0.655', [B]: '0.655' }),
    );
    await books.spend({ [MAINTENANCE]: '100' });
    const charges = async () => (await books.prove()).rules[0].receivers.map(({ amount }) => amount);
    expect(await charges()).toEqual(['72.05', '19.65']);
    // Last year's copy of the pool is still there, and must not charge for the same miles.
    const lastYear = (records) => records.map((record) => ({ ...record, year: '2025' }));
    const { cost_pool, cost_share } = pool(
      { method: 'unit', statistic: 'MILES', object: '201' },
      { [A]: '0.6' },
    );
    await books.load({
      appropriation: lastYear([{ code: '001', title: 'Support', fund: '0001' }]),
      pca: lastYear(
        [MAINTENANCE, A].map((code) => ({ code, title: code, appropriation: '001', fund: '0001' })),
      ),
      cost_pool: lastYear(cost_pool),
      cost_share: lastYear(cost_share),
    });
    expect((await books.prove()).amount).toBe('91.70');
    await books.rules({ cost_pool: [{ code: MAINTENANCE, method: 'statistic' }] });
    expect(await charges()).toEqual(['25.00', '75.00']);
  });
});

test('month 13 is allocated by the year’s cost, and each fiscal year keeps to its own charges', async () => {
  const books = await allocatingBooks('oregon');
  await books.rules(pool({ method: 'cost' }, { [A]: '', [B]: '' }));
  await books.spend({ [MAINTENANCE]: '40', [A]: '300', [B]: '100' });
  books.clock.date = '2027-07-20';
  await books.set('prior-year-open', 'yes');
  await books.spend({ [MAINTENANCE]: '8' }, { fm: '13' });
  await books.spend({ [MAINTENANCE]: '5', [B]: '1' });
  const charged = async (period) =>
    (await books.allocate({ period })).rules[0].receivers.map(({ amount }) => amount);
  expect(await charged('CM')).toEqual(['5.00']);
  const leftAtYearEnd = async () =>
    (await books.read(yearEndChecklist)).items[23].links.map(({ amount }) => amount);
  expect(await leftAtYearEnd()).toEqual(['48.00']);
  expect(await charged('13')).toEqual(['36.00', '12.00']);
  expect(await leftAtYearEnd()).toEqual([]);
  expect((await books.undo(1)).period).toBe('2028/01');
});

describe('faults', () => {
  let books;
  const faults = async () => (await books.prove()).findings.map(({ code, message }) => `${code} ${message}`);
  beforeAll(async () => {
    books = await allocatingBooks('california', 'sqlite', '1000');
    await books.spend({ [MAINTENANCE]: '600', [B]: '900' });
  });

  test('each is named, and nothing posts', async () => {
    await books.rules(pool({}, {}));
    expect(await faults()).toEqual(['A04 Pool 90100 (2026) has no receivers.']);
    await books.rules(pool({}, { [ADMINISTRATION]: '49', [B]: '50' }));
    expect(await faults()).toEqual(['A03 Pool 90100 (2026) has shares of 50, 49 percent.']);
    await books.rules(pool({ method: 'statistic', statistic: 'HOURS' }, { [ADMINISTRATION]: '50' }));
    expect(await faults()).toEqual([
      'A04 Pool 90100 (2026) goes by HOURS, of which its receivers have none for 2026/06.',
    ]);
    await books.rules({
      cost_pool: [
        { code: MAINTENANCE, method: 'percent' },
        { code: ADMINISTRATION, title: 'Administration' },
      ],
    });
    expect(await faults()).toEqual(['A05 Pool 90100 (2026) is in step 1, and charges pool 90200 of step 1.']);
    expect(await refusedWith(books.allocate())).toBe('A05');
    await books.rules({
      cost_pool: [{ code: ADMINISTRATION, active: 'no' }],
      pca: [{ code: B, active: 'no' }],
    });
    expect(await faults()).toEqual(['EB2 Pool 90100, PCA 20100: PCA 20100 is inactive.']);
    await books.rules({ pca: [{ code: B, active: 'yes' }] });
    expect(await books.spentBy(MAINTENANCE)).toEqual(['600.00']);
  });

  test('the tables refuse a rule that cannot work', async () => {
    await expect(books.rules(pool({ method: 'rate' }, {}))).rejects.toThrow('needs its object');
    await expect(books.rules(pool({}, { [MAINTENANCE]: '1' }))).rejects.toThrow('cannot charge itself');
    await expect(books.rules({ cost_share: [{ code: A, pca: B }] })).rejects.toThrow('10100');
    const share = { code: A, appropriation: '044', percent: '100' };
    await expect(books.rules({ fund_split: [{ ...share, fund: '0001' }] })).rejects.toThrow(
      'is in fund 0044',
    );
    await expect(books.rules({ fund_split: [{ ...share, fund_source: 'F' }] })).rejects.toThrow(
      'needs its project',
    );
  });

  test('charges to a funding year that has no rule are pointed out', async () => {
    await books.load({
      appropriation: [{ year: '2025', code: '001', title: 'Support', fund: '0001', control: 'none' }],
      pca: [{ year: '2025', code: MAINTENANCE, title: 'Maintenance', appropriation: '001', fund: '0001' }],
    });
    await books.spend({ [MAINTENANCE]: '25' }, {}, { year: '2025' });
    expect(await faults()).toContain(
      'A08 PCA 90100 has 25.00 in funding year 2025, and no pool for that year.',
    );
  });

  test('on the command line, fund control stops a run until it is overridden', async () => {
    const fundsheet = commandLine(books.location);
    const proof = await fundsheet('allocate', 'proof', 'CM');
    expect([proof.code, proof.stdout]).toEqual([
      1,
      expect.stringMatching(/F01.*Pool 90100, PCA 20100: .* short by 200.00/),
    ]);
    expect((await fundsheet('allocate', 'post', 'CM')).code).toBe(1);
    expect((await fundsheet('allocate', 'post', 'CM', '--only', 'split')).stdout).toContain('nothing new');
    expect((await fundsheet('allocate', 'post', 'CM', '--override')).stdout).toContain(
      'Run 1 allocated 600.00 in 2026/06',
    );
    expect((await fundsheet('allocate', 'undo', '1')).stdout).toContain('Run 1 of 2026/06 is undone');
    expect((await fundsheet('allocate', 'list', '--json')).json).toMatchObject([
      { run: 1, amount: '600.00' },
    ]);
    for (const words of [
      ['undo', 'last'],
      ['post', '2026'],
      ['post', '2026/09'],
    ])
      expect((await fundsheet('allocate', ...words)).code).toBe(2);
  });
});

onBothDatabases('two runs at the same moment', (database) => {
  test('allocate once between them', async () => {
    const books = await allocatingBooks('oregon', database);
    await stepDown(books);
    const runs = await Promise.all([books.allocate(), books.allocate()]);
    expect(runs.map(({ amount }) => amount).sort()).toEqual(['0.00', '12000.00']);
    await Promise.all([books.undo(1), books.undo(1)]);
    expect(await books.spentBy(MAINTENANCE)).toEqual(['8000.00']);
    expect((await books.report('DAFR5801', { run: '1' })).rows).toHaveLength(6);
  });
});
