// Gathers the year-end checklist, and keeps its signatures.
import { sql } from 'kysely';
import type { YearEndChecklist, YearEndItem } from '../../src/api/closing';
import { ADJUSTMENT_MONTH, periodOf } from '../../src/calendar/periods';
import { checklistItems } from '../../src/closing/checklist';
import { editsByFund } from '../../src/closing/controller-report';
import { planClose, type ClosePlan } from '../../src/closing/plan-close';
import { absolute, plainDecimal, sum } from '../../src/money/cents';
import { isOpenItem } from '../../src/month-end/checklist';
import { unallocated } from '../allocating/checklist';
import { groupedBy } from '../cycle/follow-ups';
import { runTieOuts } from '../reconciliation/tie-outs';
import { refusal } from '../refusal';
import { requireRole, type Context } from '../site';
import { fingerprintOf } from '../store/once';
import { replacing } from '../store/store';
import { controllerBalances } from './controller';
import { accrualsToReverse } from './marked-accruals';
import { priorYear, readYearBooks, waitingBatches } from './read-year';
import { standingRuns } from './runs';

export interface LiveChecklist {
  readonly year: number;
  readonly items: readonly YearEndItem[];
  /** By item, a fingerprint of what a signature would vouch for. */
  readonly bases: ReadonlyMap<string, string>;
}

/** It grows with every posting to the year, a reversal too. */
async function postedToYear({ store, org }: Context, year: number): Promise<string> {
  const { total } = await store.db
    .selectFrom('balance')
    .select(sql<bigint>`coalesce(sum(debits), 0)`.as('total'))
    .where('org', '=', org)
    .where('period', '>=', periodOf(year, 12))
    .where('period', '<=', periodOf(year, ADJUSTMENT_MONTH))
    .executeTakeFirstOrThrow();
  return String(total);
}

function signed(
  item: YearEndItem,
  { user, at, note }: { user: string; at: string; note: string },
): YearEndItem {
  const failing = item.status === 'failed' ? 'It fails, and was signed off as it is.' : item.detail;
  return { ...item, status: 'signed', detail: `${failing} ${note}`.trim(), signed_by: user, signed_at: at };
}

export async function liveChecklist(context: Context, plan: ClosePlan): Promise<LiveChecklist> {
  const { store, org } = context;
  const { year } = plan.books;
  const theirs = await controllerBalances(context, year);
  const accruals = groupedBy(await accrualsToReverse(context, year), ({ of }) => of.batch);
  const drafts = checklistItems({
    plan,
    tieOuts: await runTieOuts(context, `${year}/${ADJUSTMENT_MONTH}`),
    waiting: await waitingBatches(context, year),
    marked: [...accruals].map(([id, own]) => ({
      id,
      amount: plainDecimal(sum(own.map(({ of }) => absolute(of.amount)))),
    })),
    unallocated: await unallocated(context, periodOf(year, ADJUSTMENT_MONTH)),
    funds: editsByFund(plan.books, theirs?.balances),
    controllerLoaded: theirs !== undefined,
  });
  const signatures = await store.db
    .selectFrom('year_end_signature')
    .selectAll()
    .where('org', '=', org)
    .where('year', '=', year)
    .execute();
  const posted = await postedToYear(context, year);
  const bases = new Map<string, string>();
  const items = drafts.map(({ basis, ...item }) => {
    bases.set(item.id, fingerprintOf([posted, basis]));
    const signature = isOpenItem(item) ? signatures.find((one) => one.item === item.id) : undefined;
    if (!signature) return item;
    if (signature.basis === bases.get(item.id)) return signed(item, signature);
    const lapsed = `${signature.user} signed it on ${signature.at.slice(0, 10)}, but the books have changed since.`;
    return { ...item, detail: `${lapsed} ${item.detail}`.trim() };
  });
  return { year, items, bases };
}

export async function yearEndChecklist(
  context: Context,
  year = priorYear(context),
): Promise<YearEndChecklist> {
  const { close } = await standingRuns(context, year);
  if (close) return { year, filed: true, items: [...(close.checklist ?? [])] };
  const { items } = await liveChecklist(context, planClose(await readYearBooks(context)));
  return { year, filed: false, items: [...items] };
}

export interface Signing {
  readonly note?: string;
  /** The person for whom the operator signs. */
  readonly by?: string;
  readonly withdraw?: boolean;
}

/** Gives the checklist with these open items signed. */
export async function signItems(
  { store, org, actor, now: at }: Context,
  { year, items, bases }: LiveChecklist,
  ids: readonly string[],
  { note = '', by }: Signing,
): Promise<YearEndItem[]> {
  const user = by?.trim() ? `${by.trim()}, through ${actor.name}` : actor.name;
  const signing = items.filter((item) => ids.includes(item.id) && isOpenItem(item));
  const columns = ['org', 'year', 'item', 'user', 'at', 'note', 'basis'];
  await store.insert(
    'year_end_signature',
    columns,
    signing.map(({ id }) => [org, year, id, user, at, note.trim(), bases.get(id) ?? '']),
    replacing(columns.slice(0, 3), columns),
  );
  return items.map((item) => (signing.includes(item) ? signed(item, { user, at, note: note.trim() }) : item));
}

export async function signChecklist(
  context: Context,
  ids: readonly string[],
  signing: Signing = {},
): Promise<YearEndChecklist> {
  const { store, org } = context;
  requireRole(context, 'close');
  const year = priorYear(context);
  if ((await standingRuns(context, year)).close)
    throw refusal('Y16', `Fiscal year ${year} is closed, and its checklist is on file.`);
  const checklist = await liveChecklist(context, planClose(await readYearBooks(context)));
  for (const id of ids) {
    const item = checklist.items.find((one) => one.id === id);
    if (!item)
      throw refusal('Q01', `The checklist has no item "${id}".`, {
        remedy: `Use 1 to ${checklist.items.length}.`,
      });
    if (item.required && isOpenItem(item))
      throw refusal('Q03', `Item ${id} stops the close, and no signature settles it.`, {
        remedy: 'Put right what it lists.',
      });
  }
  if (!signing.withdraw)
    return { year, filed: false, items: await signItems(context, checklist, ids, signing) };
  await store.db
    .deleteFrom('year_end_signature')
    .where('org', '=', org)
    .where('year', '=', year)
    .where('item', 'in', [...ids])
    .execute();
  return yearEndChecklist(context);
}
