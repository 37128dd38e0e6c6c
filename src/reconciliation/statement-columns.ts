// Which column of an outside statement holds what, and a first guess at it.
import { bestHeadingRow, headingKey } from '../reading/headed-rows';
import { cellText, type Sheet } from '../reading/sheet';

export const STATEMENT_COLUMNS = [
  'date',
  'reference',
  'amount',
  'side',
  'debit',
  'credit',
  'description',
] as const;

export type StatementColumn = (typeof STATEMENT_COLUMNS)[number];

export interface StatementMapping {
  /** Each one's heading. One that is left out, or blank, is not read. */
  readonly columns: Readonly<Partial<Record<StatementColumn, string>>>;
  /** Whether the statement's debits and positive amounts are the ledger's debits. A bank's debits are not. */
  readonly sign: 'same' | 'opposite';
}

const HINTS: readonly (readonly [RegExp, StatementColumn])[] = [
  [/date|^posted$|^day$/, 'date'],
  [/^(dc|cd|drcr|crdr|debitcredit|creditdebit)(ind|indicator|flag)?$/, 'side'],
  [/desc|memo|detail|narrat|payee|explanation|particulars/, 'description'],
  [/amount|amt/, 'amount'],
  [
    /^ref|(number|no|num|id|ref|reference)$|^(check|cheque|warrant|doc|document|invoice|serial)$/,
    'reference',
  ],
];

function guess(key: string): StatementColumn | undefined {
  if (/balance|^(account|acct|fund|line|row)(number|no|num|id)?$/.test(key)) return undefined;
  if (/^(debits?|dr|withdrawals?|paidout|moneyout)(amount|amt)?$/.test(key)) return 'debit';
  if (/^(credits?|cr|deposits?|paidin|moneyin)(amount|amt)?$/.test(key)) return 'credit';
  return HINTS.find(([hint]) => hint.test(key))?.[1];
}

export function proposeStatementMapping(
  book: Sheet,
): StatementMapping & { readonly headings: readonly string[] } {
  const best = [book, ...(book.others ?? [])]
    .map((sheet) => ({ sheet, ...bestHeadingRow(sheet, (key) => guess(key) !== undefined) }))
    .reduce((most, next) => (next.known > most.known ? next : most));
  const { cells } = best.sheet;
  const row =
    best.known > 1
      ? cells[best.row - 1]
      : cells.find((one) => one.filter((cell) => cellText(cell) !== '').length > 1);
  const headings = [...new Set((row ?? []).map(cellText))].filter((heading) => headingKey(heading) !== '');
  const columns: Partial<Record<StatementColumn, string>> = {};
  for (const heading of headings) {
    const name = guess(headingKey(heading));
    if (name) columns[name] ??= heading;
  }
  const { debit, credit, amount, side, ...rest } = columns;
  if (!debit || !credit) return { headings, columns: { ...rest, amount, side }, sign: 'same' };
  const fromABank = /withdraw|out/i.test(debit);
  return { headings, columns: { ...rest, debit, credit }, sign: fromABank ? 'opposite' : 'same' };
}

export function mappingProblem({ columns }: StatementMapping): string | undefined {
  const { date, reference, amount, side, debit, credit } = columns;
  const headings = Object.values(columns).filter(Boolean);
  const twice = headings.find((heading, place) => headings.indexOf(heading) !== place);
  if (twice) return `The column "${twice}" is used for two things.`;
  if (!amount && !debit && !credit) return 'Name the column of amounts, or those of debits and credits.';
  if ((amount || side) && (debit || credit))
    return 'Name either the column of amounts or those of debits and credits, not both.';
  return date || reference ? undefined : 'Name the column of dates, that of references, or both.';
}
