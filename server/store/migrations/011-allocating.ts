import type { Migration } from '../define';

export const allocating: Migration = () => Promise.resolve();
