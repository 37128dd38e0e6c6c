import type { ClosingRules } from '../../closing/rules';
import type { StartingTables } from '../records';

export const CLOSING: ClosingRules = {};

export const CLOSING_RECORDS: StartingTables = {};
