// Seeded rules and charges, run through the real services, against a model that keeps exact fractions of a cent.
import { allocatingBooks, BOOKS } from '../server/allocating/support';
import { seeded } from '../support/seeded';
import { dollars } from './audit';

const SEED = Number(process.env.FUNDSHEET_SIMULATION_SEED ?? 1);
const ROUNDS = Math.ceil(Number(process.env.FUNDSHEET_SIMULATION_STEPS ?? 150) / 10);
const POOLS = ['91000', '92000', '93000'];
const PROGRAMS = ['10100', '10200', '20100'];
const PCAS = [...POOLS, ...PROGRAMS];

/** Whole percentages that total 100. */
function percents(random, count) {
  const cuts = Array.from({ length: count - 1 }, () => random.between(0, 100)).sort((a, b) => a - b);
  return [...cuts, 100].map((cut, place) => cut - (cuts[place - 1] ?? 0));
}

/** Each pool charges every later pool and every program. The first program is split over both funds. */
async function newRules(books, random) {
  const weights = POOLS.map((code, step) => {
    const receivers = PCAS.slice(step + 1);
    const method = random.pick(['percent', 'statistic']);
    const figures =
      method === 'percent'
        ? percents(random, receivers.length)
        : receivers.map(() => random.between(1, 9999));
    return { code, step, method, shares: receivers.map((pca, place) => [pca, figures[place]]) };
  });
  const split = percents(random, 2);
  const eachShare = (record) =>
    weights.flatMap(({ code, shares }) => shares.map(([pca, figure]) => record(code, pca, String(figure))));
  await books.load({
    statistic: eachShare((code, pca, quantity) => ({ code, date: '2026-07-31', pca, quantity })),
  });
  await books.rules({
    cost_pool: weights.map(({ code, step, method }) => ({
      code,
      title: 'Pool',
      step: String(step + 1),
      method,
      statistic: code,
      object: random.pick(['', books.objects[0]]),
    })),
    cost_share: eachShare((code, pca, share) => ({ code, pca, share })),
    fund_split: books.appropriations.map((appropriation, place) => ({
      code: PROGRAMS[0],
      appropriation,
      percent: String(split[place]),
    })),
  });
  return { weights, split };
}

describe.each(BOOKS)('allocation in %s', (book) => {
  test('pools end at zero, funds balance, a rerun adds nothing, and an undo restores all', async () => {
    const random = seeded(SEED + BOOKS.indexOf(book));
    const books = await allocatingBooks(book, 'sqlite', '90000000');
    await books.rules({
      appropriation: books.appropriations.map((code) => ({ code, control: 'none' })),
      pca: POOLS.map((code, place) => ({
        code,
        title: 'Pool',
        appropriation: books.appropriations[place % 2],
        fund: books.funds[place % 2],
      })),
    });
    const inCents = (figures) => figures.map((figure) => Math.round(Number(figure) * 100));
    const state = async () => ({
      pcas: inCents(await books.spentBy(...PCAS)),
      cash: inCents(await books.byFund(books.accounts.cash)),
      funds: inCents(await books.byFund(books.accounts.spent)),
    });
    const splitShare = async () =>
      inCents([
        await books.figure('balance', {
          account: books.accounts.spent,
          pca: PROGRAMS[0],
          fund: books.funds[1],
        }),
      ])[0];
    let [total, splitAlready] = [0, 0];

    for (let round = 0; round < ROUNDS; round += 1) {
      if (round === Math.floor(ROUNDS / 2)) books.clock.date = '2027-01-05';
      const { weights, split } = await newRules(books, random);
      const lines = Array.from({ length: random.between(3, 12) }, (_, place) => {
        const amount = random.between(1, random.pick([3, 500, 9_000_000])) * (random.chance(0.2) ? -1 : 1);
        total += amount;
        const index = random.chance(0.4) ? { index: '60' } : {};
        const pca = place === 0 ? POOLS[0] : random.pick(PCAS);
        return {
          ...books.payroll,
          pca,
          object: random.pick(books.objects),
          amount: dollars(amount),
          ...index,
        };
      });
      await books.post(lines);
      const [before, shareBefore] = [await state(), await splitShare()];
      const exact = Object.fromEntries(PCAS.map((pca, place) => [pca, before.pcas[place]]));
      for (const { code, shares } of weights) {
        const whole = shares.reduce((sum, [, figure]) => sum + figure, 0);
        for (const [pca, figure] of shares) exact[pca] += (exact[code] * figure) / whole;
      }

      const { run } = await books.allocate();
      const after = await state();
      for (const pca of POOLS)
        for (const object of books.objects)
          expect(await books.figure('balance', { account: books.accounts.spent, pca, object })).toBe('0.00');
      expect(after.pcas.reduce((sum, amount) => sum + amount)).toBe(total);
      // Each step may round by less than a cent, and pass that on.
      for (const pca of PROGRAMS)
        expect(Math.abs(after.pcas[PCAS.indexOf(pca)] - exact[pca])).toBeLessThan(2 * POOLS.length);
      const newlySplit = after.pcas[POOLS.length] - splitAlready;
      expect(Math.abs((await splitShare()) - shareBefore - (newlySplit * split[1]) / 100)).toBeLessThan(1);
      for (const fund of [0, 1])
        expect(after.cash[fund] + after.funds[fund]).toBe(before.cash[fund] + before.funds[fund]);
      expect([await books.byFund('*'), await books.byFund(books.accounts.clearing)].flat()).toEqual(
        Array(4).fill('0.00'),
      );
      expect((await books.allocate()).run).toBeNull();

      if (run && random.chance(0.3)) {
        await books.undo(run.run);
        expect(await state()).toEqual(before);
      } else splitAlready = after.pcas[POOLS.length];
    }
    await books.expectSound();
  });
});
