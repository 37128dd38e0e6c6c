// Imports a file or a sheet, and keeps its upload report whether it is stored or refused.
import type { TableResult } from '../../src/api/tables';
import { isFatal } from '../../src/edits/finding';
import type { TableDefinition } from '../../src/tables/definition';
import type { TableRows } from '../../src/tables/table-rows';
import type { Context } from '../site';
import { changeRecords, nothingDone, type ChangeOptions } from './change-records';
import { tableVersion } from './table-store';

export interface Upload {
  readonly number: number;
  readonly table: string;
  readonly name: string;
  readonly date: string;
  readonly user: string;
  /** The table version that it wrote, or 0. */
  readonly version: number;
  readonly result: TableResult;
}

export async function nextNumber(
  { store, org }: Context,
  table: 'table_upload' | 'table_task',
): Promise<number> {
  const last = await store.db
    .selectFrom(table)
    .select('number')
    .where('org', '=', org)
    .orderBy('number', 'desc')
    .limit(1)
    .executeTakeFirst();
  return (last?.number ?? 0) + 1;
}

/** A refusal is returned and not thrown, so that the transaction keeps the report. */
export async function uploadRows(
  context: Context,
  definition: TableDefinition,
  name: string,
  { rows, findings }: Pick<TableRows, 'rows' | 'findings'>,
  options: ChangeOptions = {},
): Promise<TableResult> {
  const { store, org, actor, now, today } = context;
  const unread = findings.filter(isFatal);
  // Rows under wrong headings would each repeat the heading's fault.
  const checked = unread.some(({ code }) => code !== 'D03')
    ? nothingDone([])
    : await changeRecords(context, definition.name, rows, {
        ...options,
        way: 'upload',
        dryRun: options.dryRun === true || unread.length > 0,
      });
  const all = [...findings, ...checked.findings].sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
  const result = unread.length > 0 ? nothingDone(all) : { ...checked, findings: all };
  if (options.dryRun) return result;

  const wrote = result.added + result.changed + result.deleted > 0;
  await store.db
    .insertInto('table_upload')
    .values({
      org,
      number: await nextNumber(context, 'table_upload'),
      table_name: definition.name,
      name,
      at: now,
      date: today,
      user: actor.name,
      version: wrote ? await tableVersion(store) : 0,
      result: JSON.stringify(result),
    })
    .execute();
  return result;
}

/** The upload of that number, or else the latest, of one table or of any. */
export async function findUpload(
  { store, org }: Context,
  { table, number }: { readonly table?: string; readonly number?: number },
): Promise<Upload | undefined> {
  let query = store.db.selectFrom('table_upload').selectAll().where('org', '=', org);
  if (table) query = query.where('table_name', '=', table);
  if (number) query = query.where('number', '=', number);
  const row = await query.orderBy('number', 'desc').limit(1).executeTakeFirst();
  return row && { ...row, table: row.table_name, result: JSON.parse(row.result) as TableResult };
}
