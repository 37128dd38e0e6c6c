// Which bank account a line belongs to, and the holding of its receipts.
import type { Book } from '../books/book';
import type { Effect } from '../posting/effects';
import type { LineFields } from '../posting/line';
import type { Profile } from '../posting/profile';
import { readCodeFilter, type CodeFilter } from '../tables/code-filter';
import type { TableRecord } from '../tables/definition';
import type { Tables } from '../tables/tables';

export interface BankAccount {
  readonly code: string;
  readonly title: string;
  readonly ledger: string;
  readonly funds: CodeFilter | undefined;
  readonly record: TableRecord;
}

const RECEIPTS_REGISTER = '3';
const read = new WeakMap<object, BankAccount[]>();

/** Those that name their funds come first, since they are the closer fit. */
export function bankAccounts({ banking }: Book, tables: Tables): BankAccount[] {
  const records = tables.byKey('bank_account');
  let accounts = read.get(records);
  if (accounts) return accounts;
  accounts = [...records.values()]
    .map((record) => ({
      code: record.code ?? '',
      title: record.title ?? '',
      ledger: record.account ?? banking.cash,
      funds: readCodeFilter(record.funds ?? ''),
      record,
    }))
    .sort((a, b) => Number(!a.funds) - Number(!b.funds) || a.code.localeCompare(b.code));
  read.set(records, accounts);
  return accounts;
}

/** For a line that names no bank account, and moves this ledger account in this fund. */
export function usualBankAccount(
  book: Book,
  tables: Tables,
  moved: string,
  fund: string,
): BankAccount | undefined {
  const ledger = moved === book.banking.unreconciled ? book.banking.cash : moved;
  return bankAccounts(book, tables).find(
    (account) => account.ledger === ledger && (account.funds?.matches(fund) ?? true),
  );
}

/** The accounts in which a receipt's money lands. */
export function receivingAccounts(
  { banking }: Book,
  { code, pairs, record }: Profile,
  fields: LineFields,
): string[] {
  if (code === banking.confirmation) return [];
  if (pairs.some(({ debit, credit }) => debit === banking.unreconciled || credit === banking.unreconciled))
    return [banking.unreconciled];
  return record.register === RECEIPTS_REGISTER && fields.deposit !== ''
    ? pairs.map(({ debit }) => debit)
    : [];
}

/** Fills in a receipt's blank deposit account, so that a later change to the table does not move it. */
export function lookUpDepositAccount(book: Book, tables: Tables, profile: Profile, fields: LineFields): void {
  if (fields.deposit_account !== '' || tables.byKey('bank_account').size === 0) return;
  for (const account of receivingAccounts(book, profile, fields))
    fields.deposit_account ||= usualBankAccount(book, tables, account, fields.fund)?.code ?? '';
}

const heldLists = new WeakMap<readonly Effect[], Map<string, readonly Effect[]>>();

/** Where a receipt's TC debits cash itself, a bank account that holds deposits turns that debit to the unreconciled account. */
export function withDepositHeld(
  book: Book,
  tables: Tables,
  profile: Profile,
  fields: LineFields,
  effects: readonly Effect[],
): readonly Effect[] {
  const record =
    fields.deposit_account === '' ? undefined : tables.get('bank_account', fields.deposit_account);
  if (!record || record.hold === 'no') return effects;
  const cash = record.account ?? book.banking.cash;
  if (!receivingAccounts(book, profile, fields).includes(cash)) return effects;
  // Lines that are alike share one list.
  const lists = heldLists.get(effects) ?? new Map<string, readonly Effect[]>();
  const held =
    lists.get(cash) ??
    effects.map((effect) =>
      effect.ledger === 'GL' && effect.bucket === cash && effect.sign === 1
        ? { ...effect, bucket: book.banking.unreconciled }
        : effect,
    );
  heldLists.set(effects, lists.set(cash, held));
  return held;
}
