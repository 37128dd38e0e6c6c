// A close moves a document into the new funding year under its own number. Earlier reports need the coding before.
import { sql, type SqlBool } from 'kysely';
import { CLOSING_MONTH, type Period } from '../../src/calendar/periods';
import { CLOSE, UNDO_CLOSE } from '../../src/closing/edits';
import { codingFromKey, type Coding } from '../../src/posting/line';
import type { Context } from '../site';

/** By document, the coding as of that month and journal position, for those that have been moved since. */
export async function codingsBeforeMoves(
  { store, org }: Context,
  through: Period,
  position: number,
): Promise<Map<string, Coding>> {
  const postings = await store.db
    .selectFrom('batch')
    .innerJoin('posting', (join) =>
      join.onRef('posting.batch_org', '=', 'batch.org').onRef('posting.batch', '=', 'batch.id'),
    )
    .select(['first_line', 'last_line'])
    .where('batch.org', '=', org)
    .where('source', 'in', [CLOSE, UNDO_CLOSE])
    .where(sql<SqlBool>`period % 100 <> ${sql.lit(CLOSING_MONTH)}`)
    .where((where) => where.or([where('period', '>', through), where('first_line', '>', position)]))
    .orderBy('first_line')
    .execute();
  const codings = new Map<string, Coding>();
  for (const { first_line, last_line } of postings) {
    const lines = await store.db
      .selectFrom('journal_line as line')
      .innerJoin('coding', (join) =>
        join.onRef('coding.org', '=', 'line.org').onRef('coding.id', '=', 'line.coding'),
      )
      .select(['ref_doc', 'key'])
      .where('line.org', '=', org)
      .where('number', '>=', first_line)
      .where('number', '<=', last_line)
      .orderBy('number')
      .execute();
    // A move's first line takes the balance out of the coding that the document had.
    for (const { ref_doc, key } of lines)
      if (ref_doc && !codings.has(ref_doc)) codings.set(ref_doc, codingFromKey(key));
  }
  return codings;
}
