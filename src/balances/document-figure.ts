import type { Figure } from '../api/figures';
import type { Book } from '../books/book';
import { cents, plainDecimal, sum } from '../money/cents';
import { documentRecord } from '../posting/document-record';
import { DOCUMENT_FIGURES, type DocumentFile, type LedgerDocument } from '../posting/documents';
import { CODING_FIELDS } from '../posting/line';
import { mainPart, writtenCode } from '../tags/codes';
import { badValue, notFound, type FigureError } from './filters';

const AMOUNTS: readonly string[] = ['balance', ...DOCUMENT_FIGURES];
const TEXTS: readonly string[] = [
  'status',
  'account',
  'vendor',
  'description',
  'doc_date',
  'due_date',
  ...CODING_FIELDS,
];
const OTHER_NAMES: Readonly<Record<string, string>> = {
  '': 'balance',
  open: 'balance',
  liquidated: 'liquidations',
  paid: 'payments',
  adjustment: 'adjustments',
};

export interface DocumentQuestion {
  /** A whole code, or a number that stands for all of its suffixes. */
  readonly code: string;
  readonly number: string;
  readonly column: string;
}

export function readDocumentQuestion(
  book: Book,
  named: Readonly<Record<string, string>>,
): DocumentQuestion | FigureError {
  const { doc = '', what = '', ...others } = named;
  const [other] = Object.keys(others);
  if (other) return badValue(`DOCUMENT takes no "${other}".`);
  const code = writtenCode(book, 'ref_doc', doc);
  if (code === '') return badValue('The document is blank.');
  const asked = what.trim().toLowerCase();
  const column = Object.hasOwn(OTHER_NAMES, asked) ? (OTHER_NAMES[asked] ?? asked) : asked;
  if (!AMOUNTS.includes(column) && !TEXTS.includes(column))
    return badValue(
      `"${what}" is not a document’s figure. Use ${[...AMOUNTS, ...TEXTS.slice(0, 6)].join(', ')} or a coding field.`,
    );
  return { code, number: mainPart(book, 'ref_doc', code), column };
}

export function documentsAsked(file: DocumentFile, { code, number }: DocumentQuestion): LedgerDocument[] {
  return (code === number ? file.codesOf(number) : [code]).flatMap((whole) => file.get(whole) ?? []);
}

export function documentFigure(file: DocumentFile, question: DocumentQuestion): Figure {
  const { code, column } = question;
  const records = documentsAsked(file, question).map(documentRecord);
  if (records.length === 0) return notFound(`Document ${code} is not in the document file.`);
  if (AMOUNTS.includes(column))
    return { value: plainDecimal(sum(records.map((record) => cents(record[column] ?? '0')))) };
  return { text: [...new Set(records.map((record) => record[column] ?? ''))].join(', ') };
}
