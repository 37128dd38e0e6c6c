// Batches, their unposted lines and their log, in the database.
import type { BatchStatus, BatchSummary } from '../../src/api/batches';
import { periodText } from '../../src/calendar/periods';
import type { Finding } from '../../src/edits/finding';
import { plainDecimal } from '../../src/money/cents';
import type { BatchLine, Origin } from '../../src/posting/line';
import type { KeyedFields, KeyedHeader } from '../../src/tags/keyed-line';
import { refuseIfNumbered } from '../paying/numbered-batch';
import { refusal } from '../refusal';
import type { Context } from '../site';
import type { BatchRow } from '../store/migrations/003-batches';
import { oneOf } from '../store/store';

export interface Batch extends Omit<BatchRow, 'header' | 'status' | 'preparers' | 'findings'> {
  readonly header: KeyedHeader;
  readonly status: BatchStatus;
  readonly preparers: readonly string[];
  readonly findings: readonly Finding[];
}

export const KEYED = 'keyed';

export function batchOf(row: BatchRow): Batch {
  return {
    ...row,
    header: JSON.parse(row.header) as KeyedHeader,
    status: row.status as BatchStatus,
    preparers: JSON.parse(row.preparers) as string[],
    findings: JSON.parse(row.findings) as Finding[],
  };
}

function rowOf(batch: Batch): BatchRow {
  return {
    ...batch,
    header: JSON.stringify(batch.header),
    preparers: JSON.stringify(batch.preparers),
    findings: JSON.stringify(batch.findings),
  };
}

export function summaryOf(batch: Batch): BatchSummary {
  const { id, status, count, source, preparers, released_by, changed_at, version, header } = batch;
  return {
    batch: id,
    status,
    count,
    amount: plainDecimal(batch.amount),
    awaiting_release: batch.awaiting_release === 1,
    period: periodText(batch.period),
    source,
    prepared_by: [...preparers],
    released_by,
    changed_at,
    version,
    header,
  };
}

export async function readBatch({ store, org }: Context, id: string): Promise<Batch> {
  const row = await store.db
    .selectFrom('batch')
    .selectAll()
    .where('org', '=', org)
    .where('id', '=', id.trim().toUpperCase())
    .executeTakeFirst();
  if (!row) throw refusal('Q01', `Organization ${org} has no batch ${id}.`);
  return batchOf(row);
}

/** Refuses unless the batch is in one of these states and, where a version is given, is as the caller last saw it. */
export function requireState(
  batch: Batch,
  states: readonly BatchStatus[],
  doing: string,
  version?: number,
): void {
  if (!states.includes(batch.status))
    throw refusal('Q03', `Batch ${batch.id} is ${batch.status}, so it cannot be ${doing}.`);
  if (version !== undefined && version !== batch.version)
    throw refusal('Q05', `Batch ${batch.id} has changed since it was shown.`);
}

export async function insertBatch({ store }: Context, batch: Batch): Promise<void> {
  await store.db.insertInto('batch').values(rowOf(batch)).execute();
}

export async function updateBatch(context: Context, batch: Batch, changes: Partial<Batch>): Promise<Batch> {
  const { store, now } = context;
  await refuseIfNumbered(context, batch.id);
  const changed = { ...batch, ...changes, version: batch.version + 1, changed_at: now };
  await store.db
    .updateTable('batch')
    .set(rowOf(changed))
    .where('org', '=', batch.org)
    .where('id', '=', batch.id)
    .execute();
  return changed;
}

export async function readUnpostedLines({ store, org }: Context, batch: string): Promise<BatchLine[]> {
  const rows = await store.db
    .selectFrom('batch_line')
    .selectAll()
    .where('org', '=', org)
    .where('batch', '=', batch)
    .orderBy('sequence')
    .execute();
  return rows.map(({ sequence, row, row_id, fields, origin }) => ({
    sequence,
    row,
    rowId: row_id || undefined,
    fields: JSON.parse(fields) as KeyedFields,
    origin: origin === '' ? undefined : (JSON.parse(origin) as Origin),
  }));
}

export function insertUnpostedLines(
  { store, org }: Context,
  batch: string,
  lines: readonly BatchLine[],
): Promise<void> {
  const rows = lines.map(({ sequence, row, rowId, fields, origin }) => [
    org,
    batch,
    sequence,
    row,
    rowId ?? '',
    JSON.stringify(fields),
    origin ? JSON.stringify(origin) : '',
  ]);
  return store.insert('batch_line', ['org', 'batch', 'sequence', 'row', 'row_id', 'fields', 'origin'], rows);
}

export async function deleteUnpostedLines(
  { store, org }: Context,
  batch: string,
  lines: readonly BatchLine[],
): Promise<void> {
  await store.db
    .deleteFrom('batch_line')
    .where('org', '=', org)
    .where('batch', '=', batch)
    .where(
      oneOf(
        store,
        'sequence',
        lines.map((line) => line.sequence),
      ),
    )
    .execute();
}

export async function logBatch(
  { store, org, now, actor }: Context,
  batch: string,
  action: string,
  details: readonly string[] = [''],
): Promise<void> {
  const last = await store.db
    .selectFrom('batch_log')
    .select('number')
    .where('org', '=', org)
    .where('batch', '=', batch)
    .orderBy('number', 'desc')
    .limit(1)
    .executeTakeFirst();
  const rows = details.map((detail, position) => [
    org,
    batch,
    (last?.number ?? 0) + position + 1,
    now,
    actor.name,
    action,
    detail,
  ]);
  await store.insert('batch_log', ['org', 'batch', 'number', 'at', 'user', 'action', 'detail'], rows);
}
