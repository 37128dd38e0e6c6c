// The accruals of a year that are still to be reversed in the next.
import { sql, type SqlBool } from 'kysely';
import { ADJUSTMENT_MONTH, periodOf } from '../../src/calendar/periods';
import { generatedDocument } from '../../src/posting/line-planner';
import { profileOf } from '../../src/posting/profile';
import type { NewLine } from '../batches/admit-lines';
import { KEYED } from '../batches/batch-store';
import { reversingLine } from '../batches/reverse';
import { successorOf } from '../cycle/follow-ups';
import { followersOf } from '../journal/followers';
import { linesNumbered, linesOfBatch, type PostedLine } from '../journal/posted-lines';
import type { Context } from '../site';
import { loadTables } from '../tables/table-store';

export interface Accrual {
  readonly of: PostedLine;
  readonly reversal: Omit<NewLine, 'row'>;
  /** Why it will not be reversed. */
  readonly obstacle?: string;
}

async function markedLines({ store, org, book }: Context, year: number): Promise<PostedLine[]> {
  const { type, numbers } = book.closing.marked;
  const batches = await store.db
    .selectFrom('batch')
    .select(['id', 'type', 'number'])
    .where('org', '=', org)
    .where('source', '=', KEYED)
    .where('period', '<=', periodOf(year, ADJUSTMENT_MONTH))
    .where(sql<SqlBool>`period % 100 = ${sql.lit(ADJUSTMENT_MONTH)}`)
    // An earlier year that was opened has had its turn, whatever that left unreversed.
    .where(
      sql<SqlBool>`period / 100 > coalesce((select max("year") from year_end_run where org = ${org} and step = 'open' and "year" < ${year}), 0)`,
    )
    .execute();
  const lines: PostedLine[][] = [];
  for (const { id } of batches.filter(
    (batch) => numbers.test(batch.number) && (type ?? batch.type) === batch.type,
  ))
    lines.push(await linesOfBatch(store, org, id));
  return lines.flat();
}

/**
 * The lines of the marked month 13 batches, and any of the year's self-reversing lines that the cycle has not
 * reached. They are in the order that they posted.
 */
export async function accrualsToReverse(context: Context, year: number): Promise<Accrual[]> {
  const { store, org, book } = context;
  const tables = await loadTables(context);
  const queue = await store.db
    .selectFrom('follow_up')
    .select('line')
    .where('org', '=', org)
    .where('kind', '=', 'accrual')
    .execute();
  const queued = (
    await linesNumbered(
      store,
      org,
      queue.map(({ line }) => line),
    )
  )
    .filter(({ period }) => period < periodOf(year + 1, 1))
    .map((of): Accrual => {
      const profile = profileOf(book, tables, of.fields.tc ?? '');
      const doc = profile ? generatedDocument(profile, of.fields.doc ?? '') : '';
      const { fields } = successorOf(of, { tc: profile?.record.accrual_tc ?? '', doc });
      return { of, reversal: { fields, origin: { line: of.number, kind: 'accrual' } } };
    });

  const marked = (await markedLines(context, year)).filter(
    ({ fields }) => !tables.get('tc', fields.tc ?? '')?.accrual_tc,
  );
  const followers = await followersOf(store, marked);
  const unreversed = marked.flatMap((of): Accrual[] => {
    const next = followers.get(of);
    if (next?.kind === 'reversal') return [];
    const obstacle = next && `It was carried on (${next.kind}) in transaction ${next.transaction}.`;
    return [{ of, reversal: reversingLine(org, of, false), obstacle }];
  });
  return [...queued, ...unreversed].sort(
    ({ of: a }, { of: b }) => Number(a.org !== org) - Number(b.org !== org) || a.number - b.number,
  );
}
