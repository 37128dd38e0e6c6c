// What uses a record: posted lines, open documents, unposted batches, subsystems' own rows and other tables.
import { sql, type SqlBool } from 'kysely';
import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import { organizationNamed } from '../../src/posting/edit-line';
import { recordFor, TABLES } from '../../src/tables/catalog';
import {
  keptByYear,
  keyText,
  recordKey,
  type TableDefinition,
  type TableRecord,
} from '../../src/tables/definition';
import { linkedTable, linksOf } from '../../src/tables/links';
import type { Tables } from '../../src/tables/tables';
import type { Field } from '../../src/tags/fields';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { writtenValue } from '../../src/tags/written-value';
import { readCodings } from '../journal/dimensions';
import type { Context } from '../site';
import { heldCodes } from './held-codes';
import { journalUse, matcherFor, usersOf, type Matcher } from './journal-use';
import { loadTables } from './table-store';

const MOST_NAMED = 3;
const LOWER_LEVELS = 'lower level';

/** Notes that something of a kind, such as an `open document`, uses a record. */
type Note = (record: TableRecord, kind: string, name: string) => void;

export async function noteDocuments(
  { store }: Context,
  org: string,
  matcher: Matcher,
  note: Note,
): Promise<void> {
  const codings = await readCodings(store, org);
  const documents = await store.db
    .selectFrom('document')
    .select(['doc', 'account', 'vendor', 'coding'])
    .where('org', '=', org)
    .where(sql<SqlBool>`original + adjustments <> liquidations`)
    .orderBy('doc')
    .execute();
  for (const { doc, account, vendor, coding } of documents) {
    const line = { fields: { ...codings.get(coding), vendor }, accounts: [account] };
    for (const record of matcher.matching(line)) note(record, 'open document', doc);
  }
}

/** Another organization's batch may hold lines for this one. */
export async function noteBatches(
  context: Context,
  org: string,
  matcher: Matcher,
  note: Note,
): Promise<void> {
  const { store, book } = context;
  const tables = await loadTables(context);
  const lines = await store.db
    .selectFrom('batch_line')
    .innerJoin('batch', (join) =>
      join.onRef('batch.org', '=', 'batch_line.org').onRef('batch.id', '=', 'batch_line.batch'),
    )
    .select(['batch.org', 'batch.id', 'batch_line.fields'])
    .where('batch.status', 'in', ['held', 'released', 'suspended'])
    .where('batch_line.fields', 'like', `%"${matcher.field === 'account' ? 'tc' : matcher.field}":%`)
    .orderBy('batch.id')
    .execute();
  for (const line of lines) {
    const keyed = JSON.parse(line.fields) as KeyedFields;
    if (!organizationNamed(keyed.org || line.org, [org])) continue;
    const written = (field: Field) => writtenValue(book, field, keyed[field] ?? '');
    const ofTc = Object.entries(tables.get('tc', written('tc')) ?? {})
      .filter(([column]) => /^(debit|credit)\d$/.test(column))
      .map(([, account]) => account);
    const fields = { year: written('year'), fund: written('fund'), [matcher.field]: written(matcher.field) };
    for (const record of matcher.matching({ fields, accounts: [written('account'), ...ofTc] }))
      note(record, 'unposted batch', line.id);
  }
}

/** `left` is the tables without the records, so that a code which another line still supplies is not counted. */
function noteTables(
  { book, today }: Context,
  definition: TableDefinition,
  records: readonly TableRecord[],
  left: Tables,
  note: Note,
): void {
  const place = (year: string | undefined, code: string | undefined) =>
    `${keptByYear(definition) ? year : ''}|${code}`;
  const byPlace = new Map(records.map((record) => [place(record.year, record.code), record]));
  const thisYear = String(fundingYearOf(book.calendar, periodOn(book.calendar, today)));
  for (const other of TABLES) {
    const names = other.columns.some((column) => linkedTable(book, column) === definition.name);
    if (!names && !(other === definition && other.parent)) continue;
    for (const [key, referrer] of left.byKey(other.name)) {
      const year = referrer.year ?? thisYear;
      for (const { table, code, toParent } of linksOf(book, other, referrer)) {
        const record = table === definition.name ? byPlace.get(place(year, code)) : undefined;
        if (record && !recordFor(left, table, code, year))
          note(record, toParent ? LOWER_LEVELS : `${other.name} record`, keyText(key));
      }
    }
  }
}

const counted = (count: number, kind: string) =>
  `${count.toLocaleString('en-US')} ${kind}${count === 1 ? '' : kind.endsWith('ch') ? 'es' : 's'}`;

export interface Uses {
  /** Such as `2 open documents (PO000001-00, PO000002-00)`. */
  readonly phrases: readonly string[];
  readonly lastUsed: string;
  readonly hasLowerLevels: boolean;
  /** Nothing but posted lines uses it. */
  readonly onlyHistory: boolean;
}

/** Only records that are in use are in the answer. `tables` is the organization's, as they would otherwise stand. */
export async function usesOf(
  context: Context,
  definition: TableDefinition,
  records: readonly TableRecord[],
  tables: Tables,
): Promise<Map<TableRecord, Uses>> {
  const answer = new Map<TableRecord, Uses>();
  if (records.length === 0) return answer;
  const noted = new Map<TableRecord, Map<string, Set<string>>>();
  const removals = records.map((record) => ({
    table: definition.name,
    key: recordKey(definition, record),
    record: null,
  }));
  const matcher = matcherFor(context.book, definition, records);
  const byCode = new Map(records.map((record) => [record.code ?? '', record]));
  for (const org of await usersOf(context, definition)) {
    const own = org === context.org;
    // A user may be told that another organization uses a shared code, but not where.
    const note: Note = (record, kind, name) => {
      const kinds = noted.get(record) ?? new Map<string, Set<string>>();
      const [said, named] = own ? [kind, name] : ['other organization', org];
      noted.set(record, kinds.set(said, (kinds.get(said) ?? new Set<string>()).add(named)));
    };
    if (matcher) await noteDocuments(context, org, matcher, note);
    if (matcher) await noteBatches(context, org, matcher, note);
    for (const { code, kind, name } of await heldCodes(context, org, definition.name, [...byCode.keys()]))
      note(byCode.get(code) ?? {}, kind, name);
    noteTables(
      context,
      definition,
      records,
      (own ? tables : await loadTables(context, org)).with(removals),
      note,
    );
  }

  const posted = await journalUse(context, definition, records);
  const bookTcs: readonly string[] = definition.name === 'tc' ? Object.values(context.book.journal) : [];
  for (const record of records) {
    const { lines = 0, lastUsed = '' } = posted.get(record) ?? {};
    const phrases = [...(noted.get(record) ?? [])].map(([kind, names]) => {
      const shown = [...names].slice(0, MOST_NAMED).join(', ');
      return `${counted(names.size, kind)} (${shown}${names.size > MOST_NAMED ? ', …' : ''})`;
    });
    if (lines > 0) phrases.unshift(`${counted(lines, 'posted line')} (the last on ${lastUsed})`);
    if (bookTcs.includes(record.code ?? '')) phrases.push('the journal entries that Fundsheet prepares');
    const hasLowerLevels = noted.get(record)?.has(LOWER_LEVELS) ?? false;
    if (phrases.length > 0)
      answer.set(record, { phrases, lastUsed, hasLowerLevels, onlyHistory: !noted.has(record) });
  }
  return answer;
}
