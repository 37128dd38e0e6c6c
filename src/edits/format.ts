// Whether a written value can stand in its field, whatever the rest of the line says.
import type { Book } from '../books/book';
import { isIsoDate } from '../calendar/dates';
import { absolute, groupedDecimal, LARGEST_LINE, parseCents } from '../money/cents';
import { codeParts, lengthText } from '../tags/codes';
import { FIELD_FACTS, type Field } from '../tags/fields';
import type { FindingCode } from './codes/catalog';

export interface FormatProblem {
  readonly code: FindingCode;
  readonly message: string;
}

const MONTH = '(JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)';
const MANGLED = new RegExp(
  `^(\\d(\\.\\d+)?E\\+\\d+|\\d{1,2}-${MONTH}|${MONTH}-\\d\\d|\\d{1,2}/\\d{1,2}/\\d{4}|\\d{4}-\\d\\d-\\d\\d)(-0+1?)?$`,
);
const ROUNDED = /^\d(\.\d+)?E\+\d+$/i;
const CODE_CHARACTERS = /^[0-9A-Z][0-9A-Z._/#&-]*$/;
// Half of a surrogate pair counts too: a database would not give it back as it was hashed.
// eslint-disable-next-line no-control-regex -- finding control characters is the point
const CONTROL_CHARACTERS = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\p{Cs}]/u;

const CODE_FORMAT_CODES: Partial<Record<Field, FindingCode>> = {
  tc: 'E02',
  doc: 'E27',
  ref_doc: 'E27',
  budget_sequence: 'EX3',
  message: 'EM4',
};
const LETTER_CODES: Partial<Record<Field, FindingCode>> = {
  modifier: 'E20',
  reverse: 'E03',
  override: 'ER9',
  reportable: 'ER1',
};
const FIXED_LETTERS: Partial<Record<Field, Record<string, string>>> = {
  reverse: { R: 'Reverse' },
  override: { W: 'Warn only' },
};

export function lettersOf(book: Book, field: Field): Readonly<Record<string, string>> | undefined {
  return FIXED_LETTERS[field] ?? book.letters[field];
}

function codeProblem(book: Book, field: Field, value: string): FormatProblem | undefined {
  const format = book.fields[field];
  const { title } = FIELD_FACTS[field];
  const { main } = codeParts(book, field, value);
  const isDocument = field === 'doc' || field === 'ref_doc';
  const fits = main.length <= format.length && CODE_CHARACTERS.test(main);
  // A document such as 2026-01-02 is a number and a suffix, and is no date.
  const trueDocument = isDocument && fits && !/[A-Z/]/.test(main);
  if (value.length > 4 && !trueDocument && MANGLED.test(value)) {
    return {
      code: 'T10',
      message: `${title} "${value}" looks like a code that Excel turned into a ${value.includes('E+') ? 'rounded number' : 'date'}.`,
    };
  }
  if (fits) return undefined;
  if (isDocument && main.includes(' '))
    return { code: 'E33', message: `${title} "${main}" has a space in it.` };
  return {
    code: CODE_FORMAT_CODES[field] ?? 'T06',
    message: `${title} "${main}" is not a code of up to ${lengthText(format)} letters and digits.`,
  };
}

function amountProblem(title: string, value: string): FormatProblem | undefined {
  const amount = parseCents(value);
  if (amount === undefined) return { code: 'E08', message: `${title} "${value}" is not dollars and cents.` };
  if (absolute(amount) <= LARGEST_LINE) return undefined;
  return {
    code: 'E08',
    message: `${title} ${groupedDecimal(amount)} is over the limit of ${groupedDecimal(LARGEST_LINE)} for a line.`,
  };
}

export function formatProblem(book: Book, field: Field, value: string): FormatProblem | undefined {
  const { kind, title } = FIELD_FACTS[field];
  const { length } = book.fields[field];
  switch (kind) {
    case 'code':
      return codeProblem(book, field, value);
    case 'amount':
      return amountProblem(title, value);
    case 'date':
      return isIsoDate(value)
        ? undefined
        : { code: field === 'due_date' ? 'ED1' : 'ED2', message: `${title} "${value}" is not a real date.` };
    case 'year':
      return /^\d{4}$/.test(value)
        ? undefined
        : { code: 'E09', message: `${title} "${value}" is not a year.` };
    case 'letter': {
      const letters = lettersOf(book, field);
      if (letters ? Object.hasOwn(letters, value) : /^[0-9A-Z]$/.test(value)) return undefined;
      const wanted = letters ? Object.keys(letters).join(', ') : 'one letter or digit';
      return {
        code: LETTER_CODES[field] ?? 'T09',
        message: `${title} "${value}" is not ${wanted} or blank.`,
      };
    }
    case 'text':
      if (ROUNDED.test(value) && field !== 'description')
        return { code: 'T10', message: `${title} "${value}" looks like a number that Excel rounded.` };
      if (CONTROL_CHARACTERS.test(value))
        return { code: 'T06', message: `${title} has a control character in it.` };
      return value.length <= length
        ? undefined
        : {
            code: 'T06',
            message: `${title} "${value.slice(0, 40)}" has ${value.length} characters, and holds ${length}.`,
          };
  }
}
