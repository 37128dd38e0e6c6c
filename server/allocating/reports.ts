import { monthLog } from '../month-end/month-log';
import type { ReportDefinition } from '../reports/definition';
import { PERIOD_REPORTS } from './period-reports';
import { RUN_REPORTS } from './run-reports';

export const ALLOCATING_REPORTS: readonly ReportDefinition[] = [monthLog, ...RUN_REPORTS, ...PERIOD_REPORTS];
