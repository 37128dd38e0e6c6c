import { z } from 'zod';
import { collectingApi, type PaperRequest } from '../../../src/api/collecting';
import { API_ROOT } from '../../../src/api/endpoint';
import { submitEntry } from '../../collecting/entries';
import { recallFromCollections } from '../../collecting/interest/delinquency';
import { addInvoice, putInvoiceLines, showInvoice } from '../../collecting/invoices/invoices';
import { receivablePapers } from '../../collecting/printing/papers';
import { proofOf, runProcess } from '../../collecting/process';
import { PROCESS_OF } from '../../collecting/processes';
import { listReceivables, showReceivable } from '../../collecting/show-receivables';
import { makeFileToken, readFileToken } from '../../file-links';
import { actorOf } from '../../users/users';
import { route, siteRoute, userOf, type Route } from '../route';

const PAPERS = 'receivable-papers';
const MOST_LISTED = 100;

const paperRoute: Route = (app, site) => {
  const summary =
    'Invoices, statements or notices. The token comes from a link, and stands in for the sign-in';
  app.get<{ Params: { token: string } }>(
    `${API_ROOT}/${PAPERS}/:token`,
    { schema: { summary, security: [], 'x-rule': 'public', params: z.object({ token: z.string() }) } },
    async ({ params }, reply) => {
      const { request, ...caller } = await readFileToken(site, PAPERS, 'view', params.token);
      const { name, content } = await site.read(caller, (context) =>
        receivablePapers(context, request as PaperRequest),
      );
      const headers = {
        'cache-control': 'no-store',
        'content-disposition': `attachment; filename="${name}"`,
      };
      return reply
        .type('application/pdf')
        .headers(headers)
        .send(await content());
    },
  );
};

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
  siteRoute(collectingApi.link, async ({ site, request, body }) => {
    const caller = { actor: actorOf(userOf(request)), org: (request.params as { org: string }).org };
    await site.read(caller, (context) => receivablePapers(context, body));
    return { path: `${API_ROOT}/${PAPERS}/${await makeFileToken(site, caller, PAPERS, body)}` };
  }),
  paperRoute,
];
