import type { BatchResult } from '../../src/api/batches';
import { cents, groupedDecimal } from '../../src/money/cents';
import { counted } from '../../src/words';

const OUTCOMES: Readonly<Record<BatchResult['status'], string>> = {
  posted: 'is posted',
  held: 'is held, and has not posted',
  released: 'is released, and waits for the cycle or the check writer',
  suspended: 'has errors, and waits in suspense',
  deleted: 'was deleted',
  valid: 'passed every edit',
  refused: 'was refused',
};

export function outcomeText({
  batch,
  status,
  awaiting_release,
  count,
  amount,
}: Pick<BatchResult, 'batch' | 'status' | 'awaiting_release' | 'count' | 'amount'>): string {
  const outcome =
    status === 'held' && awaiting_release ? 'waits for a second person to release it' : OUTCOMES[status];
  return `Batch ${batch} ${outcome}: ${counted(count, 'line')}, ${groupedDecimal(cents(amount))}.`;
}
