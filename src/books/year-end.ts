// The year-end TCs that both books share, apart from their accounts. All are starter.
import type { ClosingRules } from '../closing/rules';
import type { TableRecord } from '../tables/definition';
import { budgetFiles, tc } from './records';

export const YEAR_END_RULES = {
  nominal: {
    fundBalance: { debit: '595', credit: '596' },
    shared: { debit: '501', credit: '502' },
    proprietary: { debit: '583', credit: '584' },
  },
  budget: { revert: '678', lower: '679', raise: '680', sequence: '001' },
  allotment: { lapse: '694', lower: '695', raise: '696', spentBefore: '657' },
  commitments: {
    encumbrance: { lower: '213', raise: '699' },
    pre_encumbrance: { lower: '697', raise: '698' },
  },
  dropObligation: '689',
  balanceTypes: { reserves: '08', accrued: '17' },
  clearingMethod: '2',
  reimbursedSource: 'R',
} satisfies Partial<ClosingRules>;

export type YearEndAccounts = Readonly<
  Record<
    | 'fundBalance'
    | 'shared'
    | 'retainedEarnings'
    | 'appropriations'
    | 'budgetOffset'
    | 'allotments'
    | 'memorandum'
    | 'encumbranceReserve'
    | 'preEncumbranceReserve'
    | 'obligations'
    | 'reclassified',
    string
  >
>;

const generated = { sequence: '4', register: '5', required: 'fund', keyed: 'no' };
const onAccount = { ...generated, input: 'account' };
const onDocument = (postings: string) => ({
  ...generated,
  input: 'account ref_doc',
  document_postings: postings,
});
const onBudget = (postings: string) => ({ ...generated, register: '1', appropriation_postings: postings });
const [lowering, raising] = [onDocument('-02 M 2 2'), onDocument('+02 M 1 2')];

/** `order` holds the columns that the book's own encumbrance TCs have. */
export function yearEndTcs(
  accounts: YearEndAccounts,
  { commitments }: Pick<ClosingRules, 'commitments'>,
  order: TableRecord,
): TableRecord[] {
  const { appropriations, budgetOffset, allotments, memorandum, obligations } = accounts;
  const closing = (debit: string, credit: string, account: string, title: string) => [
    tc(debit, `Close a debit balance to ${title}`, `${account}/`, onAccount),
    tc(credit, `Close a credit balance to ${title}`, `/${account}`, onAccount),
  ];
  const carrying = (kind: string, title: string, reserve: string, type: string) => {
    const { lower = '', raise = '' } = commitments[kind] ?? {};
    return [
      tc(lower, `Close ${title} in the old year`, `${reserve}/`, lowering, budgetFiles(`-${type}`)),
      tc(raise, `Carry ${title} into the new year`, `/${reserve}`, raising, budgetFiles(`+${type}`)),
    ];
  };
  const ordering = { sequence: '3', register: '2', future: 'yes', not_allowed: 'account check', ...order };
  return [
    ...closing('501', '502', accounts.shared, 'fund balance, clearing'),
    ...closing('583', '584', accounts.retainedEarnings, 'retained earnings'),
    ...closing('595', '596', accounts.fundBalance, 'fund balance'),

    tc('678', 'Revert an appropriation', `${appropriations}/${budgetOffset}`, onBudget('+10')),
    tc('679', 'Carry a budget out of the old year', `${appropriations}/${budgetOffset}`, onBudget('+06')),
    tc('680', 'Carry a budget into the new year', `${budgetOffset}/${appropriations}`, onBudget('+05')),
    tc('694', 'Lapse an allotment', `${allotments}/${memorandum}`, onBudget('-11')),
    tc('695', 'Carry an allotment out of the old year', `${allotments}/${memorandum}`, onBudget('-11')),
    tc('696', 'Carry an allotment into the new year', `${memorandum}/${allotments}`, onBudget('+11')),
    tc('657', 'Carry spending to date against an allotment', `${allotments}/${memorandum}`, onBudget('+26')),

    ...carrying('encumbrance', 'an encumbrance', accounts.encumbranceReserve, '18'),
    ...carrying('pre_encumbrance', 'a pre-encumbrance', accounts.preEncumbranceReserve, '19'),
    tc('215', 'Establish an obligation', `${obligations}/${memorandum}`, ordering, {
      input: 'doc',
      required: 'object appropriation fund',
      document_postings: '+01 N 1 1',
    }),
    tc('216', 'Lower an obligation', `${memorandum}/${obligations}`, ordering, {
      input: 'ref_doc',
      required: 'fund',
      document_postings: '-02 M 2 2',
    }),
    tc('689', 'Drop an obligation', `${memorandum}/`, lowering),
    tc('687', 'Roll a debit document to the new year', `${memorandum}/`, lowering),
    tc('688', 'Roll a credit document to the new year', `/${memorandum}`, onDocument('-02 M 1 2')),
    tc('576', 'Reclassify a receivable of a reverted appropriation', `${accounts.reclassified}/`, generated, {
      input: 'account doc ref_doc',
      document_postings: '+01 N 1 1, -02 M 2 2',
    }),
  ];
}

/** The collection of a reclassified receivable leaves the reverted appropriation alone. */
export const collectReclassified = (pairs: string, ...columns: TableRecord[]) =>
  tc(
    '577',
    'Collect a reclassified receivable',
    pairs,
    {
      sequence: '2',
      register: '3',
      input: 'ref_doc',
      required: 'fund',
      not_allowed: 'account',
      document_postings: '+03 M 2 2, +04 M 2 2',
      cash_postings: '+12',
      grant_postings: '-14, +12',
      project_postings: '-14, +12',
    },
    ...columns,
  );
