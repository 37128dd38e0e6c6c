// The least that any ledger must do: bare durable inserts of one history row and three entries for each line,
// under four indexes, committed 10,000 lines at a time.
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import pg from 'pg';
import { freshLocation, scratchFolder } from '../support/databases';
import { seconds } from './generated-books';

const LINES_PER_COMMIT = 10_000;

const SCHEMA = `
  create table history (id bigint primary key, tc text, pca text, object text, vendor text, invoice text, amount bigint);
  create table entry (line bigint, account text, pca text, period integer, amount bigint);
  create index history_by_vendor on history (vendor);
  create index history_by_invoice on history (invoice);
  create index entry_by_line on entry (line);
  create index entry_by_account on entry (account, pca, period);`;

function blocksOf(lines) {
  return Array.from({ length: Math.ceil(lines.length / LINES_PER_COMMIT) }, (_, block) => {
    const history = lines
      .slice(block * LINES_PER_COMMIT, (block + 1) * LINES_PER_COMMIT)
      .map(({ tc, pca, object, vendor, invoice, amount }, place) => [
        block * LINES_PER_COMMIT + place,
        tc,
        pca,
        object,
        vendor,
        invoice,
        Math.round(amount * 100),
      ]);
    return {
      history,
      entry: history.flatMap((row) =>
        ['9000', '3021', '15'].map((account) => [row[0], account, row[2], 202606, row[6]]),
      ),
    };
  });
}

export async function sqliteFloor(lines) {
  const sqlite = new Sqlite(join(scratchFolder(), 'floor.sqlite'));
  sqlite.exec(
    `pragma journal_mode = wal; pragma synchronous = full; ${SCHEMA.replace('id bigint', 'id integer')}`,
  );
  const inserts = {
    history: sqlite.prepare('insert into history values (?, ?, ?, ?, ?, ?, ?)'),
    entry: sqlite.prepare('insert into entry values (?, ?, ?, ?, ?)'),
  };
  const commit = sqlite.transaction((block) => {
    for (const [table, rows] of Object.entries(block)) for (const row of rows) inserts[table].run(row);
  });
  const blocks = blocksOf(lines);
  return seconds(() => blocks.forEach((block) => commit(block))).finally(() => sqlite.close());
}

export async function postgresFloor(lines) {
  const client = new pg.Client((await freshLocation('postgres')).database);
  await client.connect();
  await client.query(SCHEMA);
  const blocks = blocksOf(lines);
  return seconds(async () => {
    for (const block of blocks) {
      await client.query('begin');
      for (const [table, rows] of Object.entries(block)) {
        const arrays = rows[0].map(
          (value, place) => `$${place + 1}::${typeof value === 'string' ? 'text' : 'bigint'}[]`,
        );
        await client.query(
          `insert into ${table} select * from unnest(${arrays})`,
          rows[0].map((_, place) => rows.map((row) => row[place])),
        );
      }
      await client.query('commit');
    }
  }).finally(() => client.end());
}
