// From its numbering to its release, a check holds its funds: every other posting is edited as if the check had posted.
import { Totals } from '../../../src/posting/totals';
import type { Context } from '../../site';
import type { Store } from '../../store/store';

export async function holdFunds({ store, org }: Context, batch: string, changes: Totals): Promise<void> {
  await store.insert(
    'check_hold',
    ['org', 'batch', 'holder', 'bucket', 'amount'],
    [...changes.byHolder].flatMap(([holder, buckets]) =>
      [...buckets].map(([bucket, amount]) => [org, batch, holder, bucket, amount]),
    ),
  );
}

export async function freeFunds({ store, org }: Context, batch: string): Promise<void> {
  await store.db.deleteFrom('check_hold').where('org', '=', org).where('batch', '=', batch).execute();
}

/** With a `sign` of -1n it takes them out again, for whoever plans the numbered batches themselves. */
export async function heldFunds(store: Store, org: string, sign = 1n): Promise<Totals> {
  const held = new Totals();
  const rows = await store.db.selectFrom('check_hold').selectAll().where('org', '=', org).execute();
  for (const { holder, bucket, amount } of rows) held.add(holder, bucket, amount * sign);
  return held;
}
