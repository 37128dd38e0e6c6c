// Every table, in an order in which each refers only to those before it.
import { keptByYear, type TableDefinition, type TableRecord } from './definition';
import { account } from './definitions/account';
import {
  checkMessage,
  fund,
  fundSource,
  location,
  method,
  object,
  pcaActivity,
  source,
  subsidiary,
} from './definitions/descriptors';
import { appropriation, budgetSequence, index, pca } from './definitions/funding';
import { grant, project } from './definitions/projects';
import { recurring } from './definitions/recurring';
import { tc } from './definitions/tc';
import { vendor } from './definitions/vendor';
import type { Tables } from './tables';

export const TABLES: readonly TableDefinition[] = [
  account,
  tc,
  fundSource,
  method,
  fund,
  object,
  source,
  location,
  pcaActivity,
  subsidiary,
  checkMessage,
  project,
  grant,
  appropriation,
  pca,
  index,
  budgetSequence,
  vendor,
  recurring,
];

const BY_NAME = new Map(TABLES.map((definition) => [definition.name, definition]));

export function tableNamed(name: string): TableDefinition | undefined {
  return BY_NAME.get(name);
}

/** Finds a code whether or not its table is kept by year. */
export function recordFor(
  tables: Tables,
  table: string,
  code: string,
  year: string | number,
): TableRecord | undefined {
  const definition = BY_NAME.get(table);
  if (!definition) return undefined;
  if (keptByYear(definition)) return tables.get(table, year, code);
  if (definition.key.length === 1) return tables.get(table, code);
  return tables.all(table).find((record) => record.code === code);
}

/** A table's records, for one year where it is kept by year. */
export function recordsFor(tables: Tables, table: string, year: string | number): TableRecord[] {
  const definition = BY_NAME.get(table);
  const records = tables.all(table);
  return definition && keptByYear(definition)
    ? records.filter((record) => record.year === String(year))
    : records;
}

export function titleOf(table: string, record: TableRecord | undefined): string {
  return record?.[BY_NAME.get(table)?.titleColumn ?? 'title'] ?? '';
}
