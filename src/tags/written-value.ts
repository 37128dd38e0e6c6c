// A cell's value in the form that the API and the books use.
import type { Book } from '../books/book';
import { fullYear } from '../calendar/dates';
import { readDate, type DateHabits } from '../calendar/typed-date';
import { plainDecimal } from '../money/cents';
import { readAmount, type DecimalMark } from '../money/typed-amount';
import { writtenCode } from './codes';
import { FIELD_FACTS, type Field } from './fields';

export type Cell = string | number | boolean | null;

/** How a file or a column writes its numbers and dates. */
export interface Habits extends DateHabits {
  readonly decimalMark?: DecimalMark;
}

/** Drops the apostrophe that marks text in Excel, and the `.0` that some programs put after a whole number. */
function withoutResidue(text: string): string {
  return text.startsWith("'") || text.endsWith('0') ? text.replace(/^'|(?<=^\d+)\.0+$/, '') : text;
}

export function writtenYear(text: string): string {
  return /^\d{1,2}$/.test(text) ? String(fullYear(Number(text))) : text;
}

/** A value that cannot be read comes back as typed, so that a finding can name it. */
export function writtenValue(book: Book, field: Field, cell: Cell, habits: Habits = {}): string {
  const text = cell === null ? '' : String(cell).trim();
  if (text === '') return '';
  switch (FIELD_FACTS[field].kind) {
    case 'code':
      return writtenCode(book, field, withoutResidue(text));
    case 'amount': {
      const amount = readAmount(typeof cell === 'number' ? cell : text, habits.decimalMark);
      return amount === undefined ? text : plainDecimal(amount);
    }
    case 'date':
      return readDate(text, habits) ?? text;
    case 'year':
      return writtenYear(withoutResidue(text));
    case 'letter':
      return text.toUpperCase();
    case 'text':
      return text;
  }
}
