// What the matcher works on. It knows nothing of where either side came from.
import type { IsoDate } from '../calendar/dates';
import { sum, type Cents } from '../money/cents';

export interface Item {
  /** Unique on its own side. */
  readonly id: string;
  /** Blank when it has none. It is then matched by reference only. */
  readonly date: IsoDate;
  /** Every number that the other side might know it by, the likeliest first. */
  readonly references: readonly string[];
  /** Both sides use the same sign for the same event. */
  readonly amount: Cents;
  /** Items that share this may reach the other side as one total. */
  readonly batch?: string;
}

export interface Sides<Member> {
  readonly ours: readonly Member[];
  readonly theirs: readonly Member[];
}

export interface Match<Member> extends Sides<Member> {
  readonly reason: string;
}

/** An item made ready for comparing. */
export interface Entry {
  readonly item: Item;
  /** Its place among all the items of both sides. */
  readonly place: number;
  readonly amount: Cents;
  /** Days from 1970, or NaN. */
  readonly day: number;
  readonly keys: readonly string[];
  state: 'open' | 'undecided' | 'taken';
}

export interface Candidate extends Match<Entry> {
  /** It is only offered, even if no other candidate wants its items. */
  readonly doubtful?: boolean;
}

/** The most alternatives that are offered for one item. */
export const MOST_OFFERS = 5;

/** Letter case, punctuation and leading zeros do not tell references apart. */
const referenceKey = (reference: string) =>
  reference
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/^0+/, '');

export function entryOf(item: Item, place: number): Entry {
  const keys = [...new Set(item.references.map(referenceKey))].filter((key) => key !== '');
  return { item, place, amount: item.amount, day: Date.parse(item.date) / 86_400_000, keys, state: 'open' };
}

export const totalOf = (members: readonly { readonly amount: Cents }[]): Cents =>
  sum(members.map(({ amount }) => amount));

export const gapOf = ({ ours, theirs }: Sides<{ readonly amount: Cents }>): Cents =>
  totalOf(ours) - totalOf(theirs);

export function filedBy<Member, Key>(
  members: Iterable<Member>,
  keysOf: (member: Member) => readonly Key[],
): Map<Key, Member[]> {
  const files = new Map<Key, Member[]>();
  for (const member of members)
    for (const key of keysOf(member)) if (!files.get(key)?.push(member)) files.set(key, [member]);
  return files;
}

/** The items of both sides under each key that both have. */
export function sharing<Key>(
  { ours, theirs }: Sides<Entry>,
  keysOf: (entry: Entry) => readonly Key[],
): Sides<Entry>[] {
  const ourFiles = filedBy(ours, keysOf);
  const shared: Sides<Entry>[] = [];
  for (const [key, their] of filedBy(theirs, keysOf)) {
    const our = ourFiles.get(key);
    if (our) shared.push({ ours: our, theirs: their });
  }
  return shared;
}
