import type { Cents } from '../money/cents';
import { splitByWeights } from '../money/shares';
import type { Cost } from './costs';

/**
 * Gives each cost's shares. The running total is what is split, so each cost is used up to the cent and each
 * receiver's total is its share of the whole, however many small costs there are.
 */
export function spread(costs: readonly Cost[], weights: readonly string[]): [Cost, Cents[]][] {
  let total = 0n;
  let given = weights.map(() => 0n);
  return costs.map((cost) => {
    const before = given;
    total += cost.amount;
    given = splitByWeights(total, weights);
    return [cost, given.map((share, place) => share - (before[place] ?? 0n))];
  });
}
