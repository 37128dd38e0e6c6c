// Warrant numbers follow the stock: nine digits, from wherever it was last set.
import { refusal } from '../../refusal';
import type { Context } from '../../site';
import { replacing } from '../../store/store';
import { selectPayments } from '../register';

const [USUAL_FIRST, LAST] = [100_000_001, 999_999_999];

export function writtenWarrant(number: number): string {
  if (number > LAST) throw refusal('P04', `The warrants would pass number ${LAST}.`, { field: 'first' });
  return String(number).padStart(9, '0');
}

/** Zero is a number here, and stands for no warrant. */
export function readWarrant(typed: string, field: string): number {
  if (!/^\d{1,9}$/.test(typed.trim()) || (field === 'first' && Number(typed) === 0))
    throw refusal('P04', `"${typed}" is not a warrant number.`, { field });
  return Number(typed);
}

export async function nextWarrant({ store, org }: Context): Promise<number> {
  const row = await store.db
    .selectFrom('warrant_stock')
    .selectAll()
    .where('org', '=', org)
    .executeTakeFirst();
  return row?.next_number ?? USUAL_FIRST;
}

export const keepNextWarrant = ({ store, org }: Context, next: number): Promise<void> =>
  store.insert(
    'warrant_stock',
    ['org', 'next_number'],
    [[org, next]],
    replacing(['org'], ['org', 'next_number']),
  );

/** Gives numbers in turn, passing over any that a payment has, or that is `claimed`. Call `keep` at the end. */
export async function warrantStock(context: Context, claimed: readonly string[]) {
  let next = await nextWarrant(context);
  const ahead = await selectPayments(context)
    .clearSelect()
    .select('number')
    .where('number', '>=', String(next).padStart(9, '0'))
    .where('number', '<=', String(LAST))
    .where('kind', 'in', ['warrant', 'outside', 'manual'])
    .execute();
  const used = new Set([...ahead.map(({ number }) => number), ...claimed]);
  return {
    take(): string {
      while (used.has(writtenWarrant(next))) next += 1;
      return writtenWarrant(next++);
    },
    keep: () => keepNextWarrant(context, next),
  };
}
