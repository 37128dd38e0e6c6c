// Balancing (B), fund (F), journal (J) and advisory (W) codes.
import { entry, warning } from './entry';

const SHORT = 'Lower the amount, charge other coding, or have the budget raised.';

export const POSTING_CODES = {
  B01: entry(
    'The number of lines differs from the count on the header.',
    'Find the missing or extra line, or correct the header.',
  ),
  B02: entry(
    'The total of the lines differs from the amount on the header.',
    'Find the wrong amount, or correct the header.',
  ),
  B03: entry(
    'A document’s lines do not add up to its document amount.',
    'Correct a line or the document amount.',
  ),
  B04: entry(
    'Another batch has this date, type and number.',
    'Leave the number blank to take the next free one.',
  ),
  B05: entry(
    'The two sides of a transfer or journal entry do not net to zero.',
    'Add or correct the other side.',
  ),
  B06: entry('The batch has no lines, or more than 99,999.', 'Key at least one line, or divide the batch.'),
  B07: entry('A header field cannot be read.', 'Correct it, or leave it blank.'),
  F01: entry('The appropriation would be overspent.', SHORT),
  F02: entry('The allotment or the agency budget would be overspent.', SHORT),
  F03: entry('There is not enough cash.', 'Post the deposits that cover it first, or charge another fund.'),
  F04: entry('The project’s or the grant’s budget would be overspent.', SHORT),
  F05: entry(
    'The document is not in the document file, or is of another kind than the TC works on.',
    'Check the number and the TC.',
  ),
  F06: entry(
    'A document with this number exists.',
    'Use a new number or suffix, or the TC that adjusts a document.',
  ),
  F07: entry('The document is closed.', 'Key modifier A to reopen it.'),
  F08: entry(
    'The amount is more than the document holds.',
    'Lower the amount, or adjust the document first.',
  ),
  F09: entry(
    'The document date, or today where it is blank, is outside the project’s or the grant’s dates.',
    'Check the date and the phase.',
  ),
  F10: entry(
    'The line’s coding differs from that of the document it moves.',
    'Clear the field, and it is taken from the document.',
  ),
  F11: entry(
    'An earlier phase of this first-in, first-out project still has money.',
    'Charge the earlier phase first.',
  ),
  F12: entry(
    'Modifier F is on a line that is no payment, and would close an encumbrance that still holds money.',
    'Decrease it by its whole balance, or clear the modifier.',
  ),
  J01: entry(
    'A journal row was changed or removed outside Fundsheet.',
    'Stop posting, keep a copy of the database, and restore the last backup that verifies.',
  ),
  J02: entry(
    'A stored balance is not what the journal sums to.',
    'Stop posting, keep a copy of the database, and restore the last backup that verifies.',
  ),
  W01: warning(
    'An earlier line has the same vendor, invoice and amount.',
    'Make sure that the invoice is not being paid twice.',
  ),
  W02: warning(
    'A journal entry moves an account that documents support, so the two will differ.',
    'Use the TC that keeps the document, unless the difference is meant.',
  ),
  W03: warning(
    'The vendor is not the one on the reference document.',
    'Make sure that both the vendor and the document are right.',
  ),
};
