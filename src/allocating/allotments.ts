// Divides an appropriation's budget over the periods of its funding year.
import type { Book } from '../books/book';
import { nextMonth, periodOf, type Period } from '../calendar/periods';
import { lesser, sum, type Cents } from '../money/cents';
import { splitByWeights } from '../money/shares';
import { words } from '../posting/profile';
import type { TableRecord } from '../tables/definition';
import { MONTHS_IN } from './tables';

export interface Dated {
  readonly period: Period;
  readonly amount: Cents;
}

export interface AllotmentHistory {
  readonly budget: readonly Dated[];
  /** Keyed and generated. */
  readonly allotted: readonly Dated[];
  readonly generated: readonly Dated[];
}

export interface DueAllotment extends Dated {
  readonly budget: Cents;
  /** What the schedule allows by that month. */
  readonly scheduled: Cents;
}

function monthsOf({ calendar }: Book, year: number): Period[] {
  const months = [periodOf(year - calendar.fundingYearLength + 1, 1)];
  while (months.length < 12 * calendar.fundingYearLength) months.push(nextMonth(months.at(-1) ?? 0));
  return months;
}

const through = (amounts: readonly Dated[], last: Period) =>
  sum(amounts.flatMap(({ period, amount }) => (period <= last ? [amount] : [])));

/**
 * What brings each month from `first` to `last` into line with the schedule. Keyed allotments count toward it, but
 * only what was generated is ever taken back.
 */
export function dueAllotments(
  book: Book,
  schedule: TableRecord,
  history: AllotmentHistory,
  [first, last]: readonly [Period, Period],
): DueAllotment[] {
  const months = monthsOf(book, Number(schedule.year));
  const length = MONTHS_IN[schedule.frequency ?? ''] ?? 1;
  const weights = schedule.percents
    ? words(schedule.percents)
    : Array<number>(months.length / length).fill(1);
  const due: DueAllotment[] = [];
  for (const [place, period] of months.entries()) {
    if (period < first || period > last) continue;
    const budget = through(history.budget, period);
    const shares = splitByWeights(budget < 0n ? 0n : budget, weights);
    const scheduled = sum(shares.slice(0, Math.floor(place / length) + 1));
    const planned = through(due, period);
    const short = scheduled - through(history.allotted, period) - planned;
    const excess = lesser(0n, scheduled - through(history.generated, period) - planned);
    const amount = short > 0n ? short : excess;
    if (amount !== 0n) due.push({ period, amount, budget, scheduled });
  }
  return due;
}
