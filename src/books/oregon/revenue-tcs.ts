// Starter profiles: receivables and receipts. The pairs of 127, 129, 130, 172 and 176 are the state's.
import { budgetFiles, tc } from '../records';

const revenue = {
  sequence: '2',
  register: '3',
  batch_types: '2',
  input: 'doc',
  required: 'object fund',
  not_allowed: 'account',
};
const noObject = { required: 'fund' };
const referring = { input: 'doc ref_doc' };
const bill = (type: string) => ({
  ...revenue,
  ...budgetFiles(type),
  required: 'object fund vendor',
  document_postings: '+01 N 1 1',
});
const adjust = (type: string) => ({
  ...revenue,
  ...referring,
  ...budgetFiles(type),
  document_postings: '+02 M 1 2',
});
const accrue = { ...revenue, ...budgetFiles('+14') };
const receive = { ...revenue, ...budgetFiles('+12'), cash_postings: '+12' };
const collect = { ...receive, ...budgetFiles('-14, +12') };
const liquidating = { ...referring, document_postings: '+03 M 2 2, +04 M 2 2' };
const refund = { ...revenue, required: 'object appropriation fund', cash_postings: '-15' };

export const REVENUE_TCS = [
  tc('101', 'Federal receivable, invoiced', '0543/3101', bill('+14')),
  tc('102', 'Local government receivable, invoiced', '0548/3101', bill('+14')),
  tc('103', 'Receivable, invoiced', '0501/3101', bill('+14')),
  tc('104', 'Receivable, unbilled', '0503/3101', accrue),
  tc('105', 'Federal receivable, unbilled', '0542/3101', accrue),
  tc('106', 'Interest or late fee on a receivable', '0573/3101', bill('+14'), { keyed: 'no' }),
  tc('107', 'Adjust a billed receivable', '0501/3101', adjust('+14')),
  tc('109', 'Transfer in receivable, invoiced', '0501/3150', bill('+20')),
  tc('110', 'Adjust a billed federal receivable', '0543/3101', adjust('+14')),
  tc('111', 'Adjust a billed local government receivable', '0548/3101', adjust('+14')),
  tc('118', 'Receivable brought from a prior appropriation year', '0501/3101', bill('+14')),
  tc('127', 'Allowance for uncollectible accounts', '3101/0502', revenue, budgetFiles('-14')),
  tc('129', 'Write off a billed receivable', '0502/0501', revenue, noObject, referring, {
    document_postings: '+03 M 2 2',
  }),
  tc('130', 'Write off an unbilled receivable', '0502/0501', revenue, noObject),
  tc('135', 'Receivable for a refund of expenditure', '0501/3501', bill('-17')),
  tc('136', 'Adjust a receivable for a refund of expenditure', '0501/3501', adjust('-17')),
  tc(
    '137',
    'Collect a billed refund of expenditure',
    '0065/0501, 3501/3500',
    refund,
    liquidating,
    budgetFiles('+17, -15'),
  ),
  tc('141', 'Collect a note or contract, governmental fund', '0065/0577', revenue, noObject),
  tc('142', 'Collect a note or contract, proprietary fund', '0065/0577', revenue, noObject),
  tc('146', 'Collect unbilled interest', '0065/0572, 3101/3100', collect),
  tc('147', 'Collect billed interest', '0065/0573, 3101/3100', collect, liquidating),
  tc('148', 'Receipt of designated interest', '0065/3100', receive),
  tc('149', 'Receipt from the sale of a fixed asset', '0065/3100', receive),
  tc('150', 'Return of an advance', '0065/0603', revenue, noObject, liquidating),
  tc('151', 'Unidentified receipt', '0065/1555', revenue, noObject, { document_postings: '+01 N 2 1' }),
  tc('162', 'Receipt of a deposit liability, no document', '0065/1551', revenue, noObject),
  tc('165', 'Receipt of a deposit liability', '0065/1550', revenue, noObject, {
    document_postings: '+01 N 2 1',
  }),
  tc('168', 'Adjust a deposit liability', '0065/1550', revenue, noObject, referring, {
    document_postings: '+02 M 2 2',
  }),
  tc('170', 'Receipt of deferred revenue', '0065/1603', revenue, noObject),
  tc('171', 'Adjust a transfer in receivable', '0501/3150', adjust('+20')),
  tc('172', 'Refund of expenditure', '0065/3500', refund, budgetFiles('-15')),
  tc('174', 'Transfer in receivable, no invoice', '0501/3150', bill('+20')),
  tc('175', 'Collect an unbilled federal receivable', '0065/0542, 3101/3100', collect),
  tc('176', 'Collect a billed receivable', '0065/0501, 3101/3100', collect, liquidating),
  tc('177', 'Collect an unbilled receivable', '0065/0503, 3101/3100', collect),
  tc('178', 'Collect a billed federal receivable', '0065/0543, 3101/3100', collect, liquidating),
  tc('179', 'Collect a billed local government receivable', '0065/0548, 3101/3100', collect, liquidating),
  tc('188', 'Federal receivable from grant or project billing', '0543/3101', bill('+14')),
  tc('190', 'Receipt of revenue, not accrued', '0065/3100', receive),
  tc('191', 'Receipt for another liability', '0065/1575', revenue, noObject),
  tc('193', 'Receivable from grant or project billing', '0501/3101', bill('+14')),
  tc('197', 'Federal receivable, no invoice', '0543/3101', bill('+14')),
  tc('198', 'Local government receivable, no invoice', '0548/3101', bill('+14')),
  tc('199', 'Receivable, no invoice', '0501/3101', bill('+14')),
  tc('213', 'Add a suffix to a receivable', '0501/3101', bill('+14')),
  tc('214', 'Negative adjustment of a receivable', '3101/0501', adjust('-14'), {
    document_postings: '-02 M 2 2',
    document_sign: '-',
  }),
  tc('332', 'Deposit confirmed by the bank', '0070/0065', {
    sequence: '2',
    register: '3',
    required: 'fund',
    keyed: 'no',
  }),
];
