import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { SqliteQueryCompiler } from 'kysely';
import { refusal } from '../refusal';
import type { Schema } from './schema';
import {
  constantColumns,
  kyselyOver,
  quotedList,
  ROWS_PER_SCAN,
  type Database,
  type Execute,
  type Store,
  type Value,
} from './store';

const MOST_CACHED_STATEMENTS = 300;
const ROWS_PER_STATEMENT = 50;
const MOST_IDLE_READERS = 4;
const LOCK_WAIT_MILLISECONDS = 60_000;

interface Connection {
  readonly sqlite: Sqlite.Database;
  readonly store: Store;
}

/** Runs synchronous work so that a throw becomes a rejection. */
const promised = <Result>(work: () => Result) => new Promise<Result>((resolve) => resolve(work()));

function connect(path: string): Connection {
  const sqlite = new Sqlite(path, { timeout: 5000 });
  for (const pragma of [
    'journal_mode = WAL',
    'synchronous = FULL',
    'wal_autocheckpoint = 20000',
    'cache_size = -16000',
  ])
    sqlite.pragma(pragma);
  sqlite.defaultSafeIntegers(true);

  const statements = new Map<string, { statement: Sqlite.Statement; integers: string[] }>();
  function prepared(text: string) {
    let known = statements.get(text);
    if (!known) {
      if (statements.size >= MOST_CACHED_STATEMENTS) statements.clear();
      const statement = sqlite.prepare(text);
      const columns = statement.reader ? statement.columns() : [];
      known = {
        statement,
        integers: columns
          .filter((column) => column.type?.toLowerCase() === 'integer')
          .map((column) => column.name),
      };
      statements.set(text, known);
    }
    return known;
  }

  const execute: Execute = (text, parameters) =>
    promised(() => {
      const { statement, integers } = prepared(text);
      if (!statement.reader) return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
      const rows = statement.all(parameters) as Record<string, unknown>[];
      for (const row of rows)
        for (const column of integers) if (row[column] !== null) row[column] = Number(row[column]);
      return { rows };
    });

  function insert(
    table: string,
    columns: readonly string[],
    rows: readonly (readonly Value[])[],
    onConflict: string,
  ) {
    const statementOf = (tuples: string[]) =>
      prepared(
        `insert into "${table}" (${quotedList(columns)}) values (${tuples.join('), (')}) ${onConflict}`,
      ).statement;
    const constant = constantColumns(columns, rows);
    let done = 0;
    if (constant.includes(true)) {
      const tuple = constant.map((same, place) => (same ? `@c${place}` : '?')).join(', ');
      const many = statementOf(Array<string>(ROWS_PER_STATEMENT).fill(tuple));
      const named = Object.fromEntries(columns.map((_, place) => [`c${place}`, rows[0]?.[place]]));
      const varying = constant.flatMap((same, place) => (same ? [] : place));
      while (done + ROWS_PER_STATEMENT <= rows.length) {
        const values = [];
        for (const row of rows.slice(done, (done += ROWS_PER_STATEMENT)))
          for (const place of varying) values.push(row[place]);
        many.run(...values, named);
      }
    }
    const one = statementOf([columns.map(() => '?').join(', ')]);
    for (const row of rows.slice(done)) one.run(...row);
  }

  const store: Store = {
    kind: 'sqlite',
    db: kyselyOver(execute, () => new SqliteQueryCompiler()),
    insert: (table, columns, rows, onConflict = '') =>
      promised(() => insert(table, columns, rows, onConflict)),
    tableNames: () =>
      promised(
        () =>
          sqlite
            .prepare(
              "select name from sqlite_schema where type = 'table' and name not like 'sqlite%' order by name",
            )
            .pluck()
            .all() as string[],
      ),
    *scan(table) {
      let rows: Record<string, unknown>[] = [];
      for (const row of sqlite.prepare(`select * from "${table}"`).iterate()) {
        if (rows.push(row as Record<string, unknown>) < ROWS_PER_SCAN) continue;
        yield rows;
        rows = [];
      }
      if (rows.length > 0) yield rows;
    },
    load: (table, rows) =>
      store.insert(
        table as keyof Schema,
        Object.keys(rows[0] ?? {}),
        rows.map((row) => Object.values(row) as Value[]),
      ),
    run: (text) => promised(() => void sqlite.exec(text)),
  };
  return { sqlite, store };
}

const codeOf = (error: unknown) => String((error as { code?: unknown } | undefined)?.code);
const isBusy = (error: unknown) => codeOf(error).startsWith('SQLITE_BUSY');

/** Waits for another process's write without blocking this one's other requests. */
async function beginWriting({ sqlite }: Connection, waitMilliseconds: number): Promise<void> {
  const deadline = Date.now() + waitMilliseconds;
  for (;;) {
    try {
      sqlite.exec('begin immediate');
      return;
    } catch (error) {
      if (!isBusy(error)) throw error;
      if (Date.now() > deadline)
        throw refusal(
          'Q07',
          `Another program has kept the database locked for ${waitMilliseconds / 1000} seconds.`,
        );
      await sleep(10);
    }
  }
}

async function finishing<Result>(
  { sqlite, store }: Connection,
  work: (store: Store) => Promise<Result>,
): Promise<Result> {
  try {
    const result = await work(store);
    sqlite.exec('commit');
    return result;
  } catch (error) {
    if (sqlite.inTransaction) sqlite.exec('rollback');
    if (/^SQLITE_(FULL|IOERR|READONLY)/.test(codeOf(error)))
      throw refusal('Q07', `The database could not be written: ${(error as Error).message}.`);
    throw error;
  }
}

export function openSqlite(path: string, lockWaitMilliseconds = LOCK_WAIT_MILLISECONDS): Database {
  const writer = connect(path);
  writer.sqlite.pragma('busy_timeout = 0');
  const idleReaders: Connection[] = [];
  let lastWrite: Promise<unknown> = Promise.resolve();

  return {
    kind: 'sqlite',
    async read(work) {
      const reader = idleReaders.pop() ?? connect(path);
      try {
        reader.sqlite.exec('pragma query_only = on; begin');
        return await finishing(reader, work);
      } finally {
        if (idleReaders.length < MOST_IDLE_READERS && writer.sqlite.open) idleReaders.push(reader);
        else reader.sqlite.close();
      }
    },
    // SQLite has one writer, so every write holds every lock.
    write(_locks, work) {
      const turn = lastWrite.then(async () => {
        await beginWriting(writer, lockWaitMilliseconds);
        return finishing(writer, work);
      });
      lastWrite = turn.catch(() => undefined);
      return turn;
    },
    async close() {
      await lastWrite;
      for (const { sqlite } of [...idleReaders.splice(0), writer]) sqlite.close();
    },
  };
}
