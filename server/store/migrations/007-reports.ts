import type { Migration } from '../define';

export const reports: Migration = () => Promise.resolve();
