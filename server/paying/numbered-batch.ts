import { refusal } from '../refusal';
import type { Context } from '../site';

/** The checks that are printed and not released, each with its batch. */
export const selectPrinted = ({ store, org }: Context) =>
  store.db
    .selectFrom('payment')
    .innerJoin('payment_line', (join) =>
      join.onRef('payment_line.org', '=', 'payment.org').onRef('payment_line.number', '=', 'payment.number'),
    )
    .select(['payment.number', 'payment_line.batch'])
    .where('payment.org', '=', org)
    .where('payment.status', '=', 'printed');

/** Paper exists for a numbered batch, so nothing may change, recall or delete it. */
export async function refuseIfNumbered(context: Context, batch: string): Promise<void> {
  const check = await selectPrinted(context)
    .where('payment_line.batch', '=', batch)
    .limit(1)
    .executeTakeFirst();
  if (check) throw refusal('P07', `Batch ${batch} has been printed, as check ${check.number}.`);
}
