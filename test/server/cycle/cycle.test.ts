import { correctBatch } from '../../../server/batches/correct';
import { releaseBatch } from '../../../server/batches/release';
import { reverseBatch } from '../../../server/batches/reverse';
import { showBatch } from '../../../server/batches/show';
import { runCycle } from '../../../server/cycle/cycle';
import { inBatches } from '../../../server/cycle/follow-ups';
import { listRuns } from '../../../server/cycle/runs';
import { runDueCycles, scheduleCycles } from '../../../server/cycle/schedule';
import { STEPS } from '../../../server/cycle/steps';
import { openSite } from '../../../server/open-site';
import { refusal } from '../../../server/refusal';
import { openBooks, ORG, places } from '../../support/books';
import { atTheEnd, onBothDatabases } from '../../support/databases';

const cycle = (books, more = {}) => runCycle(books.site, { org: ORG, user: 'test', ...more });
const show = (books, id) => books.read((context) => showBatch(context, id));
const stepOf = (run, id) => run.steps.find(({ step }) => step === id);
const balances = async (books, accounts, more = {}) =>
  Object.fromEntries(
    await Promise.all(
      accounts.map(async (account) => [account, await books.figure('balance', { account, ...more })]),
    ),
  );

const budget = (amount) => ({ tc: '010', appropriation: '001', amount });
const claim = (amount, more = {}) => ({
  tc: '231',
  pca: '10100',
  object: '201',
  vendor: '1',
  amount,
  ...more,
});

onBothDatabases('The cycle', (database) => {
  test('posts budgets before spending across batches, and suspends a failing document whole', async () => {
    const books = await openBooks({ database });
    const lines = [
      claim('60', { doc: 'A' }),
      claim('10', { doc: 'B-00' }),
      claim('40', { doc: 'B-01' }),
      claim('30', { doc: 'C' }),
    ];
    const { batch } = await books.post(lines, { edit_mode: '1' });
    await books.post([budget('100')], { edit_mode: '1' });
    const run = await cycle(books);
    expect(run).toMatchObject({ status: 'finished', position_before: 0, position_after: 3 });
    expect(run.batches[0]).toMatchObject({
      batch,
      status: 'suspended',
      count: 4,
      posted_count: 2,
      posted_amount: '90.00',
    });
    expect((await show(books, batch)).lines.map((line) => line.status)).toEqual([
      'posted',
      'suspended',
      'suspended',
      'posted',
    ]);

    await books.post([budget('40')]);
    expect((await cycle(books)).batches).toEqual([]);
    await books.write((context) => releaseBatch(context, batch));
    await cycle(books);
    expect(await show(books, batch)).toMatchObject({ status: 'posted', count: 4, amount: '140.00' });
    expect(await books.figure('available', { appropriation: '001' })).toBe('0.00');
    expect(await books.damage()).toEqual([]);
  });

  test('lets a future month’s budget be spent in that month, and not before', async () => {
    const books = await openBooks({ database });
    const order = (doc) => ({ tc: '211', doc, pca: '10100', object: '201', amount: '40' });
    await books.post([budget('100'), order('PO1')], { edit_mode: '1', fm: '08' });
    await books.post([order('PO2')], { edit_mode: '1' });
    expect((await cycle(books)).batches.map((batch) => batch.status)).toEqual(['posted', 'suspended']);
  });

  test('suspends a batch whose month has closed, until its month is corrected', async () => {
    const books = await openBooks({ database });
    const { batch } = await books.post([budget('1'), budget('2')], { edit_mode: '1', fm: '06' });
    books.clock.date = '2027-01-02';
    await cycle(books);
    const row = await books.read(({ store }) =>
      store.db.selectFrom('cycle_batch').selectAll().executeTakeFirst(),
    );
    expect([row.suspended_amount, places({ findings: JSON.parse(row.findings) })]).toEqual([
      300n,
      ['header.fm EF1'],
    ]);
    await books.write((context) => correctBatch(context, batch, { field: 'GR16', value: '07' }));
    await books.write((context) => releaseBatch(context, batch));
    await cycle(books);
    expect(await show(books, batch)).toMatchObject({ status: 'posted', period: '2026/07' });
  });

  test('resumes a run that was cut short, and undoes and records a step that fails', async () => {
    const books = await openBooks({ database });
    await books.post([budget('100')], { edit_mode: '1' });
    const failing = (error) =>
      STEPS.map((step) =>
        step.id === 'batches'
          ? { ...step, run: (context, record) => step.run(context, record).then(() => Promise.reject(error)) }
          : step,
      );
    const failed = await cycle(books, { steps: failing(new Error('Broken.')) });
    expect([failed.status, failed.steps.length, failed.position_after]).toEqual(['failed', STEPS.length, 0]);

    await expect(cycle(books, { steps: failing(refusal('Q07', 'The database went away.')) })).rejects.toThrow(
      'Q07',
    );
    await cycle(books);
    const runs = await books.read(listRuns);
    expect(
      runs.map(({ run, status, position_before, position_after }) => [
        run,
        status,
        position_after - position_before,
      ]),
    ).toEqual([
      [3, 'finished', 0],
      [2, 'finished', 1],
      [1, 'failed', 0],
    ]);
  });

  test('runs once a night between two servers, and once to catch up after a stop', async () => {
    const books = await openBooks({ database });
    let now = new Date(2026, 11, 21, 9);
    books.clock.now = () => now;
    const second = await openSite(books.location, books.clock);
    atTheEnd(() => second.close());
    await books.post([budget('100')], { edit_mode: '1' });
    const failures = [];
    const runsAt = async (day, hour) => {
      now = new Date(2026, 11, day, hour);
      await Promise.all(
        [books.site, second].map((site) =>
          runDueCycles(site, now.toISOString(), (error) => failures.push(error)),
        ),
      );
      return (await books.read(listRuns)).length;
    };
    expect([
      await runsAt(21, 21),
      await runsAt(21, 22),
      await runsAt(21, 23),
      await runsAt(22, 8),
      await runsAt(26, 8),
    ]).toEqual([0, 1, 1, 1, 2]);
    expect(await books.figure('budget', { appropriation: '001' })).toBe('100.00');
    await books.set('cycle-time', 'off');
    expect(await runsAt(28, 23)).toBe(2);

    await books.set('cycle-time', '01:00');
    jest.useFakeTimers({
      doNotFake: ['nextTick', 'setTimeout', 'clearTimeout', 'setImmediate', 'Date', 'queueMicrotask'],
    });
    const stop = scheduleCycles(books.site, (error) => failures.push(error));
    jest.advanceTimersByTime(60_000);
    await stop().finally(() => jest.useRealTimers());
    expect([(await books.read(listRuns)).length, failures]).toEqual([3, []]);
  });

  describe('in Oregon', () => {
    const voucher = (amount, more = {}) => ({
      tc: '222',
      doc: 'VP',
      pca: '10100',
      object: '4200',
      vendor: '1',
      due_date: '2026-12-23',
      amount,
      ...more,
    });
    const budgeted = async () => {
      const books = await openBooks({ database, book: 'oregon' });
      await books.post(['10100', '20100'].map((pca) => ({ tc: '012', doc: 'AP', pca, amount: '50000' })));
      return books;
    };

    test('TC 380 liquidates a TC 222 voucher on its due date', async () => {
      const books = await budgeted();
      const accounts = ['3501', '1211', '3500', '0070', '1111', '1011'];
      await books.post([voucher('500')]);
      await cycle(books);
      expect(await balances(books, accounts)).toEqual({
        3501: '500.00',
        1211: '-500.00',
        3500: '0.00',
        '0070': '0.00',
        1111: '0.00',
        1011: '0.00',
      });
      books.clock.date = '2026-12-23';
      await Promise.all([cycle(books), cycle(books)]);
      expect(await balances(books, accounts)).toEqual({
        3501: '0.00',
        1211: '0.00',
        3500: '500.00',
        '0070': '-500.00',
        1111: '500.00',
        1011: '-500.00',
      });
      expect(await books.damage()).toEqual([]);
    });

    test('a vendor is paid net of credits, and waits while the net is negative or the fund has no cash', async () => {
      const books = await budgeted();
      await books.load({ fund: [{ code: '3400', title: 'Other Funds', cash_control: 'fatal' }] });
      await books.post([voucher('100'), voucher('-130'), voucher('40', { vendor: '2', pca: '20100' })]);
      books.clock.date = '2026-12-23';
      const held = stepOf(await cycle(books), 'payments');
      expect([places(held), held.sentences]).toEqual([
        ['amount F03'],
        [
          '1 line waits for a later run.',
          'Vendor 0000000001-000 is not paid, since its credits exceed what is due by 30.00.',
        ],
      ]);
      await books.post([voucher('50')]);
      await cycle(books);
      expect(await balances(books, ['0070', '1211'])).toEqual({ '0070': '-20.00', 1211: '-40.00' });
      await books.load({ fund: [{ code: '3400', title: 'Other Funds', cash_control: 'none' }] });
      await cycle(books);
      expect(await balances(books, ['0070', '1211'])).toEqual({ '0070': '-60.00', 1211: '0.00' });
    });

    const accrual = {
      tc: '436',
      doc: 'JV000001',
      account: '0503',
      fund: '1000',
      object: '0407',
      amount: '900',
    };

    test('TC 981 reverses TC 436 on the first of the next month, once', async () => {
      const books = await budgeted();
      const { batch } = await books.post([accrual]);
      books.clock.date = '2026-12-31';
      expect((await cycle(books)).batches).toEqual([]);
      books.clock.date = '2027-01-01';
      const { batches } = await cycle(books);
      expect(await show(books, batches[0].batch)).toMatchObject({
        period: '2027/07',
        lines: [{ fields: { tc: '981', doc: 'GA000001-001', amount: '900.00' } }],
      });
      expect((await cycle(books)).batches).toEqual([]);
      await expect(books.write((context) => reverseBatch(context, batch))).rejects.toThrow(
        'reversed by the cycle',
      );
      expect(await balances(books, ['0503', '3105'])).toEqual({ '0503': '0.00', 3105: '0.00' });
      expect(await balances(books, ['0503'], { period: 'PM' })).toEqual({ '0503': '900.00' });
    });

    test('an accrual reversal that is refused waits, and one whose month has closed posts to the current month', async () => {
      const books = await budgeted();
      await books.post([accrual]);
      await books.load({ tc: [{ code: '436', accrual_tc: '' }] });
      books.clock.date = '2027-03-05';
      expect(places(stepOf(await cycle(books), 'accruals'))).toEqual(['tc E02']);
      await books.load({ tc: [{ code: '436', accrual_tc: '981' }] });
      expect((await show(books, (await cycle(books)).batches[0].batch)).period).toBe('2027/09');
    });

    test('the number of its queries does not grow with the lines', async () => {
      const books = await budgeted();
      const queriesFor = async (count) => {
        await books.post(
          Array.from({ length: count }, () => voucher('1', { due_date: '2026-12-21' })),
          { edit_mode: '0' },
        );
        let queries = 0;
        const counter = {
          transformQuery: ({ node }) => (queries++, node),
          transformResult: async ({ result }) => result,
        };
        const counted = (step) => (context, record) =>
          step.run(
            { ...context, store: { ...context.store, db: context.store.db.withPlugin(counter) } },
            record,
          );
        const run = await cycle(books, { steps: STEPS.map((step) => ({ ...step, run: counted(step) })) });
        expect(run.position_after - run.position_before).toBe(2 * count);
        return queries;
      };
      const few = await queriesFor(3);
      expect(few).toBeGreaterThan(10);
      expect(await queriesFor(300)).toBeLessThanOrEqual(few);
    });
  });
});

test('generated lines are divided at 99,999, between groups where they can be', () => {
  const sizes = (...groups) =>
    inBatches(groups.map((length) => Array(length).fill(0))).map((batch) => batch.flat().length);
  expect(sizes(99_998, 1)).toEqual([99_999]);
  expect(sizes(99_998, 2)).toEqual([99_998, 2]);
  expect(sizes(100_000, 5)).toEqual([99_999, 6]);
});
