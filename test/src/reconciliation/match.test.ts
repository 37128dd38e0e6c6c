import { addDays } from '../../../src/calendar/dates';
import { decisionProblem, matchItems, proofOf } from '../../../src/reconciliation/match';
import { seeded } from '../../support/seeded';

/** `'a 3 500 C12'`: ID, day of December, cents and references. */
const side = (rows) =>
  rows.map((row) => {
    const [id, day, amount, ...references] = row.split(' ');
    return {
      id,
      date: day === '-' ? '' : `2026-12-${day.padStart(2, '0')}`,
      amount: BigInt(amount),
      references,
    };
  });
const ids = (items) => items.map(({ id }) => id).join('+');
const pair = ({ ours, theirs }) => `${ids(ours)}=${ids(theirs)}`;

function outcome(ours, theirs, options = {}) {
  const found = matchItems({ ours: side(ours), theirs: side(theirs) }, { days: 3, ...options });
  return [
    ...found.matched.map((match) => `${pair(match)} ${match.reason}`),
    ...found.differing.map((match) => `differ ${pair(match)}`),
    ...found.offers.map((match) => `offer ${pair(match)}`),
    ...[...found.unmatched.ours, ...found.unmatched.theirs].map(({ id }) => `only ${id}`),
  ];
}

test('a reference matches at any distance, however it is punctuated', () => {
  expect(outcome(['a 1 500 VP1 011-147', 'b 28 500'], ['x 28 500 11147'])).toEqual([
    'a=x Same reference and amount',
    'only b',
  ]);
});

test('an amount matches up to the last day of the window, with its sign, and never without a date', () => {
  expect(
    outcome(['a 1 500', 'b 1 700', 'c 1 900', 'd - 30'], ['w 4 500', 'x 5 700', 'y 1 -900', 'z 1 30']),
  ).toEqual(['a=w Same amount, 3 days apart', ...['b', 'c', 'd', 'x', 'y', 'z'].map((id) => `only ${id}`)]);
});

test('a check cashed for another amount differs, and does not pass for another check', () => {
  expect(outcome(['a 1 100 1041', 'b 1 110 1042'], ['x 2 110 1041'])).toEqual(['differ a=x', 'only b']);
  expect(outcome(['b 1 110 1042'], ['x 2 110 1043'])).toEqual(['offer b=x']);
});

test('a check that cleared twice is offered, not matched', () => {
  expect(outcome(['a 1 100 77'], ['x 2 100 77', 'y 9 100 77'])).toEqual(['offer a=x', 'offer a=y']);
});

test('an ambiguous match is offered, and one decision settles the rest', () => {
  const [ours, theirs] = [
    ['a 1 500', 'b 2 500'],
    ['x 2 500', 'y 3 500'],
  ];
  expect(outcome(ours, theirs)).toEqual(['offer b=x', 'offer a=x', 'offer b=y', 'offer a=y']);
  expect(outcome(ours, theirs, { accepted: [{ ours: ['a'], theirs: ['x'] }] })).toEqual([
    'a=x Accepted by the user',
    'b=y Same amount, 1 day apart',
  ]);
  expect(outcome(ours, ['x 2 500'], { declined: ['x'] })).toEqual(['only a', 'only b', 'only x']);
});

test('several match one, in both directions', () => {
  expect(outcome(['a 1 100 D7', 'b 20 250 D7'], ['x 9 350 D7'])).toEqual([
    'a+b=x Same reference, and the same total',
  ]);
  expect(outcome(['a 1 100', 'b 2 250', 'c 2 7', 'd 20 -90'], ['x 3 350', 'y 19 -60', 'z 21 -30'])).toEqual([
    'a+b=x 2 of ours within 3 days add up to one of theirs',
    'd=y+z 2 of theirs within 3 days add up to one of ours',
    'only c',
  ]);
  expect(outcome(['a 1 10', 'b 1 40', 'c 2 20', 'd 3 30'], ['x 3 50'])).toEqual([
    'offer a+b=x',
    'offer c+d=x',
  ]);
});

test('among many items, only a whole day is taken for a sum', () => {
  const day = Array.from({ length: 17 }, (_, place) => `a${place} 1 ${2 ** place}`);
  expect(outcome(day, ['x 2 131071'])[0]).toMatch(/=x 17 of ours of one day/);
  expect(outcome(day, ['x 2 65537'])).toContain('only x');
});

test('an entry and its reversal cancel', () => {
  expect(outcome(['a 1 100 JV1', 'b 9 -100 JV1'], [])).toEqual([
    'a+b= Same reference, and they cancel each other',
  ]);
});

test('a decision cannot use an item twice, or one that is not there', () => {
  const items = { ours: side(['a 1 5']), theirs: side(['x 1 5', 'y 1 5']) };
  const problem = (...accepted) => decisionProblem(items, { days: 0, accepted });
  expect(problem({ ours: ['a'], theirs: ['x'] })).toBeUndefined();
  expect(problem({ ours: ['a'], theirs: ['x'] }, { ours: ['a'], theirs: ['y'] })).toMatch(/^Our item a/);
  expect(problem({ ours: ['a'], theirs: ['z'] })).toMatch(/^Their item z/);
});

test('the proof shows a total that the items do not reach', () => {
  const matching = matchItems(
    { ours: side(['a 1 100 1', 'b 1 40']), theirs: side(['x 1 110 1', 'y 9 7']) },
    { days: 0 },
  );
  expect(proofOf(matching, 141n, 117n)).toEqual({
    ...{ ours: 141n, theirs: 117n, difference: 24n },
    ...{ only_ours: 40n, only_theirs: -7n, differing: -10n, undecided: 0n, unexplained: 1n },
  });
});

test('whatever the items and decisions, each item is in one place, and the proof holds', () => {
  const total = (items) => items.reduce((sum, { amount }) => sum + amount, 0n);
  const reached = new Set();
  for (let seed = 1; seed <= 400; seed++) {
    const { between, chance } = seeded(seed);
    const [amounts, references, days] = [between(2, 60), between(2, 40), between(0, 4)];
    const make = (prefix) =>
      Array.from({ length: between(0, 30) }, (_, place) => ({
        id: prefix + place,
        date: chance(0.05) ? '' : addDays('2026-12-01', between(0, 20)),
        amount: BigInt(between(-3, amounts)),
        references: Array.from({ length: between(0, 2) }, () => `R${between(1, references)}`),
        batch: `B${between(1, 2)}`,
      }));
    const items = { ours: make('o'), theirs: make('t') };
    const accepted = [];
    for (let round = 0; round < 3; round++) {
      const found = matchItems(items, { days, accepted });
      const places = [...found.matched, ...found.differing, found.unmatched, found.undecided];
      for (const whose of ['ours', 'theirs'])
        expect([seed, places.flatMap((place) => place[whose].map(({ id }) => id)).sort()]).toEqual([
          seed,
          items[whose].map(({ id }) => id).sort(),
        ]);
      expect([seed, found.matched.filter(({ ours, theirs }) => total(ours) !== total(theirs))]).toEqual([
        seed,
        [],
      ]);
      expect([seed, proofOf(found, total(items.ours), total(items.theirs)).unexplained]).toEqual([seed, 0n]);
      for (const { reason } of [...found.matched, ...found.differing])
        reached.add(reason.replace(/\d+ /g, ''));
      const [offer] = found.offers;
      if (!offer) break;
      accepted.push({ ours: offer.ours.map(({ id }) => id), theirs: offer.theirs.map(({ id }) => id) });
      expect([seed, decisionProblem(items, { days, accepted })]).toEqual([seed, undefined]);
    }
  }
  expect(reached.size).toBeGreaterThan(10);
});
