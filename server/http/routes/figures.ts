import { figureApi } from '../../../src/api/figures';
import { answerFigures } from '../../figures/answer';
import { route, type Route } from '../route';

export const figureRoutes: readonly Route[] = [
  route(figureApi.query, (context, { body }) => answerFigures(context, body.queries, body.position)),
];
