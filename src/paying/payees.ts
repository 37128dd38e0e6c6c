// Who a line pays, and whether the payment is reportable.
import type { Book } from '../books/book';
import type { Tables } from '../tables/tables';
import { mainPart } from '../tags/codes';
import type { KeyedFields } from '../tags/keyed-line';

const PAYEE_FIELDS = [
  'vendor',
  'vendor_name',
  'vendor_address1',
  'vendor_address2',
  'vendor_address3',
  'vendor_city',
  'vendor_state',
  'vendor_zip',
  'vendor_country',
] as const;

/** Two payees with no vendor number are one only if the name and all of the address agree. */
export const payeeKey = (fields: KeyedFields): string =>
  JSON.stringify(PAYEE_FIELDS.map((field) => fields[field] ?? ''));

/** The box of Form 1099, or blank. */
export const boxOf = (book: Book, tables: Tables, { reportable = '', object = '' }: KeyedFields): string =>
  book.paying.boxes[reportable] ??
  (tables.get('tax_object', object) ?? tables.get('tax_object', mainPart(book, 'object', object)))?.box ??
  '';
