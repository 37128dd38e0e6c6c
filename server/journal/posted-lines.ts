// Reads journal lines back with their coding and effects.
import type { Period } from '../../src/calendar/periods';
import { absolute, plainDecimal, type Cents } from '../../src/money/cents';
import type { Effect } from '../../src/posting/effects';
import type { Coding } from '../../src/posting/line';
import type { KeyedFields } from '../../src/tags/keyed-line';
import type { JournalLineRow } from '../store/migrations/002-journal';
import { oneOf, type Store } from '../store/store';
import { known, readCodings, readEffectSets } from './dimensions';

const LINES_PER_PAGE = 5000;

export interface PostedLine {
  readonly org: string;
  readonly number: number;
  readonly batchOrg: string;
  readonly batch: string;
  readonly sequence: number;
  readonly row: number;
  readonly period: Period;
  readonly postedOn: string;
  /** Negative when reversed. */
  readonly amount: Cents;
  readonly liquidated: Cents;
  readonly coding: Coding;
  readonly liquidatedCoding: Coding;
  readonly effects: readonly Effect[];
  /** Every field that has a value, looked-up ones too, as it would be keyed. */
  readonly fields: KeyedFields;
  readonly origin: { readonly line: number; readonly kind: string } | undefined;
}

export function transactionId(batch: string, sequence: number): string {
  return `${batch}-${String(sequence).padStart(5, '0')}`;
}

/** The start of a query whose rows `postedLinesOf` reads. */
export function selectLines(store: Store, org: string) {
  return store.db.selectFrom('journal_line').selectAll('journal_line').where('journal_line.org', '=', org);
}

export async function postedLinesOf(
  store: Store,
  org: string,
  rows: readonly JournalLineRow[],
): Promise<PostedLine[]> {
  if (rows.length === 0) return [];
  const codings = await readCodings(
    store,
    org,
    rows.flatMap((row) => [row.coding, row.liquidated_coding]),
  );
  const effectSets = await readEffectSets(store, org);
  return rows.map((row) => {
    const { tc, doc, ref_doc, vendor, invoice, doc_date, due_date, description, amount } = row;
    const coding = known(codings, row.coding);
    const all = {
      tc,
      amount: plainDecimal(absolute(amount)),
      reverse: amount < 0n ? 'R' : '',
      ...coding,
      doc,
      ref_doc,
      vendor,
      invoice,
      doc_date,
      due_date,
      description,
    };
    const fields: KeyedFields = row.details === '' ? {} : (JSON.parse(row.details) as KeyedFields);
    for (const field of Object.keys(all) as (keyof typeof all)[])
      if (all[field] !== '') fields[field] = all[field];
    return {
      org,
      number: row.number,
      batchOrg: row.batch_org,
      batch: row.batch,
      sequence: row.sequence,
      row: row.row,
      period: row.period,
      postedOn: row.posted_on,
      amount,
      liquidated: row.liquidated,
      coding,
      liquidatedCoding: known(codings, row.liquidated_coding),
      effects: known(effectSets, row.effect_set),
      fields,
      origin: row.origin_line > 0 ? { line: row.origin_line, kind: row.origin_kind } : undefined,
    };
  });
}

export async function linesNumbered(
  store: Store,
  org: string,
  numbers: readonly number[],
): Promise<PostedLine[]> {
  return postedLinesOf(
    store,
    org,
    await selectLines(store, org)
      .where(oneOf(store, 'number', numbers))
      .orderBy('number')
      .execute(),
  );
}

/** Reads a query on one organization's lines in journal order, a page at a time. */
export async function* pagesOf(query: ReturnType<typeof selectLines>): AsyncGenerator<JournalLineRow[]> {
  for (let after = 0; ;) {
    const rows = await query
      .where('journal_line.number', '>', after)
      .orderBy('journal_line.number')
      .limit(LINES_PER_PAGE)
      .execute();
    const last = rows.at(-1);
    if (!last) return;
    yield rows;
    after = last.number;
  }
}

/** A batch's posted lines, in every organization that it posted to. */
export async function linesOfBatch(store: Store, batchOrg: string, batch: string): Promise<PostedLine[]> {
  const postings = await store.db
    .selectFrom('posting')
    .selectAll()
    .where('batch_org', '=', batchOrg)
    .where('batch', '=', batch)
    .orderBy('org')
    .orderBy('first_line')
    .execute();
  const lines: PostedLine[][] = [];
  for (const { org, first_line, last_line } of postings) {
    const rows = await selectLines(store, org)
      .where('number', '>=', first_line)
      .where('number', '<=', last_line)
      .orderBy('number')
      .execute();
    lines.push(await postedLinesOf(store, org, rows));
  }
  return lines.flat().sort((a, b) => a.sequence - b.sequence);
}
