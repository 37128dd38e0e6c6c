import { findingText, type Finding } from '../../src/edits/finding';
import type { Period } from '../../src/calendar/periods';
import type { Plan } from '../../src/posting/plan';
import { commitPlans } from '../journal/commit';
import type { Context } from '../site';
import { logBatch } from './batch-store';

/** Commits clean plans, and logs the posting and each fund edit that was overridden. */
export async function postPlans(
  context: Context,
  id: string,
  period: Period,
  plans: readonly Plan[],
): Promise<void> {
  await commitPlans(context, { id, period }, plans);
  const count = plans.reduce((total, plan) => total + plan.edited.length, 0);
  await logBatch(context, id, 'posted', [`${count} ${count === 1 ? 'line' : 'lines'}`]);
  const overridden: Finding[] = plans.flatMap((plan) => plan.findings.filter((found) => found.overridden));
  await logBatch(context, id, 'override', overridden.map(findingText));
}
