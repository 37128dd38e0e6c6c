import { PostgresQueryCompiler } from 'kysely';
import pg from 'pg';
import { refusal } from '../refusal';
import {
  constantColumns,
  kyselyOver,
  quotedList,
  ROWS_PER_SCAN,
  type Database,
  type Execute,
  type Store,
} from './store';

const ROWS_PER_INSERT = 10_000;

// A sum of bigint columns comes back as `numeric`, and is always whole here.
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, BigInt);
types.setTypeParser(pg.types.builtins.NUMERIC, BigInt);

function storeOver(client: pg.PoolClient): Store {
  const execute: Execute = async (text, parameters) => {
    const result = await client.query(text, [...parameters]);
    return { rows: result.rows, numAffectedRows: BigInt(result.rowCount ?? 0) };
  };
  return {
    kind: 'postgres',
    db: kyselyOver(execute, () => new PostgresQueryCompiler()),
    async insert(table, columns, rows, onConflict = '') {
      const constant = constantColumns(columns, rows);
      // One column at least stays an array, to give the number of rows.
      if (!constant.includes(false)) constant[0] = false;
      const selected = constant.map((same, place) => {
        const parameter = `$${place + 1}::${typeof rows[0]?.[place] === 'string' ? 'text' : 'bigint'}`;
        return same ? parameter : `unnest(${parameter}[])`;
      });
      const text = `insert into "${table}" (${quotedList(columns)}) select ${selected.join(', ')} ${onConflict}`;
      for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) {
        const block = rows.slice(start, start + ROWS_PER_INSERT);
        await client.query(
          text,
          constant.map((same, place) => (same ? block[0]?.[place] : block.map((row) => row[place]))),
        );
      }
    },
    async tableNames() {
      const { rows } = await client.query<{ tablename: string }>(
        'select tablename from pg_tables where schemaname = current_schema() order by tablename',
      );
      return rows.map((row) => row.tablename);
    },
    async *scan(table) {
      await client.query(`declare scanning no scroll cursor for select * from "${table}"`);
      for (;;) {
        const { rows } = await client.query<Record<string, unknown>>(`fetch ${ROWS_PER_SCAN} from scanning`);
        if (rows.length === 0) break;
        yield rows;
      }
      await client.query('close scanning');
    },
    load: async (table, rows) =>
      void (await client.query(
        `insert into "${table}" select * from json_populate_recordset(null::"${table}", $1)`,
        [JSON.stringify(rows)],
      )),
    run: async (text) => void (await client.query(text)),
  };
}

/** A lost connection, a shutdown or exhausted resources: nothing that the request did wrong. */
function isOutage(error: unknown): error is Error {
  if (error instanceof pg.DatabaseError) return /^(08|53|57)/.test(error.code ?? '');
  return /ECONNRESET|EPIPE|Connection terminated|not queryable/.test(String(error));
}

export function openPostgres(url: string): Database {
  const pool = new pg.Pool({ connectionString: url, types, max: 10 });
  // A dropped connection fails the query that next uses it. Unheard, the event would end the process.
  pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));

  async function transaction<Result>(
    begin: string,
    work: (store: Store, client: pg.PoolClient) => Promise<Result>,
  ): Promise<Result> {
    const client = await pool.connect().catch((error: NodeJS.ErrnoException) => {
      throw refusal('Q07', `PostgreSQL cannot be reached: ${error.message || error.code}.`);
    });
    let broken = false;
    try {
      await client.query(begin);
      const result = await work(storeOver(client), client);
      await client.query('commit');
      return result;
    } catch (error) {
      await client.query('rollback').catch(() => (broken = true));
      throw isOutage(error) ? refusal('Q07', `PostgreSQL stopped answering: ${error.message}.`) : error;
    } finally {
      client.release(broken);
    }
  }

  return {
    kind: 'postgres',
    read: (work) => transaction('begin isolation level repeatable read read only', work),
    write: (locks, work) =>
      transaction('begin', async (store, client) => {
        // Every writer takes its locks in the same order, so none can deadlock.
        for (const name of [...new Set(locks)].sort())
          await client.query('select pg_advisory_xact_lock(hashtextextended($1, 0))', [name]);
        return work(store);
      }),
    close: () => pool.end(),
  };
}
