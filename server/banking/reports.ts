import type { ReportDefinition } from '../reports/definition';

export const BANKING_REPORTS: readonly ReportDefinition[] = [];
