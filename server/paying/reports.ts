import type { ReportDefinition } from '../reports/definition';

export const PAYING_REPORTS: readonly ReportDefinition[] = [];
