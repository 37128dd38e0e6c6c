// Matches whatever the bank has reported with whatever has posted. It is safe to repeat.
import type { BankMatching } from '../../src/api/banking';
import { plainDecimal, sum } from '../../src/money/cents';
import type { StepRecord } from '../cycle/step';
import { requireRole, type Context } from '../site';
import { insertRows } from '../store/insert-rows';
import type { BankItemRow } from '../store/migrations/010-banking';
import { clearChecks } from './clear-checks';
import { matchDeposits } from './deposits/release';
import { unmatchedItems } from './deposits/waiting-deposits';

const MOST_FINDINGS = 1000;

interface MatchOptions {
  /** An import's new items. They are stored here, once, with what they matched. */
  readonly fresh?: readonly BankItemRow[];
  readonly record?: StepRecord;
}

export async function matchBankItems(
  context: Context,
  { fresh = [], record = { batches: [], findings: [] } }: MatchOptions = {},
): Promise<BankMatching> {
  requireRole(context, 'treasury');
  const stored = await unmatchedItems(context);
  const items = [...stored, ...fresh.filter(({ date }) => date <= context.today)];
  const { cleared, findings } = await clearChecks(context, items, fresh[0]?.number ?? Infinity);
  const releases = await matchDeposits(
    context,
    record,
    items.filter(({ payment }) => payment === ''),
  );
  const taken = stored.filter((item) => item.payment !== '' || item.release_number > 0);
  await insertRows(context, 'bank_item', [...taken, ...fresh], ['org', 'number']);
  const matched = releases.filter(({ status }) => status === 'Y');
  // A cash entry that is refused holds up only its own deposit.
  const held = record.findings.map((found) => ({ ...found, severity: 'warning' as const }));
  return {
    released: matched.length,
    released_amount: plainDecimal(sum(matched.map(({ book }) => book))),
    cleared,
    findings: [...held, ...findings].slice(0, MOST_FINDINGS),
  };
}
