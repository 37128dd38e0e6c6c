import type { TableDefinition } from '../tables/definition';

export const BANKING_TABLES: readonly TableDefinition[] = [];
