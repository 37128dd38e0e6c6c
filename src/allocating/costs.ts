// The costs that a run works on: what the fiscal year has spent, and what earlier runs and earlier steps have moved.
import type { Book } from '../books/book';
import type { Period } from '../calendar/periods';
import type { Finding } from '../edits/finding';
import { sum, type Cents } from '../money/cents';
import { codingKey, type Coding } from '../posting/line';
import type { Tables } from '../tables/tables';
import type { KeyedFields } from '../tags/keyed-line';

/** In the order in which a run does them, so that a tax on a pool's payroll is allocated, and then split. */
export const PARTS = ['assessment', 'pool', 'split'] as const;
export type Part = (typeof PARTS)[number];

export interface Cost {
  readonly coding: Coding;
  readonly period: Period;
  readonly amount: Cents;
}

/** One charge or credit that a run makes. A negative amount takes some back. */
export interface Entry extends Cost {
  readonly part: Part;
  readonly step: number;
  /** The pool's or the split's PCA, or the assessment's code. */
  readonly rule: string;
  readonly side: 'charge' | 'credit';
  /** For an assessment, the organization that is paid. Blank is this one. */
  readonly to_org: string;
  /** The percent, statistic or cost that a charge was worked out from, and any rate on it. */
  readonly base: string;
  readonly rate: string;
}

/** What one pool, split or assessment had to work on, and what it moved. */
export interface Outcome {
  readonly part: Part;
  readonly step: number;
  readonly year: string;
  readonly rule: string;
  readonly title: string;
  readonly method: string;
  readonly before: Cents;
  readonly entries: readonly Entry[];
  readonly findings: readonly Finding[];
}

/** What an entry adds to the organization's spending. An assessment's credit is revenue. */
export function spentBy({ part, side, amount }: Entry): Cents {
  return side === 'charge' ? amount : part === 'assessment' ? 0n : -amount;
}

export const totalOf = (costs: readonly { amount: Cents }[]) => sum(costs.map(({ amount }) => amount));
export const chargesOf = (entries: readonly Entry[]) => entries.filter(({ side }) => side === 'charge');
export const negated = <Item extends Cost>(cost: Item): Item => ({ ...cost, amount: -cost.amount });

/** Adds up the amounts under each coding, and leaves out those that come to nothing. In coding order. */
export function byCoding<Item extends Cost>(costs: Iterable<Item>): Item[] {
  const sums = new Map<string, Item>();
  for (const cost of costs) {
    const key = codingKey(cost.coding);
    const earlier = sums.get(key);
    sums.set(key, earlier ? { ...earlier, amount: earlier.amount + cost.amount } : cost);
  }
  return [...sums]
    .filter(([, { amount }]) => amount !== 0n)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, cost]) => cost);
}

class ByPca<Item extends Cost> {
  readonly lists = new Map<string, Item[]>();

  add(item: Item): void {
    const key = `${item.coding.year} ${item.coding.pca}`;
    if (!this.lists.get(key)?.push(item)) this.lists.set(key, [item]);
  }

  of(year: string, pca: string): readonly Item[] {
    return this.lists.get(`${year} ${pca}`) ?? [];
  }

  all(): Item[] {
    return [...this.lists.values()].flat();
  }
}

export class Costs {
  /** Everything spent, allocations included. */
  readonly spent = new ByPca<Cost>();
  /** What was charged directly, which is the only base. So no run feeds on its own results. */
  readonly direct = new ByPca<Cost>();
  /** The entries of the year's earlier runs that have not been undone. */
  readonly earlier = new ByPca<Entry>();

  constructor(posted: readonly Cost[], earlier: readonly Entry[]) {
    for (const cost of posted) {
      this.spent.add(cost);
      this.direct.add(cost);
    }
    for (const entry of earlier) {
      this.earlier.add(entry);
      this.direct.add({ coding: entry.coding, period: entry.period, amount: -spentBy(entry) });
    }
  }

  apply(entries: readonly Entry[]): void {
    for (const entry of entries)
      this.spent.add({ coding: entry.coding, period: entry.period, amount: spentBy(entry) });
  }
}

export interface Workings {
  readonly book: Book;
  readonly tables: Tables;
  readonly period: Period;
  readonly costs: Costs;
  /** The coding that a line keyed with these fields would post under. */
  readonly lookUp: (fields: KeyedFields) => Coding;
}
