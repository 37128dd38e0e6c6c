// Running totals at the levels that fund control looks at.
import type { Book, Measure } from '../books/book';
import type { Cents } from '../money/cents';
import { mainPart } from '../tags/codes';
import type { Ledger } from './effects';
import type { Coding } from './line';

export const holders = {
  fund: (fund: string) => `GL|${fund}`,
  appropriation: (year: string, code: string) => `AP|${year}|${code}`,
  agencyBudget: (year: string, pca: string) => `AB|${year}|${pca}`,
  grant: (code: string) => `GP|${code}`,
  project: (code: string) => `PJ|${code}`,
  /** Fine enough for any of a project's posting levels. */
  projectDetail: ({ project, pca, fund, object }: Coding) => `PD|${project}|${pca}|${fund}|${object}`,
};

/** The coding that a holder stands for, if it is a detail of this project. */
export function projectDetailOf(holder: string, project: string): Partial<Coding> | undefined {
  if (!holder.startsWith(`PD|${project}|`)) return undefined;
  const [, , pca, fund, object] = holder.split('|');
  return { pca, fund, object };
}

/** The holders whose totals an effect on this ledger moves. */
export function holdersOf(book: Book, ledger: Ledger, coding: Coding): string[] {
  switch (ledger) {
    case 'GL':
      return [holders.fund(mainPart(book, 'fund', coding.fund))];
    case 'AP':
      return [holders.appropriation(coding.year, coding.appropriation)];
    case 'AB':
      return [holders.agencyBudget(coding.year, coding.pca)];
    case 'GP':
      return [holders.grant(coding.grant)];
    case 'PJ':
      return [holders.project(coding.project), holders.projectDetail(coding)];
    default:
      return [];
  }
}

/** What a balance type adds to a formula such as `{ budget: 1, spent: -1 }`. */
export function weightIn(book: Book, formula: Partial<Record<Measure, 1 | -1>>, balanceType: string): number {
  const type = book.balanceTypes[balanceType];
  const weight = type?.measure ? (formula[type.measure] ?? 0) : 0;
  return type?.lowers ? -weight : weight;
}

export const AVAILABLE = { budget: 1, spent: -1, encumbered: -1 } as const;

/** Amounts by holder, then by account or balance type. */
export class Totals {
  readonly byHolder = new Map<string, Map<string, Cents>>();

  add(holder: string, bucket: string, amount: Cents): void {
    let buckets = this.byHolder.get(holder);
    if (!buckets) this.byHolder.set(holder, (buckets = new Map<string, Cents>()));
    buckets.set(bucket, (buckets.get(bucket) ?? 0n) + amount);
  }

  addAll(other: Totals): void {
    for (const [holder, buckets] of other.byHolder)
      for (const [bucket, amount] of buckets) this.add(holder, bucket, amount);
  }

  weighed(holder: string, weight: (bucket: string) => number): Cents {
    let total = 0n;
    for (const [bucket, amount] of this.byHolder.get(holder) ?? []) total += amount * BigInt(weight(bucket));
    return total;
  }
}
