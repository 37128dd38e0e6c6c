import type { Cost } from '../../src/allocating/costs';
import type { Measure } from '../../src/books/book';
import type { PeriodSpan } from '../../src/calendar/periods';
import { weightIn } from '../../src/posting/totals';
import { known, readCodings } from '../journal/dimensions';
import type { Context } from '../site';
import { oneOf } from '../store/store';

/** One measure of the appropriation file, by coding and month. */
export async function measureOf(
  { store, org, book }: Context,
  measure: Measure,
  { from, to }: PeriodSpan,
): Promise<Cost[]> {
  const weight = (bucket: string) => BigInt(weightIn(book, { [measure]: 1 }, bucket));
  const buckets = Object.keys(book.balanceTypes).filter((bucket) => weight(bucket) !== 0n);
  const rows = await store.db
    .selectFrom('balance')
    .select(['bucket', 'coding', 'period', 'debits', 'credits'])
    .where('org', '=', org)
    .where('ledger', '=', 'AP')
    .where(oneOf(store, 'bucket', buckets))
    .where('period', '>=', from)
    .where('period', '<=', to)
    .execute();
  const codings = await readCodings(
    store,
    org,
    rows.map(({ coding }) => coding),
  );
  return rows.map(({ bucket, coding, period, debits, credits }) => ({
    coding: known(codings, coding),
    period,
    amount: (debits - credits) * weight(bucket),
  }));
}
