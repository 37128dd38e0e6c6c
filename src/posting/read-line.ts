// The first step of a line's way: keyed text to checked fields and a signed amount.
import type { Book } from '../books/book';
import type { FindingCode } from '../edits/codes/catalog';
import { formatProblem, type FormatProblem } from '../edits/format';
import { parseCents, type Cents } from '../money/cents';
import { FIELD_FACTS, type Field } from '../tags/fields';
import type { KeyedFields } from '../tags/keyed-line';
import { writtenValue } from '../tags/written-value';
import { BLANK_FIELDS, type BatchLine, type ReadLine } from './line';

export type Report = (code: FindingCode, field: Field | null, message: string) => void;

/** Zero when the amount cannot be read. */
export function signedAmount(fields: KeyedFields): Cents {
  const amount = parseCents(fields.amount ?? '') ?? 0n;
  return fields.reverse === 'R' && amount > 0n ? -amount : amount;
}

interface ReadField {
  readonly value: string;
  readonly problem: FormatProblem | undefined;
}

const MOST_REMEMBERED = 5000;
const remembered = new WeakMap<Book, Partial<Record<Field, Map<string, ReadField>>>>();

function readAfresh(book: Book, field: Field, typed: string): ReadField {
  const value = writtenValue(book, field, typed);
  return { value, problem: value === '' ? undefined : formatProblem(book, field, value) };
}

/** Table codes, years and dates repeat from line to line, so each spelling is read once. */
function readField(book: Book, field: Field, typed: string): ReadField {
  const { table, kind } = FIELD_FACTS[field];
  if ((!table && kind !== 'date' && kind !== 'year') || typed.length > 20)
    return readAfresh(book, field, typed);
  let ofBook = remembered.get(book);
  if (!ofBook) remembered.set(book, (ofBook = {}));
  const spellings = (ofBook[field] ??= new Map<string, ReadField>());
  let read = spellings.get(typed);
  if (read) return read;
  if (spellings.size >= MOST_REMEMBERED) spellings.clear();
  spellings.set(typed, (read = readAfresh(book, field, typed)));
  return read;
}

const NONE: readonly Field[] = [];

export function readLine(book: Book, source: BatchLine, report: Report): ReadLine {
  const fields = { ...BLANK_FIELDS };
  const given = Object.keys(source.fields) as Field[];
  let unreadable = NONE;
  let whole = true;
  for (const field of given) {
    const { value, problem } = readField(book, field, source.fields[field] ?? '');
    if (value === '' || problem) whole = false;
    if (problem) {
      report(problem.code, field, problem.message);
      unreadable = [...unreadable, field];
    } else if (value !== '') fields[field] = value;
  }
  // A large batch keeps these lists for every line, so no new one is made where an old one serves.
  const keyed = whole ? given : given.filter((field) => fields[field]);

  if (fields.amount === '' && !unreadable.includes('amount')) report('E08', 'amount', 'The amount is blank.');
  if (fields.reverse === 'R' && fields.amount.startsWith('-')) {
    report(
      'E03',
      'reverse',
      `The amount ${fields.amount} is negative and is also marked R, so its direction is unclear.`,
    );
  }
  return { source, fields, amount: signedAmount(fields), keyed, unreadable };
}
