// The state's manuals give no year-end profiles, so these follow California's.
import type { ClosingRules } from '../../closing/rules';
import { accounts, type StartingTables } from '../records';
import { collectReclassified, YEAR_END_RULES, yearEndTcs } from '../year-end';

export const CLOSING: ClosingRules = {
  ...YEAR_END_RULES,
  commitments: { ...YEAR_END_RULES.commitments, encumbrance: { lower: '677', raise: '699' } },
  batchTypes: { nominal: 'Y', reversion: 'Y', carry: 'Y', accruals: 'R' },
  marked: { numbers: /^A(?!00)\d\d$/, wording: 'a number from A01 to A99' },
  reclassified: { account: '0507', move: '576', collect: '577' },
  rolled: {
    debit: '687',
    credit: '688',
    revolvingAccounts: '0603',
    revolvingFunds: '',
    unclearedAccounts: '1555',
  },
  accounts: {
    allocationClearing: '',
    payrollClearing: '',
    claimsInProcess: '',
    unpaidClaims: '',
    unremitted: '0060,0065',
    treasury: '0070',
    neverOverdrawn: '0060,0070',
    interfund: '0586,1532',
  },
};

export const CLOSING_RECORDS: StartingTables = {
  account: [
    ...accounts('starter', 'asset', [
      ['0507', 'Receivables of Reverted Appropriations', { documents: 'receivable' }],
    ]),
    ...accounts('starter', 'budgetary', [['2737', 'Obligation Control', { documents: 'obligation' }]]),
  ],
  tc: [
    ...yearEndTcs(
      {
        fundBalance: '3020',
        shared: '3040',
        retainedEarnings: '3030',
        appropriations: '2710',
        budgetOffset: '2790',
        allotments: '2715',
        memorandum: '2795',
        encumbranceReserve: '3011',
        preEncumbranceReserve: '3012',
        obligations: '2737',
        reclassified: '0507',
      },
      CLOSING,
      { batch_types: '3' },
    ),
    collectReclassified('0065/0507', { batch_types: '2', input: 'doc ref_doc' }),
  ],
};
