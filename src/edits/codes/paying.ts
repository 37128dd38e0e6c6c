import { entry, warning } from './entry';

export const PAYING_CODES = {
  EC2: entry(
    'An automated check is reversed.',
    'Void it in the payment register, or reverse it with the manual TC.',
  ),
  EC5: entry('The amount is too large for one check.', 'Pay it by two checks.'),
  ED3: entry('A manual check is dated after today.', 'Key the date that is on the check.'),
  ER3: entry(
    'A reportable payment has no vendor number.',
    'Add the payee to the vendor table, and key that number.',
  ),
  E85: entry(
    'A reversed check matches no outstanding check.',
    'Key the check number, payee, fund and amount of the whole check, or void it in the payment register.',
  ),
  P01: entry(
    'A batch mixes automated checks with other lines.',
    'Put the automated checks in a batch of their own.',
  ),
  P02: entry(
    'The line cannot be part of a check.',
    'Key a check in its own organization, and a note for 0.00 just below the line that it belongs to.',
  ),
  P03: entry('The payment’s number has been used.', 'Use the number printed on the next blank form.'),
  P04: entry(
    'The check or warrant number cannot be read, or the run would pass the last number.',
    'Key the bank account’s three digits and the check’s six, as in 011-147248. A warrant has up to nine digits.',
  ),
  P05: warning(
    'A manual check has no check number.',
    'Key the number that is on the check, so that it can be cleared, voided and counted for Form 1099.',
  ),
  P06: entry(
    'There is nothing for this step to work on.',
    'Finish the step before it, or look in the register for what was already done.',
  ),
  P07: entry(
    'The batch’s checks have been numbered, so it cannot change.',
    'Release the checks. Then void any that is wrong, and key it again in a new batch.',
  ),
  P08: entry(
    'The payment is not in a state that allows this.',
    'Look it up in the payment register. A payment that the bank has paid needs a refund from the payee.',
  ),
  P09: entry(
    'A paid item matches no outstanding payment.',
    'Compare it with the payment register, and take up any difference with the bank.',
  ),
  P10: entry('The bank’s file is malformed.', 'Ask the bank for the file again, and do not edit it.'),
  P11: entry(
    'Direct deposit has not been set up.',
    'Add the record that your bank gives you to the table Direct deposit origin.',
  ),
  P12: entry(
    'The claim schedule cannot take this step.',
    'Look at the list of claim schedules. One that has been filed takes no further claims.',
  ),
  P13: warning(
    'A bank’s notification of change needs a person’s attention.',
    'Confirm it with the payee, and change the vendor’s record.',
  ),
  P14: entry(
    'A return or notification matches no direct deposit that was sent.',
    'Check that the file is this organization’s, and take it up with the bank.',
  ),
  P15: entry(
    'A direct deposit that waits to be sent is to an account that is no longer good.',
    'Cancel it in the payment register, and have its vouchers paid again. Then make the file.',
  ),
};
