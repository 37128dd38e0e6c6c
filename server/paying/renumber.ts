// What a run of checks and a run of warrants share: numbers that are free, and new ones after a misprint.
import { finding } from '../../src/edits/finding';
import { serialOf } from '../../src/paying/check-numbers';
import { Refusal } from '../refusal';
import type { Context } from '../site';
import { giveUpLines, insertPayments, paymentsNumbered, updatePayments, type Payment } from './register';

export async function refuseUsed(context: Context, noun: string, numbers: readonly string[]): Promise<void> {
  const used = await paymentsNumbered(context, numbers);
  if (used.length > 0)
    throw new Refusal(
      used.map(({ number, issued_on, status }) =>
        finding('P03', `${noun} ${number} was used on ${issued_on}, and is ${status}.`, { field: 'first' }),
      ),
    );
}

/** Voids the payments, and gives each one's payee and lines to the next of the numbers. Nothing posts. */
export async function renumber(
  context: Context,
  spoiled: readonly Payment[],
  numbers: readonly string[],
): Promise<Payment[]> {
  const [{ today }, [run = '']] = [context, numbers];
  await updatePayments(context, spoiled, { status: 'spoiled', ended_on: today, note: `Restarted at ${run}` });
  await giveUpLines(context, spoiled);
  const reissued = spoiled.map((payment, at) => {
    const number = numbers[at] ?? '';
    const posted_on = payment.posted_on && today;
    return {
      ...payment,
      number,
      serial: serialOf(number),
      run,
      issued_on: today,
      posted_on,
      replaces: payment.number,
    };
  });
  await insertPayments(context, reissued);
  return reissued;
}
