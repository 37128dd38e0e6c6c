// Debit and credit columns, turned into the book's journal TCs.
import type { Book } from '../books/book';
import type { KeyedFields } from '../tags/keyed-line';

/** A blank, a zero or the dash of an accounting format. */
const isUnused = (amount: string) => /^(0\.00|\$?\s*[-–—]?)$/.test(amount);

/** Sets the line's TC and amount, and gives the side used, or else what is wrong. */
export function applyJournalSide(
  book: Book,
  fields: KeyedFields,
  sides: { debit: string; credit: string },
): { side?: 'debit' | 'credit'; problem?: string } {
  const used = (['debit', 'credit'] as const).filter((side) => !isUnused(sides[side]));
  const [side] = used;
  if (!side) return {};
  const tc = book.journal[side];
  const keyed = { ...fields };
  Object.assign(fields, { tc, amount: sides[side] });
  if (used.length > 1)
    return { side, problem: `The line has both a debit of ${sides.debit} and a credit of ${sides.credit}.` };
  if (keyed.amount)
    return {
      side,
      problem: `The line has both an amount of ${keyed.amount} and a ${side} of ${sides[side]}.`,
    };
  if (keyed.tc && keyed.tc !== tc)
    return { side, problem: `A ${side} posts by TC ${tc}, and the line has TC ${keyed.tc}.` };
  return { side };
}
