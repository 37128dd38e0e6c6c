// Monthly balances in memory, indexed so that thousands of different questions are each answered in microseconds.
import { isClosingPeriod, type Period, type PeriodSpan } from '../calendar/periods';
import type { Cents } from '../money/cents';
import type { CodeFilter } from '../tables/code-filter';
import type { Field } from '../tags/fields';

/** A coding, perhaps with further fields of the lines behind it. Rows that share one share the object. */
export type Dimensions = Readonly<Partial<Record<Field, string>>>;

export interface BalanceRow {
  readonly ledger: string;
  /** An account or a balance type. */
  readonly bucket: string;
  readonly dimensions: Dimensions;
  readonly period: Period;
  readonly debits: Cents;
  readonly credits: Cents;
}

export interface Counted extends PeriodSpan {
  readonly weight: number;
  /** Closing entries within the months are left out, since they would cancel a whole year's activity. */
  readonly beforeClosing?: boolean;
}

export const isCounted = ({ from, to, beforeClosing }: Counted, period: Period): boolean =>
  period >= from && period <= to && !(beforeClosing && isClosingPeriod(period));

export interface Selection {
  readonly ledger: string;
  /** How a bucket counts, and over which months. Undefined leaves it out. */
  readonly bucket: (bucket: string) => Counted | undefined;
  readonly filters: readonly (readonly [Field, CodeFilter])[];
}

export function passes(dimensions: Dimensions, filters: Selection['filters']): boolean {
  return filters.every(([field, filter]) => filter.matches(dimensions[field] ?? ''));
}

function pushTo<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!map.get(key)?.push(item)) map.set(key, [item]);
}

class Segment {
  private readonly byLedger = new Map<string, Map<string, Map<Dimensions, BalanceRow[]>>>();
  private readonly everyDimensions = new Set<Dimensions>();
  private readonly indexes = new Map<Field, Map<string, Dimensions[]>>();

  readonly size: number = 0;

  /** Rows of one bucket, coding and month become one. */
  constructor(rows: readonly BalanceRow[]) {
    for (const row of rows) {
      const buckets = this.byLedger.get(row.ledger) ?? new Map<string, Map<Dimensions, BalanceRow[]>>();
      const byDimensions = buckets.get(row.bucket) ?? new Map<Dimensions, BalanceRow[]>();
      this.byLedger.set(row.ledger, buckets.set(row.bucket, byDimensions));
      const months = byDimensions.get(row.dimensions) ?? [];
      const place = months.findIndex(({ period }) => period === row.period);
      const same = months[place];
      if (same) {
        months[place] = { ...row, debits: same.debits + row.debits, credits: same.credits + row.credits };
        continue;
      }
      pushTo(byDimensions, row.dimensions, row);
      this.everyDimensions.add(row.dimensions);
      this.size++;
    }
  }

  rows(): BalanceRow[] {
    const rows: BalanceRow[] = [];
    for (const buckets of this.byLedger.values())
      for (const byDimensions of buckets.values())
        for (const months of byDimensions.values()) rows.push(...months);
    return rows;
  }

  /** A code is filed under itself and under each part before a hyphen, since a filter on that part takes it in. */
  private indexOn(field: Field): Map<string, Dimensions[]> {
    let index = this.indexes.get(field);
    if (index) return index;
    this.indexes.set(field, (index = new Map<string, Dimensions[]>()));
    for (const dimensions of this.everyDimensions) {
      const code = dimensions[field] ?? '';
      pushTo(index, code, dimensions);
      for (let at = code.indexOf('-'); at > 0; at = code.indexOf('-', at + 1))
        pushTo(index, code.slice(0, at), dimensions);
    }
    return index;
  }

  private passing(filters: Selection['filters']): Dimensions[] {
    let narrowest: readonly Dimensions[] | undefined;
    for (const [field, { only }] of filters) {
      if (!only) continue;
      const lists = only.map((code) => this.indexOn(field).get(code) ?? []);
      const candidates = lists.length === 1 ? (lists[0] ?? []) : [...new Set(lists.flat())];
      if (!narrowest || candidates.length < narrowest.length) narrowest = candidates;
    }
    return (narrowest ?? [...this.everyDimensions]).filter((dimensions) => passes(dimensions, filters));
  }

  visit(selection: Selection, visitor: (row: BalanceRow, weight: number) => void): void {
    let passing: Dimensions[] | undefined;
    for (const [bucket, byDimensions] of this.byLedger.get(selection.ledger) ?? []) {
      const counted = selection.bucket(bucket);
      if (!counted) continue;
      if (selection.filters.length > 0) passing ??= this.passing(selection.filters);
      for (const dimensions of passing ?? byDimensions.keys()) {
        for (const row of byDimensions.get(dimensions) ?? []) {
          if (isCounted(counted, row.period)) visitor(row, counted.weight);
        }
      }
    }
  }
}

export class Balances {
  constructor(private readonly segments: readonly Segment[] = []) {}

  /** These balances with more rows on top. Rows with negative sides take lines away. */
  with(rows: readonly BalanceRow[]): Balances {
    return rows.length === 0 ? this : new Balances([...this.segments, new Segment(rows)]);
  }

  /** The same, for balances that are kept and added to again and again: layers of like size merge, so they stay few. */
  grownBy(rows: readonly BalanceRow[]): Balances {
    const below = [...this.segments];
    let merged = rows;
    for (let top = below.at(-1); top && top.size <= 2 * merged.length; top = below.at(-1)) {
      merged = top.rows().concat(merged);
      below.pop();
    }
    return new Balances(below).with(merged);
  }

  /** One coding and month may come as several rows, which add up. */
  visit(selection: Selection, visitor: (row: BalanceRow, weight: number) => void): void {
    for (const segment of this.segments) segment.visit(selection, visitor);
  }

  total(selection: Selection): Cents {
    let total = 0n;
    this.visit(selection, (row, weight) => {
      total += weight > 0 ? row.debits - row.credits : row.credits - row.debits;
    });
    return total;
  }
}
