import { allocatingApi } from '../../../src/api/allocating';
import { monthEndApi } from '../../../src/api/month-end';
import { postAllocation, proveAllocation, undoAllocation } from '../../allocating/allocate';
import { waitingAllotments } from '../../allocating/allotments';
import { generateAllotments, settlePayroll } from '../../allocating/cycle-steps';
import { unsettledPayroll } from '../../allocating/payroll';
import { listRuns } from '../../allocating/runs';
import { closeMonth, reopenMonth, showMonthEnd } from '../../month-end/close-month';
import { route, type Route } from '../route';

export const allocatingRoutes: readonly Route[] = [
  route(monthEndApi.show, (context, { query }) => showMonthEnd(context, query.period)),
  route(monthEndApi.close, (context, { body }) => closeMonth(context, body.period, body.reason)),
  route(monthEndApi.reopen, (context, { body }) => reopenMonth(context, body.period, body.reason)),
  route(allocatingApi.proof, (context, { query }) => proveAllocation(context, query)),
  route(allocatingApi.runs, listRuns),
  route(allocatingApi.post, (context, { body }) => postAllocation(context, body)),
  route(allocatingApi.undo, (context, { body }) =>
    undoAllocation(context, body.run, body.override === 'yes'),
  ),
  route(allocatingApi.payroll, unsettledPayroll),
  route(allocatingApi.settle, settlePayroll),
  route(allocatingApi.allotments, waitingAllotments),
  route(allocatingApi.allot, generateAllotments),
];
