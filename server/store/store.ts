// One interface over SQLite and PostgreSQL. Only bulk insert and locking differ between them.
import {
  DummyDriver,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  sql,
  type DatabaseConnection,
  type Expression,
  type QueryCompiler,
  type QueryResult,
  type SqlBool,
} from 'kysely';
import type { Schema } from './schema';

export type DatabaseKind = 'sqlite' | 'postgres';

/** An `integer` column reads as a number. A `bigint` column, a sum and a count read as bigint. */
export type Value = string | number | bigint;

export const ROWS_PER_SCAN = 2000;

/** One connection, inside one transaction. */
export interface Store {
  readonly kind: DatabaseKind;
  readonly db: Kysely<Schema>;
  /** Bulk insert. `onConflict` is SQL that both databases read, such as `on conflict do nothing`. */
  insert(
    table: keyof Schema,
    columns: readonly string[],
    rows: readonly (readonly Value[])[],
    onConflict?: string,
  ): Promise<void>;
  /** The names of the database's tables. */
  tableNames(): Promise<string[]>;
  /** Every row of a table, some at a time. Run no other query until it ends. */
  scan(table: string): AsyncIterable<Record<string, unknown>[]> | Iterable<Record<string, unknown>[]>;
  /** Stores rows that `scan` gave on either database, with each bigint as its digits. */
  load(table: string, rows: readonly Record<string, unknown>[]): Promise<void>;
  /** Runs statements that take no parameters. */
  run(statements: string): Promise<void>;
}

export interface Database {
  readonly kind: DatabaseKind;
  /** Every query of `work` sees the same moment. */
  read<Result>(work: (store: Store) => Promise<Result>): Promise<Result>;
  /** Commits if `work` returns, and undoes everything if it throws. Writes that share a lock name take turns. */
  write<Result>(locks: readonly string[], work: (store: Store) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

export type Execute = (text: string, parameters: readonly unknown[]) => Promise<QueryResult<unknown>>;

/** Kysely builds the queries. The connection and its transaction are ours. */
export function kyselyOver(execute: Execute, compiler: () => QueryCompiler): Kysely<Schema> {
  const connection: DatabaseConnection = {
    executeQuery: <Row>(query: { sql: string; parameters: readonly unknown[] }) =>
      execute(query.sql, query.parameters) as Promise<QueryResult<Row>>,
    streamQuery: () => {
      throw new Error('Read large results in pages.');
    },
  };
  return new Kysely<Schema>({
    dialect: {
      createDriver: () =>
        Object.assign(new DummyDriver(), { acquireConnection: () => Promise.resolve(connection) }),
      createQueryCompiler: compiler,
      createAdapter: () => new PostgresAdapter(),
      createIntrospector: (db) => new PostgresIntrospector(db),
    },
  });
}

/** `column in (...)` with one parameter, however many values there are. PostgreSQL's text never holds a NUL, and refuses to look for one. */
export function oneOf(
  store: Store,
  column: string | Expression<unknown>,
  values: readonly string[] | readonly number[],
): Expression<SqlBool> {
  const operand = typeof column === 'string' ? sql.ref(column) : column;
  return store.kind === 'sqlite'
    ? sql<SqlBool>`${operand} in (select value from json_each(${JSON.stringify(values)}))`
    : sql<SqlBool>`${operand} = any(${values.filter((value) => typeof value !== 'string' || !value.includes('\0'))})`;
}

/** Below this many rows it is not worth looking. */
const MANY_ROWS = 200;

/** For each column, whether every row holds the same value. A bulk insert sends such a value once. */
export function constantColumns(columns: readonly string[], rows: readonly (readonly Value[])[]): boolean[] {
  return columns.map((_, place) => {
    const first = rows[0]?.[place];
    return rows.length >= MANY_ROWS && rows.every((row) => row[place] === first);
  });
}

export function quotedList(columns: readonly string[]): string {
  return columns.map((column) => `"${column.replaceAll('"', '""')}"`).join(', ');
}

/** An `onConflict` that adds the new row's amounts to the stored row's. */
export function addingTo(table: keyof Schema, key: readonly string[], amounts: readonly string[]): string {
  return `on conflict (${quotedList(key)}) do update set ${amounts.map((column) => `"${column}" = "${table}"."${column}" + excluded."${column}"`).join(', ')}`;
}

/** An `onConflict` that overwrites the stored row. */
export function replacing(key: readonly string[], columns: readonly string[]): string {
  const others = columns.filter((column) => !key.includes(column));
  return `on conflict (${quotedList(key)}) do update set ${others.map((column) => `"${column}" = excluded."${column}"`).join(', ')}`;
}
