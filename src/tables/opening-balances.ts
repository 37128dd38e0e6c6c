// Turns a trial balance by fund into the journal lines that open the books.
import type { Book } from '../books/book';
import { finding, type Finding } from '../edits/finding';
import { absolute, groupedDecimal, plainDecimal, type Cents } from '../money/cents';
import { readAmount } from '../money/typed-amount';
import { headedRows } from '../reading/headed-rows';
import { cellText, type Sheet } from '../reading/sheet';
import { writtenCode } from '../tags/codes';
import type { KeyedFields } from '../tags/keyed-line';
import { allowedBy } from './allowed-by';
import { documentFor } from './first-entries';
import type { Tables } from './tables';

export const OPENING_COLUMNS = ['fund', 'account', 'title', 'debit', 'credit'] as const;

const REAL_TYPES = ['asset', 'liability', 'equity'];

/** Each fund with each balance sheet account that a journal entry may post to. */
export function openingRows(book: Book, tables: Tables): string[][] {
  const inOrder = (table: string) => [...tables.byKey(table)].sort(([a], [b]) => (a < b ? -1 : 1));
  const journal = tables.get('tc', book.journal.debit) ?? {};
  const accounts = inOrder('account').filter(
    ([code, { type = '' }]) =>
      REAL_TYPES.includes(type) && allowedBy(book, journal, 'account_ranges', 'account', code),
  );
  return inOrder('fund')
    .filter(([, fund]) => fund.detail_required !== 'yes')
    .flatMap(([fund]) => accounts.map(([account, { title = '' }]) => [fund, account, title]));
}

export interface OpeningBalances {
  readonly lines: readonly KeyedFields[];
  readonly findings: readonly Finding[];
  readonly columns: ReadonlyMap<string, number>;
}

/** Rows with no amount are passed over. Each fund must balance by itself. */
export function readOpeningBalances(book: Book, tables: Tables, year: number, sheet: Sheet): OpeningBalances {
  const names = new Map(OPENING_COLUMNS.map((name) => [name, name]));
  const { columns, rows, findings: ofHeadings } = headedRows(sheet, { names });
  const findings = [...ofHeadings];
  const lines: KeyedFields[] = [];
  const byFund = new Map<string, Cents>();

  for (const { row, cells } of rows) {
    const cell = (name: (typeof OPENING_COLUMNS)[number]) => cells[columns.get(name) ?? -1] ?? '';
    const [debit = 0n, credit = 0n] = (['debit', 'credit'] as const).map((field) => {
      const typed = cell(field);
      const amount =
        cellText(typed) === '' ? 0n : readAmount(typeof typed === 'number' ? typed : cellText(typed));
      if (amount === undefined)
        findings.push(finding('E08', `"${cellText(typed)}" is not dollars and cents.`, { row, field }));
      return amount;
    });
    const net = debit - credit;
    if (net === 0n) continue;
    const [fund = '', account = ''] = (['fund', 'account'] as const).map((field) => {
      const code = writtenCode(book, field, cellText(cell(field)));
      const problem = code === '' ? `The row has no ${field}.` : `${code} is not in the ${field} table.`;
      if (!tables.get(field, code)) findings.push(finding('V03', problem, { row, field }));
      return code;
    });
    byFund.set(fund, (byFund.get(fund) ?? 0n) + net);
    const tc = net > 0n ? book.journal.debit : book.journal.credit;
    const doc = documentFor(book, tables, tc, 'OB', [...byFund.keys()].indexOf(fund) + 1);
    lines.push({
      tc,
      year: String(year),
      amount: plainDecimal(absolute(net)),
      fund,
      account,
      description: 'Opening balance',
      ...doc,
    });
  }

  for (const [fund, net] of findings.length === 0 ? byFund : []) {
    if (net === 0n) continue;
    const sides = net > 0n ? 'debits exceed its credits' : 'credits exceed its debits';
    const remedy = 'Check the amounts, fund balance included.';
    findings.push(finding('B03', `Fund ${fund}’s ${sides} by ${groupedDecimal(absolute(net))}.`, { remedy }));
  }
  if (findings.length === 0 && lines.length === 0) findings.push(finding('V01', 'No row has an amount yet.'));
  return { lines, findings, columns };
}
