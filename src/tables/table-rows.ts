// The rows of a sheet or file, as changes to a table.
import { ACTIONS, type TableRow } from '../api/tables';
import type { Book } from '../books/book';
import { finding } from '../edits/finding';
import type { Sheet } from '../reading/sheet';
import { readTableSheet, type TableSheet } from '../reading/table-sheet';
import { textColumn } from './columns';
import type { TableDefinition } from './definition';

/** An optional column that says what to do with its row. Without it, a row adds or changes by key. */
const ACTION_COLUMN = textColumn('action', 'Function', 10);

export interface TableRows extends Omit<TableSheet, 'records'> {
  readonly rows: readonly TableRow[];
}

export function readTableRows(book: Book, definition: TableDefinition, sheet: Sheet): TableRows {
  const columns = [...definition.columns, ACTION_COLUMN];
  const { records, ...read } = readTableSheet(book, { ...definition, columns }, sheet);
  const findings = [...read.findings];
  const rows = records.flatMap(({ row, values: { action: typed = '', ...values } }): TableRow[] => {
    if (typed === '') return [{ row, values }];
    const action = ACTIONS.find((word) => [word, word.charAt(0)].includes(typed.toLowerCase()));
    if (action) return [{ row, values, action }];
    findings.push(
      finding('D03', 'The action is not add, change or delete.', { row, field: ACTION_COLUMN.name }),
    );
    return [];
  });
  return { ...read, rows, findings };
}
