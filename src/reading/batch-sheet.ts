// Reads a batch's lines from cells, wherever they came from.
import type { Book } from '../books/book';
import { finding, inRowOrder, type Finding } from '../edits/finding';
import { readAmount } from '../money/typed-amount';
import { mainPart } from '../tags/codes';
import { FIELD_FACTS, isField, type Field } from '../tags/fields';
import type { KeyedFields, KeyedLine } from '../tags/keyed-line';
import { writtenValue, type Cell, type Habits } from '../tags/written-value';
import { dateCellFindings, splitAmountFindings } from './altered-cells';
import { batchColumnNames, SUFFIX_COLUMNS, type BatchColumn } from './batch-columns';
import { columnHabits } from './column-habits';
import { headedRows, headingKey, type Headings } from './headed-rows';
import { applyJournalSide } from './journal-sides';
import type { Mapping } from './mapping';
import { cellText, type Sheet } from './sheet';
import { withoutTotals } from './totals-rows';

export interface BatchSheet {
  readonly headingRow: number;
  /** Each field's place, from 0. With debit and credit columns, use `columnOf` for the amount. */
  readonly columns: ReadonlyMap<Field, number>;
  /** The place of a line's field: for a journal line's amount, that of the side it used. */
  readonly columnOf: (row: number, field: string) => number | undefined;
  readonly lines: readonly KeyedLine[];
  readonly findings: readonly Finding[];
}

export interface BatchSheetOptions {
  /** Reads the mapped columns only, whatever their headings would mean otherwise. */
  readonly mapping?: Mapping;
  /** Headings to pass over without a finding. */
  readonly ignore?: readonly string[];
  /** Called before the lines are built, which for a million takes seconds and much memory. It may throw. */
  readonly onCount?: (lines: number) => void;
}

/** The field that a heading, or a name in a correction, stands for. */
export function fieldNamed(book: Book, heading: string): Field | undefined {
  const column = batchColumnNames(book).get(headingKey(heading));
  return column && isField(column) ? column : undefined;
}

function headingsFor(book: Book, { mapping, ignore = [] }: BatchSheetOptions): Headings<BatchColumn> {
  if (mapping)
    return {
      names: new Map(
        Object.entries(mapping.columns).flatMap(([heading, column]) =>
          column ? [[headingKey(heading), column]] : [],
        ),
      ),
      ignores: () => true,
    };
  const ignored = ignore.map(headingKey);
  return { names: batchColumnNames(book), ignores: (key) => ignored.includes(key) };
}

/** Codes repeat down a column, so each distinct cell is read once. */
function cellReader(book: Book, field: Field, habits: Habits): (cell: Cell) => string {
  if (!FIELD_FACTS[field].table && FIELD_FACTS[field].kind !== 'date')
    return (cell) => writtenValue(book, field, cell, habits);
  const seen = new Map<Cell, string>();
  return (cell) => {
    let value = seen.get(cell);
    if (value === undefined) seen.set(cell, (value = writtenValue(book, field, cell, habits)));
    return value;
  };
}

export function readBatchSheet(book: Book, given: Sheet, options: BatchSheetOptions = {}): BatchSheet {
  const headings = headingsFor(book, options);
  const headed = headedRows(given, headings);
  const { headingRow } = headed;
  const named = [...headed.columns];
  const kindOf = (column: BatchColumn) =>
    isField(column)
      ? FIELD_FACTS[column].kind
      : column === 'debit' || column === 'credit'
        ? 'amount'
        : 'code';
  const amounts = named.filter(([column]) => kindOf(column) === 'amount');
  const { habits, findings: habitFindings } = columnHabits(
    headed.sheet,
    headed.rows,
    amounts,
    named.filter(([column]) => kindOf(column) === 'date'),
  );
  const data = withoutTotals(headed.rows, {
    places: [...headed.columns.values()],
    keyPlace: headed.columns.get('tc') ?? headed.columns.get('account'),
    amountPlaces: amounts.map(([, place]) => place),
    amountOf: ({ cells }, place) =>
      readAmount(
        typeof cells[place] === 'number' ? cells[place] : cellText(cells[place]),
        habits.decimalMark,
      ),
  });
  options.onCount?.(data.rows.length);

  const columns = new Map(named.filter((entry): entry is [Field, number] => isField(entry[0])));
  const readers = [...columns].map(([field, place]) => ({
    field,
    place,
    read: cellReader(book, field, habits),
  }));
  const suffixes = Object.entries(SUFFIX_COLUMNS).flatMap(([column, field]) =>
    named.filter(([name]) => name === column).map(([, place]) => ({ field, place })),
  );
  const constants = Object.entries(options.mapping?.constants ?? {}).map(
    ([field, value]) => [field as Field, writtenValue(book, field as Field, value)] as const,
  );
  const sidePlaces = { debit: headed.columns.get('debit'), credit: headed.columns.get('credit') };
  const amountPlaces = new Map<number, number | undefined>();
  const overlong = new Set(headed.findings.map(({ row }) => row));
  const headingCount = headed.sheet.cells[headingRow - 1]?.length ?? 0;
  const findings = [
    ...headed.findings,
    ...splitAmountFindings(headed.sheet, headingCount, data.rows, amounts).filter(
      ({ row }) => !overlong.has(row),
    ),
    ...dateCellFindings(book, headed.sheet, data.rows, columns),
    ...habitFindings,
    ...data.findings,
  ];
  for (const column of headingRow > 0 && options.mapping ? headings.names.values() : []) {
    if (!headed.columns.has(column))
      findings.push(
        finding('R01', `The column that was mapped to ${column} is no longer there.`, { row: headingRow }),
      );
  }

  const lines = data.rows.map(({ row, cells }) => {
    const fields: KeyedFields = {};
    for (const { field, place, read } of readers) {
      const value = read(cells[place] ?? null);
      if (value !== '') fields[field] = value;
    }
    for (const { field, place } of suffixes) {
      const suffix = cellText(cells[place]).toUpperCase();
      if (suffix !== '')
        fields[field] =
          `${mainPart(book, field, fields[field] ?? '')}-${suffix.padStart(book.fields[field].suffix ?? 0, '0')}`;
    }
    if (sidePlaces.debit !== undefined || sidePlaces.credit !== undefined) {
      const amountAt = (place = -1) => writtenValue(book, 'amount', cells[place] ?? null, habits);
      const { side, problem } = applyJournalSide(book, fields, {
        debit: amountAt(sidePlaces.debit),
        credit: amountAt(sidePlaces.credit),
      });
      amountPlaces.set(row, side ? sidePlaces[side] : (columns.get('amount') ?? sidePlaces.debit));
      if (problem) findings.push(finding('R07', problem, { row, field: 'amount' }));
    }
    for (const [field, value] of constants) if (value !== '') fields[field] ??= value;
    return { row, fields };
  });
  const columnOf = (row: number, field: string) =>
    (field === 'amount' ? amountPlaces.get(row) : undefined) ?? headed.columns.get(field as BatchColumn);
  return { headingRow, columns, columnOf, lines, findings: inRowOrder(findings) };
}
