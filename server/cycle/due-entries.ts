// The days on which scheduled entries fall due, and the lines that each day stands for.
import type { DueEntry } from '../../src/api/cycle';
import { addDays, dateOf, daysInMonth, partsOf, type IsoDate } from '../../src/calendar/dates';
import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import { batchTotals } from '../../src/edits/batch-balance';
import { plainDecimal } from '../../src/money/cents';
import { isRequired, profileOf, words } from '../../src/posting/profile';
import { storedFields } from '../../src/posting/stored-coding';
import type { TableRecord } from '../../src/tables/definition';
import type { Tables } from '../../src/tables/tables';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { loadTables } from '../tables/table-store';
import { groupedBy } from './follow-ups';

const MOST_DAYS_AHEAD = 400;

/** Days are written DD or MMDD. One that a short month lacks falls on its last day. */
export function scheduledDays(schedule: string, from: IsoDate, through: IsoDate): IsoDate[] {
  const monthNumber = (date: IsoDate) => partsOf(date).year * 12 + partsOf(date).month - 1;
  const days = new Set<IsoDate>();
  for (let number = monthNumber(from); number <= monthNumber(through); number += 1) {
    const [year, month] = [Math.floor(number / 12), (number % 12) + 1];
    for (const day of words(schedule)) {
      if (day.length === 4 && Number(day.slice(0, 2)) !== month) continue;
      const date = dateOf(year, month, Math.min(Number(day.slice(-2)), daysInMonth(year, month)));
      if (date && date >= from && date <= through) days.add(date);
    }
  }
  return [...days].sort();
}

function fieldsOn({ book, today }: Context, tables: Tables, record: TableRecord, date: IsoDate): KeyedFields {
  const profile = profileOf(book, tables, record.tc ?? '');
  return {
    // A day that is caught up after the year's end still spends its own year's money.
    year: String(fundingYearOf(book.calendar, periodOn(book.calendar, date < today ? date : today))),
    ...(record.title && { description: record.title }),
    ...(profile?.indicators.get('doc_date') !== 'N' && { doc_date: date }),
    ...(profile && isRequired(profile, 'due_date') && { due_date: date }),
    ...storedFields(record),
  };
}

/** In order of date. Only days after the last one dealt with count, so a changed schedule brings back no past month. */
export async function dueEntries(context: Context, through: IsoDate = context.today): Promise<DueEntry[]> {
  const { store, org, today } = context;
  if (through > addDays(today, MOST_DAYS_AHEAD))
    throw refusal('Q02', `${through} is more than ${MOST_DAYS_AHEAD} days ahead.`);
  const tables = await loadTables(context);
  const dealtWith = await store.db
    .selectFrom('recurrence')
    .select((eb) => ['code', eb.fn.max('date').as('last')])
    .where('org', '=', org)
    .groupBy('code')
    .execute();
  const lastDays = new Map(dealtWith.map(({ code, last }) => [code, last]));
  const scheduled = tables
    .all('recurring')
    .filter((record) => record.type === 'scheduled' && record.active !== 'no')
    .sort((a, b) => Number(a.line) - Number(b.line));

  const entries = [...groupedBy(scheduled, (record) => record.code ?? '')].flatMap(([code, records]) => {
    const run = records.every((record) => record.run === 'generate') ? 'generate' : 'proof';
    const days = records.flatMap((record) => {
      const { schedule = '', start_date: start = today, end_date: end = through } = record;
      return scheduledDays(schedule, start, end < through ? end : through)
        .filter((date) => date > (lastDays.get(code) ?? ''))
        .map((date) => ({ date, row: 0, fields: fieldsOn(context, tables, record, date) }));
    });
    return [...groupedBy(days, (day) => day.date)].map(([date, lines]): DueEntry => ({
      code,
      date,
      run,
      title: records[0]?.title ?? '',
      amount: plainDecimal(batchTotals(lines).amount),
      lines: lines.map((line) => line.fields),
    }));
  });
  return entries.sort((a, b) => (a.date + a.code < b.date + b.code ? -1 : 1));
}
