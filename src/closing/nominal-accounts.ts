// Closes revenue, expenditure and clearing accounts to equity.
import { closingPeriodOf, fiscalYearOf } from '../calendar/periods';
import type { Cents } from '../money/cents';
import { codingKey, type Coding } from '../posting/line';
import { isNominal } from '../tables/definitions/account';
import { mainPart } from '../tags/codes';
import { entriesFor, filledFields, type Entry } from './entries';
import type { SideTcs } from './rules';
import { addTo, listed, type YearBooks, type YearSums } from './year-books';

function closingTcs({ book, tables }: YearSums, code: string): SideTcs {
  const fund = tables.get('fund', mainPart(book, 'fund', code));
  const { shared, proprietary, fundBalance } = book.closing.nominal;
  return fund?.shared === 'yes' ? shared : fund?.type === 'proprietary' ? proprietary : fundBalance;
}

/**
 * Each coding is closed by a line of its own, so that a trial balance by index or project is clean too. A fund's
 * account takes one TC, by its net balance, and a coding on the other side is that TC reversed. An earlier
 * year that was never closed is closed in its own month 14.
 */
export function nominalEntries(books: YearBooks): Entry[] {
  const { book, tables, settings } = books;
  // The controller, not the agency, carries a shared fund's cash from year to year.
  const treasury = listed(settings['close-shared-cash'] === 'yes' ? book.closing.accounts.treasury : '');
  const closes = (account: string, { fund }: Coding) =>
    isNominal(tables.get('account', account)) ||
    (treasury(account) && closingTcs(books, fund) === book.closing.nominal.shared);
  const accounts = new Map<string, { year: number; account: string; codings: Map<Coding, Cents> }>();
  for (const { bucket: account, coding, period, amount } of books.ledger) {
    const year = fiscalYearOf(period);
    if (year > books.year || !closes(account, coding)) continue;
    const key = `${year} ${coding.fund} ${account}`;
    const held = accounts.get(key) ?? { year, account, codings: new Map<Coding, Cents>() };
    accounts.set(key, held);
    addTo(held.codings, coding, amount);
  }

  return [...accounts]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, { year, account, codings }]) => {
      const credit = [...codings.values()].reduce((net, amount) => net + amount, 0n) < 0n;
      const clearing = tables.get('account', account)?.type === 'clearing';
      return [...codings]
        .map(([coding, amount]) => ({ coding, amount, key: codingKey(coding) }))
        .sort((a, b) => (a.key < b.key ? -1 : 1))
        .flatMap(({ coding, amount }) => {
          const tc = closingTcs(books, coding.fund)[credit ? 'credit' : 'debit'];
          return entriesFor(credit ? -amount : amount, {
            part: 'nominal',
            period: closingPeriodOf(year),
            fields: { ...filledFields(coding), tc, account },
            message: tables.get('tc', tc)?.title ?? '',
            // A batch must leave each fund's clearing accounts at zero.
            ...(clearing && { together: mainPart(book, 'fund', coding.fund) }),
          });
        });
    });
}
