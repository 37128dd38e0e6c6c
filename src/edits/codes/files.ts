// Reading sheets and files (R).
import { entry, warning } from './entry';

export const FILE_CODES = {
  R01: entry('A column’s heading is unknown, or is used twice.', 'Rename or remove the column.'),
  R02: entry('No row of column headings was found.', 'Put the column names in a row above the data.'),
  R03: warning('A totals row was skipped.', 'Nothing needs doing if it is a totals row.'),
  R05: entry('The file cannot be read.', 'Save it again as CSV or xlsx.'),
};
