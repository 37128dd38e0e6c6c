import type { ListedReport } from '../../src/api/reports';
import { nearest } from '../../src/tags/nearest';
import { BANKING_REPORTS } from '../banking/reports';
import { ALLOCATING_REPORTS } from '../allocating/reports';
import { CLOSING_REPORTS } from '../closing/reports';
import { COLLECTING_REPORTS } from '../collecting/reports';
import { PAYING_REPORTS } from '../paying/reports';
import { tieOutReport } from '../reconciliation/tie-out-report';
import { refusal } from '../refusal';
import { TABLE_REPORTS } from '../tables/reports';
import type { ReportDefinition } from './definition';
import { ADVANCE_AND_RECEIVABLE_AGING, YEAR_END_AGING } from './definitions/aging';
import { BUDGET_REPORTS } from './definitions/budgets';
import { CYCLE_LINE_REPORTS } from './definitions/cycle-lines';
import { CYCLE_LOG_REPORTS } from './definitions/cycle-logs';
import { CYCLE_RESULT_REPORTS } from './definitions/cycle-results';
import { DOCUMENT_STATUS_REPORTS } from './definitions/document-status';
import { HISTORY_REPORTS } from './definitions/history';
import { STATEMENTS } from './definitions/statements';
import { TRIAL_BALANCES } from './definitions/trial-balances';
import { purgedDocuments } from './document-purge';

export const REPORTS: readonly ReportDefinition[] = [
  ...TRIAL_BALANCES,
  ...STATEMENTS,
  ...HISTORY_REPORTS,
  tieOutReport,
  ...BUDGET_REPORTS,
  ...ADVANCE_AND_RECEIVABLE_AGING,
  ...DOCUMENT_STATUS_REPORTS,
  ...YEAR_END_AGING,
  purgedDocuments,
  ...PAYING_REPORTS,
  ...COLLECTING_REPORTS,
  ...BANKING_REPORTS,
  ...ALLOCATING_REPORTS,
  ...CLOSING_REPORTS,
  ...[...CYCLE_RESULT_REPORTS, ...CYCLE_LINE_REPORTS, ...CYCLE_LOG_REPORTS].sort((a, b) =>
    a.id.localeCompare(b.id),
  ),
  ...TABLE_REPORTS,
];

/** The states print their IDs with a prefix, which people mostly leave off. */
const bare = (id: string) =>
  id
    .toUpperCase()
    .replace(/[\s_-]/g, '')
    .replace(/^(CSTAR|DAFR)/, '');

export function reportNamed(id: string): ReportDefinition {
  const found = REPORTS.find((report) => bare(report.id) === bare(id));
  if (found) return found;
  const guess = nearest(
    id.toUpperCase(),
    REPORTS.map((report) => report.id),
  );
  throw refusal('Q01', `There is no report "${id}".${guess ? ` Did you mean ${guess}?` : ''}`, {
    remedy: 'The pane’s Reports screen and fundsheet report list show them all.',
  });
}

export function listReports(): ListedReport[] {
  return REPORTS.map(({ id, title, family, purpose, period, options = [], selections = [] }) => ({
    id,
    title,
    family,
    purpose,
    period,
    options: [...options],
    selections: [...selections],
  }));
}
