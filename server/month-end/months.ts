// Which months take postings, and how they are named.
import type { Month } from '../../src/api/month-end';
import {
  ADJUSTMENT_MONTH,
  fiscalMonthOf,
  periodText,
  readPeriodSpan,
  type Period,
} from '../../src/calendar/periods';
import { closedPeriodFinding } from '../../src/edits/header';
import { monthsOn, monthTitle } from '../../src/month-end/open-months';
import { refusal } from '../refusal';
import type { Context } from '../site';

export const monthsAround = ({ book, today }: Context) => monthsOn(book.calendar, today);

export const isOpen = ({ book, today, organization }: Context, period: Period) =>
  !closedPeriodFinding(book, today, period, organization);

export function monthOf(context: Context, period: Period): Month {
  const state =
    period === monthsAround(context).current ? 'current' : isOpen(context, period) ? 'open' : 'closed';
  return { period: periodText(period), title: monthTitle(context.book.calendar, period), state };
}

/** One month that has begun. `13` is month 13 of the prior year. */
export function monthNamed(context: Context, typed: string): Period {
  const { current, adjustments } = monthsAround(context);
  if (typed.trim() === String(ADJUSTMENT_MONTH)) return adjustments;
  const span = readPeriodSpan(typed, current);
  if (!span || span.from !== span.to || fiscalMonthOf(span.to) > ADJUSTMENT_MONTH)
    throw refusal('Q02', `"${typed}" is not one month.`, {
      remedy: `Use CM, PM, 13 or a fiscal month such as ${periodText(current)}.`,
    });
  if (span.to > current) throw refusal('Q02', `Month ${periodText(span.to)} has not begun.`);
  return span.to;
}
