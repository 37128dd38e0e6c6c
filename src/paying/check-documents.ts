// A manual check with no document takes its own number as one, as an automated check does, so that its advance can be followed.
import type { Book } from '../books/book';
import { profileOf } from '../posting/profile';
import type { Tables } from '../tables/tables';
import { writtenCode } from '../tags/codes';
import type { KeyedLine } from '../tags/keyed-line';
import { documentOfCheck, readCheckNumber } from './check-numbers';
import { checkKindOf } from './edits';

export function withCheckDocuments<Line extends KeyedLine>(
  book: Book,
  tables: Tables,
  lines: readonly Line[],
): Line[] {
  return lines.map((line) => {
    const { tc: typed = '', check, doc, ref_doc } = line.fields;
    if (!check?.trim() || doc?.trim() || ref_doc?.trim()) return line;
    const tc = writtenCode(book, 'tc', typed);
    if (checkKindOf(tables, tc) !== 'manual' || !profileOf(book, tables, tc)?.documents.length) return line;
    const number = readCheckNumber(check);
    const { length } = book.fields.doc;
    const own = number
      ? documentOfCheck(book, number)
      : check
          .replace(/[^0-9a-z]/gi, '')
          .padStart(length, '0')
          .slice(-length);
    return { ...line, fields: { ...line.fields, doc: own } };
  });
}
