import type { Schema } from './schema';
import { replacing, type Store, type Value } from './store';

/** Stores rows that all have the first one's columns. With a key, a stored row of that key is overwritten. */
export async function insertRows<Table extends keyof Schema>(
  { store }: { readonly store: Store },
  table: Table,
  rows: readonly Schema[Table][],
  key?: readonly string[],
): Promise<void> {
  const columns = Object.keys(rows[0] ?? {});
  if (columns.length === 0) return;
  const values = rows.map((row) => columns.map((column) => (row as Record<string, Value>)[column] ?? ''));
  await store.insert(table, columns, values, key && replacing(key, columns));
}
