import type { TableDefinition } from '../tables/definition';

export const COLLECTING_TABLES: readonly TableDefinition[] = [];
