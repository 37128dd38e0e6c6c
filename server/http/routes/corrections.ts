import { correctionApi } from '../../../src/api/corrections';
import { cycleApi, recurringApi } from '../../../src/api/cycle';
import { explainingApi } from '../../../src/api/explaining';
import { explainTc, findTcs } from '../../../src/explaining/tc';
import { correctBatch } from '../../batches/correct';
import { deleteBatch } from '../../batches/delete';
import { recallBatch, returnBatch, submitStoredBatch } from '../../batches/hand-on';
import { reverseBatch } from '../../batches/reverse';
import { amendBatch, changeBatch } from '../../batches/revise';
import { runCycle } from '../../cycle/cycle';
import { dueEntries } from '../../cycle/due-entries';
import { generateEntries, skipEntries } from '../../cycle/recurring';
import { listRuns, showRun } from '../../cycle/runs';
import { refusal } from '../../refusal';
import { loadTables } from '../../tables/table-store';
import { route, siteRoute, userOf, type Route } from '../route';
import { unlessRefused } from './batches';

export const correctionRoutes: readonly Route[] = [
  route(correctionApi.change, (context, { params, body }) => changeBatch(context, params.id, body)),
  route(correctionApi.amend, (context, { params, body }) => amendBatch(context, params.id, body)),
  route(correctionApi.correct, (context, { params, body }) => correctBatch(context, params.id, body)),
  route(correctionApi.submit, async (context, { params, body }) =>
    unlessRefused(await submitStoredBatch(context, params.id, body.version)),
  ),
  route(correctionApi.recall, (context, { params, body }) => recallBatch(context, params.id, body.version)),
  route(correctionApi.return, (context, { params, body }) =>
    returnBatch(context, params.id, body.reason, body.version),
  ),
  route(correctionApi.delete, (context, { params, body }) => deleteBatch(context, params.id, body.version)),
  route(correctionApi.checkReversal, (context, { params, body }) =>
    reverseBatch(context, params.id, body, 'check'),
  ),
  route(correctionApi.reverse, async (context, { params, body }) =>
    unlessRefused(await reverseBatch(context, params.id, body)),
  ),

  // A run is many transactions, so it keeps the idempotency key on its own record.
  siteRoute(cycleApi.run, ({ site, request }) =>
    runCycle(site, {
      org: (request.params as { org: string }).org,
      user: userOf(request).name,
      writeKey: String(request.headers['idempotency-key']),
    }),
  ),
  route(cycleApi.list, (context, { query }) => listRuns(context, query.limit)),
  route(cycleApi.show, (context, { params }) => showRun(context, params.run)),
  route(recurringApi.due, (context, { query }) => dueEntries(context, query.through)),
  route(recurringApi.generate, (context, { body }) => generateEntries(context, body.code, body.through)),
  route(recurringApi.skip, (context, { body }) => skipEntries(context, body.code, body.through)),

  route(explainingApi.findTcs, async (context, { query }) =>
    findTcs(context.book, await loadTables(context), query.search ?? '').map(({ code = '', title = '' }) => ({
      code,
      title,
    })),
  ),
  route(explainingApi.explainTc, async (context, { params }) => {
    const explained = explainTc(context.book, await loadTables(context), params.code);
    if (!explained) throw refusal('Q01', `There is no TC ${params.code}.`);
    return explained;
  }),
];
