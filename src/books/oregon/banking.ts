import type { BankingRules } from '../../banking/rules';
import type { StartingTables } from '../records';

export const BANKING: BankingRules = {
  unreconciled: '0065',
  confirmation: '332',
  cash: '0070',
  treasury: '0070',
};

const marked = (cash_indicator: string, codes: string) =>
  codes.split(' ').map((code) => ({ code, cash_indicator }));

export const BANKING_RECORDS: StartingTables = {
  tc: [
    ...marked('D', '332'),
    ...marked('P', '367 368 370 371 382 383 387 781 784'),
    ...marked('T', '364'),
    ...marked('C', '388'),
    ...marked('W', '390'),
  ],
};
