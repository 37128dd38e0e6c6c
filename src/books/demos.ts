// Kept apart from the books, so that the pane does not load it.
import type { Book } from './book';
import { DEMO as california } from './california/demo';
import type { DemoCodes } from './demo-codes';
import { DEMO as oregon } from './oregon/demo';

const DEMOS: Readonly<Record<string, DemoCodes>> = { california, oregon };

export function demoCodesOf(book: Book): DemoCodes {
  const codes = DEMOS[book.name];
  if (!codes) throw new Error(`The ${book.name} book has no demo.`);
  return codes;
}
