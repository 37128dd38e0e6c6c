import type { ReportDefinition } from '../reports/definition';

export const CLOSING_REPORTS: readonly ReportDefinition[] = [];
