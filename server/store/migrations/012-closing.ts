import type { Migration } from '../define';

export const closing: Migration = () => Promise.resolve();
