import type { Cents } from '../../src/money/cents';
import { lastRun } from '../cycle/runs';
import type { Context } from '../site';

/** Notes, for the next run's control report, that a stored batch was sent again. */
export async function noteDuplicate(
  context: Context,
  { id, count, amount }: { id: string; count: number; amount: Cents },
): Promise<void> {
  const { store, org, now, actor } = context;
  const cycle = ((await lastRun(context))?.number ?? 0) + 1;
  await store.db
    .insertInto('duplicate_submission')
    .values({ org, cycle, batch: id, at: now, user: actor.name, count, amount })
    .execute();
}
