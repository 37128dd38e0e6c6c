// What one typed row asks of its table, before any other record is looked at.
import type { TableRow } from '../../src/api/tables';
import { finding, type Finding } from '../../src/edits/finding';
import {
  differingColumns,
  keyText,
  type TableDefinition,
  type TableRecord,
} from '../../src/tables/definition';
import { readRecord } from '../../src/tables/read-record';
import type { Context } from '../site';
import type { LaterChange } from './activity';
import { maskSecrets } from './record-secrets';
import type { RecordWrite } from './table-store';

export interface PlannedWrite extends RecordWrite {
  /** Null for a record whose row was removed from a sheet. */
  readonly row: number | null;
  readonly changedSecrets: readonly string[];
}

export interface Stored {
  readonly key: string;
  readonly before: TableRecord | undefined;
  readonly sealed: TableRecord | undefined;
  /** Set when the record has changed since the row was read. */
  readonly later: LaterChange | undefined;
}

/** With neither, the row leaves the record as it is. */
export interface RowPlan {
  readonly write?: PlannedWrite;
  readonly findings?: readonly Finding[];
}

function overtaken(
  definition: TableDefinition,
  key: string,
  now: TableRecord | undefined,
  later: LaterChange,
): RowPlan {
  const { seen, user } = later;
  const value = (text: string | undefined) => (text ? `"${text}"` : 'blank');
  const differences = differingColumns(definition, seen, now).map(
    ({ name, title }) => ` ${title} was ${value(seen?.[name])}, and is now ${value(now?.[name])}.`,
  );
  const [verb, detail] = !now ? ['deleted', ''] : !seen ? ['added', ''] : ['changed', differences.join('')];
  const message = `${user} ${verb} ${keyText(key)} after you read it.${detail}`;
  return {
    findings: [
      finding('Q05', message, { field: 'code', remedy: 'Read the record again, then repeat your change.' }),
    ],
  };
}

export function planDeletion(
  definition: TableDefinition,
  row: number | null,
  { key, before, later }: Stored,
): RowPlan {
  if (!before && later?.seen) return {};
  if (!before)
    return { findings: [finding('D05', `${keyText(key)} is not in the table.`, { field: 'code' })] };
  if (later) return overtaken(definition, key, before, later);
  return { write: { definition, key, row, before, after: null, changedSecrets: [] } };
}

export function planRow(
  { book, site }: Context,
  definition: TableDefinition,
  { row, values, action }: TableRow,
  stored: Stored,
): RowPlan {
  const { key, before, later } = stored;
  if (action === 'delete') return planDeletion(definition, row, stored);
  if (action === 'add' && before)
    return { findings: [finding('D04', `${keyText(key)} is in the table already.`, { field: 'code' })] };
  const same = (one: TableRecord | undefined, other: TableRecord) =>
    one !== undefined && differingColumns(definition, one, other).length === 0;

  // A row that comes back as it was read asks for nothing, whatever others have done since.
  if (later?.seen && action !== 'add') {
    if (same(later.seen, readRecord(book, definition, values, later.seen).record)) return {};
    if (!before) return overtaken(definition, key, before, later);
  }
  if (action === 'change' && !before)
    return { findings: [finding('D06', `${keyText(key)} is not in the table.`, { field: 'code' })] };

  const read = readRecord(book, definition, values, before);
  if (read.findings.length > 0) return { findings: read.findings };
  const { record, sealed, changed, findings } = maskSecrets(
    site.secrets,
    definition,
    read.record,
    before,
    stored.sealed,
  );
  if (findings.length === 0 && changed.length === 0 && same(before, record)) return {};
  if (later && before) return overtaken(definition, key, before, later);
  if (findings.length > 0) return { findings };
  return { write: { definition, key, row, before, after: record, secrets: sealed, changedSecrets: changed } };
}
