// Codes for values that cannot be read, and for fields that disagree with each other or with the header.
import { entry } from './entry';

const programLevel = (level: string) =>
  entry(
    `The appropriation and the PCA belong to different ${level}s.`,
    'Use a PCA that this appropriation funds.',
  );
const keyedPayee = (part: string) =>
  entry(`A payee keyed without a vendor number has no ${part}.`, `Key the ${part}, or use a vendor number.`);

export const DATA_CODES = {
  E02: entry('The TC is blank or not in the TC table.', 'Choose a TC from the list.'),
  E03: entry(
    'The reverse field holds something other than R, or R stands beside a negative amount.',
    'Key R with a positive amount, or a negative amount alone.',
  ),
  E04: entry('The deposit number is not all digits.', 'Key the number from the deposit slip.'),
  E05: entry(
    'A ten-digit deposit number that starts above 1 needs its location.',
    'Key the deposit location.',
  ),
  E06: entry(
    'A deposit location stands without a deposit number.',
    'Key the deposit number, or clear the location.',
  ),
  E08: entry(
    'The amount is blank, zero, too large, or not dollars and cents.',
    'Key an amount such as 1,234.50.',
  ),
  E09: entry('The funding year is not a year.', 'Key two or four digits.'),
  E11: entry('The organization has no such funding year.', 'Key one of the organization’s funding years.'),
  E12: entry(
    'The fiscal month is not 01 to 13.',
    'Key 01 for July through 12 for June, 13 for year-end adjustments, or leave it blank.',
  ),
  E14: entry(
    'The object is in a category that the appropriation does not cover.',
    'Change the object or the appropriation.',
  ),
  E17: entry(
    'The TC leaves one side of a pair open, and the line names no account for it.',
    'Key the account.',
  ),
  E20: entry(
    'The modifier is unknown, missing where the TC needs one, or keyed where the TC takes none.',
    'Key P for a partial payment, F for a final one, A, B, C, I or S, or clear it.',
  ),
  E21: entry(
    'This row is already in another batch.',
    'Remove the row, or use “Copy as a new batch” if it really is a new transaction.',
  ),
  E22: programLevel('program'),
  E23: programLevel('element'),
  E24: programLevel('component'),
  E25: programLevel('task'),
  E26: entry('The appropriation does not cover this object.', 'Change the object or the appropriation.'),
  E27: entry(
    'A document number is too long, or is only a suffix.',
    'Key up to eight characters, then the suffix after a hyphen.',
  ),
  E29: entry('The TC takes only a zero amount.', 'Key 0, or use another TC.'),
  E30: entry(
    'The fiscal month is not open, or is a future one that the TC may not post to.',
    'Leave the fiscal month blank to post in the current one.',
  ),
  E33: entry('A document number has a space in it.', 'Remove the space.'),
  E36: entry(
    'The keyed funding is not the funding of the PCA or of the appropriation.',
    'Clear the field and let it be looked up, or change the PCA.',
  ),
  E37: entry(
    'The keyed funding, which this TC does not require, is not that of the PCA or of the appropriation.',
    'Clear the field and let it be looked up, or change the PCA.',
  ),
  E38: entry('The organization needs an index on every line with a PCA.', 'Key the index.'),
  E40: entry('The reference document has several suffixes, and the line names none.', 'Add the suffix.'),
  E43: entry(
    'The project is not budgeted by PCA, so its budget lines take none.',
    'Clear the PCA and key the fund.',
  ),
  E44: entry('The project is budgeted by PCA, so each of its lines needs one.', 'Key the PCA.'),
  E60: entry('The fund needs a fund detail on every line.', 'Add the detail after a hyphen.'),
  E84: entry(
    'The source is not one for the revenue account that the TC posts to.',
    'Change the source or the TC.',
  ),
  E88: entry(
    'An earlier phase of this first-in, first-out project still has money, but is inactive.',
    'Make the earlier phase active and charge it, or move its budget.',
  ),
  E89: entry(
    'An earlier phase of this first-in, first-out project still has money, but is not in the project table.',
    'Restore the earlier phase and charge it, or move its budget.',
  ),
  E96: entry(
    'The TC cannot be part of a claim schedule.',
    'Move the line to another batch, or clear the claim schedule number.',
  ),
  E97: entry('The TC needs a claim schedule number on the header.', 'Key the number on the header slip.'),
  E98: entry('The claim schedule number is not seven digits.', 'Key seven digits.'),
  EA5: entry(
    'Federal money must be coded to a project or a grant.',
    'Key the project, or have it added to the PCA.',
  ),
  EA6: entry(
    'Federal money is coded to a project with no federal catalog number.',
    'Have the catalog number added to the project.',
  ),
  EA7: entry(
    'The document date, or today where it is blank, is outside the appropriation’s dates.',
    'Check the date and the funding year.',
  ),
  EB1: entry('The TC is inactive, or outside its effective dates.', 'Use another TC.'),
  EC7: entry(
    'A month 13 line uses a funding year later than the year being closed.',
    'Post it in the current month instead.',
  ),
  EC8: entry('The funding year is blank.', 'Key the funding year.'),
  EC9: entry('The TC cannot be reversed.', 'Correct the transaction with the TC meant for that purpose.'),
  ED1: entry('The due date is not a real date.', 'Key a date such as 12/21/2026.'),
  ED2: entry('The date is not a real date.', 'Key a date such as 12/21/2026.'),
  EF1: entry('The prior month is closed.', 'Post in the current month, or have the prior month reopened.'),
  EF2: entry('Month 13 is closed.', 'Post in the current month, or have the prior year reopened.'),
  EF9: entry('The fund does not take this fund source.', 'Change the fund source or the fund.'),
  EJ1: entry('The appropriation needs an object on every line.', 'Key the object.'),
  EJ3: entry('The project is kept by object, so its budget and its spending need one.', 'Key the object.'),
  EM4: entry('A remittance message ID is four letters or digits.', 'Choose a message from the table.'),
  EP2: entry(
    'The keyed project is not the PCA’s project.',
    'Clear the project and let it be looked up, or change the PCA.',
  ),
  ER1: entry('The reportable payment indicator is unknown.', 'Key one of the listed values, or clear it.'),
  ER2: entry('The object is for budgets only.', 'Use a detailed object.'),
  ER9: entry('The override field holds something other than W.', 'Key W, or clear it.'),
  ES3: entry(
    'The subsidiary is not set up for the account that the TC keeps subsidiaries for.',
    'Correct the subsidiary, or have it added for that account.',
  ),
  ES4: entry(
    'Two of the line’s accounts need the subsidiary, and it is set up for only one.',
    'Have the subsidiary added for the other account.',
  ),
  ES5: entry(
    'The subsidiary is not set up for any of the line’s accounts.',
    'Correct or clear the subsidiary.',
  ),
  EV1: keyedPayee('address'),
  EV2: keyedPayee('city'),
  EV3: keyedPayee('state'),
  EV4: keyedPayee('ZIP code'),
  EV5: entry(
    'A vendor name is keyed beside a vendor number.',
    'Clear the name: it comes from the vendor table.',
  ),
  EV6: entry(
    'A vendor address is keyed beside a vendor number.',
    'Clear the address: it comes from the vendor table.',
  ),
  EX3: entry('A budget sequence is three letters or digits.', 'Choose a sequence from the table.'),
  EY2: entry(
    'The funding year has not begun in the month that the batch posts to.',
    'Key the current funding year or an earlier one.',
  ),
  T01: entry(
    'The object or account is outside the ranges that the TC allows.',
    'Change the code, or use another TC.',
  ),
  T02: entry(
    'The document type or batch type is not one that the TC allows.',
    'Change the type, or move the line to another batch.',
  ),
  T03: entry('Only Fundsheet itself may generate this TC.', 'Use the process that generates it.'),
  T06: entry(
    'A value is too long for its field, or has characters that the field cannot hold.',
    'Shorten or retype it.',
  ),
  T09: entry('A value is not one that its field takes.', 'Key one of the listed values.'),
  T10: entry(
    'Excel turned a code into a date or a rounded number.',
    'Format the column as Text, then type the code again.',
  ),
  T11: entry(
    'Stored coding cannot be used: its percentages do not total 100, or it has several lines and no amounts.',
    'Correct it in the recurring transactions table.',
  ),
  T12: entry('The project keeps its receipts by source, so a receipt needs one.', 'Key the source.'),
  T13: entry('The subgrantee is not the project’s.', 'Correct the project or the subgrantee.'),
};
