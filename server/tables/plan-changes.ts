// Works out what rows would do to a table, and all that is wrong with them. It stores nothing.
import type { TableChanges, TableFinding, TableRow } from '../../src/api/tables';
import { finding, isFatal, type Finding } from '../../src/edits/finding';
import { renewSuggestions } from '../../src/edits/suggestion';
import {
  asPurged,
  differingColumns,
  isPurged,
  keyText,
  type TableDefinition,
} from '../../src/tables/definition';
import { relationFindings, typedKey } from '../../src/tables/read-record';
import type { Tables } from '../../src/tables/tables';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { laterChanges, type LaterChange } from './activity';
import { isBankColumn, withBankOf, type BankChange } from './bank-account';
import { journalUse } from './journal-use';
import { planDeletion, planRow, type PlannedWrite, type RowPlan } from './plan-row';
import { inBlocks, type OnProgress } from './progress';
import { hasSecrets, withoutLongNumbers } from './record-secrets';
import { sealedSecrets, tableVersion } from './table-store';
import { usesOf } from './uses';

export interface PlanOptions extends Pick<TableChanges, 'seenAt' | 'deleteMissing'> {
  readonly onProgress?: OnProgress;
}

export interface Plan {
  /** Those of the rows that have no fatal finding. */
  readonly writes: readonly PlannedWrite[];
  readonly bankChanges: readonly BankChange[];
  readonly unchanged: number;
  readonly findings: readonly TableFinding[];
}

type Report = (place: Pick<PlannedWrite, 'row' | 'key'>, findings: readonly Finding[]) => void;

async function changesAfter(
  context: Context,
  definition: TableDefinition,
  { seenAt, deleteMissing }: PlanOptions,
) {
  if (seenAt === undefined) {
    if (deleteMissing)
      throw refusal('Q02', 'deleteMissing needs seenAt, the version that the rows were read at.');
    return new Map<string, LaterChange>();
  }
  if (seenAt > (await tableVersion(context.store)))
    throw refusal('Q05', 'The rows were read from a later state of the books than the one here.', {
      remedy: 'Pull the table again.',
    });
  return laterChanges(context, definition, seenAt);
}

async function reportFixedColumns(
  context: Context,
  definition: TableDefinition,
  writes: readonly PlannedWrite[],
  report: Report,
): Promise<void> {
  const fixed = { ...definition, columns: definition.columns.filter((column) => column.fixedOnceUsed) };
  const moving = writes.filter(
    ({ before, after }) =>
      before &&
      after &&
      differingColumns(fixed, before, after).length > 0 &&
      !definition.freeOfHistory?.(before),
  );
  const used = await journalUse(
    context,
    definition,
    moving.flatMap(({ before }) => (before ? [before] : [])),
  );
  for (const write of moving) {
    const { key, before, after } = write;
    const use = before && used.get(before);
    if (!use) continue;
    report(
      write,
      differingColumns(fixed, before, after).map(({ name, title }) =>
        finding(
          'V07',
          `${title} must stay ${before[name]}: ${keyText(key)} was posted to on ${use.lastUsed}.`,
          { field: name },
        ),
      ),
    );
  }
}

/** Gives the deletions that become purges, so that posted lines keep the record's name. */
async function reportUses(
  context: Context,
  definition: TableDefinition,
  writes: readonly PlannedWrite[],
  tables: Tables,
  report: Report,
): Promise<Set<PlannedWrite>> {
  const purges = new Set<PlannedWrite>();
  const deletions = writes.filter(({ after }) => !after);
  const used = await usesOf(
    context,
    definition,
    deletions.flatMap(({ before }) => (before ? [before] : [])),
    tables,
  );
  for (const write of deletions) {
    const { before, key } = write;
    const uses = before && used.get(before);
    if (!uses) continue;
    if (uses.onlyHistory && definition.freeOfHistory?.(before) && !isPurged(before)) {
      purges.add(write);
      const message = `${keyText(key)} is purged: it leaves the lists, and still gives its name to ${uses.phrases[0]}.`;
      report(write, [finding('V12', message, { field: 'code' })]);
      continue;
    }
    const code = (uses.hasLowerLevels ? definition.parentFault : undefined) ?? 'V05';
    const message = `${keyText(key)} cannot be deleted. It is used by ${uses.phrases.join('; ')}.`;
    report(write, [finding(code, message, { field: 'code' })]);
  }
  return purges;
}

/** `stored` is the organization's tables, or what earlier steps of the same work would make of them. */
export async function planChanges(
  context: Context,
  definition: TableDefinition,
  stored: Tables,
  rows: readonly TableRow[],
  options: PlanOptions = {},
): Promise<Plan> {
  const { book } = context;
  const records = stored.byKey(definition.name);
  const secret = hasSecrets(definition);
  const keyed = rows.map((typed) => ({ typed, key: typedKey(book, definition, typed.values) }));
  const later = await changesAfter(context, definition, options);
  const touched = options.deleteMissing ? [...records.keys()] : keyed.map(({ key }) => key);
  const sealed = await sealedSecrets(
    context,
    definition.name,
    touched.filter((key) => secret && records.has(key)),
  );
  const storedAt = (key: string) => ({
    key,
    before: records.get(key),
    sealed: sealed.get(key),
    later: later.get(key),
  });

  const findings: TableFinding[] = [];
  const report: Report = ({ row, key }, found) => {
    for (const one of found)
      findings.push({ ...one, row, key, message: secret ? withoutLongNumbers(one.message) : one.message });
  };
  const planned: PlannedWrite[] = [];
  let unchanged = 0;
  const take = (row: number | null, key: string, plan: RowPlan) => {
    if (plan.write) planned.push(plan.write);
    else if (plan.findings) report({ row, key }, plan.findings);
    else unchanged++;
  };

  const keyColumns = definition.columns.filter(
    ({ name, required }) => required && definition.key.includes(name),
  );
  const rowOfKey = new Map<string, number>();
  await inBlocks(keyed, 'Read', options.onProgress, (block) => {
    for (const { typed, key } of block) {
      const twin = keyColumns.every(({ name }) => typed.values[name]) ? rowOfKey.get(key) : undefined;
      const plan =
        twin === undefined
          ? planRow(context, definition, typed, storedAt(key))
          : { findings: [finding('V04', `${keyText(key)} is also on row ${twin}.`, { field: 'code' })] };
      rowOfKey.set(key, twin ?? typed.row);
      take(typed.row, key, plan);
    }
  });
  if (options.deleteMissing) {
    const { year } = options.deleteMissing;
    for (const [key, record] of records) {
      const seen = later.has(key) ? later.get(key)?.seen : record;
      if (!seen || rowOfKey.has(key) || isPurged(seen) || (year && seen.year !== year)) continue;
      take(null, key, planDeletion(definition, null, storedAt(key)));
    }
  }

  const tables = stored.with(
    planned.map(({ key, after }) => ({ table: definition.name, key, record: after })),
  );
  renewSuggestions(tables);
  await inBlocks(planned, 'Checked', options.onProgress, (block) => {
    for (const write of block)
      if (write.after)
        report(write, relationFindings(definition, write.after, { book, tables, before: write.before }));
  });
  await reportFixedColumns(context, definition, planned, report);
  const purges = await reportUses(context, definition, planned, tables, report);

  const refused = new Set(findings.filter(isFatal).map(({ key }) => key));
  const bankChanges: BankChange[] = [];
  const writes = planned.flatMap((write) => {
    const { key, before, changedSecrets } = write;
    if (refused.has(key)) return [];
    if (before && purges.has(write))
      return [{ ...write, after: asPurged(before, context.today), secrets: sealed.get(key) }];
    if (context.actor.operator || !write.after || !changedSecrets.some(isBankColumn)) return [write];
    bankChanges.push({
      vendor: key,
      masks: withBankOf({}, write.after),
      sealed: withBankOf({}, write.secrets),
    });
    report(write, [
      finding('V11', `The bank details of ${key} wait for a second person.`, { field: 'bank_account' }),
    ]);
    const after = withBankOf(write.after, before);
    if (changedSecrets.every(isBankColumn) && differingColumns(definition, before, after).length === 0)
      return [];
    return [{ ...write, after, secrets: withBankOf(write.secrets, sealed.get(key)) }];
  });
  return { writes, bankChanges, unchanged, findings: findings.sort((a, b) => (a.row ?? 0) - (b.row ?? 0)) };
}
