import type { ReportDefinition } from '../reports/definition';
import { BILLING_REPORTS } from './billing/reports';
import { INTEREST_REPORTS } from './interest/reports';
import { RECEIVABLE_REPORTS } from './receivable-reports';

export const COLLECTING_REPORTS: readonly ReportDefinition[] = [
  ...RECEIVABLE_REPORTS,
  ...INTEREST_REPORTS,
  ...BILLING_REPORTS,
];
