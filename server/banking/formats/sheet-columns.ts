// The headings that banks give the columns of a statement.
import { bestHeadingRow, headedRows, headingKey, type HeadedRows } from '../../../src/reading/headed-rows';
import { cellText, type Sheet } from '../../../src/reading/sheet';

const NUMBER = '(number|num|nbr|no|id)?';
const MONEY = '(amount|amt)?(usd)?';

/** For each column, the headings that can be it, the likeliest first. */
const HEADINGS = {
  date: [
    '(post(ed|ing)?|booking|booked|cleared|paid|asof)(date|on)|date(posted|cleared|paid)',
    'date',
    '(trans|transaction|txn|effective|value|deposit)date|asof|posted',
  ],
  amount: ['(transaction|trans|txn|net)?(amount|amt)(usd)?'],
  credit: [
    `(credits?|cr|deposits?|paidin|moneyin|deposits?(and)?credits?|credits?deposits?)${MONEY}|amountcredit`,
  ],
  debit: [
    `(debits?|dr|withdrawals?|paidout|moneyout|payments?|withdrawals?(and)?debits?|debits?withdrawals?)${MONEY}|amountdebit`,
  ],
  balance: ['(running|ledger|ending|closing|daily)?(balance|bal)(usd)?'],
  check: [`(check|cheque|chk|warrant|serial|checkserial|checkorslip)${NUMBER}`],
  deposit: ['(deposit|slip|depositslip|depositticket)(number|num|nbr|no|id)', 'deposit'],
  reference: [
    `(customer|client|your)(ref|reference)${NUMBER}`,
    `(ref|reference)${NUMBER}`,
    'number|no|num|document|doc',
  ],
  bankReference: [`bank(ref|reference)${NUMBER}|(transaction|trans|txn)(id|number|no)|fitid|id`],
  side: ['(dc|cd|drcr|crdr|debit(or)?credit|credit(or)?debit)(ind|indicator|flag)?'],
  type: ['(transaction|trans|txn)?type'],
  status: ['(transaction)?status'],
  description: [
    '(transaction)?(description|desc)',
    'payee|name|narrative|text|particulars',
    'memo|details?|notes?',
  ],
  number: ['(bank)?(account|acct)(number|num|nbr|no|id)?|iban'],
  currency: ['currency(code)?|ccy'],
};

export type BankColumn = keyof typeof HEADINGS;

const PATTERNS = Object.entries(HEADINGS).map(
  ([name, sources]) => [name as BankColumn, sources.map((source) => new RegExp(`^(${source})$`))] as const,
);

const isKnown = (key: string) =>
  PATTERNS.some(([, patterns]) => patterns.some((pattern) => pattern.test(key)));

export function bankColumns(book: Sheet): HeadedRows<BankColumn> {
  const { sheet, row } = [book, ...(book.others ?? [])]
    .map((each) => ({ sheet: each, ...bestHeadingRow(each, isKnown) }))
    .reduce((best, next) => (next.known > best.known ? next : best));
  const keys = (sheet.cells[row - 1] ?? []).map((cell) => headingKey(cellText(cell)));
  const names = new Map<string, BankColumn>();
  for (const [name, patterns] of PATTERNS) {
    // Beside a column of amounts, one headed Deposit holds the deposit's number.
    if ((name === 'credit' || name === 'debit') && [...names.values()].includes('amount')) continue;
    const key = patterns.flatMap((pattern) =>
      keys.filter((each) => !names.has(each) && pattern.test(each)),
    )[0];
    if (key) names.set(key, name);
  }
  return headedRows(book, { names, ignores: () => true });
}
