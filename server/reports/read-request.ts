// Checks a request against its report's declaration. Nothing that was asked for is ever ignored.
import { CLOSING, type ReportOption, type ReportRequest } from '../../src/api/reports';
import { readFieldFilter } from '../../src/balances/filters';
import { NOTHING_BEFORE_CLOSING } from '../../src/balances/selection';
import {
  fundingYearOf,
  isClosingPeriod,
  PERIOD_FORMS,
  periodOn,
  readPeriodSpan,
  withClosing,
} from '../../src/calendar/periods';
import type { CodeFilter } from '../../src/tables/code-filter';
import type { Field } from '../../src/tags/fields';
import { nearest } from '../../src/tags/nearest';
import { journalPosition } from '../organizations/organizations';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { loadTables } from '../tables/table-store';
import type { Asked, ReportDefinition } from './definition';

/** A formula and the command line give the period and the position as named values like any other. */
export function tidyRequest(request: ReportRequest): ReportRequest {
  const given = Object.entries(request.arguments ?? {}).map(
    ([name, value]) => [name.trim().toLowerCase(), value.trim()] as const,
  );
  const { period, position, ...named } = Object.fromEntries(given);
  if (period && request.period?.trim()) throw refusal('Q02', 'The period is given twice.');
  if (position !== undefined && !/^\d{1,9}$/.test(position))
    throw refusal('Q02', `position takes the number of a journal line, not "${position}".`);
  return {
    ...request,
    period: period || request.period?.trim() || undefined,
    position: position === undefined ? request.position : Number(position),
    arguments: named,
  };
}

function readOption({ name, choices, default: usual }: ReportOption, typed = ''): string {
  if (typed === '' || !choices) return typed || usual;
  const wanted = typed.toLowerCase();
  const chosen = choices.find(({ value, title }) =>
    [value, title].some((word) => word.toLowerCase() === wanted),
  );
  if (chosen) return chosen.value;
  throw refusal('Q02', `${name} does not take "${typed}".`, {
    remedy: `Use ${choices.map(({ value, title }) => `${value} (${title})`).join(', ')}.`,
  });
}

export async function readRequest(
  context: Context,
  { id, options = [], selections = [], period: usualPeriod }: ReportDefinition,
  { period, position, arguments: named = {} }: ReportRequest,
): Promise<Asked> {
  const { book } = context;
  const names = [...options.map(({ name }) => name), ...selections];
  const stranger = Object.keys(named).find((name) => !names.includes(name));
  if (stranger !== undefined) {
    const guess = nearest(stranger, names);
    throw refusal('Q02', `${id} takes no "${stranger}".${guess ? ` Did you mean ${guess}?` : ''}`, {
      remedy: names.length > 0 ? `It takes ${names.join(', ')}.` : 'Leave it out.',
    });
  }
  if (period && !usualPeriod) throw refusal('Q02', `${id} takes no period.`, { remedy: 'Leave it out.' });
  const current = periodOn(book.calendar, context.today);
  const months = readPeriodSpan(period ?? usualPeriod ?? '', current);
  if (!months) throw refusal('Q02', `"${period}" is not a period.`, { remedy: `Use ${PERIOD_FORMS}.` });
  const chosen = Object.fromEntries(
    options.map((option) => [option.name, readOption(option, named[option.name])]),
  );
  if (chosen[CLOSING] === 'before' && isClosingPeriod(months.to)) {
    if (named[CLOSING]) throw refusal('Q02', NOTHING_BEFORE_CLOSING);
    chosen[CLOSING] = 'after';
  }
  const span = withClosing(months, chosen[CLOSING] ?? '');
  const latest = await journalPosition(context);
  if (position !== undefined && position > latest)
    throw refusal('Q02', `The journal has ${latest} lines, so there is no position ${position}.`);

  const tables = await loadTables(context);
  const filters = new Map<Field, CodeFilter>();
  for (const field of selections) {
    const text = named[field];
    if (text === undefined) continue;
    const filter = readFieldFilter(book, tables, field, text, fundingYearOf(book.calendar, span.to));
    if ('error' in filter) throw refusal(filter.error === '#N/A' ? 'Q01' : 'Q02', filter.message, { field });
    filters.set(field, filter);
  }
  return {
    context,
    tables,
    span,
    current,
    position: position ?? latest,
    options: chosen,
    filters,
  };
}
