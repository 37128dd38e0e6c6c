import type { FileFormat, ReportRequest } from '../../src/api/reports';
import type { Context } from '../site';
import { spoolReport } from './formats/write-report';
import { openReport } from './run-report';

export async function reportFile(context: Context, request: ReportRequest, format: FileFormat) {
  const content = await spoolReport(await openReport(context, request), format);
  const name = [request.id, context.org, request.period]
    .filter(Boolean)
    .join('-')
    .replace(/[^\w-]/g, '-');
  return { name: `${name}.${format}`, content: () => Promise.resolve(content) };
}
