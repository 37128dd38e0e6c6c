// Table records in the database, and the copy of them that each process keeps by version.
import type { Way } from '../../src/api/tables';
import type { TableDefinition, TableRecord } from '../../src/tables/definition';
import { Tables, type RecordChange } from '../../src/tables/tables';
import type { Context, Site } from '../site';
import { oneOf, replacing, type Store } from '../store/store';
import { inBlocks, type OnProgress } from './progress';

type Writer = Pick<Context, 'store' | 'org' | 'actor' | 'now' | 'today'>;

/** The versions that a connection has written. They are not cached from it, as they may yet be undone. */
const ownVersions = new WeakMap<Store, number>();
const cached = new WeakMap<Site, Map<string, { version: number; tables: Tables }>>();

export async function tableVersion(store: Store): Promise<number> {
  return (await store.db.selectFrom('site').select('table_version').executeTakeFirstOrThrow()).table_version;
}

export async function changesSince(store: Store, org: string, version: number): Promise<RecordChange[]> {
  const rows = await store.db
    .selectFrom('table_record')
    .select(['table_name', 'key', 'data'])
    .where('org', 'in', ['', org])
    .where('version', '>', version)
    .execute();
  return rows.map(({ table_name, key, data }) => ({
    table: table_name,
    key,
    record: data === '' ? null : (JSON.parse(data) as TableRecord),
  }));
}

export async function loadTables(context: Context, org = context.org): Promise<Tables> {
  const { site, store } = context;
  const ofSite = cached.get(site) ?? new Map<string, { version: number; tables: Tables }>();
  cached.set(site, ofSite);
  const version = await tableVersion(store);
  const known = ofSite.get(org) ?? { version: 0, tables: new Tables() };
  if (known.version >= version) return known.tables;
  const tables = known.tables.with(await changesSince(store, org, known.version));
  const mayBeUndone = context.locked !== undefined && ownVersions.get(store) === version;
  if (!mayBeUndone && (ofSite.get(org)?.version ?? 0) < version) ofSite.set(org, { version, tables });
  return tables;
}

/** The site row stays locked until the commit, so versions become visible in order. */
async function nextVersion(store: Store): Promise<number> {
  await store.db
    .updateTable('site')
    .set((eb) => ({ table_version: eb('table_version', '+', 1) }))
    .execute();
  const version = await tableVersion(store);
  ownVersions.set(store, version);
  return version;
}

const json = (record: TableRecord | null | undefined) => (record ? JSON.stringify(record) : '');
const LOG_COLUMNS = ['org', 'table_name', 'key', 'version', 'at', 'date', 'user', 'way', 'before', 'after'];
const RECORD_COLUMNS = ['org', 'table_name', 'key', 'data', 'secrets', 'version'];

/** Logs a change to something that is not a table record, such as a setting. */
export async function logChange(
  { store, org, actor, now, today }: Writer,
  table: string,
  key: string,
  before: TableRecord,
  after: TableRecord,
): Promise<void> {
  await store.insert('table_log', LOG_COLUMNS, [
    [org, table, key, await nextVersion(store), now, today, actor.name, 'keyed', json(before), json(after)],
  ]);
}

export interface RecordWrite {
  readonly definition: TableDefinition;
  readonly key: string;
  readonly before: TableRecord | undefined;
  /** Null deletes. A secret column holds its mask. */
  readonly after: TableRecord | null;
  /** All of the record's secret columns, sealed. */
  readonly secrets?: TableRecord;
}

export const ownerOf = (definition: TableDefinition, org: string) => (definition.scope === 'site' ? '' : org);

/** Stores and logs records that have been checked. */
export async function writeRecords(
  { store, org, actor, now, today }: Writer,
  writes: readonly RecordWrite[],
  { way = 'keyed', onProgress }: { readonly way?: Way; readonly onProgress?: OnProgress } = {},
): Promise<void> {
  if (writes.length === 0) return;
  const version = await nextVersion(store);
  const place = ({ definition, key }: RecordWrite) => [ownerOf(definition, org), definition.name, key];
  const event = [version, now, today, actor.name, way];
  await inBlocks(writes, 'Stored', onProgress, async (block) => {
    await store.insert(
      'table_record',
      RECORD_COLUMNS,
      block.map((write) => [...place(write), json(write.after), json(write.secrets), version]),
      replacing(RECORD_COLUMNS.slice(0, 3), RECORD_COLUMNS),
    );
    await store.insert(
      'table_log',
      LOG_COLUMNS,
      block.map((write) => [...place(write), ...event, json(write.before), json(write.after)]),
    );
  });
}

/** The sealed secret columns of the given records, by key. */
export async function sealedSecrets(
  { store, org }: Pick<Context, 'store' | 'org'>,
  table: string,
  keys: readonly string[],
): Promise<Map<string, TableRecord>> {
  const rows = await store.db
    .selectFrom('table_record')
    .select(['key', 'secrets'])
    .where('org', '=', org)
    .where('table_name', '=', table)
    .where(oneOf(store, 'key', keys))
    .where('secrets', '<>', '')
    .execute();
  return new Map(rows.map(({ key, secrets }) => [key, JSON.parse(secrets) as TableRecord]));
}
