import type { ReportAccounts } from '../../reports/report-accounts';

export const REPORT_ACCOUNTS: ReportAccounts = {
  receivableStatus: '*',
  overdue: '-0543,-0548',
  transfers: '3150,3550',
};
