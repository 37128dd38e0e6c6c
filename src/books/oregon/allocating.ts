import type { AllocatingRules } from '../../allocating/rules';
import type { StartingTables } from '../records';

export const ALLOCATING: AllocatingRules = {};

export const ALLOCATING_RECORDS: StartingTables = {};
