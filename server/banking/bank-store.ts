// What the banking services share of the database.
import { bankAccounts, type BankAccount } from '../../src/banking/bank-accounts';
import { writtenCode } from '../../src/tags/codes';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { loadTables } from '../tables/table-store';

type Numbered = 'bank_import' | 'bank_item' | 'deposit_release' | 'treasury_file';

export async function lastNumber({ store, org }: Context, table: Numbered): Promise<number> {
  const query = store.db.selectFrom(table).select('number').where('org', '=', org);
  return (await query.orderBy('number', 'desc').limit(1).executeTakeFirst())?.number ?? 0;
}

export const selectItems = ({ store, org }: Context) =>
  store.db.selectFrom('bank_item').selectAll().where('org', '=', org);

export const selectStatements = ({ store, org }: Context) =>
  store.db
    .selectFrom('bank_statement')
    .selectAll()
    .where('org', '=', org)
    .orderBy('last_day')
    .orderBy('import')
    .orderBy('place');

export const selectReleases = ({ store, org }: Context) =>
  store.db.selectFrom('deposit_release').selectAll().where('org', '=', org);

export const accountCode = ({ book }: Context, typed = '') =>
  writtenCode(book, 'deposit_account', typed.trim());

/** Blank is the only one. */
export async function bankAccountAsked(context: Context, typed = ''): Promise<BankAccount> {
  const accounts = bankAccounts(context.book, await loadTables(context));
  const code = accountCode(context, typed);
  const found =
    code === '' && accounts.length === 1 ? accounts[0] : accounts.find((account) => account.code === code);
  if (found) return found;
  const choices = accounts.map((account) => `${account.code} (${account.title})`).join(', ');
  // What was typed is not repeated, since it may be the number at the bank.
  throw refusal(
    'K04',
    code === '' ? 'No bank account was named.' : 'The table has no bank account with that code.',
    {
      remedy: choices
        ? `Name one of ${choices}.`
        : 'Import a statement, or add the account to the table Bank accounts.',
    },
  );
}
