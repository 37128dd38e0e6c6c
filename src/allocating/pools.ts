// Spreads one pool over its receivers.
import { fundingYearOf, periodText } from '../calendar/periods';
import { finding, type Finding } from '../edits/finding';
import { applyRate, totalsOneHundred } from '../money/shares';
import type { TableRecord } from '../tables/definition';
import { anyAboveZero, basesOf, goesByTheMonth, product } from './bases';
import { byCoding, chargesOf, totalOf, type Entry, type Outcome, type Workings } from './costs';
import { spread } from './spread';
import { METHODS } from './tables';

export const stepOf = (pool: TableRecord) => Number(pool.step ?? 1);
const goesByRate = ({ method }: TableRecord) => method === 'rate' || method === 'unit';

function methodOf({ method = '', statistic }: TableRecord): string {
  if (method === 'statistic') return `Statistic ${statistic}`;
  return method === 'unit' ? `A rate for each unit of ${statistic}` : (METHODS[method] ?? '');
}

function faultsOf(
  workings: Workings,
  pool: TableRecord,
  receivers: readonly TableRecord[],
  bases: readonly string[],
): Finding[] {
  const { tables, period } = workings;
  const { year = '', method } = pool;
  const name = `Pool ${pool.code} (${year})`;
  if (receivers.length === 0) return [finding('A04', `${name} has no receivers.`)];
  const faults = receivers.flatMap(({ pca = '', share }) => {
    const next = tables.get('cost_pool', year, pca);
    if (next && next.active !== 'no' && stepOf(next) <= stepOf(pool))
      return [
        finding(
          'A05',
          `${name} is in step ${stepOf(pool)}, and charges pool ${pca} of step ${stepOf(next)}.`,
        ),
      ];
    return goesByRate(pool) && !share ? [finding('A04', `${name} has no rate for PCA ${pca}.`)] : [];
  });
  if (method === 'percent' && !totalsOneHundred(bases))
    faults.push(finding('A03', `${name} has shares of ${bases.join(', ')} percent.`));
  if (method === 'statistic' && !anyAboveZero(bases))
    faults.push(
      finding(
        'A04',
        `${name} goes by ${pool.statistic}, of which its receivers have none for ${periodText(period)}.`,
      ),
    );
  if (method === 'cost' && !anyAboveZero(bases)) {
    const when = `${goesByTheMonth(workings, pool) ? 'in' : 'through'} ${periodText(period)}`;
    faults.push(finding('A04', `${name} goes by actual cost, and its receivers have none ${when}.`));
  }
  return faults;
}

/**
 * A share method empties the pool, so all that it holds is new. A rate charges what the year's base has earned, less
 * what earlier runs charged, and leaves any difference from actual cost in the pool.
 */
export function allocatePool(
  workings: Workings,
  pool: TableRecord,
  receivers: readonly TableRecord[],
): Outcome {
  const { book, costs, period, lookUp } = workings;
  const { year = '', code: rule = '', title = '', method = '', object } = pool;
  const held = byCoding(costs.spent.of(year, rule));
  const common = { part: 'pool', step: stepOf(pool), rule } as const;
  const outcome = { ...common, year, title, method: methodOf(pool), before: totalOf(held) };
  // Counts have no funding year, so each year's copy of a pool would charge for the same units again.
  const idle =
    method === 'unit'
      ? Number(year) !== fundingYearOf(book.calendar, period)
      : held.length === 0 && !goesByRate(pool);
  if (idle) return { ...outcome, entries: [], findings: [] };
  const bases = basesOf(workings, pool, receivers);
  const findings = faultsOf(workings, pool, receivers, bases);
  if (findings.length > 0) return { ...outcome, entries: [], findings };

  const entry = { ...common, period, to_org: '', base: '', rate: '' };
  if (goesByRate(pool)) {
    const charges = receivers.map(({ pca = '', index, share: rate = '0' }, place): Entry => {
      const base = bases[place] ?? '0';
      const earned = applyRate(100n, product(base, rate), method === 'rate' ? 100 : 1);
      const charged = chargesOf(costs.earlier.of(year, pca)).filter(
        (earlier) => earlier.part === 'pool' && earlier.rule === rule,
      );
      const coding = lookUp({ year, pca, index, object });
      return { ...entry, side: 'charge', coding, base, rate, amount: earned - totalOf(charged) };
    });
    const coding = lookUp({ year, pca: rule, object });
    const credit: Entry = { ...entry, side: 'credit', coding, amount: totalOf(charges) };
    return { ...outcome, entries: [...byCoding(charges), ...byCoding([credit])], findings };
  }

  const charges = spread(held, bases).flatMap(([{ coding }, shares]) =>
    receivers.map(({ pca, index = coding.index }, place): Entry => {
      const [base = '', amount = 0n] = [bases[place], shares[place]];
      const charged = lookUp({ year, pca, index, object: object ?? coding.object });
      return { ...entry, side: 'charge', coding: charged, base, amount };
    }),
  );
  const credits = held.map(({ coding, amount }): Entry => ({ ...entry, side: 'credit', coding, amount }));
  return { ...outcome, entries: [...byCoding(charges), ...credits], findings };
}
