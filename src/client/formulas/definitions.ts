// What each formula takes and gives. The workbench, the builder and the docs are made from this.
import { PERIOD_FORMS } from '../../calendar/periods';
import type { FormulaName } from './formula';

export const NAMESPACE = 'FUND';

export interface FormulaParameter {
  readonly name: string;
  readonly help: string;
  readonly optional?: boolean;
}

export interface FormulaDefinition {
  readonly name: FormulaName;
  readonly help: string;
  /** The fixed ones, in order. */
  readonly parameters: readonly FormulaParameter[];
  /** Any number of names and values may follow the fixed parameters. */
  readonly pairs: boolean;
  readonly spills: boolean;
  /** It names no code, since codes differ between books. */
  readonly example: string;
}

const FILTER_FORMS = 'A code, a list, a range, a pattern or a range of cells';

/** The two parameters that repeat in a formula with `pairs`. */
export const PAIR_PARAMETERS: readonly FormulaParameter[] = [
  {
    name: 'name',
    help: 'A batch column, such as fund, pca, year or vendor, or pending or closing',
    optional: true,
  },
  { name: 'value', help: FILTER_FORMS, optional: true },
];

const account = { name: 'account', help: `The ledger account. ${FILTER_FORMS}` };
const appropriation = { name: 'appropriation', help: `The appropriation. ${FILTER_FORMS}` };
const period = { name: 'period', help: `${PERIOD_FORMS}. CM if left out`, optional: true };
const table = { name: 'table', help: 'The table, such as fund, pca, object or vendor' };
const code = { name: 'code', help: 'The code to look up' };

const figure = { pairs: true, spills: false };
const plain = { pairs: false, spills: false };

export const FORMULA_DEFINITIONS: readonly FormulaDefinition[] = [
  {
    ...figure,
    name: 'BALANCE',
    help: 'The ledger balance at the end of the period. Debits are positive',
    parameters: [account, period],
    example: '=FUND.BALANCE(A2, "PM", "fund", B2)',
  },
  {
    ...figure,
    name: 'ACTIVITY',
    help: 'The net change in a ledger account within the period. Debits are positive',
    parameters: [account, period],
    example: '=FUND.ACTIVITY(A2, "2026/01:2026/03")',
  },
  {
    ...figure,
    name: 'BUDGET',
    help: 'An appropriation’s budget, with its increases and decreases',
    parameters: [appropriation, period],
    example: '=FUND.BUDGET(A2)',
  },
  {
    ...figure,
    name: 'SPENT',
    help: 'What has been spent from an appropriation by the end of the period',
    parameters: [appropriation, period],
    example: '=FUND.SPENT(A2, "CM", "pca", B2)',
  },
  {
    ...figure,
    name: 'ENCUMBERED',
    help: 'An appropriation’s open encumbrances at the end of the period',
    parameters: [appropriation, period],
    example: '=FUND.ENCUMBERED(A2, "PM")',
  },
  {
    ...figure,
    name: 'AVAILABLE',
    help: 'An appropriation’s budget, less what is spent and encumbered',
    parameters: [appropriation, period],
    example: '=FUND.AVAILABLE(A2, "CM", "pending", TRUE)',
  },
  {
    ...plain,
    name: 'CASH',
    help: 'A fund’s spendable cash at the end of the period',
    parameters: [{ name: 'fund', help: `The fund. ${FILTER_FORMS}` }, period],
    example: '=FUND.CASH(A2)',
  },
  {
    ...plain,
    name: 'DOCUMENT',
    help: 'A document’s open balance, or another of its figures',
    parameters: [
      { name: 'doc', help: 'The document number. Without a suffix, all of its suffixes are added up' },
      {
        name: 'what',
        help: 'balance (if left out), original, adjustments, liquidations, payments, status, vendor, description, doc_date, due_date or a coding field',
        optional: true,
      },
    ],
    example: '=FUND.DOCUMENT(A2, "payments")',
  },
  {
    ...plain,
    name: 'PROJECT',
    help: 'What a project has available, or another of its figures',
    parameters: [
      { name: 'project', help: `The project. ${FILTER_FORMS}` },
      {
        name: 'what',
        help: 'available (if left out), budget, spent, encumbered, received, receivable, billable or cash',
        optional: true,
      },
      period,
    ],
    example: '=FUND.PROJECT(A2, "spent")',
  },
  {
    ...plain,
    name: 'TITLE',
    help: 'The title of a code',
    parameters: [table, code],
    example: '=FUND.TITLE("pca", A2)',
  },
  {
    ...plain,
    name: 'LOOKUP',
    help: 'One column of a code’s record',
    parameters: [table, code, { name: 'column', help: 'The column’s name or title' }],
    example: '=FUND.LOOKUP("pca", A2, "fund")',
  },
  {
    name: 'LIST',
    help: 'A table’s codes and titles, spilled',
    parameters: [table, { name: 'filter', help: FILTER_FORMS, optional: true }],
    pairs: false,
    spills: true,
    example: '=FUND.LIST("object", "2*")',
  },
  {
    ...plain,
    name: 'CHECK',
    help: 'OK, or what is wrong with one batch line',
    parameters: [
      { name: 'headers', help: 'The cells that hold the column headings' },
      { name: 'row', help: 'The line’s cells, under those headings' },
    ],
    example: '=FUND.CHECK($A$1:$H$1, A2:H2)',
  },
  {
    name: 'REPORT',
    help: 'A report as a flat table, spilled',
    parameters: [{ name: 'id', help: 'The report’s ID, such as G01' }, period],
    pairs: true,
    spills: true,
    example: '=FUND.REPORT("G01", "PM")',
  },
  {
    name: 'LINES',
    help: 'The posted lines behind a balance, spilled',
    parameters: [account, period],
    pairs: true,
    spills: true,
    example: '=FUND.LINES(A2, "CM", "fund", B2)',
  },
];

export function definitionOf(name: FormulaName): FormulaDefinition {
  const definition = FORMULA_DEFINITIONS.find((candidate) => candidate.name === name);
  if (!definition) throw new Error(`${name} has no definition.`);
  return definition;
}

/** `FUND.BALANCE(account, [period], [name, value]...)` */
export function signatureOf({ name, parameters, pairs }: FormulaDefinition): string {
  const fixed = parameters.map((parameter) => (parameter.optional ? `[${parameter.name}]` : parameter.name));
  return `${NAMESPACE}.${name}(${[...fixed, ...(pairs ? ['[name, value]...'] : [])].join(', ')})`;
}
