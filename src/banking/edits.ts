import type { Edit } from '../edits/edit';
import { bankAccounts, receivingAccounts } from './bank-accounts';

const depositAccountEdit: Edit = ({ fields, source }, { book, profile, books }, report) => {
  const code = fields.deposit_account;
  if (code === '' || source.origin) return;
  const account = bankAccounts(book, books.tables).find((each) => each.code === code);
  const refuse = (message: string) => report('K09', 'deposit_account', message);
  if (!account) return refuse(`Bank account ${code} is not in the table.`);
  if (fields.fund !== '' && account.funds && !account.funds.matches(fields.fund))
    return refuse(`Fund ${fields.fund} does not bank at ${code} (${account.title}).`);
  const moved = [fields.account, ...profile.pairs.flatMap(({ debit, credit }) => [debit, credit])];
  if (
    !moved.includes(account.ledger) &&
    !receivingAccounts(book, profile, fields).includes(book.banking.unreconciled)
  )
    refuse(
      `Bank account ${code} is kept in account ${account.ledger}, which TC ${profile.code} does not move.`,
    );
};

export const BANKING_EDITS: readonly Edit[] = [depositAccountEdit];
