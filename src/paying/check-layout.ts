// Where each part of a check prints, in points from the page's top left corner.
import type { Tables } from '../tables/tables';

const POINTS_IN_AN_INCH = 72;

/** Nothing comes within five eighths of an inch of the check's foot, where the bank's magnetic line is. */
export const CHECK_PLACES = {
  number: { title: 'Check number', left: 449, top: 46, width: 120, lines: 1 },
  date: { title: 'Date', left: 449, top: 66, width: 120, lines: 1 },
  amount: { title: 'Amount', left: 449, top: 90, width: 120, lines: 1 },
  words: { title: 'Amount in words', left: 43, top: 112, width: 526, lines: 1 },
  payee: { title: 'Payee', left: 72, top: 133, width: 290, lines: 6 },
  memo: { title: 'Invoices or message', left: 265, top: 44, width: 170, lines: 5 },
  reference: { title: 'Fund and vendor', left: 389, top: 133, width: 180, lines: 1 },
};

export type CheckPart = keyof typeof CHECK_PLACES;

/** Undefined for a part that the organization's stock has no room for. */
export function placeOf(tables: Tables, part: CheckPart) {
  const { left, top, printed } = tables.get('check_layout', part) ?? {};
  const usual = CHECK_PLACES[part];
  if (printed === 'no') return undefined;
  return {
    ...usual,
    left: left ? Number(left) * POINTS_IN_AN_INCH : usual.left,
    top: top ? Number(top) * POINTS_IN_AN_INCH : usual.top,
  };
}
