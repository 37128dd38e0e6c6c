// What billing would do now for each project and grant. It only reads.
import { partsOf, type IsoDate } from '../../../src/calendar/dates';
import { periodOn } from '../../../src/calendar/periods';
import { claimKey, settle, type Settlement, type Standing } from '../../../src/collecting/billing';
import { groupedDecimal, sum, type Cents } from '../../../src/money/cents';
import { holders as totalKeys, weightIn } from '../../../src/posting/totals';
import { mainPart, writtenCode } from '../../../src/tags/codes';
import { groupedBy } from '../../cycle/follow-ups';
import { readControlTotals } from '../../journal/control-totals';
import { documentOf, selectDocuments } from '../../journal/document-store';
import { refusal } from '../../refusal';
import type { Context } from '../../site';
import { oneOf } from '../../store/store';
import { loadTables } from '../../tables/table-store';
import { type Scope } from '../process';
import { HAS_BALANCE, isReclassified, withMoves, type Part } from '../receivables';
import { holdersIn, unbilledCosts, type Cost, type Holder } from './costs';

export type Settled = Settlement<Cost>;

export interface HolderPlan {
  readonly holder: Holder;
  readonly name: string;
  readonly costs: readonly Cost[];
  readonly settled: readonly Settled[];
  readonly bills: ReadonlyMap<string, Part>;
  readonly budget: Cents;
}

export const totalOf = (items: readonly { readonly amount: Cents }[]) =>
  sum(items.map(({ amount }) => amount));

export const totalsBy = <Item extends { amount: Cents }>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
) => new Map([...groupedBy(items, keyOf)].map(([key, own]) => [key, totalOf(own)]));

/** CMIA draws are billed by every cycle, and others by the first one on or after their day in each month. */
function cycleBills({ terms }: Holder, today: IsoDate, lastBilledOn = ''): boolean {
  const day = Number(terms.billing_day);
  const from = `${today.slice(0, 8)}${String(day).padStart(2, '0')}`;
  return terms.pattern !== undefined || (day <= partsOf(today).day && lastBilledOn < from);
}

function chosenHolders({ book }: Context, all: readonly Holder[], { only = '', inCycle }: Scope): Holder[] {
  if (inCycle) return all.filter(({ terms }) => terms.pattern ?? terms.billing_day);
  if (only.trim() === '') return [...all];
  const named = all.filter(({ field, code }) => code === writtenCode(book, field, only));
  if (named.length === 0)
    throw refusal('Q01', `No project or grant ${only} has billing terms.`, {
      remedy: 'Add it to the table Project billing or Grant billing.',
    });
  return named;
}

export async function planBilling(
  context: Context,
  scope: Scope,
): Promise<{ plans: HolderPlan[]; notes: string[] }> {
  const { store, org, book, today } = context;
  const tables = await loadTables(context);
  const all = holdersIn(tables);
  const chosen = chosenHolders(context, all, scope);
  const nameOf = ({ field, code }: Holder) => `${field === 'grant' ? 'Grant' : 'Project'} ${code}`;
  const notes = [
    ...chosen.flatMap((holder) =>
      holder.inBillingCycle ? [] : `${nameOf(holder)} is not in the billing cycle.`,
    ),
    ...tables
      .all('project')
      .filter(
        ({ code = '', billing_cycle }) =>
          !scope.only && billing_cycle === 'yes' && !tables.get('project_billing', code),
      )
      .map(({ code }) => `Project ${code} is in the billing cycle, and has no record in Project billing.`),
  ];
  if (chosen.length === 0) return { plans: [], notes };

  const costs = groupedBy(await unbilledCosts(context, tables, all), ({ holder }) => holder);
  const wanted = chosen.filter(({ key, inBillingCycle }) => inBillingCycle && costs.has(key));
  const history = await store.db
    .selectFrom('billed_cost')
    .select(['holder', 'line', 'kind', 'way', 'funding', 'doc', 'amount', 'billed_on'])
    .where('org', '=', org)
    .where(
      oneOf(
        store,
        'holder',
        wanted.map(({ key }) => key),
      ),
    )
    .execute();
  const byDoc = groupedBy(
    history.filter(({ way }) => way === 'billed'),
    ({ doc }) => doc,
  );
  const open = await selectDocuments(store, org)
    .where(
      oneOf(
        store,
        'document.number',
        [...byDoc.keys()].map((doc) => mainPart(book, 'doc', doc)),
      ),
    )
    .where(HAS_BALANCE)
    .where('closed', '=', 0)
    .orderBy('doc', 'desc')
    .execute();
  // The year-end close may have moved a bill to another suffix, whose opening line names the old one.
  const billedAs = (bill: Part) =>
    byDoc.get(isReclassified(bill) ? (bill.moves[0]?.line.fields.ref_doc ?? '') : bill.doc) ?? [];
  const openBills = groupedBy(
    await withMoves(context, open.map(documentOf)),
    (bill) => billedAs(bill)[0]?.holder ?? '',
  );
  const totals = await readControlTotals(context, org, periodOn(book.calendar, today));
  const byHolder = groupedBy(history, ({ holder }) => holder);

  const plans = wanted.flatMap((holder) => {
    const [past = [], own = [], bills = []] = [
      byHolder.get(holder.key),
      costs.get(holder.key),
      openBills.get(holder.key),
    ];
    const lastBilledOn = past.reduce((last, { billed_on }) => (billed_on > last ? billed_on : last), '');
    if (scope.inCycle && !cycleBills(holder, today, lastBilledOn)) return [];
    const budget = totals.weighed(totalKeys[holder.field](holder.code), (type) =>
      weightIn(book, { billable: 1 }, type),
    );
    const held = past.filter(({ way }) => way === 'advance').map((row) => ({ ...row, amount: -row.amount }));
    const standing: Standing = {
      room: budget - totalOf(past),
      advances: totalsBy(held, ({ funding }) => funding),
      bills: bills.map((bill) => {
        const rows = billedAs(bill);
        const funding = rows[0]?.funding ?? '';
        return { doc: bill.doc, funding, balance: bill.balance, claims: totalsBy(rows, claimKey) };
      }),
    };
    const settled = settle(own, standing);
    const waiting = sum(own.map(({ unbilled }) => unbilled)) - totalOf(settled);
    const name = nameOf(holder);
    if (waiting > 0n)
      notes.push(
        `${name}: ${groupedDecimal(waiting)} waits, because it is over the billable budget of ${groupedDecimal(budget)}.`,
      );
    return {
      holder,
      name,
      costs: own,
      settled,
      budget,
      bills: new Map(bills.map((bill) => [bill.doc, bill])),
    };
  });
  return { plans, notes };
}
