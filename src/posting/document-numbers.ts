// Automatic document numbers. A line that gives only a type, such as `VP`, takes the next number of that type.
import type { Book } from '../books/book';
import { readAmount } from '../money/typed-amount';
import type { Tables } from '../tables/tables';
import { codeParts, writtenCode } from '../tags/codes';
import type { KeyedLine } from '../tags/keyed-line';
import { profileOf } from './profile';

const TYPE_ONLY = /^\s*([A-Za-z]{2})([-/ ]\d+)?\s*$/;

export function typesToNumber(lines: readonly KeyedLine[]): string[] {
  return [
    ...new Set(lines.flatMap((line) => TYPE_ONLY.exec(line.fields.doc ?? '')?.[1]?.toUpperCase() ?? [])),
  ];
}

/**
 * A line starts a new document unless its suffix is later than the first, or the two-sided document before it does
 * not net to zero yet. `last` holds the highest number used of each type, and is advanced.
 */
export function numberDocuments<Line extends KeyedLine>(
  book: Book,
  tables: Tables,
  lines: readonly Line[],
  last: Map<string, number>,
): Line[] {
  const { length, firstSuffix = '' } = book.fields.doc;
  const open = new Map<string, { lines: number; net: bigint }>();
  for (const { fields } of lines) {
    const [, type = '', number] =
      /^([A-Z]{2})(\d+)$/.exec(codeParts(book, 'doc', writtenCode(book, 'doc', fields.doc ?? '')).main) ?? [];
    if (last.has(type) && number?.length === length - 2)
      last.set(type, Math.max(last.get(type) ?? 0, Number(number)));
  }
  return lines.map((line) => {
    if (!TYPE_ONLY.test(line.fields.doc ?? '')) return line;
    const { main: type, suffix } = codeParts(book, 'doc', writtenCode(book, 'doc', line.fields.doc ?? ''));
    if (type.length !== 2) return line;
    let document = open.get(type);
    // With nothing to continue, PO-12 is the keyer's own number.
    if (!document && suffix !== firstSuffix) return line;
    if (!document || (suffix === firstSuffix && document.net === 0n)) {
      last.set(type, (last.get(type) ?? 0) + 1);
      open.set(type, (document = { lines: 0, net: 0n }));
    }
    const profile = profileOf(book, tables, writtenCode(book, 'tc', line.fields.tc ?? ''));
    const journal = profile?.code === book.journal.debit || profile?.code === book.journal.credit;
    if (profile?.record.balancing_tc || journal) {
      const subtracts =
        (profile.record.document_sign === '-') !== (line.fields.reverse?.toUpperCase() === 'R');
      document.net += (readAmount(line.fields.amount ?? '') ?? 0n) * (subtracts ? -1n : 1n);
    }
    const ownSuffix =
      suffix === firstSuffix
        ? String(Number(firstSuffix) + document.lines).padStart(firstSuffix.length, '0')
        : suffix;
    document.lines += 1;
    return {
      ...line,
      fields: {
        ...line.fields,
        doc: `${type}${String(last.get(type)).padStart(length - 2, '0')}-${ownSuffix}`,
      },
    };
  });
}
