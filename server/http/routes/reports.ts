import { z } from 'zod';
import { reportApi, savedReportApi, type FileFormat } from '../../../src/api/reports';
import { listReports } from '../../reports/catalog';
import { FILES_PATH, followLink, makeLink } from '../../reports/file-links';
import { runReport } from '../../reports/run-report';
import { listSaved, removeRequest, saveRequest } from '../../reports/saved-requests';
import { actorOf } from '../../users/users';
import { route, siteRoute, userOf, type Route } from '../route';

const MEDIA_TYPES: Readonly<Record<FileFormat, string>> = {
  csv: 'text/csv; charset=utf-8',
  pdf: 'application/pdf',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

const fileRoute: Route = (app, site) => {
  const schema = {
    summary: 'A report as a file. The token comes from a link, and stands in for the sign-in',
    security: [],
    'x-rule': 'public',
    params: z.object({ token: z.string() }),
  };
  app.get<{ Params: { token: string } }>(`${FILES_PATH}/:token`, { schema }, async (request, reply) => {
    const { name, format, content } = await followLink(site, request.params.token);
    return reply
      .type(MEDIA_TYPES[format])
      .header('content-disposition', `attachment; filename="${name}"`)
      .send(content);
  });
};

export const reportRoutes: readonly Route[] = [
  route(reportApi.list, () => Promise.resolve(listReports())),
  route(reportApi.run, (context, { body }) => runReport(context, body)),
  siteRoute(reportApi.link, ({ site, request, body }) => {
    const caller = { actor: actorOf(userOf(request)), org: (request.params as { org: string }).org };
    return makeLink(site, caller, body.request, body.format);
  }),
  fileRoute,
  route(savedReportApi.list, listSaved),
  route(savedReportApi.save, (context, { body }) => saveRequest(context, body)),
  route(savedReportApi.remove, (context, { body }) => removeRequest(context, body.name)),
];
