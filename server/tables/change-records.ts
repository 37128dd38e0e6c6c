// Adds, changes and deletes table records by key: all of them, or none.
import type { TableFinding, TableResult, TableRow, Way } from '../../src/api/tables';
import { isFatal } from '../../src/edits/finding';
import { tableNamed, TABLES } from '../../src/tables/catalog';
import { isPurged, type TableDefinition } from '../../src/tables/definition';
import { refusal } from '../refusal';
import { needLocks, requireRole, type Context } from '../site';
import { dropBankChanges, requestBankChanges } from '../users/bank-changes';
import { usersOf } from './journal-use';
import { requireKeyInUse } from './key-in-use';
import { planChanges, type Plan, type PlanOptions } from './plan-changes';
import { loadTables, writeRecords } from './table-store';

const MOST_PREVIEWED = 100;

export interface ChangeOptions extends PlanOptions {
  readonly dryRun?: boolean;
  readonly way?: Way;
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
  const orgs = await usersOf(context, definition);
  for (const org of orgs) requireRole({ actor: context.actor, org }, 'tables');
  needLocks(context, orgs);
}

export function nothingDone(findings: readonly TableFinding[]): TableResult {
  return { added: 0, changed: 0, deleted: 0, unchanged: 0, waiting: 0, findings: [...findings] };
}

export function resultOf({ writes, bankChanges, unchanged, findings }: Plan, preview: boolean): TableResult {
  const added = writes.filter(({ before }) => !before);
  const changed = writes.filter(({ before, after }) => before && after);
  const deleted = writes.filter(({ after }) => !after);
  const changes = [added, changed, deleted]
    .flatMap((kind) => kind.slice(0, MOST_PREVIEWED))
    .map(({ definition, key, before = null, after }) => ({ table: definition.name, key, before, after }));
  return {
    added: added.length,
    changed: changed.length,
    deleted: deleted.length,
    unchanged,
    waiting: bankChanges.length,
    findings: [...findings],
    ...(preview && { changes }),
  };
}

/** With a fatal finding nothing is stored, and the counts are zero. */
export async function changeRecords(
  context: Context,
  table: string,
  rows: readonly TableRow[],
  { dryRun = false, way, ...options }: ChangeOptions = {},
): Promise<TableResult> {
  const definition = requireTable(table);
  await claim(context, definition);
  const plan = await planChanges(context, definition, await loadTables(context), rows, options);
  if (plan.findings.some(isFatal)) return nothingDone(plan.findings);
  if (!dryRun) {
    if (plan.writes.some(({ changedSecrets, secrets }) => changedSecrets.some((name) => secrets?.[name])))
      await requireKeyInUse(context);
    await writeRecords(context, plan.writes, { way, onProgress: options.onProgress });
    const gone = plan.writes
      .filter(({ after }) => (!after || isPurged(after)) && definition.name === 'vendor')
      .map(({ key }) => key);
    if (gone.length > 0) await dropBankChanges(context, gone);
    if (plan.bankChanges.length > 0) await requestBankChanges(context, plan.bankChanges);
  }
  return resultOf(plan, dryRun);
}
