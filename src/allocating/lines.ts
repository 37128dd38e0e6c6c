// Turns a run's entries into the lines of a batch.
import type { Book } from '../books/book';
import { absolute, plainDecimal, type Cents } from '../money/cents';
import { CODING_FIELDS, type Origin } from '../posting/line';
import type { KeyedFields } from '../tags/keyed-line';
import { spentBy, type Entry, type Part } from './costs';

export const ALLOCATION = 'allocation';

export const PART_TITLES: Readonly<Record<Part, string>> = {
  assessment: 'Assessment',
  pool: 'Pool',
  split: 'Fund split',
};

export interface RunLine {
  readonly row: number;
  readonly fields: KeyedFields;
  readonly origin?: Origin;
}

/** It follows no one line, but keeps coding that has posted whatever the tables say now. */
const AS_POSTED: Origin = { line: 0, kind: ALLOCATION };

export const signed = (amount: Cents): KeyedFields => ({
  amount: plainDecimal(absolute(amount)),
  ...(amount < 0n && { reverse: 'R' }),
});

const numberedDocument = ({ fields }: Book, type: string, number: number) =>
  type + String(number).padStart(fields.doc.length - type.length, '0');

/** Only a pool's charge and an assessment's revenue are new coding, which the data edits must see. */
function lineOf(book: Book, { part, side, rule, coding, amount, to_org }: Entry): Omit<RunLine, 'row'> {
  const paid = part === 'assessment' && side === 'credit';
  const fields: KeyedFields = {
    tc: book.allocating[part][side],
    ...signed(amount),
    description: `${PART_TITLES[part]} ${rule}`,
    ...(paid && to_org && { org: to_org }),
  };
  for (const field of CODING_FIELDS) if (coding[field]) fields[field] = coding[field];
  return paid || (part === 'pool' && side === 'charge') ? { fields } : { fields, origin: AS_POSTED };
}

/** Cash follows cost once for each fund and year, so what stays within a fund moves no cash. */
function cashLines(book: Book, entries: readonly Entry[]): Omit<RunLine, 'row'>[] {
  const owed = new Map<string, Cents>();
  for (const entry of entries) {
    const key = `${entry.coding.year} ${entry.coding.fund}`;
    if (entry.part !== 'assessment') owed.set(key, (owed.get(key) ?? 0n) + spentBy(entry));
  }
  return [...owed]
    .filter(([, amount]) => amount !== 0n)
    .map(([key, amount]) => {
      const [year, fund] = key.split(' ');
      const tc = book.allocating.cash[amount > 0n ? 'pay' : 'receive'];
      const fields = { tc, year, fund, ...signed(absolute(amount)), description: 'Cash for allocated cost' };
      return { fields, origin: AS_POSTED };
    });
}

/** The entries' lines come first, in their order. */
export function linesOf(book: Book, entries: readonly Entry[], run: number, override = false): RunLine[] {
  const doc = numberedDocument(book, book.allocating.documentType, run);
  return [...entries.map((entry) => lineOf(book, entry)), ...cashLines(book, entries)].map((line, place) => ({
    ...line,
    row: place + 1,
    fields: { ...line.fields, doc, ...(override && { override: 'W' }) },
  }));
}
