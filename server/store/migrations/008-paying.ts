import type { Migration } from '../define';

export const paying: Migration = () => Promise.resolve();
