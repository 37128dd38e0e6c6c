import type { CollectingRules } from '../../collecting/rules';
import type { StartingTables } from '../records';

export const COLLECTING: CollectingRules = {};

export const COLLECTING_RECORDS: StartingTables = {};
