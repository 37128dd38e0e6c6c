import { accounts } from '../records';

const cash = { cash: 'yes' };
const receivable = { documents: 'receivable' };

export const ACCOUNTS = [
  ...accounts('published', 'asset', [
    ['1110', 'General Cash', cash],
    ['1115', 'Remittance in Transit', cash],
    ['1130', 'Revolving Fund Cash', cash],
    ['1140', 'Cash in State Treasury', cash],
    ['1190', 'Cash on Hand', cash],
    ['1311', 'Receivable, Abatements', receivable],
    ['1312', 'Receivable, Reimbursements', receivable],
    ['1313', 'Receivable, Revenue', receivable],
    ['1314', 'Receivable, Operating Revenue', receivable],
    ['1315', 'Receivable, Dishonored Checks', receivable],
    ['1319', 'Receivable, Other', receivable],
    ['1320', 'Accrued Interest Receivable', receivable],
    ['1330', 'Taxes Receivable', receivable],
    ['1340', 'Receivable, Audit Exceptions', receivable],
    ['1380', 'Contingent Receivables', receivable],
    ['1400', 'Due From Other Funds and Appropriations', receivable],
    ['1500', 'Due From Other Governments', receivable],
    ['1710', 'Expense Advances', { documents: 'advance' }],
    ['1712', 'Travel Advances', { documents: 'advance' }],
  ]),
  ...accounts('published', 'liability', [
    ['3010', 'Accounts Payable', { documents: 'payable' }],
    // A claim has not left the bank yet, but its cash is spoken for.
    ['3020', 'Claims Filed', cash],
    ['3021', 'Claims in Process', cash],
    ['3114', 'Due to Other Funds'],
    ['3410', 'Revenue Collected in Advance'],
    ['3730', 'Uncleared Collections', { documents: 'deposit' }],
  ]),
  ...accounts('published', 'equity', [
    ['5530', 'Fund Balance, Unappropriated'],
    ['5570', 'Fund Balance, Clearing'],
  ]),
  ...accounts('starter', 'equity', [['5540', 'Retained Earnings']]),
  ...accounts('published', 'budgetary', [
    ['5350', 'Reserve for Encumbrances'],
    ['6150', 'Encumbrances', { documents: 'encumbrance' }],
    ['6170', 'Obligations'],
    ['6201', 'Payroll Clearing'],
    ['6297', 'Cost Allocation Clearing'],
  ]),
  ...accounts('starter', 'budgetary', [
    ['5360', 'Reserve for Pre-Encumbrances'],
    ['6110', 'Appropriations'],
    ['6120', 'Allotments'],
    ['6130', 'Program, Project and Grant Budgets'],
    ['6160', 'Pre-Encumbrances', { documents: 'pre_encumbrance' }],
    ['6190', 'Budgetary Offset'],
    ['6195', 'Memorandum Offset'],
  ]),
  ...accounts('published', 'revenue', [
    ['8000', 'Revenue'],
    ['8100', 'Reimbursements'],
    ['9811', 'Operating Transfers In'],
  ]),
  ...accounts('published', 'expenditure', [
    ['9000', 'Expenditures'],
    ['9812', 'Operating Transfers Out'],
  ]),
  ...accounts('published', 'clearing', [['9998', 'System Clearing']]),
];
