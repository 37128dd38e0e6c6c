import { accounts } from '../records';

const receivable = { documents: 'receivable' };

export const ACCOUNTS = [
  ...accounts('published', 'asset', [
    ['0065', 'Unreconciled Deposit'],
    ['0070', 'Cash on Deposit with Treasurer', { cash: 'yes' }],
    ['0501', 'Accounts Receivable, Billed', receivable],
    ['0502', 'Allowance for Uncollectible Accounts'],
    ['0503', 'Accounts Receivable, Unbilled'],
    ['0586', 'Due From Other Funds'],
    ['1111', 'Payments Outstanding Offset'],
  ]),
  ...accounts('starter', 'asset', [
    ['0060', 'Undeposited Receipts'],
    ['0250', 'Investments'],
    ['0410', 'Taxes Receivable'],
    ['0504', 'Other Receivables, Unbilled'],
    ['0542', 'Due From Federal Government, Unbilled'],
    ['0543', 'Due From Federal Government, Billed', receivable],
    ['0548', 'Due From Local Governments, Billed', receivable],
    ['0572', 'Interest Receivable, Unbilled'],
    ['0573', 'Interest Receivable, Billed', receivable],
    ['0577', 'Notes and Contracts Receivable'],
    ['0603', 'Advances', { documents: 'advance' }],
  ]),
  ...accounts('published', 'liability', [
    ['1011', 'Payments Outstanding'],
    ['1211', 'Vouchers Payable'],
    ['1215', 'Accounts Payable'],
    ['1532', 'Due To Other Funds'],
  ]),
  ...accounts('starter', 'liability', [
    ['1550', 'Deposit Liability', { documents: 'deposit' }],
    ['1551', 'Deposit Liability, No Document'],
    ['1555', 'Unidentified Receipts', { documents: 'deposit' }],
    ['1575', 'Other Liabilities'],
    ['1603', 'Deferred Revenue'],
  ]),
  ...accounts('published', 'budgetary', [
    ['2735', 'Encumbrance Control', { documents: 'encumbrance' }],
    ['3011', 'Reserved for Encumbrances'],
    ['3012', 'Reserved for Pre-Encumbrances'],
  ]),
  ...accounts('starter', 'budgetary', [
    ['2710', 'Appropriation Control'],
    ['2715', 'Allotment Control'],
    ['2720', 'Agency Budget Control'],
    ['2725', 'Project and Grant Budget Control'],
    ['2730', 'Revenue Budget and Financial Plan Control'],
    ['2736', 'Pre-Encumbrance Control', { documents: 'pre_encumbrance' }],
    ['2790', 'Budgetary Offset'],
    ['2795', 'Memorandum Offset'],
  ]),
  ...accounts('starter', 'equity', [
    ['3020', 'Fund Balance, Unreserved'],
    ['3030', 'Retained Earnings'],
    ['3040', 'Fund Balance, Clearing'],
  ]),
  ...accounts('published', 'revenue', [
    ['3100', 'Revenue Control, Cash'],
    ['3101', 'Revenue Control, Accrued'],
    ['3105', 'Revenue Control, Financial Statement Accrual'],
    ['3150', 'Operating Transfers In'],
  ]),
  ...accounts('published', 'expenditure', [
    ['3500', 'Expenditure Control, Cash'],
    ['3501', 'Expenditure Control, Accrued'],
    ['3505', 'Expenditure Control, Financial Statement Accrual'],
    ['3550', 'Operating Transfers Out'],
  ]),
  ...accounts('starter', 'clearing', [['2951', 'System Clearing']]),
];
