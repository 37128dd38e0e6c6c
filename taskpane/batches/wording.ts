import type { BatchSummary } from '../../src/api/batches';

export const counted = (count: number, thing: string) => `${count.toLocaleString('en-US')} ${thing}${count === 1 ? '' : 's'}`;

export const capitalized = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export const momentText = (at: string) => new Date(at).toLocaleString('en-US', { dateStyle: 'medium', timeStyle: 'short' });

export const STATUS_TITLES = {
  awaiting: 'Waiting for release',
  held: 'Held',
  suspended: 'In error suspense',
  released: 'Waiting for the cycle',
  posted: 'Posted',
  deleted: 'Deleted',
} as const;

export type Standing = keyof typeof STATUS_TITLES;

export const standingOf = ({ status, awaiting_release }: Pick<BatchSummary, 'status' | 'awaiting_release'>): Standing =>
  awaiting_release ? 'awaiting' : status;
