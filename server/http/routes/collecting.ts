import { collectingApi } from '../../../src/api/collecting';
import { submitEntry } from '../../collecting/entries';
import { recallFromCollections } from '../../collecting/interest/delinquency';
import { addInvoice, putInvoiceLines, showInvoice } from '../../collecting/invoices/invoices';
import { receivablePapers } from '../../collecting/printing/papers';
import { proofOf, runProcess } from '../../collecting/process';
import { PROCESS_OF } from '../../collecting/processes';
import { listReceivables, showReceivable } from '../../collecting/show-receivables';
import { fileRoutes } from '../file-routes';
import { route, type Route } from '../route';

const MOST_LISTED = 100;

export const collectingRoutes: readonly Route[] = [
  route(collectingApi.list, (context, { query }) => listReceivables(context, query.search, MOST_LISTED)),
  route(collectingApi.show, (context, { query }) => showReceivable(context, query.doc)),
  route(collectingApi.enter, (context, { body }) => submitEntry(context, body)),
  route(collectingApi.addInvoice, (context, { body }) => addInvoice(context, body)),
  route(collectingApi.invoice, (context, { query }) => showInvoice(context, query.doc)),
  route(collectingApi.putLines, (context, { body }) => putInvoiceLines(context, body.doc, body)),
  route(collectingApi.proof, async (context, { query: { process, only } }) =>
    proofOf(await PROCESS_OF[process](context, { only }), MOST_LISTED),
  ),
  route(collectingApi.post, (context, { body: { process, ...scope } }) =>
    runProcess(context, PROCESS_OF[process], scope),
  ),
  route(collectingApi.recall, async (context, { body }) => {
    await recallFromCollections(context, body.doc);
    return showReceivable(context, body.doc);
  }),
  ...fileRoutes(collectingApi.link, {
    folder: 'receivable-papers',
    summary: 'Invoices, statements or notices',
    file: receivablePapers,
  }),
];
