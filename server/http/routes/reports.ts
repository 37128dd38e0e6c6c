import { reportApi, savedReportApi } from '../../../src/api/reports';
import { listReports } from '../../reports/catalog';
import { reportFile } from '../../reports/report-file';
import { openReport, runReport } from '../../reports/run-report';
import { listSaved, removeRequest, saveRequest } from '../../reports/saved-requests';
import { fileRoutes } from '../file-routes';
import { route, type Route } from '../route';

export const reportRoutes: readonly Route[] = [
  route(reportApi.list, () => Promise.resolve(listReports())),
  route(reportApi.run, (context, { body }) => runReport(context, body)),
  ...fileRoutes(reportApi.link, {
    folder: 'report-files',
    summary: 'A report as a file',
    // The request is fixed to this moment of the journal.
    settle: async (context, { request, format }) => ({
      request: (await openReport(context, request)).head.request,
      format,
    }),
    file: (context, { request, format }) => reportFile(context, request, format),
  }),
  route(savedReportApi.list, listSaved),
  route(savedReportApi.save, (context, { body }) => saveRequest(context, body)),
  route(savedReportApi.remove, (context, { body }) => removeRequest(context, body.name)),
];
