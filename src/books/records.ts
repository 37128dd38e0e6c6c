// Short ways to write a book's accounts and TCs as table records.
import type { TableRecord } from '../tables/definition';

export type Origin = 'published' | 'starter';

export function accounts(
  origin: Origin,
  type: string,
  rows: readonly (readonly [string, string, TableRecord?])[],
): TableRecord[] {
  return rows.map(([code, title, more]) => ({ code, title, type, origin, ...more }));
}

/** `pairs` is written `9000/3021, , , 5350/6150`. A blank side takes the keyed account. */
export function tc(code: string, title: string, pairs: string, ...columns: TableRecord[]): TableRecord {
  const sides = pairs.split(',').flatMap((pair, index) => {
    const [debit = '', credit = ''] = pair.trim().split('/');
    return [
      [`debit${index + 1}`, debit],
      [`credit${index + 1}`, credit],
    ];
  });
  return Object.assign(
    { code, title, origin: 'starter' },
    Object.fromEntries(sides) as TableRecord,
    ...columns,
  ) as TableRecord;
}

/** The same postings to the appropriation, agency budget, grant and project files. */
export function budgetFiles(postings: string): TableRecord {
  return {
    appropriation_postings: postings,
    agency_budget_postings: postings,
    grant_postings: postings,
    project_postings: postings,
  };
}

export type StartingTables = Readonly<Record<string, readonly TableRecord[]>>;

/** Joins the records that each subsystem brings. One with an earlier record's code adds to its columns. */
export function together(...parts: readonly StartingTables[]): StartingTables {
  const tables = new Map<string, Map<string | undefined, TableRecord>>();
  for (const [table, records] of parts.flatMap((part) => Object.entries(part))) {
    const byCode = tables.get(table) ?? new Map<string | undefined, TableRecord>();
    tables.set(table, byCode);
    for (const record of records) byCode.set(record.code, { ...byCode.get(record.code), ...record });
  }
  return Object.fromEntries([...tables].map(([table, byCode]) => [table, [...byCode.values()]]));
}
