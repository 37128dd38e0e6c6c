// The months that can take postings, and their names.
import type { IsoDate } from '../calendar/dates';
import {
  ADJUSTMENT_MONTH,
  firstDayOf,
  fiscalMonthOf,
  fiscalYearOf,
  periodOf,
  periodOn,
  periodText,
  priorMonth,
  type FiscalCalendar,
  type Period,
} from '../calendar/periods';

const NO_MONTH = 'none';

/** A close names its month, so the next month stays open in its turn when the calendar moves on. */
export function priorMonthIsOpen(settings: Readonly<Record<string, string>>, prior: Period): boolean {
  const closedThrough = settings['closed-through'] ?? NO_MONTH;
  return (
    settings['prior-month-open'] === 'yes' &&
    (closedThrough === NO_MONTH || closedThrough < periodText(prior))
  );
}

export function monthsOn(calendar: FiscalCalendar, today: IsoDate) {
  const current = periodOn(calendar, today);
  return {
    prior: priorMonth(current),
    current,
    adjustments: periodOf(fiscalYearOf(current) - 1, ADJUSTMENT_MONTH),
  };
}

/** `November 2026` */
export function monthTitle(calendar: FiscalCalendar, period: Period): string {
  if (fiscalMonthOf(period) === ADJUSTMENT_MONTH) return `Month 13 of ${fiscalYearOf(period)}`;
  const firstDay = new Date(firstDayOf(calendar, period));
  return firstDay.toLocaleDateString('en-US', { month: 'long', year: 'numeric', timeZone: 'UTC' });
}
