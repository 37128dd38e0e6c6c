import type { Migration } from '../define';

export const cycle: Migration = () => Promise.resolve();
