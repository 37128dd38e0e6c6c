import type { BatchResult } from '../../src/api/batches';
import { cents, groupedDecimal } from '../../src/money/cents';
import { findingsText, type Terminal } from './terminal';

export function showBatchResult(terminal: Terminal, result: BatchResult): void {
  const { batch, status, count, amount, repeated, findings } = result;
  const what = `${count} ${count === 1 ? 'line' : 'lines'}, ${groupedDecimal(cents(amount))}`;
  const summary = `${batch ? `Batch ${batch}` : 'The batch'} ${repeated ? 'was already' : 'is'} ${status}: ${what}.`;
  terminal.show({ batch, status, count, amount, repeated, findings }, findingsText(findings) + summary);
  if (status === 'refused') terminal.exitCode = 1;
}
