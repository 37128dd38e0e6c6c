import type { BatchSummary } from '../../src/api/batches';

export const STATUS_TITLES = {
  awaiting: 'Waiting for release',
  held: 'Held',
  suspended: 'In error suspense',
  released: 'Released, not posted',
  posted: 'Posted',
  deleted: 'Deleted',
} as const;

export type Standing = keyof typeof STATUS_TITLES;

export const standingOf = ({
  status,
  awaiting_release,
}: Pick<BatchSummary, 'status' | 'awaiting_release'>): Standing => (awaiting_release ? 'awaiting' : status);
