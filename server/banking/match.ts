// Matches whatever the bank has reported with whatever has posted. It is safe to repeat.
import type { BankMatching } from '../../src/api/banking';
import { plainDecimal, sum } from '../../src/money/cents';
import type { StepRecord } from '../cycle/step';
import { requireRole, type Context } from '../site';
import { clearChecks } from './clear-checks';
import { matchDeposits } from './deposits/release';

const MOST_FINDINGS = 1000;

interface MatchOptions {
  /** The first bank item that is new. */
  readonly firstItem?: number;
  readonly record?: StepRecord;
}

export async function matchBankItems(
  context: Context,
  { firstItem = Infinity, record = { batches: [], findings: [] } }: MatchOptions = {},
): Promise<BankMatching> {
  requireRole(context, 'treasury');
  const { cleared, findings } = await clearChecks(context, firstItem);
  const matched = (await matchDeposits(context, record)).filter(({ status }) => status === 'Y');
  // A cash entry that is refused holds up only its own deposit.
  const held = record.findings.map((found) => ({ ...found, severity: 'warning' as const }));
  return {
    released: matched.length,
    released_amount: plainDecimal(sum(matched.map(({ book }) => book))),
    cleared,
    findings: [...held, ...findings].slice(0, MOST_FINDINGS),
  };
}
