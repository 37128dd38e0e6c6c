// The numbers that the server gives out: a batch's, and automatic document numbers.
import { sql, type SqlBool } from 'kysely';
import { finding, type Finding } from '../../src/edits/finding';
import type { BatchHeader } from '../../src/posting/surroundings';
import type { Context } from '../site';
import { replacing } from '../store/store';

export const batchId = ({ date, type }: BatchHeader, number: string) =>
  `${date.replaceAll('-', '')}-${type}-${number}`;

/** The header's own number, or else the next after the highest of that day and type. */
export async function batchNumber(
  { store, org }: Context,
  header: BatchHeader,
): Promise<{ number: string; findings: Finding[] }> {
  const prefix = batchId(header, '');
  const rows = await store.db
    .selectFrom('batch')
    .select('number')
    .where('org', '=', org)
    .where('id', '>', prefix)
    .where('id', '<', `${prefix}~`)
    .execute();
  if (header.number !== '') {
    const taken = rows.some(({ number }) => number === header.number);
    return {
      number: header.number,
      findings: taken
        ? [
            finding('B04', `Batch ${batchId(header, header.number)} exists already.`, {
              field: 'header.number',
            }),
          ]
        : [],
    };
  }
  const highest = rows.reduce(
    (most, { number }) => (/^\d+$/.test(number) ? Math.max(most, Number(number)) : most),
    0,
  );
  return { number: String(highest + 1).padStart(3, '0'), findings: [] };
}

/** The highest number of each document type that was given out or keyed. */
export async function lastDocumentNumbers(
  { store, org, book }: Context,
  types: readonly string[],
): Promise<Map<string, number>> {
  const digits = book.fields.doc.length - 2;
  const last = new Map<string, number>();
  for (const type of types) {
    const given = await store.db
      .selectFrom('document_number')
      .select('last')
      .where('org', '=', org)
      .where('type', '=', type)
      .executeTakeFirst();
    const keyed = await store.db
      .selectFrom('journal_line')
      .select('doc')
      .where('org', '=', org)
      .where(sql<SqlBool>`doc <> ''`)
      .where('doc', '>=', type + '0'.repeat(digits))
      .where('doc', '<', `${type}${'9'.repeat(digits)}~`)
      .where(sql<SqlBool>`ltrim(substr(doc, 3, ${sql.lit(digits)}), '0123456789') = ''`)
      .orderBy('doc', 'desc')
      .limit(1)
      .executeTakeFirst();
    last.set(type, Math.max(given?.last ?? 0, Number(keyed?.doc.slice(2, 2 + digits) ?? 0)));
  }
  return last;
}

export function keepDocumentNumbers(
  { store, org }: Context,
  last: ReadonlyMap<string, number>,
): Promise<void> {
  const columns = ['org', 'type', 'last'];
  return store.insert(
    'document_number',
    columns,
    [...last].map(([type, number]) => [org, type, number]),
    replacing(['org', 'type'], columns),
  );
}
