// Reads a batch's lines from cells, wherever they came from.
import type { Book } from '../books/book';
import type { Finding } from '../edits/finding';
import { FIELD_FACTS, FIELDS, type Field } from '../tags/fields';
import type { KeyedFields, KeyedLine } from '../tags/keyed-line';
import { writtenValue } from '../tags/written-value';
import { headedRows, headingKey } from './headed-rows';
import type { Sheet } from './sheet';

export interface BatchSheet {
  readonly headingRow: number;
  readonly columns: ReadonlyMap<Field, number>;
  readonly lines: readonly KeyedLine[];
  readonly findings: readonly Finding[];
}

/** The field that a heading, or a name in a correction, stands for. */
export function fieldNamed(book: Book, heading: string): Field | undefined {
  return fieldNames(book).get(headingKey(heading));
}

function fieldNames(book: Book): Map<string, Field> {
  return new Map(
    FIELDS.flatMap((field) =>
      [field, FIELD_FACTS[field].title, book.fields[field].label].map(
        (name) => [headingKey(name), field] as const,
      ),
    ),
  );
}

export function readBatchSheet(book: Book, sheet: Sheet): BatchSheet {
  const { headingRow, columns, rows, findings } = headedRows(sheet, fieldNames(book));
  const lines = rows.map(({ row, cells }) => {
    const fields: KeyedFields = {};
    for (const [field, place] of columns) {
      const value = writtenValue(book, field, cells[place] ?? null, sheet.habits);
      if (value !== '') fields[field] = value;
    }
    return { row, fields };
  });
  return { headingRow, columns, lines, findings };
}
