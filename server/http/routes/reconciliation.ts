import { reconciliationApi } from '../../../src/api/reconciliation';
import { causesOf } from '../../reconciliation/causes';
import { reconcile } from '../../reconciliation/reconcile';
import { runTieOuts } from '../../reconciliation/tie-outs';
import { route, type Route } from '../route';

export const reconciliationRoutes: readonly Route[] = [
  route(reconciliationApi.tieOuts, (context, { query }) => runTieOuts(context, query.period)),
  route(reconciliationApi.causes, (context, { params, query }) => causesOf(context, params.id, query)),
  route(reconciliationApi.reconcile, (context, { body }) => reconcile(context, body)),
];
