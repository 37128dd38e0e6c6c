import type { ReportDefinition } from '../reports/definition';
import { CHECK_REPORTS } from './checks/check-reports';
import { depositEntries } from './deposits/deposit-report';
import { REDEMPTION_REPORTS } from './redemption-reports';
import { REGISTER_REPORTS } from './register-reports';
import { TAX_REPORTS } from './tax/tax-reports';
import { unpaidVouchers } from './warrants/unpaid-report';

export const PAYING_REPORTS: readonly ReportDefinition[] = [
  ...CHECK_REPORTS,
  ...REGISTER_REPORTS,
  ...REDEMPTION_REPORTS,
  unpaidVouchers,
  depositEntries,
  ...TAX_REPORTS,
];
