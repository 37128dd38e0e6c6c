import { figureApi } from '../../../src/api/figures';
import { answerFigures } from '../../figures/answer';
import { documentHistory, searchDocuments } from '../../figures/documents';
import { linesBehind } from '../../figures/lines-behind';
import { route, type Route } from '../route';

export const figureRoutes: readonly Route[] = [
  route(figureApi.query, (context, { body }) => answerFigures(context, body.queries, body.position)),
  route(figureApi.lines, (context, { body }) => linesBehind(context, body.query, body.position, body.after)),
  route(figureApi.documents, (context, { query }) => searchDocuments(context, query)),
  route(figureApi.document, (context, { params }) => documentHistory(context, params.doc)),
];
