import type { TableRecord } from './definition';

export interface RecordChange {
  readonly table: string;
  readonly key: string;
  /** Null when the record was deleted. */
  readonly record: TableRecord | null;
}

const NO_RECORDS: ReadonlyMap<string, TableRecord> = new Map();

const splitKeys = new WeakMap<ReadonlyMap<string, TableRecord>, Map<string, Map<string, TableRecord>>>();

/** Every line looks up several codes by year, and this way none of them builds a key. */
function byFirstPart(records: ReadonlyMap<string, TableRecord>) {
  let split = splitKeys.get(records);
  if (split) return split;
  splitKeys.set(records, (split = new Map<string, Map<string, TableRecord>>()));
  for (const [key, record] of records) {
    const bar = key.indexOf('|');
    if (bar < 0) continue;
    const first = key.slice(0, bar);
    split.set(first, (split.get(first) ?? new Map<string, TableRecord>()).set(key.slice(bar + 1), record));
  }
  return split;
}

/** One organization's tables at one moment. The server and the pane both hold them in memory. */
export class Tables {
  constructor(private readonly byTable: ReadonlyMap<string, ReadonlyMap<string, TableRecord>> = new Map()) {}

  /** The key's parts are in the definition's order, as in `get('pca', 2026, '10100')`. */
  get(table: string, ...key: readonly (string | number)[]): TableRecord | undefined {
    const records = this.byTable.get(table);
    if (key.length === 2) return records && byFirstPart(records).get(`${key[0]}`)?.get(`${key[1]}`);
    return records?.get(key.length === 1 ? `${key[0]}` : key.join('|'));
  }

  /** The same map until the table changes, so it can key a cache. */
  byKey(table: string): ReadonlyMap<string, TableRecord> {
    return this.byTable.get(table) ?? NO_RECORDS;
  }

  all(table: string): TableRecord[] {
    return [...this.byKey(table).values()];
  }

  with(changes: readonly RecordChange[]): Tables {
    const copies = new Map<string, Map<string, TableRecord>>();
    for (const { table, key, record } of changes) {
      const copy = copies.get(table) ?? new Map(this.byKey(table));
      copies.set(table, copy);
      if (record) copy.set(key, record);
      else copy.delete(key);
    }
    return new Tables(new Map([...this.byTable, ...copies]));
  }
}
