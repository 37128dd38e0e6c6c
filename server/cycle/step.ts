// What a step of the cycle is, and what it leaves on the run's record.
import type { BatchResult } from '../../src/api/batches';
import type { Finding } from '../../src/edits/finding';
import { cents, groupedDecimal, type Cents } from '../../src/money/cents';
import type { BatchLine } from '../../src/posting/line';
import type { Context } from '../site';
import type { CycleBatchRow } from '../store/migrations/005-cycle';

export type HandledBatch = Omit<
  CycleBatchRow,
  'org' | 'run' | 'step' | 'findings' | `suspended_${string}`
> & {
  readonly findings: readonly Finding[];
  readonly suspended: readonly BatchLine[];
};

export interface StepRecord {
  readonly batches: HandledBatch[];
  /** Why lines that are in no batch have to wait. */
  readonly findings: Finding[];
}

export interface Step {
  readonly id: string;
  readonly title: string;
  /** Runs in one transaction with its record, and must be safe to repeat. It gives sentences that say what was done. */
  readonly run: (context: Context, record: StepRecord) => Promise<string[]>;
}

export const linesFor = (count: number, amount: Cents) =>
  `${count.toLocaleString('en-US')} ${count === 1 ? 'line' : 'lines'} for ${groupedDecimal(amount)}`;

export function recordGenerated(record: StepRecord, source: string, result: BatchResult): void {
  const { batch, status, count, findings } = result;
  const [amount, posted] = [cents(result.amount), status === 'posted'];
  if (batch)
    record.batches.push({
      batch,
      source,
      status,
      count,
      amount,
      findings,
      suspended: [],
      posted_count: posted ? count : 0,
      posted_amount: posted ? amount : 0n,
    });
}
