// What has followed a posted line: its reversal, its payment, its settlement.
import type { ExpressionBuilder } from 'kysely';
import type { Schema } from '../store/schema';
import { oneOf, type Store } from '../store/store';
import { transactionId, type PostedLine } from './posted-lines';

export interface Follower {
  readonly kind: string;
  readonly transaction: string;
}

/** A condition for `selectLines`: no line follows this one, or none of the given kind. */
export const notFollowed =
  (org: string, kind?: string) => (eb: ExpressionBuilder<Schema, 'journal_line'>) => {
    const next = eb
      .selectFrom('journal_line as next')
      .select('next.number')
      .where('next.org', '=', org)
      .where('next.origin_line', '>', eb.lit(0))
      .whereRef('next.origin_line', '=', 'journal_line.number');
    return eb.not(eb.exists(kind ? next.where('next.origin_kind', '=', kind) : next));
  };

/** For each of the lines that has been followed, in whichever organization. */
export async function followersOf(
  store: Store,
  lines: readonly PostedLine[],
): Promise<Map<PostedLine, Follower>> {
  const followers = new Map<PostedLine, Follower>();
  for (const org of new Set(lines.map((line) => line.org))) {
    const own = new Map(lines.filter((line) => line.org === org).map((line) => [line.number, line]));
    const rows = await store.db
      .selectFrom('journal_line')
      .select(['origin_line', 'origin_kind', 'batch', 'sequence'])
      .where('org', '=', org)
      .where('origin_line', '>', (eb) => eb.lit(0))
      .where(oneOf(store, 'origin_line', [...own.keys()]))
      .execute();
    for (const { origin_line, origin_kind: kind, batch, sequence } of rows) {
      const line = own.get(origin_line);
      if (line) followers.set(line, { kind, transaction: transactionId(batch, sequence) });
    }
  }
  return followers;
}
