import type { ReportDefinition } from '../reports/definition';
import { depositEntries } from './deposits/deposit-report';
import { REGISTER_REPORTS } from './register-reports';
import { TAX_REPORTS } from './tax/tax-reports';
import { unpaidVouchers } from './warrants/unpaid-report';

export const PAYING_REPORTS: readonly ReportDefinition[] = [
  ...REGISTER_REPORTS,
  unpaidVouchers,
  depositEntries,
  ...TAX_REPORTS,
];
