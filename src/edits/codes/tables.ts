// Table upkeep (V).
import { entry } from './entry';

export const TABLE_CODES = {
  V01: entry('A column that the record needs is blank.', 'Fill it in.'),
  V02: entry('A column holds a value that it cannot take.', 'Correct the value.'),
  V03: entry(
    'A column names a code that is not in its own table.',
    'Correct the code, or add it to that table first.',
  ),
  V04: entry('Two rows have the same key.', 'Remove one of them.'),
};
