import Decimal from 'decimal.js';
import { absolute, sum, type Cents } from './cents';

const Exact = Decimal.clone({ precision: 60, rounding: Decimal.ROUND_HALF_UP });

/** `amount × numerator / denominator`, rounded half up, away from zero. */
export function applyRate(amount: Cents, numerator: Decimal.Value, denominator: Decimal.Value): Cents {
  return BigInt(new Exact(amount.toString()).times(numerator).dividedBy(denominator).toFixed(0));
}

/** Splits by largest remainder, so the parts sum to the whole. A tie favours the earlier part. */
export function splitByWeights(amount: Cents, weights: readonly Decimal.Value[]): Cents[] {
  const whole = new Exact(absolute(amount).toString());
  const totalWeight = Exact.sum(0, ...weights);
  if (totalWeight.lte(0)) throw new Error('A split needs weights that sum to more than zero.');
  const parts = weights.map((weight) => {
    const scaled = whole.times(weight);
    return {
      cents: BigInt(scaled.dividedToIntegerBy(totalWeight).toFixed(0)),
      remainder: scaled.modulo(totalWeight),
    };
  });
  const leftOver = absolute(amount) - sum(parts.map((part) => part.cents));
  const byRemainder = [...parts].sort((a, b) => b.remainder.comparedTo(a.remainder));
  for (const part of byRemainder.slice(0, Number(leftOver))) part.cents += 1n;
  return parts.map((part) => (amount < 0n ? -part.cents : part.cents));
}

export function totalsOneHundred(percents: readonly Decimal.Value[]): boolean {
  return Exact.sum(0, ...percents).equals(100);
}
