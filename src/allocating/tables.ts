import type { TableDefinition } from '../tables/definition';

export const ALLOCATING_TABLES: readonly TableDefinition[] = [];
