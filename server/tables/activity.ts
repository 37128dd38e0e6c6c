// Reads the log of changes to tables and settings.
import { sql, type SqlBool } from 'kysely';
import type { Activity, ActivityQuery } from '../../src/api/tables';
import type { TableDefinition, TableRecord } from '../../src/tables/definition';
import type { Context } from '../site';
import { ownerOf } from './table-store';

const recordOf = (json: string) => (json === '' ? null : (JSON.parse(json) as TableRecord));

const holds = (column: string, text: string) =>
  sql<SqlBool>`upper(${sql.ref(column)}) like upper(${`%${text.replace(/[!%_]/g, '!$&')}%`}) escape '!'`;

/** The latest first, within each user or key. */
export async function listActivity(
  { store, org }: Context,
  {
    table,
    from,
    to,
    user,
    key,
    record,
    version,
    order = 'date',
    offset = 0,
  }: ActivityQuery & { version?: number },
  limit: number,
): Promise<Activity[]> {
  let query = store.db.selectFrom('table_log').selectAll().where('org', 'in', ['', org]);
  if (table) query = query.where('table_name', '=', table);
  if (from) query = query.where('date', '>=', from);
  if (to) query = query.where('date', '<=', to);
  if (user) query = query.where(holds('user', user.trim()));
  if (key) query = query.where(holds('key', key.trim().replace(/\s+/g, '|')));
  if (record) query = query.where('key', '=', record);
  if (version !== undefined) query = query.where('version', '=', version);
  if (order === 'user') query = query.orderBy('user');
  if (order === 'key') query = query.orderBy('table_name').orderBy('key');
  const rows = await query
    .orderBy('version', 'desc')
    .orderBy('table_name')
    .orderBy('key')
    .limit(limit)
    .offset(offset)
    .execute();
  return rows.map((row) => ({
    table: row.table_name,
    key: row.key,
    version: row.version,
    at: row.at,
    date: row.date,
    user: row.user,
    way: row.way,
    before: recordOf(row.before),
    after: recordOf(row.after),
  }));
}

const logOf = ({ store, org }: Context, definition: TableDefinition) =>
  store.db
    .selectFrom('table_log')
    .where('org', '=', ownerOf(definition, org))
    .where('table_name', '=', definition.name);

/** When records were first added and last changed, by key. */
export async function recordDates(
  context: Context,
  definition: TableDefinition,
  key?: string,
): Promise<Map<string, { created: string; changed: string }>> {
  const log = logOf(context, definition);
  const rows = await (key === undefined ? log : log.where('key', '=', key))
    .select((eb) => ['key', eb.fn.min('date').as('created'), eb.fn.max('date').as('changed')])
    .groupBy('key')
    .execute();
  return new Map(rows.map((row) => [row.key, row]));
}

export interface LaterChange {
  /** The record as it stood at the earlier version. */
  readonly seen: TableRecord | undefined;
  /** Who changed it last. */
  readonly user: string;
}

/** The records that have changed after a version, by key. */
export async function laterChanges(
  context: Context,
  definition: TableDefinition,
  version: number,
): Promise<Map<string, LaterChange>> {
  const rows = await logOf(context, definition)
    .select(['key', 'user', 'before'])
    .where('version', '>', version)
    .orderBy('version')
    .execute();
  const later = new Map<string, LaterChange>();
  for (const { key, user, before } of rows)
    later.set(key, { ...(later.get(key) ?? { seen: recordOf(before) ?? undefined }), user });
  return later;
}
