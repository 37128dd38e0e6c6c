import type { PayingRules } from '../../paying/rules';
import type { StartingTables } from '../records';

export const PAYING: PayingRules = {};

export const PAYING_RECORDS: StartingTables = {};
