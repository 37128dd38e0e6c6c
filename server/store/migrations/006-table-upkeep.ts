import type { Migration } from '../define';

export const tableUpkeep: Migration = () => Promise.resolve();
