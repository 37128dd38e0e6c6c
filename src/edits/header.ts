// Reads the batch header slip, and checks the month that it names.
import type { Book } from '../books/book';
import type { IsoDate } from '../calendar/dates';
import {
  ADJUSTMENT_MONTH,
  closingPeriodOf,
  fiscalMonthOf,
  fiscalYearOf,
  isClosingPeriod,
  periodOf,
  periodOn,
  periodText,
  priorMonth,
  type Period,
} from '../calendar/periods';
import { readDate } from '../calendar/typed-date';
import { priorMonthIsOpen } from '../month-end/open-months';
import { profileOf } from '../posting/profile';
import type { BatchHeader, OrganizationBooks } from '../posting/surroundings';
import { CLOSED_YEAR } from '../tables/settings';
import type { Tables } from '../tables/tables';
import { writtenCode } from '../tags/codes';
import type { HeaderField, KeyedHeader } from '../tags/keyed-line';
import type { FindingCode } from './codes/catalog';
import { finding, type Finding } from './finding';

/** A bare month is the current or the prior one where it can be, and otherwise in the current fiscal year. */
function periodNamed(text: string, current: Period, generated: boolean): Period | undefined {
  if (generated && /^\d{4}\/14$/.test(text)) return closingPeriodOf(Number(text.slice(0, 4)));
  const match = /^(?:(\d{4})\/)?(0?[1-9]|1[0-3])$/.exec(text);
  if (!match) return undefined;
  const month = Number(match[2]);
  if (match[1]) return periodOf(Number(match[1]), month);
  if (month === ADJUSTMENT_MONTH) return periodOf(fiscalYearOf(current) - 1, month);
  return month === fiscalMonthOf(priorMonth(current))
    ? priorMonth(current)
    : periodOf(fiscalYearOf(current), month);
}

export function closedPeriodFinding(
  book: Book,
  today: IsoDate,
  period: Period,
  books: Pick<OrganizationBooks, 'code' | 'settings'>,
): Finding | undefined {
  const current = periodOn(book.calendar, today);
  const refuse = (code: FindingCode, state: string) =>
    finding(
      code,
      `Month ${periodText(period)} is ${state} in organization ${books.code}. The current month is ${periodText(current)}.`,
      { field: 'header.fm' },
    );
  // A data edit keeps all but the close's own lines out of month 14.
  if (isClosingPeriod(period)) return period < current ? undefined : refuse('E30', 'not open');
  if (fiscalYearOf(period) <= Number(books.settings[CLOSED_YEAR]))
    return { ...refuse('EF2', 'in a closed fiscal year'), remedy: 'Post in a month of the new year.' };
  if (period === periodOf(fiscalYearOf(current) - 1, ADJUSTMENT_MONTH))
    return books.settings['prior-year-open'] === 'yes' ? undefined : refuse('EF2', 'closed');
  if (period === priorMonth(current))
    return priorMonthIsOpen(books.settings, period) ? undefined : refuse('EF1', 'closed');
  const ahead =
    period >= current &&
    fiscalMonthOf(period) !== ADJUSTMENT_MONTH &&
    fiscalYearOf(period) <= fiscalYearOf(current) + 1;
  return ahead ? undefined : refuse('E30', 'not open');
}

export interface HeaderContext {
  readonly book: Book;
  readonly today: IsoDate;
  readonly tables: Tables;
  readonly generated: boolean;
  readonly firstTc: string;
}

function defaultType({ book, tables, generated, firstTc }: HeaderContext): string {
  if (generated) return book.defaultBatchType.generated;
  return (
    profileOf(book, tables, writtenCode(book, 'tc', firstTc))?.batchTypes[0] ?? book.defaultBatchType.keyed
  );
}

/** A field that cannot be read takes its default, so that the lines can still be edited. */
export function readHeader(
  keyed: KeyedHeader,
  context: HeaderContext,
): { header: BatchHeader; findings: Finding[] } {
  const { book, today } = context;
  const findings: Finding[] = [];
  function read<Value>(
    field: HeaderField,
    code: FindingCode,
    wanted: string,
    reader: (text: string) => Value | undefined,
  ): Value | undefined {
    const text = keyed[field]?.trim().toUpperCase() ?? '';
    const value = text === '' ? undefined : reader(text);
    if (text !== '' && value === undefined)
      findings.push(finding(code, `"${keyed[field]}" is not ${wanted}.`, { field: `header.${field}` }));
    return value;
  }
  const code =
    (length: number, most = length) =>
    (text: string) =>
      text.length <= most && /^[0-9A-Z]+$/.test(text)
        ? /^\d+$/.test(text)
          ? text.padStart(length, '0')
          : text
        : undefined;
  const current = periodOn(book.calendar, today);

  const header: BatchHeader = {
    date: read('date', 'B07', 'a real batch date', readDate) ?? today,
    type:
      read(
        'type',
        'B07',
        `a batch type of up to ${book.batchTypeLength} letters or digits`,
        code(book.batchTypeLength),
      ) ?? defaultType(context),
    number: read('number', 'B07', 'a batch number of up to 6 letters or digits', code(3, 6)) ?? '',
    period:
      read('fm', 'E12', 'a fiscal month from 01 to 13', (text) =>
        periodNamed(text, current, context.generated),
      ) ?? current,
    editMode:
      read('edit_mode', 'B07', 'an edit mode: 0, 1 or 2', (text) =>
        ([0, 1, 2] as const).find((mode) => String(mode) === text),
      ) ?? 2,
    claimSchedule:
      read('claim_schedule', 'E98', 'a claim schedule number of seven digits', (text) =>
        /^\d{1,7}$/.test(text) ? text.padStart(7, '0') : undefined,
      ) ?? '',
  };
  return { header, findings };
}
