// Interest on the balance of each day: percent a year, and actual days over 365.
import { daysBetween, type IsoDate } from '../calendar/dates';
import { sum, type Cents } from '../money/cents';
import { applyRate } from '../money/shares';

export interface BalanceChange {
  readonly date: IsoDate;
  readonly amount: Cents;
}

/** For the days after `from`, up to and including `through`. A change counts from the day after its date. */
export function interestOn(
  changes: readonly BalanceChange[],
  from: IsoDate,
  through: IsoDate,
  rate: string,
): Cents {
  const centDays = sum(
    changes.map(
      ({ date, amount }) => amount * BigInt(Math.max(0, daysBetween(date > from ? date : from, through))),
    ),
  );
  return centDays > 0n ? applyRate(centDays, rate, 36_500) : 0n;
}
