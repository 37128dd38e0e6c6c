import type { Migration } from '../define';

export const collecting: Migration = () => Promise.resolve();
