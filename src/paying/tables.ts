import type { TableDefinition } from '../tables/definition';

export const PAYING_TABLES: readonly TableDefinition[] = [];
