// Three years of seeded postings, each closed and opened, against a plain model of budgets, orders and equity.
import { execFileSync, spawnSync } from 'node:child_process';
import { undoClose } from '../../server/closing/undo-close';
import { runTieOuts } from '../../server/reconciliation/tie-outs';
import { cents, sum } from '../../src/money/cents';
import { CODES, funding, yearBooks } from '../server/closing/support';
import { commandLine } from '../support/command-line';
import { POSTGRES } from '../support/databases';
import { seeded } from '../support/seeded';
import { dollars } from './audit';

const SEED = Number(process.env.FUNDSHEET_SIMULATION_SEED ?? 1);
const INDICATORS = { 100: '0', 101: '1', 102: '2', 109: '9' };
const withHledger = spawnSync('hledger', ['--version']).status === 0 || process.env.CI ? test : test.skip;

/** Amounts are cents. `budgets` is by year and appropriation, and holds what was granted less what has left it. */
class Model {
  budgets = new Map();
  orders = [];
  granted = 0;
  reverted = 0;
  equity = 0;
  /** The result of each fiscal year that is not closed. */
  results = new Map();

  of(year, code) {
    const key = `${year} ${code}`;
    if (!this.budgets.has(key)) this.budgets.set(key, { year, code, budget: 0, spent: 0 });
    return this.budgets.get(key);
  }

  earn(fiscal, amount) {
    this.results.set(fiscal, (this.results.get(fiscal) ?? 0) + amount);
  }

  spend(fiscal, year, code, amount) {
    this.of(year, code).spent += amount;
    this.earn(fiscal, -amount);
  }

  close(fiscal, newYear) {
    this.equity += this.results.get(fiscal);
    for (const held of [...this.budgets.values()].filter(
      ({ year, code }) => year < newYear && INDICATORS[code] !== '0',
    )) {
      const [unspent, reverts] = [held.budget - held.spent, INDICATORS[held.code] === '1'];
      held.budget -= unspent;
      if (reverts) this.reverted += unspent;
      else this.of(newYear, held.code).budget += unspent;
      for (const order of this.orders.filter(({ year, code }) => year === held.year && code === held.code))
        Object.assign(order, reverts ? { open: 0 } : { year: newYear });
    }
  }
}

describe.each([
  ['california', 'sqlite'],
  ['oregon', POSTGRES ? 'postgres' : 'sqlite'],
])('Three years under %s, on %s', (book, database) => {
  const { between, pick } = seeded(SEED);
  const model = new Model();
  const { fund, more, marked } = CODES[book];
  const otherFund = book === 'oregon' ? '3400' : '0044';
  const fiscalOf = (start) => (book === 'oregon' ? start + 1 : start);
  const fundingOf = (start) => String(book === 'oregon' ? fiscalOf(start) | 1 : start);
  const codes = Object.keys(INDICATORS);
  const indicators = Object.fromEntries(codes.map((code) => [code, { reversion: INDICATORS[code] }]));
  let books, nominal;

  async function grant(year) {
    if (model.budgets.has(`${year} 100`)) return;
    await books.load(funding(year, fund, indicators));
    await books.post(codes.map((appropriation) => books.line('budget', 500_000, { appropriation, year })));
    for (const code of codes) model.of(year, code).budget += 50_000_000;
    model.granted += codes.length * 50_000_000;
  }

  /** Until the prior year is closed, its reverting appropriation is left alone. */
  async function work(start, count) {
    const [fiscal, year] = [fiscalOf(start), fundingOf(start)];
    for (let step = 0; step < count; step++) {
      const [amount, code, kind] = [between(1, 900_000), pick(codes), between(0, 3)];
      const order = pick(
        model.orders.filter((one) => one.open > 0 && (one.year === year || one.code !== '101')),
      );
      if (kind === 0) {
        await books.enter('receive', dollars(amount), { year, fund: pick([fund, otherFund]) });
        model.earn(fiscal, amount);
      } else if (kind === 1) {
        await books.enter('spend', dollars(amount), { year, pca: code });
        model.spend(fiscal, year, code, amount);
      } else if (kind === 2 && order) {
        const paid = between(1, order.open);
        await books.enter('pay', dollars(paid), { year: order.year, ref_doc: order.doc });
        order.open -= paid;
        model.spend(fiscal, order.year, order.code, paid);
      } else {
        const doc = `PO${String(model.orders.length).padStart(6, '0')}`;
        await books.enter('order', dollars(amount), { year, pca: code, doc });
        model.orders.push({ doc, year, code, open: amount });
      }
    }
  }

  const trialBalance = async (period, column) =>
    (await books.rows('G01', `fund account ${column}`, { period })).filter((row) => !row.endsWith(' 0.00'));
  const isReal = (row) => !nominal.includes(row.split(' ')[1]) && row.split(' ')[1] !== '_';

  async function audit(start, closed) {
    const [prior, fiscal] = [String(fiscalOf(start) - 1), String(fiscalOf(start))];
    const [ending, opening] = [await trialBalance(prior, 'closing'), await trialBalance(fiscal, 'opening')];
    expect(opening.filter(isReal)).toEqual(ending.filter(isReal));
    expect([ending, opening].map((rows) => rows.every(isReal))).toEqual([closed, closed]);
    for (const rows of [ending, await trialBalance(fiscal, 'closing')])
      for (const one of [fund, otherFund]) {
        const amounts = rows.filter((row) => row.startsWith(one)).map((row) => cents(row.split(' ')[2]));
        expect(sum(amounts)).toBe(0n);
      }
    expect(await books.figure('balance', { account: more.equity })).toBe(dollars(-model.equity || 0));

    for (const { year, code, budget, spent } of model.budgets.values()) {
      const open = model.orders
        .filter((one) => one.year === year && one.code === code)
        .reduce((total, one) => total + one.open, 0);
      const expected = [budget, spent, open, budget - spent - open].map((amount) => Number(dollars(amount)));
      expect([year, code, await books.position(code, year)]).toEqual([year, code, expected]);
    }
    expect(await books.figure('budget', { appropriation: '*', year: '2000:2099' })).toBe(
      dollars(model.granted - model.reverted),
    );
    expect((await books.read((context) => runTieOuts(context))).ties).toBe(true);
  }

  beforeAll(async () => {
    books = await yearBooks(book, indicators, { today: '2025-09-15', database, year: fundingOf(2025) });
    const { account } = books.site.facts.book.startingTables;
    nominal = account
      .filter(({ type }) => ['revenue', 'expenditure', 'clearing'].includes(type))
      .map(({ code }) => code);
    await grant(fundingOf(2025));
  });

  test.each([2025, 2026, 2027])('the year from July %d is worked, closed and opened', async (start) => {
    const [fiscal, year, newYear] = [fiscalOf(start), fundingOf(start), fundingOf(start + 1)];
    books.clock.date = `${start + 1}-06-20`;
    await work(start, 24);
    books.clock.date = `${start + 1}-08-10`;
    await grant(newYear);
    await books.set('prior-year-open', 'yes');
    const accrued = between(1, 90_000);
    await books.enter(
      'accrue',
      dollars(accrued),
      { year, pca: '109' },
      { ...marked, fm: '13', number: 'A01' },
    );
    model.spend(fiscal, year, '109', accrued);
    await work(start + 1, 6);
    await audit(start + 1, false);

    await books.close();
    await books.write((context) => undoClose(context, 'To prove that it can be'));
    await audit(start + 1, false);
    await books.close();
    model.close(fiscal, newYear);
    await work(start + 1, 4);
    await audit(start + 1, true);

    await books.open();
    model.spend(fiscal + 1, year, '109', -accrued);
    await audit(start + 1, true);
    expect(await books.damage()).toEqual([]);
  });

  withHledger(
    'verify passes, and hledger has the same balances at each year’s end (needs hledger)',
    async () => {
      const fundsheet = commandLine(books.location, books.clock.date);
      expect((await fundsheet('verify')).code).toBe(0);
      expect([model.reverted, model.orders.filter(({ open }) => open > 0).length]).not.toContain(0);
      const input = (await fundsheet('export', '--format', 'ledger')).stdout;
      for (const start of [2025, 2026, 2027, 2028]) {
        const words = [
          '-f',
          '-',
          '--strict',
          'balance',
          '-N',
          '--format',
          '%(account) %(total)',
          '--end',
          `${start + 1}-07-01`,
        ];
        const theirs = execFileSync('hledger', words, { input }).toString().trim().split('\n');
        expect(await trialBalance(String(fiscalOf(start)), 'closing')).toEqual(
          theirs.map((line) => line.replace(/^9990:(\d+):(\d+) +/, '$1 $2 ')),
        );
      }
    },
  );
});
