// What each of a pool's receivers is measured by.
import Decimal from 'decimal.js';
import { ADJUSTMENT_MONTH, fiscalMonthOf, fiscalYearOf, periodOn } from '../calendar/periods';
import { plainDecimal } from '../money/cents';
import { allowedBy } from '../tables/allowed-by';
import type { TableRecord } from '../tables/definition';
import { totalOf, type Workings } from './costs';

const Exact = Decimal.clone({ precision: 60 });

/** A share of a pool goes by the latest month that was counted. A rate goes by all that the year has counted. */
function statistics({ book, tables, period }: Workings, pool: TableRecord): Map<string, Decimal> {
  const counts = tables
    .all('statistic')
    .filter(({ code }) => code === pool.statistic)
    .map((record) => ({ record, month: periodOn(book.calendar, record.date ?? '') }))
    .filter(({ month }) => month <= period);
  const latest = counts.reduce((most, { month }) => Math.max(most, month), 0);
  const sums = new Map<string, Decimal>();
  for (const { record, month } of counts) {
    const { pca = '', quantity = 0 } = record;
    if (pool.method === 'unit' ? fiscalYearOf(month) === fiscalYearOf(period) : month === latest)
      sums.set(pca, Exact.add(sums.get(pca) ?? 0, quantity));
  }
  return sums;
}

/** Month 13 has too little cost of its own to go by. */
export const goesByTheMonth = ({ period }: Workings, pool: TableRecord) =>
  pool.method === 'cost' && pool.base_period !== 'year' && fiscalMonthOf(period) !== ADJUSTMENT_MONTH;

function directCost(workings: Workings, pool: TableRecord, pca: string): string {
  const { book, costs, period } = workings;
  const from = goesByTheMonth(workings, pool) ? period : 0;
  const total = totalOf(
    costs.direct
      .of(pool.year ?? '', pca)
      .filter((cost) => cost.period >= from)
      .filter(({ coding }) => allowedBy(book, pool, 'base_objects', 'object', coding.object)),
  );
  return plainDecimal(total < 0n ? 0n : total);
}

export function basesOf(workings: Workings, pool: TableRecord, receivers: readonly TableRecord[]): string[] {
  if (pool.method === 'percent') return receivers.map(({ share = '0' }) => share);
  if (pool.method === 'cost' || pool.method === 'rate')
    return receivers.map(({ pca = '' }) => directCost(workings, pool, pca));
  const counted = statistics(workings, pool);
  return receivers.map(({ pca = '' }) => counted.get(pca)?.toFixed() ?? '0');
}

export const anyAboveZero = (bases: readonly string[]) => bases.some((base) => /[1-9]/.test(base));

/** `base × rate`, exactly. */
export const product = (base: string, rate: string) => Exact.mul(base, rate);
