import type { ProcessName } from '../../src/api/collecting';
import { billCosts } from './billing/billing';
import { chargeInterest } from './interest/charges';
import { transferToCollections } from './interest/delinquency';
import type { Process } from './process';

export const PROCESS_OF: Readonly<Record<ProcessName, Process>> = {
  interest: chargeInterest,
  collections: transferToCollections,
  billing: billCosts,
};
