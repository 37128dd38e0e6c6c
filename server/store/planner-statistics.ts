// Nearly every key starts with the organization. With no statistics, SQLite takes that column alone to pick out a
// few rows, and reads a whole journal rather than use an index. These fixed ones say that it picks out none.
import { sql } from 'kysely';
import type { Store } from './store';

const ROWS = 1_000_000;

/** Run after the schema changes. PostgreSQL gathers its own. */
export async function fixPlannerStatistics(store: Store): Promise<void> {
  if (store.kind !== 'sqlite') return;
  const { rows } = await sql<{ owner: string; name: string; columns: bigint }>`
    select owner.name as owner, iif(owner.wr and list.origin = 'pk', owner.name, list.name) as name,
      (select count(*) from pragma_index_info(list.name)) as columns
    from pragma_table_list as owner, pragma_index_list(owner.name) as list
    where (select name from pragma_index_info(list.name) where seqno = 0) = 'org'`.execute(store.db);
  await store.run('analyze sqlite_schema; delete from sqlite_stat1');
  for (const { owner, name, columns } of rows) {
    const further = Number(columns) - 1;
    const matching = Array.from({ length: further }, (_, place) =>
      Math.round(ROWS ** (1 - (place + 1) / further)),
    );
    await sql`insert into sqlite_stat1 values (${owner}, ${name}, ${[ROWS, ROWS, ...matching].join(' ')})`.execute(
      store.db,
    );
  }
  await store.run('analyze sqlite_schema');
}
