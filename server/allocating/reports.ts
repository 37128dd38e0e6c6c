import type { ReportDefinition } from '../reports/definition';

export const ALLOCATING_REPORTS: readonly ReportDefinition[] = [];
