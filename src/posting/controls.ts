// The balances that fund control watches for a given coding.
import type { Book } from '../books/book';
import type { FindingCode } from '../edits/codes/catalog';
import type { Severity } from '../edits/finding';
import { budgetPartText, isBudgetedByPca, projectPart } from '../tables/project-levels';
import type { Tables } from '../tables/tables';
import { mainPart } from '../tags/codes';
import type { Coding } from './line';
import { AVAILABLE, holders, projectDetailOf, weightIn } from './totals';

export interface Control {
  readonly code: FindingCode;
  readonly severity: Severity;
  /** Unique among an organization's controls: `Appropriation 001 (2026)`. */
  readonly name: string;
  /** A list, or a test where they cannot be listed. */
  readonly holders: readonly string[] | ((holder: string) => boolean);
  /** How an account or a balance type counts toward the controlled balance. */
  readonly weight: (bucket: string) => number;
}

export const isCashAccount = (tables: Tables, account: string) =>
  tables.get('account', account)?.cash === 'yes';

/** The funds whose cash is pooled with this one's, itself included. */
function cashPool(tables: Tables, fund: string): string[] {
  const pool = tables.get('fund', fund)?.cash_fund;
  return pool
    ? tables
        .all('fund')
        .filter((record) => record.cash_fund === pool)
        .map((record) => record.code ?? '')
    : [fund];
}

export function controlsOf(book: Book, tables: Tables, coding: Coding): Control[] {
  const controls: Control[] = [];
  const add = (
    code: FindingCode,
    setting: string | undefined,
    name: string,
    watched: Control['holders'],
    weight: Control['weight'],
  ) => {
    if (setting === 'fatal' || setting === 'warning')
      controls.push({ code, severity: setting, name, holders: watched, weight });
  };
  const available = (type: string) => weightIn(book, AVAILABLE, type);
  const cashInHand = (type: string) => weightIn(book, { received: 1, spent: -1 }, type);
  const { year } = coding;

  const appropriation = tables.get('appropriation', year, coding.appropriation);
  const budget = [holders.appropriation(year, coding.appropriation)];
  add('F01', appropriation?.control, `Appropriation ${coding.appropriation} (${year})`, budget, available);
  add(
    'F02',
    appropriation?.allotment_control,
    `The allotment of appropriation ${coding.appropriation} (${year})`,
    budget,
    (type) => weightIn(book, { allotted: 1, spent: -1, encumbered: -1 }, type),
  );
  add(
    'F02',
    tables.get('pca', year, coding.pca)?.budget_control,
    `The budget of PCA ${coding.pca} (${year})`,
    [holders.agencyBudget(year, coding.pca)],
    available,
  );

  const fundCode = mainPart(book, 'fund', coding.fund);
  const fund = tables.get('fund', fundCode);
  // Any fund of a pool draws on the pool's cash, so the strictest of their settings holds for all.
  const pool = cashPool(tables, fundCode);
  const settings = pool.map((code) => tables.get('fund', code)?.cash_control);
  const cashName = fund?.cash_fund ? `Cash fund ${fund.cash_fund}` : `Cash in fund ${fundCode}`;
  add(
    'F03',
    ['fatal', 'warning'].find((level) => settings.includes(level)),
    cashName,
    pool.map(holders.fund),
    (account) => (isCashAccount(tables, account) ? 1 : 0),
  );

  const project = tables.get('project', coding.project);
  if (project && project.type !== '0' && project.type !== 'A') {
    const partOf = (coded: Partial<Coding>) => budgetPartText(projectPart(book, tables, project, coded));
    const part = partOf(coding);
    const inPart = (holder: string) => {
      const detail = projectDetailOf(holder, coding.project);
      return detail !== undefined && partOf(detail) === part;
    };
    add(
      'F04',
      project.control,
      `Project ${coding.project}${part && `, ${part},`}`,
      (project.object_level ?? 'A') === 'A' && !isBudgetedByPca(project)
        ? [holders.project(coding.project)]
        : inPart,
      available,
    );
    add(
      'F03',
      project.cash_control,
      `Cash in project ${coding.project}`,
      [holders.project(coding.project)],
      cashInHand,
    );
  }
  const grant = tables.get('grant', coding.grant);
  add('F04', grant?.control, `Grant ${coding.grant}`, [holders.grant(coding.grant)], available);
  add('F03', grant?.cash_control, `Cash in grant ${coding.grant}`, [holders.grant(coding.grant)], cashInHand);
  return controls;
}
