import { entry, warning } from './entry';

export const BANKING_CODES = {
  K01: entry('The bank statement is malformed.', 'Get the file from the bank again.'),
  K02: entry(
    'A control total or a balance of the statement disagrees with its items.',
    'Get the whole statement from the bank again.',
  ),
  K03: entry('The statement is not in US dollars.', 'Import only the statements of dollar accounts.'),
  K04: entry(
    'The statement’s bank account is not known.',
    'Choose the account, or add it to the table Bank accounts with its number.',
  ),
  K05: warning(
    'Part of the statement was passed over.',
    'Nothing needs doing if it is not money that the bank has booked.',
  ),
  K06: warning(
    'The bank’s balance does not follow from the items that have been imported.',
    'Import the statements that are missing. If one was imported wrongly, remove it.',
  ),
  K07: warning(
    'An item is dated after today.',
    'Check the statement’s dates. It is matched when that day comes.',
  ),
  K08: entry(
    'The deposit or the import cannot take this step.',
    'Look it up under Deposits, or Bank statements.',
  ),
  K09: entry(
    'The deposit account does not fit the line.',
    'Leave it blank to have it looked up, or key one from the table Bank accounts.',
  ),
  K10: entry('A bank account’s ledger account is not cash.', 'Name an account that is marked as cash.'),
};
