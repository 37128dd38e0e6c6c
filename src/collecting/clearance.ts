// A clearance pattern says what share of a payment leaves the bank on each day after it is made.
import { addDays, type IsoDate } from '../calendar/dates';
import type { Cents } from '../money/cents';
import { splitByWeights, totalsOneHundred } from '../money/shares';
import { bankingDaysAfter, isBankingDay } from '../paying/banking-days';

export type Pattern = readonly { readonly days: number; readonly percent: string }[];

const STEP = /^(\d{1,3}) *= *(\d{1,3}(?:\.\d{1,4})?) *%?$/;

/** Reads `0=10, 2=50, 5=40`. The percentages must total 100. */
export function readPattern(text: string): Pattern | undefined {
  const pattern = [];
  for (const step of text.split(/[,;]/)) {
    const [, days, percent] = STEP.exec(step.trim()) ?? [];
    if (percent === undefined) return undefined;
    pattern.push({ days: Number(days), percent });
  }
  return totalsOneHundred(pattern.map(({ percent }) => percent)) ? pattern : undefined;
}

/** Nothing clears at a weekend or on a bank holiday, and a draw must not come before its payment does. */
const bankingDayFrom = (date: IsoDate) => (isBankingDay(date) ? date : bankingDaysAfter(date, 1));

export function drawsOf(pattern: Pattern, paidOn: IsoDate, amount: Cents): [IsoDate, Cents][] {
  const shares = splitByWeights(
    amount,
    pattern.map(({ percent }) => percent),
  );
  return pattern.map(({ days }, place) => [bankingDayFrom(addDays(paidOn, days)), shares[place] ?? 0n]);
}
