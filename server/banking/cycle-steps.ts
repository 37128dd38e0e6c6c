import { matchingText } from '../../src/banking/wording';
import { lastRun } from '../cycle/runs';
import type { Step } from '../cycle/step';
import { lastNumber } from './bank-store';
import { matchBankItems } from './match';

/** It also marks what has been imported and released since the run before, for this run's control report. */
const matchingStep: Step['run'] = async (context, record) => {
  const { store, org } = context;
  const matching =
    (await lastNumber(context, 'bank_import')) > 0 ? await matchBankItems(context, { record }) : undefined;
  const run = (await lastRun(context))?.number ?? 0;
  for (const table of ['bank_import', 'deposit_release'] as const)
    await store.db.updateTable(table).set({ run }).where('org', '=', org).where('run', '=', 0).execute();
  return matching && matching.released + matching.cleared > 0 ? [matchingText(matching)] : [];
};

export const BANKING_STEPS: readonly Step[] = [
  { id: 'bank', title: 'Deposits and paid checks', run: matchingStep },
];
