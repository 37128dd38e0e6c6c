import type { TableDefinition } from '../tables/definition';

export const CLOSING_TABLES: readonly TableDefinition[] = [];
