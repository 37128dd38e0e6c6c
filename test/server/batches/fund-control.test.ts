import { showBatch } from '../../../server/batches/show';
import { addOrganization } from '../../../server/organizations/add-organization';
import { OPERATOR } from '../../../server/site';
import { writeRecords } from '../../../server/tables/table-store';
import { tableNamed } from '../../../src/tables/catalog';
import { openBooks, places, user } from '../../support/books';
import { onBothDatabases } from '../../support/databases';

const budget = (amount, more = {}) => ({ tc: '010', appropriation: '001', amount, ...more });
const claim = (amount, more = {}) => ({
  tc: '231',
  pca: '10100',
  object: '201',
  vendor: '1',
  amount,
  ...more,
});
const support = (values) => ({ appropriation: [{ year: '2026', code: '001', ...values }] });
const phase = (code, values = {}) => ({
  code,
  title: 'Air study',
  type: '4',
  start_date: '2026-07-01',
  end_date: '2027-06-30',
  ...values,
});

onBothDatabases('Fund control', (database) => {
  async function funded(amount, tables = {}) {
    const books = await openBooks({ database });
    await books.load(tables);
    await books.post([budget(amount)]);
    return books;
  }

  test('it looks at the net effect, and blames the lines from which the balance is short', async () => {
    const books = await funded('100');
    expect((await books.check([claim('150'), budget('50')])).status).toBe('valid');
    expect(
      places(await books.check([claim('150'), claim('-100'), claim('40'), claim('20'), claim('5')])),
    ).toEqual(['5 amount F01', '6 amount F01']);
  });

  test('a balance that is already short may be raised, though not to zero', async () => {
    const books = await funded('100', support({ control: 'warning' }));
    expect((await books.submit([claim('150')])).findings).toMatchObject([
      { code: 'F01', severity: 'warning' },
    ]);
    await books.load(support({ control: 'fatal' }));
    expect(await books.check([claim('-20'), claim('10')])).toMatchObject({ status: 'valid', findings: [] });
    expect(places(await books.check([claim('0.01')]))).toEqual(['2 amount F01']);
    await books.load(support({ control: 'none' }));
    expect((await books.check([claim('500')])).findings).toEqual([]);
  });

  test('W overrides it only for a user with the role, and is logged', async () => {
    const books = await funded('100');
    await books.set('two-person-release', 'no');
    expect(
      places(await books.as(user('clerk', 'prepare', 'release')).submit([claim('150', { override: 'W' })])),
    ).toContain('2 override S01');
    const result = await books
      .as(user('chief', 'prepare', 'release', 'override'))
      .submit([claim('150', { override: 'W' })]);
    expect(result).toMatchObject({ status: 'posted', findings: [{ code: 'F01', severity: 'warning' }] });
    const { log } = await books.read((context) => showBatch(context, result.batch));
    expect(log.at(-1)).toMatchObject({
      user: 'chief',
      action: 'override',
      detail: expect.stringContaining('short by 50.00'),
    });
  });

  test('allotments and agency budgets are controlled once they are turned on', async () => {
    const books = await funded('1000');
    await books.post([
      { ...budget('300'), tc: '040' },
      { tc: '045', pca: '10100', amount: '200' },
    ]);
    expect((await books.check([claim('400')])).findings).toEqual([]);
    await books.load({
      ...support({ allotment_control: 'fatal' }),
      pca: [{ year: '2026', code: '10100', budget_control: 'fatal' }],
    });
    expect((await books.check([claim('200')])).findings).toEqual([]);
    expect((await books.check([claim('200.01')])).findings).toMatchObject([
      { code: 'F02', message: expect.stringContaining('PCA 10100') },
    ]);
    expect((await books.check([claim('300.01', { pca: '10200' })])).findings).toMatchObject([
      { code: 'F02', message: expect.stringContaining('allotment') },
    ]);
  });

  test('a budget for a future month waits for it, and a future cut does not', async () => {
    const books = await funded('100');
    await books.post([budget('500')], { fm: '08' });
    await books.post([{ ...budget('30'), tc: '030' }], { fm: '07' });
    expect(places(await books.check([claim('70')]))).toEqual([]);
    expect(places(await books.check([claim('70.01')]))).toEqual(['2 amount F01']);
    books.clock.date = '2027-02-01';
    expect(places(await books.check([claim('570')]))).toEqual([]);
  });

  test('cash is controlled by fund, or by the cash fund that pools several', async () => {
    const books = await funded('1000', { fund: [{ code: '0001', cash_control: 'fatal' }] });
    await books.post([
      { tc: '101', fund: '0001', source: '125600', amount: '100' },
      { tc: '101', fund: '0044', source: '125600', amount: '50' },
      claim('60'),
    ]);
    expect(await books.figure('cash', { fund: '0001' })).toBe('40.00');
    expect(places(await books.check([claim('40.01')]))).toEqual(['2 amount F03']);
    await books.load({
      fund: [
        { code: '0001', cash_fund: '15000' },
        { code: '0044', cash_fund: '15000' },
      ],
    });
    expect(places(await books.check([claim('90')]))).toEqual([]);
    expect(places(await books.check([claim('90.01')]))).toEqual(['2 amount F03']);
  });

  test('a project and a grant keep to their budgets and dates', async () => {
    const books = await funded('1000', {
      project: [phase('AIR001-00')],
      grant: [{ code: 'GR0001-00', title: 'Smoke', end_date: '2026-12-31' }],
    });
    await books.post([
      { tc: '071', project: 'AIR001', fund: '0001', amount: '100' },
      { tc: '076', grant: 'GR0001', fund: '0001', amount: '70' },
    ]);
    const charge = (amount, more) => books.check([claim(amount, more)]).then(places);
    expect(await charge('100', { project: 'AIR001' })).toEqual([]);
    expect(await charge('100.01', { project: 'AIR001' })).toEqual(['2 amount F04']);
    expect(await charge('70.01', { grant: 'GR0001' })).toEqual(['2 amount F04']);
    expect(await charge('1', { project: 'AIR001', doc_date: '2026-06-30' })).toEqual(['2 doc_date F09']);
    expect(await charge('1', { grant: 'GR0001', doc_date: '2027-01-01' })).toEqual(['2 doc_date F09']);
    expect(await charge('1', { project: 'AIR001', doc_date: '2026-06-30', modifier: 'B' })).toEqual([]);
  });

  test('a first-in, first-out project spends its oldest phase first, and 99 comes before 00', async () => {
    const books = await funded('1000', {
      project: [phase('AIR001-99', { type: 'E' }), phase('AIR001-00', { type: 'E' })],
    });
    await books.post(
      ['AIR001-99', 'AIR001-00'].map((project) => ({ tc: '071', project, fund: '0001', amount: '100' })),
    );
    const later = claim('10', { project: 'AIR001-00' });
    expect(places(await books.check([later]))).toEqual(['2 project F11']);
    expect(places(await books.check([claim('100', { project: 'AIR001-99' }), later]))).toEqual([]);
    await books.load({ project: [{ code: 'AIR001-99', active: 'no' }] });
    expect(places(await books.check([later]))).toEqual(['2 project E88']);
    await books.write((context) =>
      writeRecords(context, [{ definition: tableNamed('project'), key: 'AIR001-99', after: null }]),
    );
    expect(places(await books.check([later]))).toEqual(['2 project E89']);
  });

  const PROGRAMS = {
    '010': 'Program A',
    '020': 'Program B',
    '030': 'Admin',
    '031': 'Distributed admin',
    '090': 'Reimbursements',
  };
  const budgetTables = (sequences) => ({
    fund: [{ code: '0001', title: 'General Fund' }],
    source: [{ code: '991913', title: 'Reimbursements' }],
    appropriation: Object.entries(PROGRAMS).map(([code, title]) => ({
      year: '2026',
      code,
      title,
      fund: '0001',
      control: 'none',
    })),
    budget_sequence: sequences.map((code) => ({ year: '2026', code, title: `Sequence ${code}` })),
  });
  /** `010 031 001 -22500`: TC, appropriation, budget sequence, amount. */
  const events = (...rows) =>
    rows
      .map((row) => row.split(' '))
      .map(([tc, appropriation, budget_sequence, amount]) => ({
        tc,
        appropriation,
        budget_sequence,
        amount,
        ...(tc === '020' && { source: '991913' }),
      }));

  test('a budget, its revision and its adjustment, by budget sequence', async () => {
    const books = await openBooks({ database, tables: budgetTables(['001', '002', '360']) });
    await books.post(
      events(
        '010 010 001 247000',
        '010 020 001 271000',
        '010 030 001 22500',
        '010 031 001 -22500',
        '020 090 001 56000',
      ),
    );
    await books.post(events('011 010 002 40000', '020 090 002 40000'));
    await books.post(
      events(
        '030 010 360 11000',
        '030 020 360 13000',
        '030 030 360 1000',
        '011 031 360 1000',
        '020 090 360 -4000',
      ),
    );
    const budgets = await Promise.all(
      [...Object.keys(PROGRAMS), '*'].map((appropriation) => books.figure('budget', { appropriation })),
    );
    expect(budgets).toEqual(['276000.00', '258000.00', '21500.00', '-21500.00', '-92000.00', '442000.00']);
    expect(await books.figure('budget', { appropriation: '*', budget_sequence: '001' })).toBe('462000.00');
  });

  test('a budget allocated to headquarters and three units', async () => {
    const tables = budgetTables(['001', '002', '801', '802', '803', '804', '805']);
    const books = await openBooks({ database, tables });
    await books.post(
      events(
        '010 010 001 7000',
        '010 020 001 9000',
        '010 030 001 2500',
        '010 031 001 -2500',
        '020 090 001 4000',
      ),
    );
    await books.post(
      events(
        '034 010 801 4000',
        '034 010 802 3000',
        '034 020 802 3000',
        '034 020 803 2000',
        '034 020 804 3000',
        '034 030 801 2500',
        '034 031 801 -2500',
        '020 090 801 -3000',
        '020 090 802 -1000',
      ),
    );
    await books.post(events('030 020 002 1000', '011 010 002 1000', '034 010 805 1000'));
    const received = {
      4100: events('022 010 801 4000', '022 030 801 2500', '022 031 801 -2500', '020 090 801 3000'),
      4200: events('022 010 802 3000', '022 020 802 3000', '020 090 802 1000'),
      4300: events('022 020 803 2000'),
      4400: events('022 020 804 3000', '022 010 805 1000'),
    };
    const budgets = [await books.figure('budget', { appropriation: '*' })];
    for (const [org, lines] of Object.entries(received)) {
      await books.site.database.write(['(site)'], (store) =>
        addOrganization(books.site, store, org, `Unit ${org}`),
      );
      const unit = books.as(OPERATOR, org);
      await unit.load(tables);
      await unit.post(lines);
      budgets.push(await unit.figure('budget', { appropriation: '*' }));
    }
    expect(budgets).toEqual(['0.00', '1000.00', '5000.00', '2000.00', '4000.00']);
  });
});
