// What the imported statements say that an account held.
import type { IsoDate } from '../../../src/calendar/dates';
import { cents, sum, type Cents } from '../../../src/money/cents';
import type { BankStatementRow } from '../../store/migrations/010-banking';

/**
 * At the end of the day: the nearest closing balance, carried there by the items between. With no closing balance it is
 * the sum of the items. `statements` are in order of their last day.
 */
export function bankBalance(
  statements: readonly BankStatementRow[],
  items: readonly { readonly date: IsoDate; readonly amount: Cents }[],
  date: IsoDate,
): Cents {
  const closed = statements.filter(({ closing }) => closing !== '');
  const before = closed.findLast(({ last_day }) => last_day <= date);
  const nearest = before ?? closed.findLast(({ last_day }) => last_day === closed[0]?.last_day);
  const through = (day: IsoDate) => sum(items.filter((item) => item.date <= day).map(({ amount }) => amount));
  return through(date) + (nearest ? cents(nearest.closing) - through(nearest.last_day) : 0n);
}
