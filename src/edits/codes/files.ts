// Reading sheets and files (R).
import { entry, warning } from './entry';

export const FILE_CODES = {
  R01: entry('A column’s heading is unknown, or is used twice.', 'Rename or remove the column.'),
  R02: entry('No row of column headings was found.', 'Put the column names in a row above the data.'),
  R03: warning('A totals row was skipped.', 'Nothing needs doing if it is a totals row.'),
  R04: entry(
    'A date or an amount can be read in two ways, and nothing else in the file settles which.',
    'Write dates as 2026-12-21, and amounts with two decimals.',
  ),
  R05: entry('The file cannot be read.', 'Save it again as CSV or xlsx.'),
  R06: entry(
    'A row of a text file has more values than there are headings.',
    'Put quotes around the value that holds the separator, or head the column.',
  ),
  R07: entry(
    'A journal line has both a debit and a credit, or they disagree with its TC or amount.',
    'Put each amount on a line of its own, and leave the TC blank.',
  ),
  R08: warning(
    'The workbook has several sheets with these headings, and only one is read.',
    'Save each of the others as a file of its own.',
  ),
  R09: warning(
    'The dates were read with the day first, or the amounts with a decimal comma.',
    'Make sure that they were written that way.',
  ),
};
