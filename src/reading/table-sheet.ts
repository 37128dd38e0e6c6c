// Reads a table's records from cells, wherever they came from.
import type { Book } from '../books/book';
import { inRowOrder, type Finding } from '../edits/finding';
import type { Column, TableDefinition, TableRecord } from '../tables/definition';
import { writtenColumnValue } from '../tables/read-record';
import { FIELD_FACTS } from '../tags/fields';
import { columnHabits } from './column-habits';
import { headedRows, headingKey } from './headed-rows';
import type { Sheet } from './sheet';
import { withoutTotals } from './totals-rows';

export interface TableSheet {
  readonly headingRow: number;
  readonly columns: ReadonlyMap<string, number>;
  readonly records: readonly { readonly row: number; readonly values: TableRecord }[];
  readonly findings: readonly Finding[];
}

const kindOf = ({ kind, field }: Column) => (kind === 'field' && field ? FIELD_FACTS[field].kind : kind);

export function readTableSheet(book: Book, definition: TableDefinition, given: Sheet): TableSheet {
  const labelOf = ({ kind, field, name }: Column) =>
    kind === 'field' && field && (name === field || name === 'code') ? book.fields[field].label : name;
  const spellings = [labelOf, (column: Column) => column.title, (column: Column) => column.name];
  const names = new Map(
    spellings.flatMap((spell) =>
      definition.columns.map((column) => [headingKey(spell(column)), column.name] as const),
    ),
  );
  const { sheet, headingRow, columns, rows, findings } = headedRows(given, { names });

  const present = definition.columns.flatMap((column) =>
    columns.has(column.name) ? [{ column, place: columns.get(column.name) ?? 0 }] : [],
  );
  const placesOf = (...kinds: string[]) =>
    present
      .filter(({ column }) => kinds.includes(kindOf(column)))
      .map(({ column, place }) => [column.name, place] as const);
  const { habits, findings: habitFindings } = columnHabits(
    sheet,
    rows,
    placesOf('amount', 'number'),
    placesOf('date'),
  );
  const data = withoutTotals(rows, {
    places: [...columns.values()],
    keyPlace: columns.get('code'),
    amountPlaces: [],
    amountOf: () => undefined,
  });
  const records = data.rows.map(({ row, cells }) => {
    const values: Record<string, string> = {};
    for (const { column, place } of present)
      values[column.name] = writtenColumnValue(book, column, cells[place] ?? null, habits);
    return { row, values };
  });
  // A rate such as 33.330 is no puzzle: only an amount's thousands can be mistaken for decimals.
  const amounts = placesOf('amount', 'date').map(([name]) => name);
  return {
    headingRow,
    columns,
    records,
    findings: inRowOrder([
      ...findings,
      ...habitFindings.filter(({ field }) => amounts.includes(field ?? '')),
      ...data.findings,
    ]),
  };
}
