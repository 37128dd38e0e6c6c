// A row's ID is taken by the first batch that stores it, so a copied sheet or a second submission cannot post it again.
import { sql } from 'kysely';
import type { RowStatus } from '../../src/api/batches';
import { finding, type Finding } from '../../src/edits/finding';
import type { BatchLine } from '../../src/posting/line';
import { transactionId } from '../journal/posted-lines';
import type { Context } from '../site';
import { oneOf } from '../store/store';

export async function rowStatuses({ store, org }: Context, rowIds: readonly string[]): Promise<RowStatus[]> {
  if (rowIds.length === 0) return [];
  const rows = await store.db
    .selectFrom('row_key')
    .innerJoin('batch', (join) =>
      join.onRef('batch.org', '=', 'row_key.org').onRef('batch.id', '=', 'row_key.batch'),
    )
    .leftJoin('batch_line', (join) =>
      join
        .onRef('batch_line.org', '=', 'row_key.org')
        .onRef('batch_line.batch', '=', 'row_key.batch')
        .onRef('batch_line.sequence', '=', 'row_key.sequence'),
    )
    .select([
      'row_key.row_id',
      'row_key.batch',
      'row_key.sequence',
      'batch.status',
      'batch_line.sequence as unposted',
    ])
    .where('row_key.org', '=', org)
    .where(oneOf(store, 'row_key.row_id', rowIds))
    .execute();
  return rows.map(({ row_id, batch, sequence, status, unposted }) => ({
    rowId: row_id,
    batch,
    transaction: transactionId(batch, sequence),
    status: unposted === null ? 'posted' : (status as RowStatus['status']),
  }));
}

/** The fingerprint in a sheet row's ID, written as the index `row_key_by_content` has it. */
const FINGERPRINT = sql<string>`substr(row_id, 14, 16)`;

/** For each fingerprint that a stored row has, the transaction of the latest such row, whatever sheet it came from. */
export async function likeRows({ store, org }: Context, fingerprints: readonly string[]) {
  const rows = await store.db
    .selectFrom('row_key')
    .select([FINGERPRINT.as('fingerprint'), 'batch', 'sequence'])
    .where('org', '=', org)
    .where(oneOf(store, FINGERPRINT, fingerprints))
    .execute();
  const latest = new Map<string, string>();
  for (const { fingerprint, batch, sequence } of rows) {
    const transaction = transactionId(batch, sequence);
    if (transaction > (latest.get(fingerprint) ?? '')) latest.set(fingerprint, transaction);
  }
  return Array.from(latest, ([fingerprint, transaction]) => ({ fingerprint, transaction }));
}

export async function takenRowFindings(context: Context, lines: readonly BatchLine[]): Promise<Finding[]> {
  const statuses = await rowStatuses(
    context,
    lines.flatMap((line) => line.rowId ?? []),
  );
  const places = new Map(
    statuses.map(({ rowId, transaction, status }) => [
      rowId,
      `is already ${status}, as transaction ${transaction}`,
    ]),
  );
  return lines.flatMap(({ rowId, row, sequence }) => {
    if (rowId === undefined) return [];
    const place = places.get(rowId);
    if (!place) places.set(rowId, `is a copy of row ${row}`);
    return place ? [finding('E21', `This row ${place}.`, { row, line: sequence })] : [];
  });
}

export function takeRows({ store, org }: Context, batch: string, lines: readonly BatchLine[]): Promise<void> {
  return store.insert(
    'row_key',
    ['org', 'row_id', 'batch', 'sequence'],
    lines.flatMap(({ rowId, sequence }) => (rowId ? [[org, rowId, batch, sequence]] : [])),
  );
}

/** Frees every ID that these lines took, so that their rows can be submitted again. */
export async function freeRows(
  { store, org }: Context,
  batch: string,
  lines: readonly BatchLine[],
): Promise<void> {
  await store.db
    .deleteFrom('row_key')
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

/** A reversal takes this ID as soon as it is stored, so a second one is refused even while the first is held. */
export const reversalRowId = ({ org, number }: { readonly org: string; readonly number: number }) =>
  `reversal-${org}-${number}`;
