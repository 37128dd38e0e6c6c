// The headings that a batch's columns go by.
import type { Book } from '../books/book';
import { FIELD_FACTS, FIELDS, type Field } from '../tags/fields';
import { headingKey } from './headed-rows';

/** Columns that hold only the second part of a code. */
export const SUFFIX_COLUMNS = {
  agency_object: 'object',
  agency_source: 'source',
  fund_detail: 'fund',
  work_phase: 'project',
} as const satisfies Record<string, Field>;

export type BatchColumn = Field | 'debit' | 'credit' | keyof typeof SUFFIX_COLUMNS;

/** The names of CALSTARS error correction, and other spellings on the states' tags and screens. */
const OTHER_NAMES: Partial<Record<BatchColumn, string>> = {
  tc: 'trans code, transaction code, t-code',
  modifier: 'mod',
  reverse: 'reverse code, rev, rvs',
  amount: 'transaction amount, trans amount, ta',
  year: 'funding fiscal year, fundg fiscal yr, ffy, appropriation year, appn year',
  doc: 'current document number, current doc nbr, curr doc nbr, cdn, cur doc, current document',
  ref_doc: 'reference document number, reference doc, ref doc nbr, rdn',
  vendor: 'vendor number, vendor nbr, vendor no',
  pca: 'program cost account, pgm cost acct',
  object: 'object detail, od, obj dtl, comptroller object, cobj',
  source: 'source code, src',
  appropriation: 'appropriation symbol, appn symbol, as, appropriation number',
  fund_source: 'fs',
  method: 'meth',
  project: 'project number/work phase, project code, pc, project number',
  account:
    'general ledger account number, gl acct nbr, glan, general ledger account, gl acct, gl ac/agy, gl acct/agy',
  subsidiary: 'subsidiary account number, subsid acct nbr, subsid, sub, agency gl account',
  budget_sequence: 'budgetary sequence',
  pca_activity: 'pact',
  location: 'loc',
  invoice: 'invoice number, vendor invoice, inv',
  check: 'check number, check #',
  deposit: 'deposit nbr, dep, lc dposit, deposit #',
  deposit_location: 'lc (deposit)',
  override: 'fund control override, fund cntl ovrd, fco, fo',
  description: 'desc',
  org: 'agy',
  multipurpose: 'multi purpose field, mp',
  reportable: 'reportable payments indicator, reportable pymt, rp',
  vendor_address1: 'vadd1, vendor address (first line)',
  vendor_address2: 'vadd2, vendor address (second line)',
  vendor_address3: 'vadd3, vendor address (third line)',
  vendor_city: 'vcity',
  vendor_state: 'vst',
  vendor_zip: 'vzip',
  vendor_country: 'vendor foreign country, vfcntry',
  debit: 'debit, debits, dr, debit amount',
  credit: 'credit, credits, cr, credit amount',
  agency_object: 'agency object, ao, aobj',
  agency_source: 'agency source, agysrc',
  fund_detail: 'fund detail, fd',
  work_phase: 'work phase, wp',
};

const namesByBook = new WeakMap<Book, ReadonlyMap<string, BatchColumn>>();

/** By `headingKey`. A field's plain name wins over any other use of it. */
export function batchColumnNames(book: Book): ReadonlyMap<string, BatchColumn> {
  const known = namesByBook.get(book);
  if (known) return known;
  const spellings = [
    ...FIELDS.map((field) => [field, field] as const),
    ...FIELDS.flatMap((field) => [
      [book.fields[field].label, field] as const,
      [FIELD_FACTS[field].title, field] as const,
    ]),
    ...(Object.entries(OTHER_NAMES) as [BatchColumn, string][]).flatMap(([column, list]) =>
      list.split(',').map((name) => [name, column] as const),
    ),
  ];
  const names = new Map<string, BatchColumn>();
  for (const [spelling, column] of spellings)
    if (!names.has(headingKey(spelling))) names.set(headingKey(spelling), column);
  namesByBook.set(book, names);
  return names;
}
