// A table's records as lists, sheets and exports give them.
import { writtenYear } from '../tags/written-value';
import { isPurged, keptByYear, type TableDefinition, type TableRecord } from './definition';
import type { Tables } from './tables';

export interface Listing {
  /** Blank lists every year. */
  readonly year?: string;
  /** Words that must each stand somewhere in the record. */
  readonly search?: string;
  readonly purged?: 'no' | 'yes' | 'too';
}

/** Each record with its key, in key order. */
export function listRecords(
  tables: Tables,
  definition: TableDefinition,
  { year = '', search = '', purged = 'no' }: Listing = {},
): [string, TableRecord][] {
  const inYear = keptByYear(definition) ? writtenYear(year.trim()) : '';
  const words = search.toUpperCase().split(/\s+/).filter(Boolean);
  const searched = definition.columns.filter(({ kind }) => kind !== 'choice').map(({ name }) => name);
  const holdsWords = (record: TableRecord) => {
    const text = searched
      .map((name) => record[name] ?? '')
      .join(' ')
      .toUpperCase();
    return words.every((word) => text.includes(word));
  };
  return [...tables.byKey(definition.name)]
    .filter(([, record]) => inYear === '' || record.year === inYear)
    .filter(([, record]) => purged === 'too' || isPurged(record) === (purged === 'yes'))
    .filter(([, record]) => words.length === 0 || holdsWords(record))
    .sort(([a], [b]) => (a < b ? -1 : 1));
}
