// The demo's bank account, with a statement that has every deposit but the latest, and a fee that the books lack.
import { addDays } from '../../src/calendar/dates';
import { periodOn } from '../../src/calendar/periods';
import { plainDecimal } from '../../src/money/cents';
import { journalPosition } from '../organizations/organizations';
import type { Context } from '../site';
import { changeRecords } from '../tables/change-records';
import { loadTables } from '../tables/table-store';
import { bankAccountAsked } from './bank-store';
import { waitingDeposits } from './deposits/waiting-deposits';
import { bankFileOfSheet } from './formats/read-bank-file';
import { netOf } from './formats/statement';
import { bookEntries } from './reconciliation/book-entries';
import { importStatements } from './statements/import-statements';

export async function addBankingDemo(context: Context): Promise<void> {
  const { book, today } = context;
  await changeRecords(context, 'bank_account', [
    { row: 1, values: { code: '1', title: 'Receipts', hold: 'no' } },
  ]);
  const [tables, account] = [await loadTables(context), await bankAccountAsked(context)];
  const deposits = (await waitingDeposits(context, tables))
    .map(({ deposit, lines }) => ({ deposit, date: lines[0]?.date ?? today, amount: netOf(lines) }))
    .filter(({ date }) => date < addDays(today, -5));
  const start = deposits[0]?.date ?? today;
  const scope = {
    account,
    period: periodOn(book.calendar, today),
    position: await journalPosition(context),
    deposits: new Map(),
  };
  const earlier = [...(await bookEntries(context, tables, scope)).values()].filter(
    ({ date }) => date < start,
  );
  const cells = [
    ['Date', 'Reference', 'Description', 'Amount'],
    [start, '', 'Opening balance', plainDecimal(netOf(earlier))],
    ...deposits.map(({ deposit, date, amount }) => [
      addDays(date, 1),
      deposit,
      'Branch deposit',
      plainDecimal(amount),
    ]),
    [today, '', 'Account analysis fee', '-35.00'],
  ];
  await importStatements(context, bankFileOfSheet({ cells }, 'Statement to date.csv'));
}
