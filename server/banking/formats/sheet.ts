// A statement as rows under headings: a CSV file, an xlsx file, or cells pasted in a sheet.
import { readDate } from '../../../src/calendar/typed-date';
import { isFatal, type Finding } from '../../../src/edits/finding';
import { absolute, type Cents } from '../../../src/money/cents';
import { readAmount } from '../../../src/money/typed-amount';
import { columnHabits } from '../../../src/reading/column-habits';
import { cellText, type DataRow, type Sheet } from '../../../src/reading/sheet';
import { withoutTotals } from '../../../src/reading/totals-rows';
import type { Cell, Habits } from '../../../src/tags/written-value';
import { groupedBy } from '../../cycle/follow-ups';
import { bankColumns, type BankColumn } from './sheet-columns';
import { provedStatement, totalsFindings, type SheetItem, type StatedBalance } from './sheet-proof';
import { atLine, attempt, Malformed, quoted, required, withinLimit, type Reading } from './statement';

const BALANCE =
  /^\W{0,9}(?:(opening|beginning|starting|previous)|closing|ending|new) (?:ledger )?balance\b|^\W{0,9}(balance (?:brought )?forward)\b/i;
const SIDE_AFTER = /(DR|CR)\.?$/i;
const MONEY_IN = /^(c|cr|crdt)\.?$|(?<![a-z])(credits?|deposits?|dep|dslip|interest)(?![a-z])/i;
const MONEY_OUT =
  /^(d|dr|db|dbit)\.?$|(?<![a-z])(debits?|withdrawals?|checks?|cheques?|fees?|charges?)(?![a-z])/i;
const CHECK = /^(paid )?(checks?|cheque|chk|warrant)(?![a-z])(?!.{0,3}(card|deposit|order|fee|print))/i;
const TEXT_COLUMNS: readonly BankColumn[] = [
  'check',
  'deposit',
  'reference',
  'bankReference',
  'description',
  'number',
];

function sideOf(word: string): bigint | undefined {
  if (/(?<![a-z])debit(?![a-z])/i.test(word)) return -1n;
  return MONEY_IN.test(word) ? 1n : MONEY_OUT.test(word) ? -1n : undefined;
}

class Rows {
  constructor(
    private readonly columns: ReadonlyMap<BankColumn, number>,
    readonly habits: Habits,
  ) {}

  text({ cells }: DataRow, name: BankColumn): string {
    return cellText(cells[this.columns.get(name) ?? -1]);
  }

  /** A blank, or the dash of an accounting format, is zero. `DR` after an amount is money out. */
  amountOf(cell: Cell | undefined): Cents | undefined {
    if (typeof cell === 'number') return withinLimit(readAmount(cell));
    const text = cellText(cell);
    if (/^\$?\s*[-–—]?$/.test(text)) return 0n;
    const amount =
      text.length > 40
        ? undefined
        : withinLimit(readAmount(text.replace(SIDE_AFTER, '').trim(), this.habits.decimalMark));
    return amount !== undefined && /DR\.?$/i.test(text) ? -absolute(amount) : amount;
  }

  figure(row: DataRow, name: BankColumn): Cents {
    return required(
      this.amountOf(row.cells[this.columns.get(name) ?? -1]),
      this.text(row, name),
      `the ${name}`,
    );
  }

  /** How a row's amount and direction are read, which only whole columns tell. */
  amountReader(rows: readonly DataRow[]): (row: DataRow) => Cents {
    const values = (name: BankColumn) =>
      rows.map(({ cells }) => this.amountOf(cells[this.columns.get(name) ?? -1]) ?? 0n);
    if (!this.columns.has('amount')) {
      // Some statements print every debit with a minus sign.
      const debitSign = values('debit').some((value) => value > 0n) ? -1n : 1n;
      return (row) => this.figure(row, 'credit') + debitSign * this.figure(row, 'debit');
    }
    if (values('amount').some((value) => value < 0n) && !this.columns.has('side'))
      return (row) => this.figure(row, 'amount');
    const column = this.columns.has('side') ? 'side' : this.columns.has('type') ? 'type' : undefined;
    return (row) => {
      const amount = this.figure(row, 'amount');
      if (amount === 0n || (!column && SIDE_AFTER.test(this.text(row, 'amount')))) return amount;
      const word = column ? this.text(row, column) : '';
      if (column) {
        const side = required(sideOf(word), word, 'the direction of an amount with no sign, debit or credit');
        if (amount < 0n && side > 0n)
          throw new Malformed('the credit has a negative amount, so its direction is unclear.');
        return side * absolute(amount);
      }
      if (
        CHECK.test(this.text(row, 'description')) ||
        (this.text(row, 'check') !== '' && !MONEY_IN.test(this.text(row, 'description')))
      )
        throw new Malformed(
          'the row seems to be a paid check, but no amount is negative and no column says debit or credit.',
        );
      return amount;
    };
  }

  item(row: DataRow, amount: Cents): SheetItem {
    const text = (name: BankColumn) => this.text(row, name);
    // A spreadsheet may have formatted a number as a figure, or have cut it short.
    const number = (name: BankColumn) => {
      if (/^\d(\.\d+)?E\+\d+$/i.test(text(name)))
        throw new Malformed(
          `a spreadsheet has cut the number ${quoted(text(name))} short. Use the bank’s own file, or format the column as text.`,
        );
      return text(name).replace(/^(\d{1,3}(?:[,. ]\d{3})+|\d+)(?:[.,]00?)?$/, (_, digits: string) =>
        digits.replace(/\D/g, ''),
      );
    };
    const references = (
      amount < 0n
        ? (['check', 'reference', 'deposit'] as const)
        : (['deposit', 'reference', 'check'] as const)
    ).map(number);
    return {
      line: row.row,
      date: required(readDate(text('date'), this.habits), text('date'), 'the date'),
      amount,
      reference: references.find((each) => !/^0*$/.test(each)) ?? '',
      bankReference: number('bankReference'),
      description: text('description'),
      check:
        amount < 0n &&
        (!/^0*$/.test(text('check')) || CHECK.test(text('type')) || CHECK.test(text('description'))),
      number: number('number'),
      currency:
        text('currency')
          .toUpperCase()
          .replace(/^(US)?\$$/, 'USD') || 'USD',
      balance: text('balance') === '' ? undefined : this.figure(row, 'balance'),
    };
  }
}

function balanceLabel({ cells }: DataRow) {
  const label = cells.map((cell) => BALANCE.exec(cellText(cell))).find(Boolean);
  return label && { opens: Boolean(label[1] ?? label[2]), text: label.input };
}

export function readBankSheet(given: Sheet): Reading {
  const { sheet, headingRow, columns, rows: all, findings: layout } = bankColumns(given);
  const placesOf = (...names: BankColumn[]) => [...columns].filter(([name]) => names.includes(name));
  const amounts = placesOf('amount', 'credit', 'debit');
  if (!columns.has('date') || amounts.length === 0) {
    const message =
      'this is not BAI2, camt.053 or OFX, and no row has the headings Date and Amount, or Date, Debit and Credit.';
    return {
      statements: [],
      findings: [
        {
          ...atLine('K01', headingRow || 1, message),
          remedy: 'Put those headings above the columns, with Reference if there is one.',
        },
      ],
    };
  }
  const { habits, findings: unsettled } = columnHabits(
    sheet,
    all,
    placesOf('amount', 'credit', 'debit', 'balance'),
    placesOf('date'),
  );
  const findings: Finding[] = [...layout, ...unsettled];
  const reader = new Rows(columns, habits);

  const above = sheet.cells.slice(0, headingRow - 1).map((cells, place) => ({ row: place + 1, cells }));
  const skipped = new Set<DataRow>();
  const balances = [...above, ...all].flatMap((row): StatedBalance[] => {
    const label = balanceLabel(row);
    // A purchase from a shop of that name has an amount and a running balance, as other items do.
    if (
      !label ||
      (row.row > headingRow &&
        /^\W*new/i.test(label.text) &&
        amounts.some(([name]) => reader.text(row, name) !== ''))
    )
      return [];
    skipped.add(row);
    const places =
      row.row > headingRow
        ? [...placesOf('balance'), ...amounts].map(([, place]) => place)
        : [...row.cells.keys()].reverse();
    const amount = places
      .map((place) => row.cells[place])
      .flatMap((cell) => (cellText(cell) === '' ? [] : (reader.amountOf(cell) ?? [])))[0];
    const date =
      readDate(row.row > headingRow ? reader.text(row, 'date') : '', habits) ??
      readDate(/as of (.{6,20})$/i.exec(label.text)?.[1] ?? '', habits);
    return amount === undefined ? [] : [{ line: row.row, opens: label.opens, amount, date }];
  });
  const booked = all.filter((row) => {
    const pending =
      /^(pending|hold|authorized)/i.test(reader.text(row, 'status')) ||
      /^pending/i.test(reader.text(row, 'date'));
    if (pending) findings.push(atLine('K05', row.row, 'the item is pending, and was not read.'));
    return !pending && !skipped.has(row);
  });
  const { rows } = withoutTotals(booked, {
    places: [...columns]
      .filter(([name]) => name === 'date' || TEXT_COLUMNS.includes(name))
      .concat(amounts)
      .map(([, place]) => place),
    keyPlace: columns.get('date'),
    amountPlaces: amounts.map(([, place]) => place),
    amountOf: ({ cells }, place) => reader.amountOf(cells[place]),
  });
  const amountOf = reader.amountReader(rows);
  const hasAmount = (row: DataRow) => amounts.some(([name]) => reader.text(row, name) !== '');
  const items = rows.flatMap(
    (row) =>
      attempt(findings, row.row, () => {
        if (hasAmount(row)) return reader.item(row, amountOf(row));
        const dated = readDate(reader.text(row, 'date'), habits) !== undefined;
        // A day's balance on a row of its own is proved as an item of nothing would be.
        if (dated && reader.text(row, 'balance') !== '') return reader.item(row, 0n);
        if (dated) throw new Malformed('the amount is missing.');
        findings.push(atLine('K05', row.row, 'the row has no date and no amount, and was not read.'));
        return undefined;
      }) ?? [],
  );
  const balanceRows = new Set(rows.flatMap((row) => (hasAmount(row) ? [] : row.row)));
  const allRead = !findings.some(isFatal);
  const kept = new Set(rows);
  const totals = booked
    .filter((row) => !kept.has(row))
    .map(({ row, cells }) => ({
      line: row,
      amounts: amounts.flatMap(([, place]) => reader.amountOf(cells[place]) || []),
    }));
  const proof = totalsFindings(totals, items);
  const accounts = [...groupedBy(items, ({ number, currency }) => `${currency} ${number}`).values()];
  const statements = (accounts.length > 0 ? accounts : [[]]).map((own) => ({
    ...provedStatement(own, accounts.length > 1 ? [] : balances, headingRow, proof),
    items: own.filter(({ line }) => !balanceRows.has(line)),
  }));
  return { statements, findings: allRead ? [...findings, ...proof] : findings };
}
