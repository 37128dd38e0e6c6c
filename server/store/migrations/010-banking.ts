import type { Migration } from '../define';

export const banking: Migration = () => Promise.resolve();
