// Table upkeep. D codes keep the numbers that CALSTARS gave them; V codes are Fundsheet's.
import { entry, warning } from './entry';

const ADD_IT = 'Correct the code, or add it to that table.';
const ADD_HIGHER = 'Add the higher level first.';
const ANOTHER_CODE = 'Use another code.';

export const TABLE_CODES = {
  V01: entry('A column that the record needs is blank.', 'Fill it in.'),
  V02: entry('A column holds a value that it cannot take.', 'Correct the value.'),
  V03: entry(
    'A column names a code that is not in its own table.',
    'Correct the code, or add it to that table first.',
  ),
  V04: entry('Two rows have the same key.', 'Remove one of them.'),
  V05: entry(
    'A code that is in use cannot be deleted.',
    'Keep the record. To stop new use, make it inactive where the table allows.',
  ),
  V06: warning('A column names a code that its descriptor table lacks.', ADD_IT),
  V07: entry(
    'The column cannot change once a line has posted to the record.',
    'Put the value back. For different treatment, add a new code.',
  ),
  V08: entry('The current funding year and the two before it cannot be deleted.', 'Choose an earlier year.'),
  V09: warning(
    'The record is accepted, but it or a related one needs attention.',
    'Complete it when you can.',
  ),
  V10: warning('Year maintenance passed over a record.', 'Remove the cause, then run the step again.'),
  V11: warning(
    'A change to a vendor’s bank account waits for a second person.',
    'Ask a colleague to confirm it with the vendor and approve it. Until then the old details stand.',
  ),
  V12: warning(
    'An employee or government vendor that has been posted to is purged in place of being deleted.',
    'Nothing is needed. Making it active brings it back.',
  ),

  D01: entry('A descriptor’s code has a character that it cannot take.', 'Use letters and digits.'),
  D02: entry('The appropriations limit code is not E, I or O.', 'Correct it, or leave it blank.'),
  D03: entry('A row’s action is unknown.', 'Use add, change or delete (A, C or D), or leave it blank.'),
  D04: entry('A record to be added exists already.', 'Change the existing record, or use another code.'),
  D05: entry('A record to be deleted does not exist.', 'Check its code and year.'),
  D06: entry('A record to be changed does not exist.', 'Check its code and year, or add it.'),
  D07: entry('A descriptor has no title.', 'Give it one.'),
  D18: entry('A subsection’s section is not in the table.', ADD_HIGHER),
  D19: entry('A unit’s subsection is not in the table.', ADD_HIGHER),
  D20: entry('A subunit’s unit is not in the table.', ADD_HIGHER),
  D21: entry('A sub-subunit’s subunit is not in the table.', ADD_HIGHER),
  D31: entry('A descriptor’s code has the wrong length.', 'Correct the code.'),
  D33: entry('A subsidiary’s account is not in the account table.', ADD_IT),
  D34: warning('An agency source’s main source is not in the table.', ADD_IT),
  D36: warning('A source names an account that is not in the account table.', ADD_IT),
  D38: entry(
    'Only a revenue source, whose code starts with 1, takes an appropriations limit code.',
    'Leave it blank.',
  ),
  D39: entry('An account’s normal balance is not D or C.', 'Correct it, or leave it blank.'),
  D40: entry('An account’s type, which decides how it closes, is unknown.', 'Choose one of the types.'),
  D42: entry('A section cannot be deleted while it has lower levels.', 'Delete the lower levels first.'),
  D43: entry('A program cannot be deleted while it has lower levels.', 'Delete the lower levels first.'),
  D49: entry('A program is not a number from 01 to 99.', ANOTHER_CODE),
  D50: entry('An element is all zeros.', ANOTHER_CODE),
  D51: entry('A component is all zeros.', ANOTHER_CODE),
  D52: entry('A task is all zeros.', ANOTHER_CODE),
  D54: entry('A fund source is not a letter.', 'Use one of A to Z.'),
  D56: warning('A fund is all zeros.', ANOTHER_CODE),
  D57: warning('A fund detail is all zeros.', 'Leave the detail off, or use another.'),
  D59: entry('A method is zero.', ANOTHER_CODE),
  D60: entry('A reference is not a number above zero.', ANOTHER_CODE),
  D64: warning('A source is all zeros.', ANOTHER_CODE),
  D71: warning('A fund names a fund source that is not in the table.', ADD_IT),
  D72: warning('An object’s category is not in the category table.', ADD_IT),
  D75: entry('A project number is all zeros.', ANOTHER_CODE),
  D84: warning('An object is all zeros.', ANOTHER_CODE),
};
