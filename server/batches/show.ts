import { sql } from 'kysely';
import type { BatchDetail, BatchStatus, BatchSummary } from '../../src/api/batches';
import { isFatal, type Finding } from '../../src/edits/finding';
import { previewOf } from '../../src/posting/preview';
import { linesOfBatch, transactionId } from '../journal/posted-lines';
import type { Context } from '../site';
import { batchOf, readBatch, readUnpostedLines, summaryOf } from './batch-store';
import { editStoredBatch } from './release';
import { reversalRowId, rowStatuses } from './row-keys';

const MOST_IN_A_SHORT_LIST = 500;

export interface BatchSelection {
  readonly status?: BatchStatus;
  readonly awaiting?: 'yes';
  readonly search?: string;
  readonly limit?: number;
}

/** The latest first. */
export async function listBatches(
  { store, org }: Context,
  { status, awaiting, search = '', limit = 200 }: BatchSelection = {},
): Promise<BatchSummary[]> {
  // The findings of a large batch run to megabytes, so they are not read.
  let query = store.db
    .selectFrom('batch')
    .select([
      'org',
      'id',
      'date',
      'type',
      'number',
      'header',
      'period',
      'status',
      'awaiting_release',
      'source',
    ])
    .select([
      'count',
      'amount',
      'preparers',
      'released_by',
      'created_at',
      'changed_at',
      'version',
      'write_key',
    ])
    .where('org', '=', org)
    .orderBy('changed_at', 'desc')
    .orderBy('id', 'desc')
    .limit(limit);
  if (status) query = query.where('status', '=', status);
  if (awaiting) query = query.where('awaiting_release', '=', 1);
  if (search.trim() !== '') {
    const pattern = `%${search.trim().replace(/[%_!]/g, '!$&')}%`;
    query = query.where(sql<boolean>`lower(id || header || preparers) like lower(${pattern}) escape '!'`);
  }
  return (await query.execute()).map((row) => summaryOf(batchOf({ ...row, findings: '[]' })));
}

export interface LineSelection {
  readonly only?: 'unposted' | 'findings';
  readonly offset?: number;
  readonly limit?: number;
}

/** Those that stop the batch come first, so that a run of warnings cannot hide them. */
function shortened(findings: readonly Finding[]): Finding[] {
  if (findings.length <= MOST_IN_A_SHORT_LIST) return [...findings];
  return [...findings.filter(isFatal), ...findings.filter((found) => !isFatal(found))].slice(
    0,
    MOST_IN_A_SHORT_LIST,
  );
}

/** Unposted lines are edited again, so the findings and the preview show what a release would do now. */
export async function showBatch(
  context: Context,
  id: string,
  { only, offset = 0, limit }: LineSelection = {},
): Promise<BatchDetail> {
  const { store, org, book } = context;
  const batch = await readBatch(context, id);
  const posted = only === 'unposted' ? [] : await linesOfBatch(store, org, batch.id);
  const unposted = await readUnpostedLines(context, batch.id);
  const edited =
    unposted.length > 0 && batch.status !== 'deleted'
      ? await editStoredBatch(context, batch, unposted)
      : undefined;
  const findings = edited?.all ?? batch.findings;
  const named = new Set(findings.map((found) => found.line));

  const chosen = [...posted, ...unposted]
    .filter((line) => only !== 'findings' || named.has(line.sequence))
    .sort((a, b) => a.sequence - b.sequence);
  const page = chosen.slice(offset, limit === undefined ? undefined : offset + limit);
  const reversals = await rowStatuses(
    context,
    page.flatMap((line) => ('number' in line ? reversalRowId(line) : [])),
  );
  const reversedBy = new Map(reversals.map((reversal) => [reversal.rowId, reversal.batch]));
  const lines = page.map((line): BatchDetail['lines'][number] => {
    const { sequence, row, fields } = line;
    const common = {
      sequence,
      row,
      transaction: transactionId(batch.id, sequence),
      carried: line.origin && true,
    };
    if (!('number' in line)) return { ...common, status: batch.status, rowId: line.rowId, fields };
    return {
      ...common,
      status: 'posted',
      fields: line.org === org ? fields : { ...fields, org: line.org },
      reversed_by: reversedBy.get(reversalRowId(line)),
    };
  });

  const log = await store.db
    .selectFrom('batch_log')
    .select(['at', 'user', 'action', 'detail'])
    .where('org', '=', org)
    .where('batch', '=', batch.id)
    .orderBy('number')
    .execute();
  const handedOn = log.findLast(({ action }) =>
    ['returned', 'submitted', 'released', 'deleted'].includes(action),
  );
  return {
    ...summaryOf(batch),
    findings: limit === undefined ? [...findings] : shortened(findings),
    finding_count: findings.length,
    unposted_count: unposted.length,
    line_count: chosen.length,
    returned:
      handedOn?.action === 'returned' ? `Returned by ${handedOn.user}: ${handedOn.detail}` : undefined,
    preview: edited && previewOf(book, edited.plan),
    lines,
    log: limit === undefined ? log : log.slice(-MOST_IN_A_SHORT_LIST),
  };
}
