// What the bank adds to a month's checklist.
import type { ChecklistItem, ChecklistLink } from '../../src/api/checklist';
import { bankAccounts } from '../../src/banking/bank-accounts';
import { lastDayOf, periodText, type Period } from '../../src/calendar/periods';
import { cents, groupedDecimal, plainDecimal } from '../../src/money/cents';
import { computedItem } from '../../src/month-end/checklist';
import { searchDeposits } from '../banking/deposits/research';
import { firstDays } from '../banking/deposits/waiting-deposits';
import { bankReconciliation, SECTIONS, type Section } from '../banking/reconciliation/bank-reconciliation';
import { journalPosition } from '../organizations/organizations';
import type { Context } from '../site';
import { loadTables } from '../tables/table-store';

/** Outstanding checks and deposits in transit clear by themselves. These do not. */
const TO_BE_BOOKED: readonly Section[] = ['unbooked', 'differing', 'unexplained'];

async function depositLinks(context: Context, lastDay: string): Promise<ChecklistLink[]> {
  const deposits = await searchDeposits(context, { status: 'N', to: lastDay });
  return deposits.map(({ account, deposit, book, bank }) => ({
    title: `Deposit ${deposit}`,
    detail: `Books ${groupedDecimal(cents(book))} · bank ${groupedDecimal(cents(bank))}`,
    amount: plainDecimal(cents(book) - cents(bank)),
    screen: 'deposit',
    params: { account, deposit },
  }));
}

/** Only an account whose statements are imported can be reconciled. */
async function bankLinks(context: Context, period: Period, lastDay: string): Promise<ChecklistLink[]> {
  const starts = await firstDays(context);
  const links: ChecklistLink[][] = [];
  for (const account of bankAccounts(context.book, await loadTables(context))) {
    const start = starts.get(account.code);
    if (!start || start > lastDay) continue;
    const { rows } = await bankReconciliation(context, account, period, await journalPosition(context));
    links.push(
      rows
        .filter(({ section }) => TO_BE_BOOKED.includes(section))
        .map(({ section, date, description, amount }) => ({
          title: `${account.title}: ${SECTIONS[section].toLowerCase()}`,
          detail: [date, description].filter(Boolean).join(' · '),
          amount: plainDecimal(amount),
          screen: 'bank-reconciliation',
          params: { account: account.code, period: periodText(period) },
        })),
    );
  }
  return links.flat();
}

export async function bankItems(context: Context, period: Period): Promise<ChecklistItem[]> {
  const lastDay = lastDayOf(context.book.calendar, period);
  return [
    computedItem('deposits', 'Deposits are matched with the bank', await depositLinks(context, lastDay)),
    computedItem('bank', 'The bank’s items are in the books', await bankLinks(context, period, lastDay)),
  ];
}
