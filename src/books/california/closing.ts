import type { ClosingRules } from '../../closing/rules';
import type { StartingTables } from '../records';
import { collectReclassified, YEAR_END_RULES, yearEndTcs } from '../year-end';

export const CLOSING: ClosingRules = {
  ...YEAR_END_RULES,
  batchTypes: { nominal: 'YT', reversion: 'YQ', carry: 'YU', accruals: 'AN' },
  marked: { type: '00', numbers: /^A(?!00)\d\d$/, wording: 'type 00 and a number from A01 to A99' },
  reclassified: { account: '1319', move: '576', collect: '577' },
  rolled: {
    debit: '687',
    credit: '688',
    revolvingAccounts: '1710,1712',
    revolvingFunds: '0998',
    unclearedAccounts: '3730',
  },
  accounts: {
    allocationClearing: '6297',
    payrollClearing: '6201',
    claimsInProcess: '3021',
    unpaidClaims: '3020,3021',
    unremitted: '1110,1115',
    treasury: '1140',
    neverOverdrawn: '1110,1130',
    interfund: '1400,3114',
  },
};

export const CLOSING_RECORDS: StartingTables = {
  account: [{ code: '6170', documents: 'obligation' }],
  tc: [
    ...yearEndTcs(
      {
        fundBalance: '5530',
        shared: '5570',
        retainedEarnings: '5540',
        appropriations: '6110',
        budgetOffset: '6190',
        allotments: '6120',
        memorandum: '6195',
        encumbranceReserve: '5350',
        preEncumbranceReserve: '5360',
        obligations: '6170',
        reclassified: '1319',
      },
      CLOSING,
      {},
    ),
    collectReclassified('1110/1319'),
  ],
};
