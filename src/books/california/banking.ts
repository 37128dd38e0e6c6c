import type { BankingRules } from '../../banking/rules';
import type { StartingTables } from '../records';

export const BANKING: BankingRules = {};

export const BANKING_RECORDS: StartingTables = {};
