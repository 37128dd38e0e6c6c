// The entries with which a new site starts, found from the book and the TC profiles.
import type { Book } from '../books/book';
import { compileProfile } from '../posting/profile';
import type { KeyedFields } from '../tags/keyed-line';
import type { Tables } from './tables';

/** The TC that posts an appropriation's original amount. Of several, one that a posting tag offers is the usual one. */
export function originalBudgetTc(book: Book, tables: Tables): string | undefined {
  const codes = tables
    .all('tc')
    .filter((record) => record.active !== 'no' && record.keyed !== 'no')
    .filter((record) =>
      compileProfile(book, record).files.AP.some(
        ({ sign, balanceType }) => sign > 0 && book.balanceTypes[balanceType]?.figure === 'original',
      ),
    )
    .map(({ code = '' }) => code)
    .sort();
  return book.tags.flatMap(({ tcs }) => tcs).find((code) => codes.includes(code)) ?? codes[0];
}

/** A document number, where the TC must have one. */
export function documentFor(
  book: Book,
  tables: Tables,
  tc: string,
  type: string,
  number: number,
): KeyedFields {
  const record = tables.get('tc', tc);
  const indicator = record && compileProfile(book, record).indicators.get('doc');
  if (indicator !== 'I' && indicator !== 'R') return {};
  const { length, firstSuffix } = book.fields.doc;
  return { doc: `${type}${String(number).padStart(length - type.length, '0')}-${firstSuffix}` };
}
