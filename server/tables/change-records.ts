// Adds and changes table records by key: all of them, or none.
import { finding, inRowOrder, isFatal, type Finding } from '../../src/edits/finding';
import { renewSuggestions } from '../../src/edits/suggestion';
import { tableNamed, TABLES } from '../../src/tables/catalog';
import { recordKey, type TableDefinition, type TableRecord } from '../../src/tables/definition';
import { readRecord, relationFindings } from '../../src/tables/read-record';
import { listOrganizations } from '../organizations/organizations';
import { refusal } from '../refusal';
import { needLocks, requireRole, type Context } from '../site';
import { maskOf } from './secret-box';
import { loadTables, sealedSecrets, writeRecords, type RecordWrite } from './table-store';

/** A column that is left out keeps its stored value. A blank one is cleared, or takes its default. */
export interface TypedRecord {
  readonly row: number;
  readonly values: TableRecord;
}

export interface TableResult {
  readonly added: number;
  readonly changed: number;
  readonly unchanged: number;
  readonly findings: readonly Finding[];
}

export function requireTable(name: string): TableDefinition {
  const definition = tableNamed(name.trim().toLowerCase().replaceAll('-', '_'));
  if (!definition)
    throw refusal('Q01', `There is no table "${name}".`, {
      remedy: `Use one of ${TABLES.map((table) => table.name).join(', ')}.`,
    });
  return definition;
}

/** A site table is every organization's, so changing it takes the right, and the lock, in each. */
async function claim(context: Context, definition: TableDefinition): Promise<void> {
  const orgs =
    definition.scope === 'site'
      ? (await listOrganizations(context.store)).map(({ code }) => code)
      : [context.org];
  for (const org of orgs) requireRole({ actor: context.actor, org }, 'tables');
  needLocks(context, orgs);
}

/** Seals new secrets and masks them in the record. A mask that comes back keeps the stored secret. */
function withSecrets(
  { site }: Context,
  write: RecordWrite,
  stored: TableRecord | undefined,
): RecordWrite & { secretChanged: boolean } {
  const after = { ...write.after };
  const secrets: Record<string, string> = {};
  let secretChanged = false;
  for (const { name } of write.definition.columns.filter((column) => column.secret)) {
    const [typed, sealed] = [after[name], stored?.[name]];
    if (!typed) continue;
    const kept =
      sealed !== undefined && (typed === write.before?.[name] || typed === site.secrets.open(sealed));
    secrets[name] = kept ? sealed : site.secrets.seal(typed);
    after[name] = kept ? (write.before?.[name] ?? '') : maskOf(typed);
    secretChanged ||= !kept;
  }
  return { ...write, after, secrets: Object.keys(secrets).length > 0 ? secrets : undefined, secretChanged };
}

export async function changeRecords(
  context: Context,
  table: string,
  typed: readonly TypedRecord[],
  { dryRun = false } = {},
): Promise<TableResult> {
  const { book } = context;
  const definition = requireTable(table);
  await claim(context, definition);
  const stored = await loadTables(context);
  const findings: Finding[] = [];
  const read = new Map<string, RecordWrite & { row: number; after: TableRecord }>();

  for (const { row, values } of typed) {
    const key = recordKey(
      definition,
      readRecord(
        book,
        {
          ...definition,
          columns: definition.columns.filter((column) => definition.key.includes(column.name)),
        },
        values,
      ).record,
    );
    const before = stored.get(definition.name, key);
    const { record, findings: own } = readRecord(book, definition, { ...before, ...values });
    const strayMask = definition.columns.find(
      ({ name, secret }) => secret && record[name]?.includes('*') && record[name] !== before?.[name],
    );
    if (strayMask)
      own.push(
        finding('V02', `${strayMask.title} is a mask, and not that of the stored value.`, {
          field: strayMask.name,
        }),
      );
    const twin = read.get(key);
    if (twin && own.length === 0)
      own.push(
        finding('V04', `${key.replaceAll('|', ' ')} is also on row ${twin.row}.`, {
          field: definition.key.at(-1),
        }),
      );
    if (own.length === 0) read.set(key, { definition, key, before, after: record, row });
    findings.push(...own.map((found) => ({ ...found, row })));
  }

  const tables = stored.with(
    [...read.values()].map(({ key, after }) => ({ table: definition.name, key, record: after })),
  );
  renewSuggestions(tables);
  for (const { row, before, after } of read.values()) {
    findings.push(
      ...relationFindings(definition, after, { book, tables, before }).map((found) => ({ ...found, row })),
    );
  }
  if (findings.some(isFatal)) return { added: 0, changed: 0, unchanged: 0, findings: inRowOrder(findings) };

  const sealed = await sealedSecrets(
    context,
    definition.name,
    [...read.values()].filter((write) => write.before).map((write) => write.key),
  );
  const writes = [...read.values()]
    .map((write) => withSecrets(context, write, sealed.get(write.key)))
    .filter(
      ({ before, after, secretChanged }) => secretChanged || JSON.stringify(before) !== JSON.stringify(after),
    );
  if (!dryRun) await writeRecords(context, writes);
  const added = writes.filter((write) => !write.before).length;
  return {
    added,
    changed: writes.length - added,
    unchanged: read.size - writes.length,
    findings: inRowOrder(findings),
  };
}
