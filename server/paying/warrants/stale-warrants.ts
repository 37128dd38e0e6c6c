// Warrants that were never presented.
import type { PaymentRun } from '../../../src/api/paying';
import { addDays } from '../../../src/calendar/dates';
import { refusal } from '../../refusal';
import type { Context } from '../../site';
import { postCancellations } from '../cancel-payment';
import { runOf, selectPayments, updatePayments, withLines } from '../register';

/** A payee needs time to present a warrant, so a slip of the finger must not cancel this month's. */
const FEWEST_DAYS = 90;

function staleRows(context: Context, days: string) {
  if (!/^\d{1,4}$/.test(days.trim()) || Number(days) < FEWEST_DAYS)
    throw refusal('Q02', `"${days}" is not a number of days from ${FEWEST_DAYS} to 9999.`, { field: 'days' });
  return selectPayments(context)
    .where('kind', '=', 'warrant')
    .where('status', '=', 'outstanding')
    .where('issued_on', '<=', addDays(context.today, -Number(days)))
    .orderBy('number')
    .execute();
}

export const staleWarrants = async (context: Context, days: string): Promise<PaymentRun> =>
  runOf(await staleRows(context, days));

export async function cancelStaleWarrants(context: Context, days: string): Promise<PaymentRun> {
  const stale = await withLines(context, await staleRows(context, days));
  if (stale.length === 0) throw refusal('P06', `No warrant has been outstanding for ${days} days.`);
  await postCancellations(context, stale, false);
  await updatePayments(context, stale, {
    status: 'cancelled',
    ended_on: context.today,
    note: `Stale after ${Number(days)} days`,
  });
  return runOf(stale);
}
