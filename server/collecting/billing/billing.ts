// Bills projects and grants for their costs. What is left of each cost is stored with the batch that bills the rest.
import { partsOf, type IsoDate } from '../../../src/calendar/dates';
import { periodOn } from '../../../src/calendar/periods';
import { claimKey, settle, type Settlement, type Standing } from '../../../src/collecting/billing';
import { DOCUMENT_TYPES } from '../../../src/collecting/rules';
import { groupedDecimal, plainDecimal, sum, type Cents } from '../../../src/money/cents';
import { documentBalance, type LedgerDocument } from '../../../src/posting/documents';
import { codingFromKey } from '../../../src/posting/line';
import { profileOf } from '../../../src/posting/profile';
import { holders as totalKeys, weightIn } from '../../../src/posting/totals';
import type { Tables } from '../../../src/tables/tables';
import { writtenCode } from '../../../src/tags/codes';
import type { KeyedFields } from '../../../src/tags/keyed-line';
import { groupedBy } from '../../cycle/follow-ups';
import { readControlTotals } from '../../journal/control-totals';
import { documentOf, selectDocuments } from '../../journal/document-store';
import { refusal } from '../../refusal';
import type { Context } from '../../site';
import { oneOf } from '../../store/store';
import { loadTables } from '../../tables/table-store';
import { withoutBlanks } from '../entries';
import { insertRows, numberer, postUnits, type Process, type ProofRow, type Scope } from '../process';
import { HAS_BALANCE } from '../receivables';
import { holdersIn, unbilledCosts, type Cost, type Holder } from './costs';

type Settled = Settlement<Cost>;

export interface HolderPlan {
  readonly holder: Holder;
  readonly name: string;
  readonly costs: readonly Cost[];
  readonly settled: readonly Settled[];
  readonly bills: ReadonlyMap<string, LedgerDocument>;
  readonly budget: Cents;
}

export const totalOf = (items: readonly { readonly amount: Cents }[]) =>
  sum(items.map(({ amount }) => amount));

const totalsBy = <Item extends { amount: Cents }>(items: readonly Item[], keyOf: (item: Item) => string) =>
  new Map([...groupedBy(items, keyOf)].map(([key, own]) => [key, totalOf(own)]));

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
    .where(oneOf(store, 'doc', [...byDoc.keys()]))
    .where(HAS_BALANCE)
    .where('closed', '=', 0)
    .orderBy('doc', 'desc')
    .execute();
  const openBills = groupedBy(open.map(documentOf), ({ doc }) => byDoc.get(doc)?.[0]?.holder ?? '');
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
        const rows = byDoc.get(bill.doc) ?? [];
        const funding = rows[0]?.funding ?? '';
        return { doc: bill.doc, funding, balance: documentBalance(bill), claims: totalsBy(rows, claimKey) };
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

/** The settlements that make one line each. Those that come to nothing make none. */
function entriesOf({ settled }: HolderPlan) {
  const groups = groupedBy(
    settled,
    ({ way, doc, drawOn, claim }) => `${way} ${drawOn} ${doc} ${claim.funding}`,
  );
  return [...groups]
    .sort(([a], [b]) => a.localeCompare(b))
    .flatMap(([, own]) => own.slice(0, 1).map((first) => ({ ...first, own, amount: totalOf(own) })))
    .filter(({ amount }) => amount !== 0n);
}

type BillingEntry = ReturnType<typeof entriesOf>[number];

function wordsFor({ way, doc, drawOn, amount }: BillingEntry): string {
  if (way === 'credited') return `Credit to ${doc}`;
  if (way === 'advance') return amount < 0n ? 'Credit held for the next bill' : 'Costs met from credit held';
  return drawOn ? `Draw on ${drawOn}` : 'Costs billed';
}

function rowsOf(plan: HolderPlan): ProofRow[] {
  return entriesOf(plan).map((entry) => {
    const indirect = totalOf(entry.own.filter(({ claim }) => claim.kind === 'indirect'));
    const split = `Direct ${groupedDecimal(entry.amount - indirect)}, indirect ${groupedDecimal(indirect)}`;
    return {
      title: plan.name,
      detail: `${wordsFor(entry)}. Fund ${entry.claim.posted.coding.fund}. ${split}`,
      amount: entry.amount,
    };
  });
}

function fieldsOf(
  context: Context,
  tables: Tables,
  plan: HolderPlan,
  entry: BillingEntry,
  doc: string,
): KeyedFields {
  const { book, today } = context;
  const { terms } = plan.holder;
  const { billing, kinds, revenueField } = book.collecting;
  const tcs = terms.federal === 'yes' ? billing.federal : billing.other;
  const shared = {
    doc,
    doc_date: today,
    amount: plainDecimal(entry.amount),
    description: `${plan.name}: ${wordsFor(entry)}`,
  };
  const bill = plan.bills.get(entry.doc);
  if (!bill) {
    const coded = {
      ...codingFromKey(entry.claim.funding),
      [revenueField]: terms.revenue,
      vendor: terms.vendor,
    };
    return { ...coded, ...shared, tc: entry.way === 'advance' ? tcs.earn : tcs.bill, due_date: entry.drawOn };
  }
  // By the bill's own account, since the terms may have changed since it was made.
  const opener =
    [billing.federal, billing.other].find((each) => tables.get('tc', each.bill)?.debit1 === bill.account) ??
    tcs;
  const tc = Object.values(kinds).find(({ opens }) => opens.includes(opener.bill))?.adjust ?? '';
  const account = profileOf(book, tables, tc)?.hasOpenAccount ? bill.account : '';
  return { ...bill.coding, ...shared, tc, account, vendor: bill.vendor, ref_doc: bill.doc };
}

/** Names no one line, so a cost that has been billed can still be reversed. The line keeps its costs' coding all the same. */
const CARRIED = { line: 0, kind: 'billing' };

export const billCosts: Process = async (context, scope) => {
  const { org, today } = context;
  const { plans, notes } = await planBilling(context, scope);
  return {
    rows: plans.flatMap(rowsOf),
    notes,
    async post(record) {
      if (plans.length === 0) return [];
      const [tables, numbers] = [await loadTables(context), await numberer(context, DOCUMENT_TYPES.billing)];
      const units = plans.map((plan) => {
        const docs = new Map<Settled, string>();
        const documents = groupedBy(entriesOf(plan), ({ way, drawOn }) => `${way} ${drawOn}`);
        const lines = [...documents.values()].flatMap((entries) => {
          const next = numbers.document();
          return entries.map((entry) => {
            const doc = next();
            for (const settled of entry.own) docs.set(settled, entry.doc || doc);
            return { fields: withoutBlanks(fieldsOf(context, tables, plan, entry, doc)), origin: CARRIED };
          });
        });
        return { name: plan.name, plan, docs, lines };
      });
      await numbers.keep();
      const posted = await postUnits(
        context,
        record,
        { source: 'billing', description: 'Grant and project billing' },
        units,
      );

      await insertRows(
        context,
        'billed_cost',
        posted.flatMap(({ plan, docs, batch, position }) =>
          plan.settled.map((settled) => {
            const {
              claim: { line, kind, holder, funding },
              way,
              amount,
              drawOn,
            } = settled;
            const doc = docs.get(settled) ?? '';
            return {
              org,
              line,
              kind,
              holder,
              way,
              funding,
              doc,
              draw_on: drawOn,
              amount,
              billed_on: today,
              batch,
              position,
            };
          }),
        ),
      );
      const costs = posted.flatMap(({ plan }) => {
        const taken = totalsBy(plan.settled, ({ claim }) => claimKey(claim));
        return plan.costs.flatMap((own) => {
          const { line, kind, holder, cost, amount, isNew } = own;
          const unbilled = own.unbilled - (taken.get(claimKey(own)) ?? 0n);
          return isNew || unbilled !== own.unbilled
            ? { isNew, row: { org, line, kind, holder, cost, amount, unbilled } }
            : [];
        });
      });
      const rows = (fresh: boolean) => costs.flatMap(({ isNew, row }) => (isNew === fresh ? row : []));
      await insertRows(context, 'billable_cost', rows(true));
      await insertRows(
        context,
        'billable_cost',
        rows(false),
        'on conflict (org, line, kind) do update set unbilled = excluded.unbilled',
      );
      return posted.flatMap(({ plan }) => rowsOf(plan));
    },
  };
};
