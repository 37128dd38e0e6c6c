// Finds documents, and tells one's history.
import { sql, type SqlBool } from 'kysely';
import type { QueryOf, ResponseOf } from '../../src/api/endpoint';
import type { figureApi } from '../../src/api/figures';
import { plainDecimal, sum } from '../../src/money/cents';
import { documentRecord } from '../../src/posting/document-record';
import { mainPart, writtenCode } from '../../src/tags/codes';
import { documentOf, readDocuments, selectDocuments } from '../journal/document-store';
import { refusal } from '../refusal';
import { NOT_PURGED } from '../reports/document-purge';
import type { Context } from '../site';
import { oneOf } from '../store/store';
import { loadTables } from '../tables/table-store';
import { linesNaming, movesOf, shareOf } from './document-moves';
import { journalLineOf } from './lines-behind';

export async function searchDocuments(
  context: Context,
  { search = '', status = 'all', limit = 50 }: QueryOf<typeof figureApi.documents>,
): Promise<ResponseOf<typeof figureApi.documents>> {
  const { store, org } = context;
  const words = search.toUpperCase().split(/\s+/).filter(Boolean);
  const vendors = words.length > 0 ? (await loadTables(context)).all('vendor') : [];
  let query = selectDocuments(store, org);
  if (status === 'open') query = query.where(sql<SqlBool>`original + adjustments <> liquidations`);
  else if (words.length === 0) query = query.where(NOT_PURGED);
  for (const word of words) {
    const pattern = `%${word.replace(/[%_!]/g, '!$&')}%`;
    const named = vendors
      .filter(({ name = '' }) => name.toUpperCase().includes(word))
      .map(({ code = '' }) => code);
    query = query.where((builder) =>
      builder.or([
        sql<SqlBool>`upper(doc || ' ' || description || ' ' || vendor) like ${pattern} escape '!'`,
        oneOf(store, 'vendor', named),
      ]),
    );
  }
  const rows = await query
    .orderBy('position', 'desc')
    .orderBy('doc')
    .limit(limit + 1)
    .execute();
  return { documents: rows.slice(0, limit).map(documentOf).map(documentRecord), more: rows.length > limit };
}

/** A number that opened no document, such as a claim's, still has the lines that carry it. */
export async function documentHistory(
  context: Context,
  typed: string,
): Promise<ResponseOf<typeof figureApi.document>> {
  const { book, store, org } = context;
  const doc = writtenCode(book, 'ref_doc', typed);
  const number = mainPart(book, 'ref_doc', doc);
  const documents = (await readDocuments(store, org, [number]))
    .filter((document) => doc === number || document.doc === doc)
    .sort((a, b) => (a.doc < b.doc ? -1 : 1));
  const codes = [...new Set([writtenCode(book, 'doc', typed), ...documents.map((document) => document.doc)])];
  const posted = await linesNaming(context, codes);
  if (posted.length === 0) throw refusal('Q01', `No posted line names document ${doc}.`);
  let balance = 0n;
  const lines = posted.map((line) => {
    const change = sum(
      movesOf(line).map((move) => (codes.includes(move.doc) ? shareOf(move, 'balance') : 0n)),
    );
    balance += change;
    return {
      ...journalLineOf(line),
      amount: plainDecimal(line.amount),
      change: plainDecimal(change),
      balance: plainDecimal(balance),
    };
  });
  return { doc, documents: documents.map(documentRecord), lines };
}
