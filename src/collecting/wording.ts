// Words that the pane, the command line and the cycle share.
import type { PostedRun, ProcessName } from '../api/collecting';
import { cents, groupedDecimal } from '../money/cents';

export const PROCESS_WORDS = {
  interest: { title: 'Interest and late fees', one: 'charge', many: 'charges', done: 'posted' },
  collections: {
    title: 'Transfer to collections',
    one: 'receivable',
    many: 'receivables',
    done: 'transferred',
  },
  billing: {
    title: 'Grant and project billing',
    one: 'bill or credit',
    many: 'bills and credits',
    done: 'posted',
  },
} as const satisfies Record<ProcessName, unknown>;

export function countText(
  process: ProcessName,
  { count, amount }: Pick<PostedRun, 'count' | 'amount'>,
): string {
  const { one, many } = PROCESS_WORDS[process];
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many} for ${groupedDecimal(cents(amount))}`;
}

export function postedText(process: ProcessName, run: PostedRun): string {
  const { done } = PROCESS_WORDS[process];
  if (run.count === 0) return `Nothing was ${done}.`;
  return `${countText(process, run)} ${done}${run.batches.length > 0 ? `, in batch ${run.batches.join(', ')}` : ''}.`;
}
