// Year end (Y). They start at 11, since Y01 is the name of a report.
import { entry, warning } from './entry';

export const CLOSING_CODES = {
  Y11: entry(
    'An appropriation that is set to revert has activity in the new year.',
    'Reverse that activity, or change the appropriation’s reversion indicator.',
  ),
  Y12: entry(
    'A batch for the year being closed is in error suspense, or waits for the cycle.',
    'Correct it and run the cycle, or delete it.',
  ),
  Y13: entry(
    'A balance must move into the new funding year, whose tables lack its code.',
    'Generate the new year’s tables under Year maintenance, or add the record.',
  ),
  Y14: entry(
    'A record of the new funding year does not suit a balance that must move into it.',
    'Change the new year’s record, or set the old appropriation’s reversion indicator to 0.',
  ),
  Y15: entry(
    'The year-end checklist has open items.',
    'Put them right, or sign them off. On the command line, --accept-checklist signs them all.',
  ),
  Y16: entry('The year end is not at this step.', 'Look at the steps under Year end, or run year status.'),
  Y17: entry('Month 14 holds the closing entries, and takes no other line.', 'Use another month.'),
  Y18: entry(
    'The close moved the document into another funding year, and the line belongs with the year before.',
    'Key an adjustment to the document under its new year. To undo the close, first reverse what was posted to it since.',
  ),
  Y19: warning(
    'A marked accrual cannot be reversed, because of what has been posted since.',
    'Key whatever entry is still needed in the new year.',
  ),
  Y20: entry(
    'A row of the controller’s balances cannot be read.',
    'Give each row a fund and a balance, and each appropriation its year.',
  ),
  Y21: entry(
    'A receivable cannot be reclassified, since every suffix of its document number is in use.',
    'Move its balance to another document in month 13.',
  ),
  Y22: warning(
    'The line charges an appropriation that has reverted. What has come back to it since may not be spent again.',
    'Charge a current appropriation, unless this only corrects the old year’s coding.',
  ),
};
