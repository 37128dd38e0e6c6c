// The general ledger at the year's end, before its closing entries.
import { fiscalYearOf, isClosingPeriod } from '../calendar/periods';
import type { Cents } from '../money/cents';
import type { Coding } from '../posting/line';
import { isNominal } from '../tables/definitions/account';
import { mainPart } from '../tags/codes';
import { addTo, type YearSum, type YearSums } from './year-books';

export interface Held {
  readonly fund: string;
  readonly account: string;
  /** What `within` gave. */
  readonly part: string;
  readonly amount: Cents;
}

export const beforeClosing = ({ year }: YearSums, { period }: YearSum) =>
  fiscalYearOf(period) < year || (fiscalYearOf(period) === year && !isClosingPeriod(period));

/** The balances that are not zero, by fund and account. `within` divides them further, or leaves a coding out. */
export function balancesAtYearEnd(
  books: YearSums,
  wanted: (account: string) => boolean,
  within: (coding: Coding) => string | undefined = () => '',
): Held[] {
  const amounts = new Map<string, Cents>();
  for (const one of books.ledger) {
    const { bucket: account, coding, period, amount } = one;
    if (!beforeClosing(books, one) || !wanted(account)) continue;
    if (fiscalYearOf(period) < books.year && isNominal(books.tables.get('account', account))) continue;
    const part = within(coding);
    if (part !== undefined)
      addTo(amounts, `${mainPart(books.book, 'fund', coding.fund)}\t${account}\t${part}`, amount);
  }
  return [...amounts]
    .filter(([, amount]) => amount !== 0n)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, amount]) => {
      const [fund = '', account = '', part = ''] = key.split('\t');
      return { fund, account, part, amount };
    });
}
