// The cycle numbers and posts warrants. Their paper can be drawn until someone confirms that it was printed.
import type { WarrantDesk, WarrantRun } from '../../../src/api/paying';
import { refusal } from '../../refusal';
import type { Context } from '../../site';
import { numbersOf, runOf, selectPayments, updatePayments, withLines } from '../register';
import { refuseUsed, renumber } from '../renumber';
import { keepNextWarrant, nextWarrant, readWarrant, writtenWarrant } from './warrant-stock';

const unprinted = (context: Context) =>
  selectPayments(context)
    .where('kind', '=', 'warrant')
    .where('status', '=', 'outstanding')
    .where('printed_on', '=', '')
    .orderBy('number')
    .execute();

export async function warrantDesk(context: Context): Promise<WarrantDesk> {
  const waiting = await unprinted(context);
  return {
    unprinted: waiting.length > 0 ? runOf(waiting) : null,
    next: String(await nextWarrant(context)).padStart(9, '0'),
  };
}

export async function startWarrantsAt(context: Context, typed: string): Promise<WarrantDesk> {
  const [first, [waiting]] = [readWarrant(typed, 'first'), await unprinted(context)];
  if (waiting)
    throw refusal('P08', `Warrant ${waiting.number} has not been printed.`, {
      remedy: 'Confirm the printing first, or restart the waiting warrants on the new stock.',
    });
  await refuseUsed(context, 'Warrant', [writtenWarrant(first)]);
  await keepNextWarrant(context, first);
  return warrantDesk(context);
}

/** The waiting warrants up to and including one of them, and those after it. */
async function dividedAt(context: Context, typedLast: string) {
  const [last, waiting] = [readWarrant(typedLast, 'last'), await unprinted(context)];
  const count = waiting.findIndex(({ number }) => Number(number) === last) + 1;
  if (count === 0 && last !== 0)
    throw refusal('P08', `Warrant ${writtenWarrant(last)} is not among those that wait to be printed.`, {
      field: 'last',
      remedy: 'Give the last warrant that printed well. In a restart, give 0 if none did.',
    });
  const good = waiting.slice(0, count);
  await updatePayments(context, good, { printed_on: context.today });
  return { good, rest: waiting.slice(count) };
}

/** It takes the last number, so that a warrant made by a cycle in the meantime is not taken as printed. */
export async function confirmWarrants(context: Context, typedLast: string): Promise<WarrantRun> {
  const { good } = await dividedAt(context, typedLast);
  if (good.length === 0) throw refusal('P06', 'No warrant was named.');
  return { ...runOf(good), voided: [] };
}

export async function restartWarrants(
  context: Context,
  typedLast: string,
  typedFirst: string,
): Promise<WarrantRun> {
  const first = readWarrant(typedFirst, 'first');
  const { rest } = await dividedAt(context, typedLast);
  if (rest.length === 0) throw refusal('P06', `No warrant waits to be printed after ${typedLast}.`);
  const numbers = rest.map((_, at) => writtenWarrant(first + at));
  await refuseUsed(context, 'Warrant', numbers);
  const reissued = await renumber(context, await withLines(context, rest), numbers);
  await keepNextWarrant(context, first + rest.length);
  return { ...runOf(reissued), voided: numbersOf(rest) };
}
