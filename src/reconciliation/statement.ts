// Reads an outside statement from cells: a pasted range, a CSV file or an xlsx file.
import type { StatementItem } from '../api/reconciliation';
import { readDate } from '../calendar/typed-date';
import { finding, inRowOrder, type Finding } from '../edits/finding';
import { plainDecimal, type Cents } from '../money/cents';
import { readAmount, type DecimalMark } from '../money/typed-amount';
import { columnHabits } from '../reading/column-habits';
import { headedRows, headingKey } from '../reading/headed-rows';
import { cellText, type DataRow, type Sheet } from '../reading/sheet';
import { withoutTotals } from '../reading/totals-rows';
import type { Cell } from '../tags/written-value';
import {
  mappingProblem,
  STATEMENT_COLUMNS,
  type StatementColumn,
  type StatementMapping,
} from './statement-columns';

export interface Statement {
  readonly items: readonly StatementItem[];
  readonly findings: readonly Finding[];
}

const BALANCE_LABEL =
  /^\W*((opening|closing|beginning|ending|starting|previous|new) balance|balance (brought |carried )?forward)\b/i;
const SIDE_AFTER = /\s*(DR|CR)\.?$/i;

/** A blank, or the dash of an accounting format, is zero. `CR` after an amount makes it a credit. */
function amountIn(cell: Cell | undefined, mark: DecimalMark | undefined): Cents | undefined {
  if (typeof cell === 'number') return readAmount(cell);
  const text = cellText(cell);
  if (/^\$?\s*[-–—]?$/.test(text)) return 0n;
  const amount = readAmount(text.replace(SIDE_AFTER, ''), mark);
  const side = SIDE_AFTER.exec(text)?.[1]?.toUpperCase();
  if (amount === undefined || side === undefined) return amount;
  return amount < 0n ? undefined : side === 'CR' ? -amount : amount;
}

/** `rowsAbove` is how many rows of the sheet lie above these cells, so that rows are named as the user sees them. */
export function readStatement(given: Sheet, mapping: StatementMapping, rowsAbove = 0): Statement {
  const problem = mappingProblem(mapping);
  if (problem) return { items: [], findings: [finding('Q02', problem)] };
  const mapped = STATEMENT_COLUMNS.flatMap((name) => {
    const heading = mapping.columns[name];
    return heading ? [{ name, heading }] : [];
  });
  const names = new Map(mapped.map(({ name, heading }) => [headingKey(heading), name]));
  const headed = headedRows(given, { names, ignores: () => true });
  const { columns } = headed;
  const missing = mapped
    .filter(({ name }) => !columns.has(name))
    .map(({ heading }) => finding('Q02', `The statement has no column "${heading}".`));
  if (missing.length > 0) return { items: [], findings: missing };

  const findings = headed.findings.map((found) => ({ ...found, row: found.row && found.row + rowsAbove }));
  const cellOf = ({ cells }: DataRow, name: StatementColumn) => cells[columns.get(name) ?? -1];
  const placesOf = (...wanted: StatementColumn[]) => [...columns].filter(([name]) => wanted.includes(name));
  const amounts = placesOf('amount', 'debit', 'credit');
  const all = headed.rows.map(({ row, cells }) => ({ row: row + rowsAbove, cells }));
  const { habits, findings: unsettled } = columnHabits(headed.sheet, all, amounts, placesOf('date'));
  const isBalance = (row: DataRow) => row.cells.some((cell) => BALANCE_LABEL.test(cellText(cell)));
  const { rows, findings: totals } = withoutTotals(
    all.filter((row) => !isBalance(row)),
    {
      places: [...columns.values()],
      keyPlace: columns.get('date') ?? columns.get('reference'),
      amountPlaces: amounts.map(([, place]) => place),
      amountOf: ({ cells }, place) => amountIn(cells[place], habits.decimalMark),
    },
  );
  const skip = ({ row }: DataRow, why: string) =>
    findings.push(
      finding('R03', `Row ${row} ${why}, and was skipped.`, { row, remedy: 'Make sure that it is no item.' }),
    );
  for (const row of all.filter(isBalance)) skip(row, 'gives a balance');

  // Some statements print a whole side with minus signs.
  const directionOf = (name: 'debit' | 'credit') => {
    const values = rows.map((row) => amountIn(cellOf(row, name), habits.decimalMark) ?? 0n);
    if (values.some((value) => value > 0n) || values.every((value) => value === 0n)) return 1n;
    findings.push(
      finding('R04', `Every ${name} is negative, so the minus signs were taken to mean only "${name}".`, {
        severity: 'warning',
        remedy: 'If they are reversals, move them to the other column.',
      }),
    );
    return -1n;
  };
  const directions = { amount: 1n, debit: directionOf('debit'), credit: -directionOf('credit') };

  const items = rows.flatMap((row): StatementItem[] => {
    const text = (name: StatementColumn) => cellText(cellOf(row, name));
    const refuse = (field: StatementColumn, what: string) => {
      findings.push(finding('Q02', `"${text(field)}" is not ${what}.`, { row: row.row, field }));
      return [];
    };
    let amount = 0n;
    for (const name of ['amount', 'debit', 'credit'] as const) {
      const part = amountIn(cellOf(row, name), habits.decimalMark);
      if (part === undefined) return refuse(name, 'an amount in whole cents');
      amount += part * directions[name];
    }
    if (amount === 0n) {
      skip(row, 'has no amount');
      return [];
    }
    if (columns.has('side')) {
      if (!/^(d|dr|db|debit|c|cr|credit)\.?$/i.test(text('side'))) return refuse('side', 'debit or credit');
      if (/^c/i.test(text('side'))) amount = -amount;
    }
    const date = text('date') && readDate(text('date'), habits);
    if (date === undefined) return refuse('date', 'a date');
    return [
      {
        id: String(row.row),
        date,
        reference: text('reference'),
        description: text('description'),
        amount: plainDecimal(mapping.sign === 'opposite' ? -amount : amount),
      },
    ];
  });
  return { items, findings: inRowOrder([...findings, ...unsettled, ...totals]) };
}
