import type { ReportDefinition } from '../reports/definition';

export const COLLECTING_REPORTS: readonly ReportDefinition[] = [];
