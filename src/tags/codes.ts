// The one written form of a code: upper case, zeros restored, and a hyphen before a suffix.
import type { Book, FieldFormat } from '../books/book';
import type { Field } from './fields';

export interface CodeParts {
  readonly main: string;
  readonly suffix: string;
}

const DIGITS = /^\d+$/;

function splitTyped(text: string, format: FieldFormat): CodeParts {
  const suffixLength = format.suffix ?? 0;
  if (suffixLength === 0) return { main: text, suffix: '' };
  const separatorAt = text.length - suffixLength - 1;
  const suffix = text.slice(separatorAt + 1);
  if (separatorAt > 0 && /^[0-9A-Z]+$/.test(suffix)) {
    if ('-/ '.includes(text.charAt(separatorAt))) return { main: text.slice(0, separatorAt).trim(), suffix };
    if (text.length === format.length + suffixLength && /^[0-9A-Z]+$/.test(text))
      return { main: text.slice(0, format.length), suffix };
  }
  return { main: text, suffix: '' };
}

export function codeParts(book: Book, field: Field, code: string): CodeParts {
  return splitTyped(code, book.fields[field]);
}

/** A code without its suffix: the fund of a fund detail, the number of a document. */
export function mainPart(book: Book, field: Field, code: string): string {
  return splitTyped(code, book.fields[field]).main;
}

/** Writing a written code again changes nothing, so the pane and the server can both do it. */
export function writtenCode(book: Book, field: Field, typed: string): string {
  const format = book.fields[field];
  const parts = splitTyped(typed.trim().toUpperCase(), format);
  if (parts.main === '') return '';
  const main =
    !format.unpadded && DIGITS.test(parts.main) ? parts.main.padStart(format.length, '0') : parts.main;
  const suffix = parts.suffix || format.firstSuffix;
  return suffix ? `${main}-${suffix}` : main;
}

/** `4`, or `8+2` for a code with a suffix. */
export function lengthText(format: FieldFormat): string {
  return format.suffix ? `${format.length}+${format.suffix}` : String(format.length);
}
