import { periodOn, type Period } from '../../src/calendar/periods';
import type { Ledger } from '../../src/posting/effects';
import { codingFromKey } from '../../src/posting/line';
import { holdersOf, Totals, weightIn } from '../../src/posting/totals';
import { heldFunds } from '../paying/checks/held-funds';
import type { Context } from '../site';

/**
 * The totals that fund control starts from for a posting to this month. They leave out authority that
 * begins later, and count the checks that are printed and not yet posted.
 */
export async function readControlTotals(
  { store, book, today }: Context,
  org: string,
  period: Period,
): Promise<Totals> {
  const totals = await heldFunds(store, org);
  const stored = await store.db
    .selectFrom('control_total')
    .select(['holder', 'bucket', 'amount'])
    .where('org', '=', org)
    .execute();
  for (const { holder, bucket, amount } of stored) totals.add(holder, bucket, amount);

  const rows = await store.db
    .selectFrom('balance')
    .innerJoin('coding', (join) =>
      join.onRef('coding.org', '=', 'balance.org').onRef('coding.id', '=', 'balance.coding'),
    )
    .select(['ledger', 'bucket', 'debits', 'credits', 'coding.key'])
    .where('balance.org', '=', org)
    // With both ends given, SQLite takes the index on the period.
    .where('period', '>', Math.max(period, periodOn(book.calendar, today)))
    .where('period', '<', 1_000_000)
    .execute();
  const later = new Totals();
  for (const { ledger, bucket, debits, credits, key } of rows) {
    if (ledger !== 'GL')
      for (const holder of holdersOf(book, ledger as Ledger, codingFromKey(key)))
        later.add(holder, bucket, debits - credits);
  }
  for (const [holder, buckets] of later.byHolder) {
    for (const [bucket, amount] of buckets) {
      if (amount * BigInt(weightIn(book, { budget: 1, allotted: 1 }, bucket)) > 0n)
        totals.add(holder, bucket, -amount);
    }
  }
  return totals;
}
