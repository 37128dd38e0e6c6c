// Puts the unreleased lines and the unmatched bank items together, by bank account and deposit number.
import { numberKey } from '../../../src/banking/references';
import type { Tables } from '../../../src/tables/tables';
import type { Context } from '../../site';
import type { BankItemRow, DepositLineRow } from '../../store/migrations/010-banking';
import { selectItems, selectStatements } from '../bank-store';
import { netOf } from '../formats/statement';
import { depositLines } from './deposit-lines';

export interface WaitingDeposit {
  readonly account: string;
  /** As it was written. A credit with no number has `#` and its own. */
  readonly deposit: string;
  readonly key: string;
  readonly lines: DepositLineRow[];
  items: BankItemRow[];
}

export const depositKey = (deposit: string) => (/^#\d+$/.test(deposit) ? deposit : numberKey(deposit));

export function pairDeposits(
  lines: readonly DepositLineRow[],
  items: readonly BankItemRow[],
): WaitingDeposit[] {
  const deposits = new Map<string, WaitingDeposit>();
  const find = (account: string, number: string) =>
    numberKey(number) ? deposits.get(`${account} ${numberKey(number)}`) : undefined;
  const open = (account: string, deposit: string, key = numberKey(deposit)) => {
    const found = deposits.get(`${account} ${key}`) ?? { account, deposit, key, lines: [], items: [] };
    deposits.set(`${account} ${key}`, found);
    return found;
  };
  for (const line of lines) open(line.account, line.deposit).lines.push(line);

  const strays = items.filter(
    (item) => item.amount > 0n && !find(item.account, item.reference)?.items.push(item),
  );
  for (const item of strays) {
    // The bank's own ID may equal a deposit's number by chance, so it counts only with the whole amount.
    const byId = find(item.account, item.bank_reference);
    if (byId?.items.length === 0 && netOf(byId.lines) === item.amount) byId.items.push(item);
    else if (numberKey(item.reference)) open(item.account, item.reference).items.push(item);
    else open(item.account, `#${item.number}`, `#${item.number}`).items.push(item);
  }
  // A debit under a deposit's number is a returned item, or the bank's correction. A paid check may share the number by chance.
  for (const item of items.filter(({ amount }) => amount < 0n)) {
    const deposit = find(item.account, item.reference);
    if (deposit && (!item.is_check || netOf(deposit.lines) === item.amount)) deposit.items.push(item);
  }
  return [...deposits.values()];
}

/** The day of each bank account's first statement. */
export async function firstDays(context: Context): Promise<Map<string, string>> {
  const rows = await selectStatements(context).clearOrderBy().orderBy('first_day', 'desc').execute();
  return new Map(rows.map(({ account, first_day }) => [account, first_day]));
}

/** Leaves out a receipt that went straight to cash, if no imported statement could show it. */
export async function worthWatching(
  context: Context,
  deposits: readonly WaitingDeposit[],
): Promise<WaitingDeposit[]> {
  const starts = await firstDays(context);
  const watched = ({ moved, account, date }: DepositLineRow) =>
    moved === context.book.banking.unreconciled || (account !== '' && date >= (starts.get(account) ?? ''));
  return deposits.filter(({ lines, items }) => items.length > 0 || lines.some(watched));
}

export const unmatchedItems = (context: Context) =>
  selectItems(context)
    .where('release_number', '=', 0)
    .where('payment', '=', '')
    .where('date', '<=', context.today)
    .orderBy('number')
    .execute();

export const waitingLines = (context: Context, tables: Tables) =>
  depositLines(context, tables, (query) => query.where('release_number', '=', 0));

export async function waitingDeposits(context: Context, tables: Tables): Promise<WaitingDeposit[]> {
  return worthWatching(
    context,
    pairDeposits(await waitingLines(context, tables), await unmatchedItems(context)),
  );
}
