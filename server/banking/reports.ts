import type { ReportDefinition } from '../reports/definition';
import { bankItemsReport, bankReconciliationReport } from './reports/bank-reports';
import { depositDetail } from './reports/deposit-detail';
import { depositControl, depositRecords } from './reports/deposit-reports';
import { cashReconciliation, treasuryTransfers } from './reports/treasury-reports';

export const BANKING_REPORTS: readonly ReportDefinition[] = [
  bankReconciliationReport,
  bankItemsReport,
  depositRecords,
  depositDetail,
  cashReconciliation,
  treasuryTransfers,
  depositControl,
];
