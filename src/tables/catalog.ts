// Every table, in an order in which each refers only to those before it.
import { BANKING_TABLES } from '../banking/tables';
import { ALLOCATING_TABLES } from '../allocating/tables';
import { COLLECTING_TABLES } from '../collecting/tables';
import { PAYING_TABLES } from '../paying/tables';
import { isPurged, keptByYear, type TableDefinition, type TableRecord } from './definition';
import { account } from './definitions/account';
import {
  category,
  checkMessage,
  federalCatalog,
  fund,
  fundSource,
  location,
  method,
  object,
  pcaActivity,
  projectNumber,
  reference,
  source,
  subsidiary,
} from './definitions/descriptors';
import { appropriation, budgetSequence, index, pca } from './definitions/funding';
import { program, section } from './definitions/hierarchies';
import { grant, project } from './definitions/projects';
import { recurring } from './definitions/recurring';
import { tc } from './definitions/tc';
import { vendor } from './definitions/vendor';
import type { Tables } from './tables';

/** By the heading that they are listed under. */
export const SUBSYSTEM_TABLES: Readonly<Record<string, readonly TableDefinition[]>> = {
  Paying: PAYING_TABLES,
  Collecting: COLLECTING_TABLES,
  Banking: BANKING_TABLES,
  'Month end': ALLOCATING_TABLES,
};

export const TABLES: readonly TableDefinition[] = [
  account,
  tc,
  fundSource,
  method,
  fund,
  category,
  object,
  source,
  location,
  pcaActivity,
  subsidiary,
  checkMessage,
  program,
  section,
  reference,
  federalCatalog,
  projectNumber,
  project,
  grant,
  appropriation,
  pca,
  index,
  budgetSequence,
  vendor,
  recurring,
  ...Object.values(SUBSYSTEM_TABLES).flat(),
];

const BY_NAME = new Map(TABLES.map((definition) => [definition.name, definition]));

export function tableNamed(name: string): TableDefinition | undefined {
  return BY_NAME.get(name);
}

const codeIndexes = new WeakMap<ReadonlyMap<string, TableRecord>, Map<string, TableRecord>>();

/** For a table whose key holds more than the year and the code: the first record of each. */
function byCode(tables: Tables, definition: TableDefinition): Map<string, TableRecord> {
  const records = tables.byKey(definition.name);
  let known = codeIndexes.get(records);
  if (!known) {
    known = new Map();
    for (const record of [...records.values()].reverse())
      known.set(`${keptByYear(definition) ? record.year : ''}|${record.code}`, record);
    codeIndexes.set(records, known);
  }
  return known;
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
  if (definition.key.length === 1) return tables.get(table, code);
  if (!keptByYear(definition)) return byCode(tables, definition).get(`|${code}`);
  return definition.key.length === 2
    ? tables.get(table, year, code)
    : byCode(tables, definition).get(`${year}|${code}`);
}

/** A table's records, for one year where it is kept by year. Purged ones are left out. */
export function recordsFor(tables: Tables, table: string, year: string | number): TableRecord[] {
  const definition = BY_NAME.get(table);
  const byYear = definition !== undefined && keptByYear(definition);
  return tables.all(table).filter((record) => (byYear ? record.year === String(year) : !isPurged(record)));
}

export function titleOf(table: string, record: TableRecord | undefined): string {
  return record?.[BY_NAME.get(table)?.titleColumn ?? 'title'] ?? '';
}
