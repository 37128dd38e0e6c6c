// A check's number is its bank account's three digits and a serial of six: 011-147248.
import type { Book } from '../books/book';

export const LAST_SERIAL = 999_999;

export function readCheckNumber(typed: string): string | undefined {
  const [, account, serial] = /^(\d{3})[- ]?(\d{6})$/.exec(typed.trim()) ?? [];
  return account && `${account}-${serial}`;
}

/** A manual check may be numbered in any way. */
export const writtenCheckNumber = (typed: string): string =>
  readCheckNumber(typed) ?? typed.trim().toUpperCase();

export const checkAfter = (first: string, count: number): string =>
  `${first.slice(0, 4)}${String(Number(first.slice(4)) + count).padStart(6, '0')}`;

/** Blank for a manual check that was numbered in some other way. */
export const accountOfCheck = (number: string): string => /^(\d{3})-\d{6}$/.exec(number)?.[1] ?? '';

/** The number as a bank gives it, with no account prefix and no leading zeros. */
export const serialOf = (number: string): string =>
  number.replace(/^\d{3}-(?=\d{6}$)/, '').replace(/^0+/, '');

/** The first eight digits, with the ninth leading the suffix: 011-147255 gives 01114725-50. */
export function documentOfCheck(book: Book, number: string): string {
  const digits = number.replace('-', '');
  return `${digits.slice(0, 8)}-${digits.slice(8).padEnd(book.fields.doc.suffix ?? 1, '0')}`;
}
