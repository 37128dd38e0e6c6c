import { refusal } from '../refusal';
import type { Context } from '../site';
import { selectPaidLines } from './register';

/** The checks that are printed and not released, each with its batch. */
export const selectPrinted = (context: Context) =>
  selectPaidLines(context).select(['payment.number', 'line.batch']).where('payment.status', '=', 'printed');

/** Paper exists for a numbered batch, so nothing may change, recall or delete it. */
export async function refuseIfNumbered(context: Context, batch: string): Promise<void> {
  const check = await selectPrinted(context).where('line.batch', '=', batch).limit(1).executeTakeFirst();
  if (check) throw refusal('P07', `Batch ${batch} has been printed, as check ${check.number}.`);
}
