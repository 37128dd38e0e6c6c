// Fiscal months. Month 01 is July, month 13 holds the year-end adjustments, and month 14 the closing entries.
import { daysInMonth, partsOf, type IsoDate } from './dates';

/** Fiscal year × 100 + fiscal month, so that periods sort as numbers. */
export type Period = number;

export interface FiscalCalendar {
  readonly yearNamedBy: 'start' | 'end';
  /** With 2, the funding year is the odd fiscal year that ends a biennium. */
  readonly fundingYearLength: 1 | 2;
}

export interface PeriodSpan {
  readonly from: Period;
  readonly to: Period;
}

export const ADJUSTMENT_MONTH = 13;
/** Only the year-end close posts here. A fiscal year ends with month 13, so it reads the same after its close. */
export const CLOSING_MONTH = 14;

export const periodOf = (fiscalYear: number, month: number): Period => fiscalYear * 100 + month;
export const fiscalYearOf = (period: Period): number => Math.floor(period / 100);
export const fiscalMonthOf = (period: Period): number => period % 100;
export const closingPeriodOf = (fiscalYear: number): Period => periodOf(fiscalYear, CLOSING_MONTH);
export const isClosingPeriod = (period: Period): boolean => fiscalMonthOf(period) === CLOSING_MONTH;

export function periodOn(calendar: FiscalCalendar, date: IsoDate): Period {
  const { year, month } = partsOf(date);
  const startYear = month >= 7 ? year : year - 1;
  return periodOf(startYear + (calendar.yearNamedBy === 'end' ? 1 : 0), ((month + 5) % 12) + 1);
}

export function fundingYearOf(calendar: FiscalCalendar, period: Period): number {
  const year = fiscalYearOf(period);
  return calendar.fundingYearLength === 2 && year % 2 === 0 ? year + 1 : year;
}

/** The calendar month before. Months 13 and 14 are never the prior month. */
export function priorMonth(period: Period): Period {
  return fiscalMonthOf(period) === 1 ? periodOf(fiscalYearOf(period) - 1, 12) : period - 1;
}

export function nextMonth(period: Period): Period {
  return fiscalMonthOf(period) >= 12 ? periodOf(fiscalYearOf(period) + 1, 1) : period + 1;
}

export function firstDayOf(calendar: FiscalCalendar, period: Period): IsoDate {
  const fiscalMonth = Math.min(fiscalMonthOf(period), 12);
  const startYear = fiscalYearOf(period) - (calendar.yearNamedBy === 'end' ? 1 : 0);
  const month = ((fiscalMonth + 5) % 12) + 1;
  return `${startYear + (fiscalMonth > 6 ? 1 : 0)}-${String(month).padStart(2, '0')}-01`;
}

export function lastDayOf(calendar: FiscalCalendar, period: Period): IsoDate {
  const first = firstDayOf(calendar, period);
  const { year, month } = partsOf(first);
  return `${first.slice(0, 8)}${daysInMonth(year, month)}`;
}

/** `2026/03` */
export function periodText(period: Period): string {
  return `${fiscalYearOf(period)}/${String(fiscalMonthOf(period)).padStart(2, '0')}`;
}

export const PERIOD_FORMS =
  'CM, PM, PY, a fiscal year (2026), a fiscal month (2026/03) or a span (2026/01:2026/03)';

function readOnePeriod(text: string, current: Period): PeriodSpan | undefined {
  const wholeYear = (year: number) => ({ from: periodOf(year, 1), to: periodOf(year, ADJUSTMENT_MONTH) });
  const month = (period: Period) => ({ from: period, to: period });
  if (text === 'CM') return month(current);
  if (text === 'PM') return month(priorMonth(current));
  if (text === 'PY') return wholeYear(fiscalYearOf(current) - 1);
  const match = /^((?:19|2[0-6])\d\d)(?:\/(0?[1-9]|1[0-4]))?$/.exec(text);
  if (!match) return undefined;
  return match[2] ? month(periodOf(Number(match[1]), Number(match[2]))) : wholeYear(Number(match[1]));
}

/** Reads any of PERIOD_FORMS. Blank is the current month. */
export function readPeriodSpan(text: string, current: Period): PeriodSpan | undefined {
  const ends = (text.trim().toUpperCase() || 'CM')
    .split(':')
    .map((end) => readOnePeriod(end.trim(), current));
  const [first, last] = [ends[0], ends.at(-1)];
  if (ends.length > 2 || !first || !last || first.from > last.to) return undefined;
  return { from: first.from, to: last.to };
}

/** `after` takes a span that ends with a year's adjustments on through that year's closing entries. */
export function withClosing(span: PeriodSpan, closing: string): PeriodSpan {
  const stretched = closing === 'after' && fiscalMonthOf(span.to) === ADJUSTMENT_MONTH;
  return stretched ? { ...span, to: closingPeriodOf(fiscalYearOf(span.to)) } : span;
}
