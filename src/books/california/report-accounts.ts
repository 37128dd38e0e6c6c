import type { ReportAccounts } from '../../reports/report-accounts';

export const REPORT_ACCOUNTS: ReportAccounts = {
  receivableStatus: '-1320',
  overdue: '1311:1380',
  agedByYear: '1319',
  clearing: '6201,6297',
  transfers: '9811,9812',
};
