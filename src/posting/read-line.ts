// The first step of a line's way: keyed text to checked fields and a signed amount.
import type { Book } from '../books/book';
import type { FindingCode } from '../edits/codes/catalog';
import { formatProblem } from '../edits/format';
import { parseCents, type Cents } from '../money/cents';
import type { Field } from '../tags/fields';
import type { KeyedFields } from '../tags/keyed-line';
import { writtenValue } from '../tags/written-value';
import { BLANK_FIELDS, type BatchLine, type ReadLine } from './line';

export type Report = (code: FindingCode, field: Field | null, message: string) => void;

/** Zero when the amount cannot be read. */
export function signedAmount(fields: KeyedFields): Cents {
  const amount = parseCents(fields.amount ?? '') ?? 0n;
  return fields.reverse === 'R' && amount > 0n ? -amount : amount;
}

export function readLine(book: Book, source: BatchLine, report: Report): ReadLine {
  const fields = { ...BLANK_FIELDS };
  const keyed: Field[] = [];
  const unreadable: Field[] = [];
  for (const field of Object.keys(source.fields) as Field[]) {
    const value = writtenValue(book, field, source.fields[field] ?? '');
    if (value === '') continue;
    const problem = formatProblem(book, field, value);
    if (problem) report(problem.code, field, problem.message);
    else fields[field] = value;
    (problem ? unreadable : keyed).push(field);
  }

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
