import type { CollectingRules } from '../../collecting/rules';
import { accounts, budgetFiles, tc, type StartingTables } from '../records';

export const COLLECTING: CollectingRules = {
  revenueField: 'source',
  kinds: {
    revenue: { title: 'Revenue', opens: ['120'], adjust: '130', collect: '141', writeOff: '137' },
    reimbursement: { title: 'Reimbursement', opens: ['121'], adjust: '131', collect: '142', writeOff: '138' },
    federal: { title: 'Federal', opens: ['126'], adjust: '133', collect: '147', writeOff: '138' },
    refund: {
      title: 'Refund of expenditure',
      opens: ['122'],
      adjust: '132',
      collect: '143',
      writeOff: '138',
    },
    dishonored: { title: 'Dishonored check', opens: ['125'], adjust: '134', collect: '146', writeOff: '138' },
    interest: { title: 'Interest and fees', opens: ['124'], adjust: '133', collect: '145', writeOff: '138' },
    reverted: {
      title: 'Of a reverted appropriation',
      opens: ['576'],
      adjust: '133',
      collect: '577',
      writeOff: '138',
    },
  },
  invoice: '120',
  receipt: '101',
  refund: '103',
  unidentified: '108',
  allowance: '127',
  deferred: { receive: '107', earn: '111' },
  unbilled: { accrue: '123', collect: '144', writeOff: '139' },
  billing: { federal: { bill: '126', earn: '111' }, other: { bill: '121', earn: '112' } },
};

const receipt = { sequence: '2', register: '3', required: 'fund', not_allowed: 'account budget_sequence' };
const revenue = { ...receipt, required: 'fund source' };
const opening = { input: 'doc', document_postings: '+01 N 1 1' };
const adjusting = { ...receipt, input: 'ref_doc', document_postings: '+02 M 1 2' };
const collecting = { ...receipt, input: 'ref_doc', document_postings: '+03 M 2 2, +04 M 2 2' };
const writingOff = { ...collecting, document_postings: '+03 M 2 2' };
const anyReceivable = {
  input: 'ref_doc account',
  not_allowed: 'budget_sequence',
  account_ranges: '1311:1599',
};
const accrued = budgetFiles('+14');
const received = { ...budgetFiles('-14, +12'), cash_postings: '+12' };

export const COLLECTING_RECORDS: StartingTables = {
  account: accounts('starter', 'asset', [
    ['1318', 'Receivable, Unbilled'],
    ['1390', 'Allowance for Uncollectible Accounts'],
  ]),
  tc: [
    tc('107', 'Revenue collected in advance', '1110/3410', receipt),
    tc('111', 'Earn revenue collected in advance', '3410/8000', revenue, budgetFiles('+12')),
    tc('112', 'Earn a reimbursement collected in advance', '3410/8100', revenue, budgetFiles('+12')),
    tc('122', 'Receivable, abatement', '1311/9000', receipt, opening, budgetFiles('-17'), {
      required: 'pca object appropriation fund',
    }),
    tc('123', 'Receivable, unbilled', '1318/8000', revenue, accrued),
    tc('124', 'Interest or late fee on a receivable', '1320/8000', revenue, accrued, {
      keyed: 'no',
      document_postings: '+01 - 1 1',
    }),
    tc('125', 'Dishonored check', '1315/1110', receipt, opening),
    tc('126', 'Receivable, federal', '1500/8000', revenue, opening, accrued),
    tc('127', 'Allowance for uncollectible accounts', '8000/1390', revenue, budgetFiles('-14')),
    tc('130', 'Adjust a revenue receivable', '1313/8000', adjusting, accrued),
    tc('131', 'Adjust a reimbursement receivable', '1312/8100', adjusting, accrued),
    tc('132', 'Adjust an abatement receivable', '1311/9000', adjusting, budgetFiles('-17')),
    tc('133', 'Adjust interest or another receivable', '/8000', adjusting, anyReceivable, accrued),
    tc('134', 'Adjust a dishonored check', '1315/1110', adjusting),
    tc('137', 'Write off a revenue receivable', '1390/1313', writingOff),
    tc('138', 'Write off another receivable', '1390/', writingOff, anyReceivable),
    tc('139', 'Write off an unbilled receivable', '1390/1318', receipt),
    tc('143', 'Collect an abatement receivable', '1110/1311', collecting, budgetFiles('+17, -15'), {
      cash_postings: '-15',
    }),
    tc('144', 'Collect an unbilled receivable', '1110/1318', revenue, received),
    tc('145', 'Collect interest or a late fee', '1110/1320', collecting, received),
    tc('146', 'Collect a dishonored check', '1110/1315', collecting),
    tc('147', 'Collect a federal receivable', '1110/1500', collecting, received),
    ...['107', '125', '134', '143', '144', '145', '146', '147'].map((code) => ({
      code,
      cash_indicator: 'D',
    })),
  ],
};
