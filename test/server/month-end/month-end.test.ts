import { setTimeout as pause } from 'node:timers/promises';
import { settlePayroll } from '../../../server/allocating/cycle-steps';
import { readBatch } from '../../../server/batches/batch-store';
import { releaseBatch } from '../../../server/batches/release';
import { reverseBatch } from '../../../server/batches/reverse';
import { closeMonth, reopenMonth, showMonthEnd } from '../../../server/month-end/close-month';
import { printChecks } from '../../../server/paying/checks/print-checks';
import { releaseChecks } from '../../../server/paying/checks/release-checks';
import { ORG, user } from '../../support/books';
import { commandLine, scratchFile } from '../../support/command-line';
import { onBothDatabases } from '../../support/databases';
import { A, allocatingBooks, BOOKS, MAINTENANCE, refusedWith, stepDown } from '../allocating/support';
import { bai2, imported, NUMBER } from '../banking/statements';

const NOVEMBER = { fm: '05' };

const OWN = {
  california: {
    accrual: { tc: '536', account: '1313', fund: '0001', source: '125600', amount: '40' },
    check: { tc: '424', fund: '0001', vendor: '1', amount: '55' },
    transfer: [
      { tc: '470', doc: 'BT000001', fund: '0001', amount: '5' },
      { tc: '471', doc: 'BT000001', fund: '0001', amount: '5', org: ORG },
    ],
    journal: ['598', '599', '9000', '1110'],
  },
  oregon: {
    accrual: { tc: '436', doc: 'JV', account: '0503', fund: '1000', object: '0407', amount: '40' },
    check: { tc: '784', doc: 'VP', fund: '1000', vendor: '1', amount: '55' },
    transfer: [
      { tc: '723', doc: 'BT000001', pca: A, object: '0407', amount: '5' },
      { tc: '722', doc: 'BT000001', pca: A, object: '4200', amount: '5', org: ORG },
    ],
    journal: ['474', '475', '3500', '0070'],
  },
};

const close = (books, reason?, month = 'PM') => books.write((context) => closeMonth(context, month, reason));
const reopen = (books, reason, month = 'PM') => books.write((context) => reopenMonth(context, month, reason));
const show = (books, month?) => books.read((context) => showMonthEnd(context, month));
const codes = ({ findings }) => findings.map(({ code }) => code).join(' ');
const claim = (books, more = {}) => ({
  ...books.spendLine,
  pca: A,
  object: books.objects[0],
  amount: '10',
  ...more,
});
const linesIn = async (books, month) => {
  const period = Number(month.replace('/', ''));
  const lines = await books.read(({ store }) =>
    store.db
      .selectFrom('journal_line')
      .select('number')
      .where('org', '=', ORG)
      .where('period', '=', period)
      .execute(),
  );
  return lines.map(({ number }) => number);
};

describe.each(BOOKS)('%s', (book) => {
  const own = OWN[book];

  describe('a closed month', () => {
    let books, other, posted, held, released, checks, linesAtTheClose;
    beforeAll(async () => {
      books = await allocatingBooks(book);
      other = await books.another();
      await other.set('prior-month-open', 'yes');
      books.clock.date = '2026-10-30';
      await books.post([own.accrual]);
      books.clock.date = '2026-12-21';
      await stepDown(books, NOVEMBER);
      await books.allocate({ period: 'PM' });
      posted = await books.spend({ [MAINTENANCE]: '10' }, NOVEMBER);
      held = await books.submit([claim(books)], NOVEMBER, { action: 'hold' });
      released = await Promise.all(
        ['0', '1'].map((edit_mode) => books.post([claim(books)], { ...NOVEMBER, edit_mode })),
      );
      checks = await books.post([own.check], NOVEMBER);
      await books.write((context) => printChecks(context, '011-000001'));
      await books.pay({ [A]: '70' }, NOVEMBER, { due_date: '2026-11-30' });
      const line = { ...books.payroll, year: books.year, pca: A, object: books.objects[1], amount: '10' };
      await books.load({
        recurring: [
          {
            code: 'RENT',
            title: 'Rent',
            type: 'scheduled',
            schedule: '1115',
            start_date: '2026-11-01',
            run: 'generate',
            ...line,
          },
        ],
      });
      const [debit, credit, spent, cash] = own.journal;
      const entry = { doc: 'JV000001', fund: books.funds[0], amount: '3' };
      await books.post(
        [
          { ...entry, tc: debit, account: spent },
          { ...entry, tc: credit, account: cash },
        ],
        NOVEMBER,
      );
    });

    test('is checked first, and each item leads to what fails', async () => {
      const { checklist, state, title } = await show(books);
      expect([title, state]).toEqual(['November 2026', 'open']);
      const links = Object.fromEntries(
        checklist.map(({ id, links }) => [
          id,
          links.map(({ screen, amount = '' }) => `${screen} ${amount}`.trim()),
        ]),
      );
      expect(links).toMatchObject({
        unposted: ['batch 10.00', 'batch 10.00', 'batch 10.00'],
        suspense: [],
        checks: ['checks 55.00'],
        accruals: ['cycle 40.00', 'recurring'],
        payroll: ['payroll 70.00'],
        allocation: ['allocation 10.00'],
        'tie-outs': ['tie-outs 3.00'],
      });
      expect(checklist[0].links[0].params).toEqual({ id: held.batch });
      expect(await refusedWith(close(books))).toBe('A01 A01 A01 A01 A01 A01');
      expect((await close(books, 'The controller’s deadline')).state).toBe('closed');
      linesAtTheClose = await linesIn(books, books.november);
    });

    test('refuses a keyed batch, in every edit mode, and a generated one', async () => {
      for (const edit_mode of ['0', '1', '2'])
        expect(codes(await books.submit([claim(books)], { ...NOVEMBER, edit_mode }))).toBe('EF1');
      expect(codes(await books.submit([claim(books)], NOVEMBER, { source: 'payment', approved: true }))).toBe(
        'EF1',
      );
    });

    test('refuses an imported file', async () => {
      const line = claim(books, { year: books.year });
      const file = scratchFile('late.csv', `${Object.keys(line)}\n${Object.values(line)}\n`);
      const { code, json } = await commandLine(books.location)(
        '--org',
        ORG,
        'batch',
        'post',
        file,
        '--fm',
        '05',
        '--json',
      );
      expect([code, codes(json)]).toEqual([1, 'EF1']);
    });

    test('refuses a batch that was held for it', async () => {
      expect(codes(await books.write((context) => releaseBatch(context, held.batch)))).toBe('EF1');
    });

    test('refuses a reversal, which can still go into the current month', async () => {
      const reverse = (fm) => books.write((context) => reverseBatch(context, posted.batch, { fm }));
      expect(codes(await reverse('05'))).toBe('EF1');
      expect(await refusedWith(books.allocate({ period: 'PM' }))).toBe('EF1');
      expect(await refusedWith(books.undo(1))).toBe('EF1');
      expect((await reverse('')).status).toBe('posted');
    });

    test('refuses a transfer from an organization whose month is open', async () => {
      const { findings } = await other.submit(own.transfer, NOVEMBER);
      expect(findings.map(({ message }) => message)).toEqual([
        expect.stringContaining(`closed in organization ${ORG}`),
      ]);
      expect((await other.submit(own.transfer)).status).toBe('posted');
    });

    test('sends batches that were released before the close to error suspense', async () => {
      await books.cycle();
      for (const { batch } of released) {
        const stored = await books.read((context) => readBatch(context, batch));
        expect([stored.status, codes(stored)]).toEqual(['suspended', 'EF1']);
      }
      expect((await show(books)).checklist.find(({ id }) => id === 'suspense').links).toHaveLength(2);
    });

    test('leaves its accrual reversals, recurring entries, checks and settlements to the current month', async () => {
      await books.write(releaseChecks);
      await books.write(settlePayroll);
      const batches = await books.read(({ store }) =>
        store.db
          .selectFrom('batch')
          .selectAll()
          .where('org', '=', ORG)
          .where('status', '=', 'posted')
          .execute(),
      );
      const monthOf = (source) =>
        batches.find((batch) => batch.source === source || batch.id === source).period % 100;
      expect(['accrual', 'recurring', checks.batch, 'settlement'].map(monthOf)).toEqual([6, 6, 6, 6]);
      expect(await linesIn(books, books.november)).toEqual(linesAtTheClose);
    });

    test('reopens only for the role and with a reason, and the log tells both', async () => {
      expect(
        await refusedWith(reopen(books.as(user('ann', 'prepare', 'release', 'tables')), 'Late invoice')),
      ).toBe('S03');
      const controller = books.as(user('cho', 'close'));
      expect(await refusedWith(reopen(controller, ' '))).toBe('Q02');
      await reopen(controller, 'Late invoice');
      await reopen(controller, 'Twice');
      expect((await books.write((context) => releaseBatch(context, held.batch))).status).toBe('posted');
      expect((await show(books)).log).toMatchObject([
        { action: 'reopened', period: books.november, user: 'cho', reason: 'Late invoice' },
        {
          action: 'closed',
          user: '(operator)',
          open_items: expect.arrayContaining(['Every batch has posted']),
        },
        { action: 'prior-month-open set to yes' },
      ]);
      expect((await books.report('MONTHS')).rows.map((row) => row[5])).toEqual([
        'Late invoice',
        'The controller’s deadline',
        '',
      ]);
    });
  });
});

test('from the command line: closing one month leaves the next open in its turn, and only two months can open', async () => {
  const books = await allocatingBooks();
  const [december, january] = ['2026-12-21', '2027-01-04'].map((today) => commandLine(books.location, today));
  expect((await december('month', 'status')).stdout).toMatch(
    /November 2026 \(2026\/05\) is open.[^]*Done +Every batch has posted/,
  );
  expect(await refusedWith(close(books.as(user('ann', 'release'))))).toBe('S03');
  expect((await december('month', 'close')).stdout).toBe('November 2026 (2026/05) is closed.\n');
  expect((await december('month', 'close', 'CM')).stderr).toContain('always open');
  expect((await january('month', 'status', '--json')).json).toMatchObject({
    period: '2026/06',
    state: 'open',
  });
  expect((await january('month', 'open', '2026/05', '--reason', 'Late')).stderr).toContain('closed for good');
  expect((await january('month', 'open', '13', '--reason', 'Audit')).stdout).toBe(
    'Month 13 of 2025 (2025/13) is open.\n',
  );
  expect((await january('month', 'close', '13')).stdout).toContain('is closed');
  expect(codes(await books.check([claim(books, { year: '2025' })], { fm: '13' }))).toContain('EF2');
});

test('the checklist waits for the month’s deposits to reach the bank, and for the bank’s charges to be booked', async () => {
  const books = await allocatingBooks('oregon');
  await books.load({ bank_account: [{ code: '401', title: 'Receipts', number: NUMBER }] });
  const receipt = (deposit, amount) =>
    books.post([{ tc: '190', doc: 'CR', pca: A, object: '0407', deposit, amount }]);
  const failing = async () =>
    (await show(books)).checklist.flatMap(({ id, links }) =>
      links.map(({ title, amount }) => `${id}: ${title} ${amount}`),
    );
  books.clock.date = '2026-11-20';
  await receipt('518', '900');
  books.clock.date = '2026-12-21';
  await receipt('519', '75');
  expect(await failing()).toEqual(['deposits: Deposit 518 900.00']);
  await imported(
    books,
    bai2(
      [
        ['2026-11-23', 90000, '518', 'B1'],
        ['2026-11-30', -1250, '', 'B2', 'Service charge'],
      ],
      { opening: 0 },
    ),
  );
  expect(await failing()).toContain('bank: Receipts: items only at the bank 12.50');
  expect(await failing()).not.toContainEqual(expect.stringContaining('518'));
});

onBothDatabases('a race with the close', (database) => {
  let books, other;
  beforeAll(async () => {
    books = await allocatingBooks('california', database);
    other = await books.another();
    await other.set('prior-month-open', 'yes');
  });

  /** Starts `second` while `first` has done its work and has not committed. Either order of arrival must be safe. */
  async function overlapping(first, second) {
    let started;
    const done = new Promise((resolve) => (started = resolve));
    const firstEnds = books.write(async (context) => {
      const result = await first(context);
      started();
      await pause(100);
      return result;
    });
    await done;
    return (await Promise.all([second(), firstEnds]))[0];
  }

  test('postings and transfers that arrive during it are refused', async () => {
    const results = await overlapping(
      (context) => closeMonth(context, 'PM'),
      () =>
        Promise.all([
          books.submit([claim(books)], NOVEMBER),
          other.submit(OWN.california.transfer, NOVEMBER),
        ]),
    );
    expect(results.map(codes)).toEqual(['EF1', 'EF1']);
  });

  test('a batch that was being released as it arrived does not post afterwards', async () => {
    await reopen(books, 'Again');
    const { batch } = await books.submit([claim(books)], { ...NOVEMBER, edit_mode: '1' }, { action: 'hold' });
    const seen = await overlapping(
      (context) => releaseBatch(context, batch),
      () => close(books, 'Anyway'),
    );
    expect(seen.state).toBe('closed');
    await books.cycle();
    expect((await books.read((context) => readBatch(context, batch))).status).toBe('suspended');
  });

  test('in a crowd, no line of the month follows the position that the log records', async () => {
    await reopen(books, 'Again');
    const before = (await linesIn(books, books.november)).length;
    const post = () => books.submit([claim(books)], NOVEMBER);
    const results = await Promise.all([post(), post(), close(books, 'Anyway'), post(), post()]);
    const lines = await linesIn(books, books.november);
    expect(lines.length - before).toBe(results.filter(({ status }) => status === 'posted').length);
    expect(Math.max(...lines)).toBe(Number((await books.report('MONTHS')).rows[0][4]));
  });
});
