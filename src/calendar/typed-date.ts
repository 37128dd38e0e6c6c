// Dates as people type them and as spreadsheets hold them.
import { addDays, dateOf, fullYear, type IsoDate } from './dates';

export interface DateHabits {
  readonly dayFirst?: boolean;
  readonly dateSystem?: 1900 | 1904;
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const TIME_OF_DAY = /[ T]\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?([AP]M|Z|[+-]\d\d:?\d\d)?$/i;

export function dateOfSerial(serial: number, dateSystem: 1900 | 1904 = 1900): IsoDate {
  return addDays(dateSystem === 1904 ? '1904-01-01' : '1899-12-30', Math.floor(serial));
}

/** Five digits are a serial, or a date such as 070126 that lost its zero. Both are given where both are likely. */
export function fiveDigitDates(digits: string, habits: DateHabits = {}): IsoDate[] {
  const serial = dateOfSerial(Number(digits), habits.dateSystem);
  const typed = fromDigits(`0${digits}`, habits);
  if (!typed || typed < '2020' || typed >= '2040') return [serial];
  return serial >= '1970' && serial < '2070' ? [serial, typed] : [typed];
}

function fromDigits(digits: string, habits: DateHabits): IsoDate | undefined {
  if (digits.length === 5) return fiveDigitDates(digits, habits)[0];
  if (digits.length < 6 || digits.length > 8) return undefined;
  const part = (text: string, from: number, to?: number) => Number(text.slice(from, to));
  // No month is 19 or 20, so a year in front cannot be taken for one.
  if (/^(19|20)\d{6}$/.test(digits)) return dateOf(part(digits, 0, 4), part(digits, 4, 6), part(digits, 6));
  const padded = digits.length === 7 ? `0${digits}` : digits;
  return dateOf(fullYear(part(padded, 4)), part(padded, 0, 2), part(padded, 2, 4));
}

function monthNamed(name: string): number {
  return MONTHS.indexOf(name.slice(0, 3).toLowerCase()) + 1;
}

export function readDate(typed: string | number, habits: DateHabits = {}): IsoDate | undefined {
  const text = String(typed).trim().replace(TIME_OF_DAY, '');
  if (/^\d+$|^\d{5}\.\d+$/.test(text)) return fromDigits(text.replace(/\..*/, ''), habits);

  const parts = text.split(/[-/., ]+/);
  if (parts.length !== 3 || !parts.every((part) => /^(\d{1,4}|[a-z]{3,9})$/i.test(part))) return undefined;
  const [first = '', second = '', third = ''] = parts;
  const build = (year: string, month: string, day: string) =>
    /^(\d\d|\d{4})$/.test(year) && /^\d+$/.test(day)
      ? dateOf(fullYear(Number(year)), Number(month) || monthNamed(month), Number(day))
      : undefined;
  if (/^\d{4}$/.test(first)) return build(first, second, third);
  if (/^[a-z]/i.test(first)) return build(third, first, second);
  const dayFirst = /^[a-z]/i.test(second) || habits.dayFirst === true;
  return dayFirst ? build(third, second, first) : build(third, first, second);
}
