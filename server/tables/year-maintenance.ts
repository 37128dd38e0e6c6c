// Generates the next funding year's records, and deletes a year's. A record that cannot be done is passed over and named.
import type { TableFinding, TableRow, TableTask } from '../../src/api/tables';
import { daysInMonth, partsOf, type IsoDate } from '../../src/calendar/dates';
import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import { finding, isFatal } from '../../src/edits/finding';
import { TABLES } from '../../src/tables/catalog';
import {
  keptByYear,
  keyText,
  recordKey,
  type TableDefinition,
  type TableRecord,
} from '../../src/tables/definition';
import { listRecords } from '../../src/tables/listing';
import { typedKey } from '../../src/tables/read-record';
import type { Tables } from '../../src/tables/tables';
import { writtenYear } from '../../src/tags/written-value';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { requireTable } from './change-records';
import { planChanges, type Plan } from './plan-changes';
import { loadTables } from './table-store';

const PROTECTED_YEARS = 3;
const YEARLY = TABLES.filter(keptByYear);

/** The task in its written form. It is refused if it could not be carried out today. */
export function readYearTask({ book, today }: Context, task: TableTask): TableTask & { year: string } {
  const table = task.table.trim().toLowerCase() === 'all' ? 'all' : requireTable(task.table).name;
  if (table !== 'all' && !YEARLY.some(({ name }) => name === table))
    throw refusal('Q02', `The ${table} table is not kept by year.`, {
      remedy: `Use one of ${YEARLY.map(({ name }) => name).join(', ')}, or all.`,
    });
  const year = writtenYear(task.year?.trim() ?? '');
  if (!/^\d{4}$/.test(year)) throw refusal('Q02', `"${task.year ?? ''}" is not a year.`);
  const code = task.code?.trim() || undefined;
  if (code && (table === 'all' || task.kind !== 'generate'))
    throw refusal('Q02', 'A code is given only to generate one record of one table.');

  const current = fundingYearOf(book.calendar, periodOn(book.calendar, today));
  const earliest = current - (PROTECTED_YEARS - 1) * book.calendar.fundingYearLength;
  if (task.kind === 'delete-year' && Number(year) >= earliest && Number(year) <= current)
    throw refusal(
      'V08',
      `Funding years ${earliest} to ${current} are protected, so ${year} cannot be deleted.`,
    );
  return { kind: task.kind, table, year, code };
}

/** The last day of February stays its last day. */
export function yearsLater(date: IsoDate, years: number): IsoDate {
  const { year, month, day } = partsOf(date);
  const later = day === daysInMonth(year, month) ? daysInMonth(year + years, month) : day;
  return `${year + years}${date.slice(4, 8)}${String(later).padStart(2, '0')}`;
}

/** A record's own dates move with it, or the copy would have lapsed before its year began. */
function nextYearsCopy(definition: TableDefinition, record: TableRecord, years: number): TableRecord {
  const copy: Record<string, string> = { ...record, year: String(Number(record.year) + years) };
  for (const { name, kind } of definition.columns)
    if (kind === 'date' && record[name]) copy[name] = yearsLater(record[name], years);
  return copy;
}

function chosenRecords(
  { book }: Context,
  definition: TableDefinition,
  tables: Tables,
  { year = '', code }: TableTask,
) {
  const records = listRecords(tables, definition, { year });
  if (!code) return records.map(([, record]) => record);
  const parts = [year, ...code.split('|')];
  const key = typedKey(
    book,
    definition,
    Object.fromEntries(definition.key.map((name, place) => [name, parts[place] ?? ''])),
  );
  const exact = tables.get(definition.name, key);
  return exact
    ? [exact]
    : records.filter(([other]) => other.startsWith(`${key}|`)).map(([, record]) => record);
}

export async function planYear(context: Context, task: TableTask): Promise<Plan> {
  const generating = task.kind === 'generate';
  const definitions = YEARLY.filter(({ name }) => task.table === 'all' || name === task.table);
  let tables = await loadTables(context);
  let [writes, unchanged, found]: [Plan['writes'], number, number] = [[], 0, 0];
  const findings: TableFinding[] = [];

  for (const definition of generating ? definitions : definitions.reverse()) {
    const records = chosenRecords(context, definition, tables, task);
    const wanted = generating
      ? records
          .map((record) => nextYearsCopy(definition, record, context.book.calendar.fundingYearLength))
          .filter((copy) => !tables.get(definition.name, recordKey(definition, copy)))
      : records;
    const rows = wanted.map((values, row): TableRow => ({
      row,
      values,
      action: generating ? 'add' : 'delete',
    }));
    const plan = await planChanges(context, definition, tables, rows);
    for (const { key = '', message } of plan.findings.filter(isFatal)) {
      const reason = generating ? `${keyText(key)} cannot be generated. ${message}` : message;
      findings.push({ ...finding('V10', `${definition.title}: ${reason}`), key });
    }
    tables = tables.with(
      plan.writes.map(({ key, after }) => ({ table: definition.name, key, record: after })),
    );
    writes = [...writes, ...plan.writes];
    unchanged += records.length - wanted.length;
    found += records.length;
  }
  if (found === 0) {
    const where = task.table === 'all' ? 'No table has a record' : `The ${task.table} table has no record`;
    throw refusal('Q01', `${where}${task.code ? ` ${task.code}` : ''} for ${task.year}.`);
  }
  return { writes, bankChanges: [], unchanged, findings };
}
