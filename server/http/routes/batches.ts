import { batchApi, type BatchResult } from '../../../src/api/batches';
import { releaseBatch } from '../../batches/release';
import { likeRows, rowStatuses } from '../../batches/row-keys';
import { noteRepeatedRows } from '../../reports/duplicates';
import { listBatches, showBatch } from '../../batches/show';
import { submitBatch } from '../../batches/submit';
import { Refusal } from '../../refusal';
import { keyedRoute, route, type Route } from '../route';

/** A refused write answers as a problem, and leaves its idempotency key unused. */
export function unlessRefused(result: BatchResult): BatchResult {
  if (result.status === 'refused') throw new Refusal(result.findings);
  return result;
}

export const batchRoutes: readonly Route[] = [
  route(batchApi.check, (context, { body }) => submitBatch(context, { ...body, action: 'check' })),
  keyedRoute(
    batchApi.submit,
    async (context, { body: { header, lines, hold }, writeKey }) =>
      unlessRefused(
        await submitBatch(context, { header, lines, writeKey, action: hold ? 'hold' : 'release' }),
      ),
    (context, { body }, refusal) => noteRepeatedRows(context, body.lines, refusal),
  ),
  route(batchApi.list, (context, { query }) => listBatches(context, query)),
  route(batchApi.show, (context, { params, query }) => showBatch(context, params.id, query)),
  route(batchApi.release, async (context, { params, body }) =>
    unlessRefused(await releaseBatch(context, params.id, body.version)),
  ),
  route(batchApi.rows, (context, { body }) => rowStatuses(context, body.rowIds)),
  route(batchApi.likeRows, (context, { body }) => likeRows(context, body.fingerprints)),
];
