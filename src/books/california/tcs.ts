// The state's documents give these numbers and events but no full profiles, so all are starter.
import { budgetFiles, tc } from '../records';

const budget = {
  sequence: '1',
  register: '1',
  future: 'yes',
  required: 'appropriation fund',
  not_allowed: 'account check deposit',
};
const receipt = { sequence: '2', register: '3', not_allowed: 'account budget_sequence' };
const order = {
  sequence: '3',
  register: '2',
  future: 'yes',
  not_allowed: 'account source budget_sequence check deposit',
};
const spending = { sequence: '3', register: '2', not_allowed: 'account source budget_sequence deposit' };
const entry = { sequence: '4', register: '5', required: 'fund' };
const generated = { ...entry, keyed: 'no' };

const charged = { required: 'pca object appropriation fund' };
const referring = { input: 'ref_doc', required: 'fund' };
const journalAccounts = { input: 'account', account_ranges: '-5350, -5360, -6110:6195, -9998' };

export const TCS = [
  tc('010', 'Original appropriation', '6190/6110', budget, { appropriation_postings: '+01' }),
  tc('011', 'Increase an appropriation', '6190/6110', budget, { appropriation_postings: '+02' }),
  tc('020', 'Estimated reimbursements', '6110/6190', budget, {
    required: 'appropriation fund source',
    appropriation_postings: '+07',
  }),
  tc('022', 'Allocation in', '6190/6110', budget, { appropriation_postings: '+05' }),
  tc('030', 'Decrease an appropriation', '6110/6190', budget, { appropriation_postings: '-02' }),
  tc('034', 'Allocation out', '6110/6190', budget, { appropriation_postings: '+06' }),
  tc('040', 'Allotment', '6195/6120', budget, { appropriation_postings: '+11' }),
  tc('045', 'Program budget', '6195/6130', budget, { required: 'pca fund', agency_budget_postings: '+01' }),
  tc('070', 'Project billable budget', '6195/6130', budget, {
    required: 'project fund',
    project_postings: '+27',
  }),
  tc('071', 'Project expendable budget', '6195/6130', budget, {
    required: 'project fund',
    project_postings: '+01',
  }),
  tc('075', 'Grant billable budget', '6195/6130', budget, { required: 'grant fund', grant_postings: '+27' }),
  tc('076', 'Grant expendable budget', '6195/6130', budget, {
    required: 'grant fund',
    grant_postings: '+01',
  }),

  tc('101', 'Receipt of revenue', '1110/8000', receipt, budgetFiles('+12'), {
    required: 'fund source',
    cash_postings: '+12',
  }),
  tc('102', 'Receipt of a reimbursement', '1110/8100', receipt, budgetFiles('+12'), {
    required: 'fund source',
    cash_postings: '+12',
  }),
  tc('103', 'Abatement', '1110/9000', receipt, charged, budgetFiles('-15'), { cash_postings: '-15' }),
  tc('108', 'Uncleared collection', '1110/3730', receipt, {
    input: 'doc',
    required: 'fund',
    document_postings: '+01 N 2 1',
  }),
  tc('109', 'Clear an uncleared collection to revenue', '3730/8000', receipt, budgetFiles('+12'), {
    input: 'ref_doc',
    required: 'fund source',
    document_postings: '+03 M 1 2, +04 M 1 2',
  }),
  tc('120', 'Receivable, revenue', '1313/8000', receipt, budgetFiles('+14'), {
    input: 'doc',
    required: 'fund source',
    document_postings: '+01 N 1 1',
  }),
  tc('121', 'Receivable, reimbursement', '1312/8100', receipt, budgetFiles('+14'), {
    input: 'doc',
    required: 'fund source',
    document_postings: '+01 N 1 1',
  }),
  tc('141', 'Collect a revenue receivable', '1110/1313', receipt, referring, budgetFiles('-14, +12'), {
    document_postings: '+03 M 2 2, +04 M 2 2',
    cash_postings: '+12',
  }),
  tc('142', 'Collect a reimbursement receivable', '1110/1312', receipt, referring, budgetFiles('-14, +12'), {
    document_postings: '+03 M 2 2, +04 M 2 2',
    cash_postings: '+12',
  }),
  tc('170', 'Remittance to the treasury', '1140/1110', receipt, { required: 'fund' }),

  tc('200', 'Establish a pre-encumbrance', '6160/5360', order, charged, budgetFiles('+19'), {
    input: 'doc',
    document_postings: '+01 N 1 1',
  }),
  tc('201', 'Adjust a pre-encumbrance', '6160/5360', order, referring, budgetFiles('+19'), {
    document_postings: '+02 M 1 2',
  }),
  tc(
    '204',
    'Encumber a pre-encumbrance',
    '6150/5350, , , 5360/6160',
    order,
    charged,
    budgetFiles('-19, +18'),
    { input: 'doc ref_doc', document_postings: '+01 N 1 1, +03 M 8 2, +04 M 8 2' },
  ),
  tc('210', 'Increase an encumbrance', '6150/5350', order, referring, budgetFiles('+18'), {
    document_postings: '+02 M 1 2',
  }),
  tc('211', 'Establish an encumbrance', '6150/5350', order, charged, budgetFiles('+18'), {
    input: 'doc',
    document_postings: '+01 N 1 1',
  }),
  tc('212', 'Decrease an encumbrance', '5350/6150', order, referring, budgetFiles('-18'), {
    document_postings: '-02 M 2 2',
  }),
  tc('231', 'Claim, not encumbered', '9000/3021', spending, budgetFiles('+15'), {
    required: 'pca object vendor appropriation fund',
    cash_postings: '+15',
  }),
  tc('232', 'Claim against an encumbrance', '9000/3021, , , 5350/6150', spending, budgetFiles('-18, +15'), {
    input: 'ref_doc',
    required: 'vendor appropriation fund',
    document_postings: '+03 M 8 2, +04 M 8 2',
    cash_postings: '+15',
  }),
  tc('360', 'Claim schedule filed', '3021/3020', generated, { register: '6' }),
  tc('361', 'Claim schedule paid', '3020/1140', generated, { register: '6' }),

  tc('421', 'Revolving fund advance, manual check', '1710/1130', spending, {
    required: 'fund vendor',
    document_postings: '+01 - 1 1',
  }),
  tc('424', 'Revolving fund advance, automated check', '1710/1130', spending, {
    required: 'fund vendor',
    document_postings: '+01 - 1 1',
  }),
  tc('430', 'Repayment of a revolving fund advance', '1130/1710', receipt, referring, {
    document_postings: '+03 M 2 2, +04 M 2 2',
  }),

  tc('470', 'Operating transfer out', '9812/1110', entry, budgetFiles('+21'), {
    input: 'doc',
    not_allowed: 'account',
    balancing_tc: '471',
    document_sign: '-',
    cash_postings: '+21',
  }),
  tc('471', 'Operating transfer in', '1110/9811', entry, budgetFiles('+20'), {
    input: 'doc',
    not_allowed: 'account',
    balancing_tc: '470',
    cash_postings: '+20',
  }),
  tc('472', 'Move an expenditure into a fund', '9000/1110', entry, charged, budgetFiles('+15'), {
    input: 'doc',
    not_allowed: 'account',
    balancing_tc: '473',
    document_sign: '-',
    cash_postings: '+15',
  }),
  tc('473', 'Move an expenditure out of a fund', '1110/9000', entry, charged, budgetFiles('-15'), {
    input: 'doc',
    not_allowed: 'account',
    balancing_tc: '472',
    cash_postings: '-15',
  }),

  tc('501', 'Close a debit balance to fund balance, clearing', '5570/', generated, { input: 'account' }),
  tc('502', 'Close a credit balance to fund balance, clearing', '/5570', generated, { input: 'account' }),
  tc('527', 'Year-end accrued payable', '9000/3010', spending, charged, budgetFiles('+17'), {
    input: 'doc',
    document_postings: '+01 N 2 1',
  }),
  tc('536', 'Estimated revenue accrual, reversing itself', '/8000', entry, {
    input: 'account',
    required: 'fund source',
    account_ranges: '1311:1599',
    accrual_tc: '537',
  }),
  tc('537', 'Reversal of an estimated revenue accrual', '8000/', generated, {
    input: 'account',
    future: 'yes',
  }),
  tc('583', 'Close a debit balance to retained earnings', '5540/', generated, { input: 'account' }),
  tc('584', 'Close a credit balance to retained earnings', '/5540', generated, { input: 'account' }),
  tc('595', 'Close a debit balance to fund balance', '5530/', generated, { input: 'account' }),
  tc('596', 'Close a credit balance to fund balance', '/5530', generated, { input: 'account' }),
  tc('598', 'Journal debit', '/9998', entry, journalAccounts),
  tc('599', 'Journal credit', '9998/', entry, journalAccounts, { document_sign: '-' }),
];
