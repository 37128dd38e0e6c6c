// The books as a close reads them: sums by year, never lines.
import type { Book, Measure } from '../books/book';
import { fiscalYearOf, type Period } from '../calendar/periods';
import { sum, type Cents } from '../money/cents';
import type { LedgerDocument } from '../posting/documents';
import type { Coding } from '../posting/line';
import { weightIn } from '../posting/totals';
import { readCodeFilter } from '../tables/code-filter';
import type { TableRecord } from '../tables/definition';
import type { Settings } from '../tables/settings';
import type { Tables } from '../tables/tables';

export interface YearSum {
  /** An account, or a balance type. */
  readonly bucket: string;
  readonly coding: Coding;
  /** Month 13 stands for all of its fiscal year but the closing entries. */
  readonly period: Period;
  readonly amount: Cents;
}

export interface YearSums {
  readonly book: Book;
  readonly tables: Tables;
  /** The fiscal year that is ending. */
  readonly year: number;
  /** The funding year of the fiscal year after it. Only earlier funding years revert or carry forward. */
  readonly newYear: string;
  readonly ledger: readonly YearSum[];
  readonly appropriations: readonly YearSum[];
}

export interface YearBooks extends YearSums {
  readonly settings: Settings;
  readonly current: Period;
  /** Those that have a balance now. */
  readonly documents: readonly LedgerDocument[];
  /** The balance that each of those had at the year's end, if it is an obligation or its appropriation reverts. */
  readonly heldAtYearEnd: ReadonlyMap<string, Cents>;
  /** The interest and late fees charged since the year's end, by the appropriation's name. */
  readonly chargedSince: ReadonlyMap<string, Cents>;
  /** Every suffix in use under the numbers of the documents whose appropriations revert. */
  readonly takenDocuments: ReadonlySet<string>;
}

export type Fate = 'stays' | 'reverts' | 'continues';

const FATES: Readonly<Record<string, Fate>> = { '1': 'reverts', '2': 'continues', '9': 'continues' };

/** A funding year that goes on into the new fiscal year, as in the middle of a biennium, stays whatever its indicator. */
export function fateOf(
  { tables, newYear }: Pick<YearSums, 'tables' | 'newYear'>,
  { year, appropriation }: Pick<Coding, 'year' | 'appropriation'>,
): Fate {
  const indicator = year < newYear ? tables.get('appropriation', year, appropriation)?.reversion : undefined;
  return FATES[indicator ?? ''] ?? 'stays';
}

export function addTo<Key>(amounts: Map<Key, Cents>, key: Key, amount: Cents): void {
  amounts.set(key, (amounts.get(key) ?? 0n) + amount);
}

/** Tells the codes that a list in the book's rules names. */
export function listed(list: string): (code: string) => boolean {
  const filter = readCodeFilter(list, (code) => code);
  return (code) => filter?.matches(code) === true;
}

/** One appropriation's amounts by balance type. */
export interface Standing {
  readonly year: string;
  readonly appropriation: string;
  readonly fund: string;
  readonly record: TableRecord;
  readonly fate: Fate;
  readonly atYearEnd: Map<string, Cents>;
  readonly since: Map<string, Cents>;
}

export function measured(book: Book, measure: Measure, ...amounts: ReadonlyMap<string, Cents>[]): Cents {
  return sum(
    amounts.flatMap((byType) =>
      [...byType].map(([type, amount]) => amount * BigInt(weightIn(book, { [measure]: 1 }, type))),
    ),
  );
}

export const appropriationName = ({ year, appropriation }: Pick<Coding, 'year' | 'appropriation'>) =>
  `Appropriation ${appropriation} (${year})`;

export function standingsOf(books: YearSums): Standing[] {
  const standings = new Map<string, Standing>();
  for (const { bucket, coding, period, amount } of books.appropriations) {
    const { year, appropriation } = coding;
    const key = `${year}|${appropriation}`;
    let standing = standings.get(key);
    if (!standing) {
      const record = books.tables.get('appropriation', year, appropriation) ?? {};
      const [fund, fate] = [record.fund ?? coding.fund, fateOf(books, coding)];
      standing = { year, appropriation, fund, record, fate, atYearEnd: new Map(), since: new Map() };
      standings.set(key, standing);
    }
    addTo(fiscalYearOf(period) > books.year ? standing.since : standing.atYearEnd, bucket, amount);
  }
  return [...standings].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, standing]) => standing);
}
