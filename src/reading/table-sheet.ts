// Reads a table's records from cells, wherever they came from.
import type { Book } from '../books/book';
import type { Finding } from '../edits/finding';
import type { TableDefinition, TableRecord } from '../tables/definition';
import { writtenColumnValue } from '../tables/read-record';
import { headedRows, headingKey } from './headed-rows';
import type { Sheet } from './sheet';

export interface TableSheet {
  readonly headingRow: number;
  readonly columns: ReadonlyMap<string, number>;
  readonly records: readonly { readonly row: number; readonly values: TableRecord }[];
  readonly findings: readonly Finding[];
}

export function readTableSheet(book: Book, definition: TableDefinition, sheet: Sheet): TableSheet {
  const names = new Map(
    (['title', 'name'] as const).flatMap((by) =>
      definition.columns.map((column) => [headingKey(column[by]), column.name] as const),
    ),
  );
  const { headingRow, columns, rows, findings } = headedRows(sheet, names);
  const present = definition.columns.filter((column) => columns.has(column.name));
  const records = rows.map(({ row, cells }) => ({
    row,
    values: Object.fromEntries(
      present.map((column) => [
        column.name,
        writtenColumnValue(book, column, cells[columns.get(column.name) ?? -1] ?? null, sheet.habits),
      ]),
    ),
  }));
  return { headingRow, columns, records, findings };
}
