import fc from 'fast-check';
import { groupedDecimal, parseCents, plainDecimal, sum } from '../../../src/money/cents';
import { applyRate, splitByWeights } from '../../../src/money/shares';

test('200.00 at 25, 25 and 50 percent, and 100.00 in thirds', () => {
  expect(splitByWeights(20000n, [25, 25, 50])).toEqual([5000n, 5000n, 10000n]);
  expect(splitByWeights(10000n, [1, 1, 1])).toEqual([3334n, 3333n, 3333n]);
  expect(splitByWeights(-10000n, [1, 1, 1])).toEqual([-3334n, -3333n, -3333n]);
});

test('the parts of any split sum to the whole', () => {
  const amounts = fc.bigInt({ min: -(10n ** 13n), max: 10n ** 13n });
  const weights = fc.array(
    fc.integer({ min: 1, max: 1e7 }).map((weight) => weight / 1000),
    { minLength: 1, maxLength: 20 },
  );
  fc.assert(
    fc.property(amounts, weights, (amount, shares) => sum(splitByWeights(amount, shares)) === amount),
    { seed: 1 },
  );
});

test('a rate rounds half up', () => {
  expect(applyRate(100000n, 12 * 30, 100 * 365)).toBe(986n);
  expect([applyRate(5n, 1, 2), applyRate(-5n, 1, 2)]).toEqual([3n, -3n]);
});

test('cents are written and read without loss', () => {
  expect([plainDecimal(-5n), groupedDecimal(-123456789n), parseCents('-0.5')]).toEqual([
    '-0.05',
    '-1,234,567.89',
    -50n,
  ]);
  fc.assert(
    fc.property(fc.bigInt(), (amount) => parseCents(plainDecimal(amount)) === amount),
    { seed: 1 },
  );
});
