import type { CollectingRules } from '../../collecting/rules';
import { accounts, budgetFiles, tc, type StartingTables } from '../records';

export const COLLECTING: CollectingRules = {
  revenueField: 'object',
  kinds: {
    revenue: {
      title: 'Revenue',
      opens: ['199', '103', '118', '193', '213'],
      adjust: '107',
      collect: '176',
      writeOff: '129',
    },
    federal: {
      title: 'Federal',
      opens: ['197', '101', '188'],
      adjust: '110',
      collect: '178',
      writeOff: '128',
    },
    local: {
      title: 'Local government',
      opens: ['198', '102'],
      adjust: '111',
      collect: '179',
      writeOff: '128',
    },
    transfer: { title: 'Transfer in', opens: ['174', '109'], adjust: '171', collect: '180', writeOff: '129' },
    refund: {
      title: 'Refund of expenditure',
      opens: ['135'],
      adjust: '136',
      collect: '137',
      writeOff: '129',
    },
    dishonored: { title: 'Dishonored check', opens: ['139'], adjust: '113', collect: '140', writeOff: '128' },
    interest: { title: 'Interest and fees', opens: ['106'], adjust: '112', collect: '147', writeOff: '128' },
    reverted: {
      title: 'Of a reverted appropriation',
      opens: ['576'],
      adjust: '114',
      collect: '577',
      writeOff: '128',
    },
  },
  invoice: '103',
  returnedCheck: '181',
  receipt: '190',
  refund: '172',
  unidentified: '151',
  allowance: '127',
  deferred: { receive: '170', earn: '173' },
  unbilled: { accrue: '104', collect: '177', writeOff: '131' },
  billing: { federal: { bill: '188', earn: '173' }, other: { bill: '193', earn: '173' } },
};

const receipt = {
  sequence: '2',
  register: '3',
  batch_types: '2',
  input: 'doc',
  required: 'fund',
  not_allowed: 'account',
};
const referring = { ...receipt, input: 'doc ref_doc' };
const adjusting = { ...referring, document_postings: '+02 M 1 2' };
const collecting = { ...referring, document_postings: '+03 M 2 2, +04 M 2 2' };

const anyReceivable = { input: 'doc ref_doc account', not_allowed: '', account_ranges: '0501, 0505:0599' };
const returned = { cash_indicator: 'D' };

export const COLLECTING_RECORDS: StartingTables = {
  account: accounts('starter', 'asset', [
    ['0505', 'Dishonored Checks Receivable', { documents: 'receivable' }],
  ]),
  tc: [
    // A later month's charge adds to the document of the first.
    { code: '106', document_postings: '+01 - 1 1' },
    tc('112', 'Adjust interest or a late fee', '0573/3101', adjusting, budgetFiles('+14')),
    tc('113', 'Adjust a dishonored check', '0505/0070', adjusting, returned),
    tc('114', 'Adjust another billed receivable', '/3101', adjusting, anyReceivable, budgetFiles('+14')),
    tc('128', 'Write off another billed receivable', '0502/', referring, anyReceivable, {
      document_postings: '+03 M 2 2',
    }),
    tc('131', 'Write off revenue accrued and never billed', '0502/0503', receipt),
    tc('139', 'Dishonored check', '0505/0070', receipt, returned, {
      required: 'fund vendor',
      document_postings: '+01 N 1 1',
    }),
    tc('140', 'Collect a dishonored check', '0065/0505', collecting),
    tc('173', 'Earn deferred revenue', '1603/3100', receipt, budgetFiles('+12'), { required: 'object fund' }),
    tc('180', 'Collect a transfer in receivable', '0065/0501', collecting, { cash_postings: '+20' }),
    tc('181', 'Take a returned check out of cash', '0065/0070', receipt, returned),
  ],
};
