// What the banking reports share.
import { bankAccounts } from '../../../src/banking/bank-accounts';
import { column, typedOption, type Asked } from '../../reports/definition';

export const FAMILY = 'Deposits and the bank';

export const ACCOUNT = column('account', 'Bank account', 'code', 9);
export const DEPOSIT = column('deposit', 'Deposit', 'code', 15);
export const TREASURY_FUND = column('treasury_fund', 'Treasury fund', 'code', 9);
export const DESCRIPTION = column('description', 'Description', 'text', 40);

export const ACCOUNT_OPTION = typedOption('account', 'Bank account', 'Its code. Blank is every one');

export const accountTitles = ({ context, tables }: Asked) =>
  Object.fromEntries(bankAccounts(context.book, tables).map(({ code, title }) => [code, title]));
