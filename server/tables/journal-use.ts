// How far the journal has used table records. It is read from the journal, so it can never be out of step.
import { sql, type Expression, type SqlBool } from 'kysely';
import type { Book } from '../../src/books/book';
import { CODING_FIELDS } from '../../src/posting/line';
import type { TableDefinition, TableRecord } from '../../src/tables/definition';
import { mainPart } from '../../src/tags/codes';
import { FIELD_FACTS, type Field } from '../../src/tags/fields';
import { readCodings, readEffectSets } from '../journal/dimensions';
import { listOrganizations } from '../organizations/organizations';
import type { Context } from '../site';
import { oneOf } from '../store/store';

/** The codes on a line or a document, and every account that it posts to. */
export interface Coded {
  readonly fields: Readonly<Partial<Record<Field, string>>>;
  readonly accounts: readonly string[];
}

export interface Matcher {
  /** The field of a line that takes the table's codes. */
  readonly field: Field;
  readonly codes: ReadonlySet<string>;
  readonly matching: (line: Coded) => TableRecord[];
}

/** Finds which of these records a line names. A table that no line names has no matcher. */
export function matcherFor(
  book: Book,
  definition: TableDefinition,
  records: readonly TableRecord[],
): Matcher | undefined {
  const field = definition.columns.find(({ namedOnLines }) => namedOnLines)?.field;
  // A table that only adds facts to another table's codes is not what a line names.
  if (!field || (FIELD_FACTS[field].table ?? definition.name) !== definition.name) return undefined;
  if (records.length === 0) return undefined;
  const byCode = new Map<string, TableRecord[]>();
  for (const record of records)
    byCode.set(record.code ?? '', [...(byCode.get(record.code ?? '') ?? []), record]);

  const agrees = (record: TableRecord, { fields, accounts }: Coded) =>
    definition.key.every((column) => {
      const value = record[column];
      if (column === 'year') return value === fields.year;
      if (column === 'account') return accounts.includes(value ?? '');
      if (column !== 'fund' || !value || !fields.fund) return true;
      return mainPart(book, 'fund', value) === mainPart(book, 'fund', fields.fund);
    });
  return {
    field,
    codes: new Set(byCode.keys()),
    matching: (line) =>
      (field === 'account' ? [...new Set(line.accounts)] : [line.fields[field] ?? ''])
        .flatMap((code) => byCode.get(code) ?? [])
        .filter((record) => agrees(record, line)),
  };
}

/** A site table is used by every organization. */
export async function usersOf({ store, org }: Context, definition: TableDefinition): Promise<string[]> {
  return definition.scope === 'site' ? (await listOrganizations(store)).map(({ code }) => code) : [org];
}

/** Lines are counted in groups that agree on all that the matcher looks at. */
async function lineGroups({ store }: Context, org: string, { field, codes }: Matcher) {
  const codingField = CODING_FIELDS.find((name) => name === field);
  const codings = codingField && (await readCodings(store, org));
  const effectSets = await readEffectSets(store, org);
  const accountsOf = (set = 0) =>
    (effectSets.get(set) ?? []).filter(({ ledger }) => ledger === 'GL').map(({ bucket }) => bucket);

  let groups: ('coding' | 'effect_set' | 'tc' | 'vendor' | 'details')[];
  let wanted: Expression<SqlBool>;
  if (codingField && codings) {
    const ids = [...codings].filter(([, coding]) => codes.has(coding[codingField])).map(([id]) => id);
    if (ids.length === 0) return [];
    [groups, wanted] = [['coding', 'effect_set'], oneOf(store, 'coding', ids)];
  } else if (field === 'account') {
    const sets = [...effectSets.keys()].filter((set) =>
      accountsOf(set).some((account) => codes.has(account)),
    );
    if (sets.length === 0) return [];
    [groups, wanted] = [['effect_set'], oneOf(store, 'effect_set', sets)];
  } else if (field === 'tc' || field === 'vendor')
    [groups, wanted] = [[field], oneOf(store, field, [...codes])];
  else [groups, wanted] = [['details'], sql<SqlBool>`details like ${`%"${field}":%`}`];

  const rows = await store.db
    .selectFrom('journal_line')
    .select(groups)
    .select((eb) => [eb.fn.countAll<bigint>().as('lines'), eb.fn.max('posted_on').as('last')])
    .where('org', '=', org)
    .where(wanted)
    .groupBy(groups)
    .execute();
  return rows.map(({ coding, effect_set, details, lines, last, ...own }) => ({
    fields: { ...own, ...codings?.get(coding), ...(details ? (JSON.parse(details) as TableRecord) : {}) },
    accounts: accountsOf(effect_set),
    lines: Number(lines),
    last,
  }));
}

export interface JournalUse {
  readonly lines: number;
  readonly lastUsed: string;
}

/** Only records that have been posted to are in the answer. */
export async function journalUse(
  context: Context,
  definition: TableDefinition,
  records: readonly TableRecord[],
): Promise<Map<TableRecord, JournalUse>> {
  const used = new Map<TableRecord, JournalUse>();
  const matcher = matcherFor(context.book, definition, records);
  if (!matcher) return used;
  for (const org of await usersOf(context, definition)) {
    for (const group of await lineGroups(context, org, matcher)) {
      for (const record of matcher.matching(group)) {
        const { lines = 0, lastUsed = '' } = used.get(record) ?? {};
        used.set(record, {
          lines: lines + group.lines,
          lastUsed: group.last > lastUsed ? group.last : lastUsed,
        });
      }
    }
  }
  return used;
}
