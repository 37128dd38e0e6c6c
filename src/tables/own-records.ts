// What an organization keeps about itself under the reserved vendor number, for its printed papers.
import type { Book } from '../books/book';
import { codeParts, writtenCode } from '../tags/codes';
import type { TableRecord } from './definition';
import { OWN_VENDOR_NUMBER } from './definitions/vendor-rules';
import type { Tables } from './tables';

const SUFFIXES = { organization: 0, accountingOfficer: 10, head: 20, reportAddress: 90 };

function underSuffix(book: Book, tables: Tables, suffix: number): TableRecord | undefined {
  const { length } = codeParts(book, 'vendor', writtenCode(book, 'vendor', OWN_VENDOR_NUMBER)).suffix;
  const record = tables.get('vendor', `${OWN_VENDOR_NUMBER}-${String(suffix).padStart(length, '0')}`);
  return record?.active === 'no' ? undefined : record;
}

/** An officer's title is in `address1`. */
export function ownRecord(book: Book, tables: Tables, which: keyof typeof SUFFIXES): TableRecord | undefined {
  return underSuffix(book, tables, SUFFIXES[which]);
}

/** The three-digit numbers of the checking accounts under suffixes 70 to 79. */
export function ownBankAccounts(book: Book, tables: Tables): string[] {
  return Array.from({ length: 10 }, (_, place) => underSuffix(book, tables, 70 + place)).flatMap(
    (record) => record?.name?.slice(-3) ?? [],
  );
}
