// Pays the vouchers that have fallen due, by vendor and distribution type and net of credits.
import { duePayments, PAYMENT } from '../paying/warrants/due-payments';
import { issuePayments } from '../paying/warrants/issue-payments';
import type { Context } from '../site';
import { oneOf } from '../store/store';
import { loadTables } from '../tables/table-store';
import { postSuccessors } from './follow-ups';
import type { StepRecord } from './step';

export async function paymentStep(context: Context, record: StepRecord): Promise<string[]> {
  const { store, org } = context;
  const tables = await loadTables(context);
  const { groups, held, cancelled } = await duePayments(context, tables);
  await store.db
    .deleteFrom('follow_up')
    .where('org', '=', org)
    .where('kind', '=', PAYMENT)
    .where(oneOf(store, 'line', [...cancelled]))
    .execute();
  const header = { description: 'Vouchers due' };
  const posted = await postSuccessors(context, record, { kind: PAYMENT, header, groups });

  // A voucher leaves the queue exactly when its liquidation posts.
  const queued = await store.db
    .selectFrom('follow_up')
    .select('line')
    .where('org', '=', org)
    .where('kind', '=', PAYMENT)
    .execute();
  const unpaid = new Set(queued.map(({ line }) => line));
  const liquidated = groups
    .map((group) => group.map(({ of }) => of).filter(({ number }) => !unpaid.has(number)))
    .filter((vouchers) => vouchers.length > 0);
  return [
    ...posted,
    ...(await issuePayments(context, tables, liquidated)),
    ...held.map(({ reason }) => reason),
  ];
}
