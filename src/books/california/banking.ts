// The state's receipts go straight to cash. The account and TC that hold them for the bank are starter ones.
import type { BankingRules } from '../../banking/rules';
import { accounts, tc, type StartingTables } from '../records';

export const BANKING: BankingRules = {
  unreconciled: '1105',
  confirmation: '175',
  cash: '1110',
  treasury: '1140',
};

const marked = (cash_indicator: string, codes: string, more = {}) =>
  codes.split(' ').map((code) => ({ code, cash_indicator, ...more }));

export const BANKING_RECORDS: StartingTables = {
  account: accounts('starter', 'asset', [['1105', 'Unreconciled Deposits']]),
  tc: [
    tc('175', 'Deposit confirmed by the bank', '/1105', {
      sequence: '2',
      register: '3',
      input: 'account',
      required: 'fund',
      keyed: 'no',
    }),
    ...marked('D', '101 102 103 108 141 142 175 430 577'),
    ...marked('P', '361 365 366 367 368 370 371 372 373 380 382 383 387 421 424'),
    ...marked('C', '385'),
    ...marked('T', '305 306 311 312 352 353', { treasury_interface: '1' }),
    ...marked('T', '364 470 471 472 473'),
    ...marked('M', '170', { treasury_interface: '1' }),
  ],
};
