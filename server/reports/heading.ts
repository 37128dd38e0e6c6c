// The standard heading, which says whose books were read, for when, how finely and with what left out.
import { CLOSING } from '../../src/api/reports';
import type { FiscalCalendar, PeriodSpan } from '../../src/calendar/periods';
import {
  ADJUSTMENT_MONTH,
  firstDayOf,
  fiscalMonthOf,
  isClosingPeriod,
  lastDayOf,
  periodText,
} from '../../src/calendar/periods';
import { ownRecord } from '../../src/tables/own-records';
import { FIELD_FACTS } from '../../src/tags/fields';
import { CYCLE_USER } from '../cycle/runs';
import type { Asked, ReportDefinition } from './definition';

export function spanText({ from, to }: PeriodSpan): string {
  return from === to ? periodText(to) : `${periodText(from)}:${periodText(to)}`;
}

/** `2026-12-21 04:30 UTC` */
export const momentText = (moment: string) => moment && `${moment.slice(0, 10)} ${moment.slice(11, 16)} UTC`;

function periodWords(calendar: FiscalCalendar, span: PeriodSpan, closes: boolean): string {
  const adjustments = fiscalMonthOf(span.to) === ADJUSTMENT_MONTH;
  const last = lastDayOf(calendar, span.to);
  if (isClosingPeriod(span.from) && span.from === span.to)
    return `${spanText(span)}, closing entries at ${last}`;
  const yearEnd = isClosingPeriod(span.to)
    ? 'year-end adjustments and any closing entries'
    : adjustments && `year-end adjustments${closes ? ', before closing entries' : ''}`;
  if (yearEnd && fiscalMonthOf(span.from) === ADJUSTMENT_MONTH && span.to - span.from < 2)
    return `${spanText(span)}, at ${last}, ${yearEnd}`;
  return `${spanText(span)}, ${firstDayOf(calendar, span.from)} to ${last}${yearEnd ? `, with ${yearEnd}` : ''}`;
}

/** Where the organization wants what the cycle prints, if it has said. */
function deliveryAddress({ context: { book }, tables }: Asked): string {
  const record = ownRecord(book, tables, 'reportAddress');
  const parts = ['name', 'contact', 'address1', 'address2', 'address3', 'city', 'state', 'zip'];
  return parts.flatMap((part) => record?.[part] || []).join(', ');
}

export function headingOf(
  { period, options: all = [] }: ReportDefinition,
  asked: Asked,
  named: Readonly<Record<string, string>>,
  notes: readonly [string, string][],
): [string, string][] {
  const { organization, book, now, actor } = asked.context;
  const options = all.filter(({ name }) => name !== CLOSING);
  const levels = options
    .flatMap(({ name, choices }) => choices?.find(({ value }) => value === asked.options[name])?.title ?? [])
    .filter((words) => !words.startsWith('No '));
  const selections = [
    ...[...asked.filters.keys()].map((field) => `${FIELD_FACTS[field].title} ${named[field]}`),
    ...options.flatMap(({ name, title, choices }) =>
      !choices && named[name] ? `${title} ${named[name]}` : [],
    ),
  ];
  const lines: [string, string][] = [
    ['Organization', `${organization.code} ${organization.name}`],
    ['Deliver to', actor.name === CYCLE_USER ? deliveryAddress(asked) : ''],
    ['Period', period ? periodWords(book.calendar, asked.span, CLOSING in asked.options) : ''],
    [
      'Level of detail',
      levels.join('; ') || (options.some(({ choices }) => choices) ? 'Summary' : 'Standard'),
    ],
    ['Selections', selections.join('; ') || 'None'],
    ...notes,
    ['Run', `${momentText(now)} by ${actor.name}, at journal position ${asked.position}`],
  ];
  return lines.filter(([, value]) => value !== '');
}
