// The days on which the Federal Reserve settles direct deposits.
import { addDays, partsOf, type IsoDate } from '../calendar/dates';

const [SUNDAY, MONDAY, THURSDAY, SATURDAY] = [0, 1, 4, 6];
const FIXED_HOLIDAYS = ['01-01', '06-19', '07-04', '11-11', '12-25'];

/** Month, weekday, and the first day of the month on which it can fall. */
const MOVING_HOLIDAYS = [
  [1, MONDAY, 15],
  [2, MONDAY, 15],
  [5, MONDAY, 25],
  [9, MONDAY, 1],
  [10, MONDAY, 8],
  [11, THURSDAY, 22],
] as const;

/** A holiday on a Sunday is kept on the Monday. One on a Saturday is not kept. */
export function isBankingDay(date: IsoDate): boolean {
  const [weekday, { month, day }] = [new Date(date).getUTCDay(), partsOf(date)];
  const isFixed = (each: IsoDate) => FIXED_HOLIDAYS.includes(each.slice(5));
  return !(
    weekday === SATURDAY ||
    weekday === SUNDAY ||
    isFixed(date) ||
    (weekday === MONDAY && isFixed(addDays(date, -1))) ||
    MOVING_HOLIDAYS.some(
      ([its, on, first]) => its === month && on === weekday && day >= first && day < first + 7,
    )
  );
}

export function bankingDaysAfter(date: IsoDate, count: number): IsoDate {
  if (count === 0) return date;
  const next = addDays(date, 1);
  return bankingDaysAfter(next, isBankingDay(next) ? count - 1 : count);
}
