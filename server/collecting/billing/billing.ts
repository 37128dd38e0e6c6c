// Bills projects and grants for their costs. What is left of each cost is stored with the batch that bills the rest.
import { claimKey } from '../../../src/collecting/billing';
import { DOCUMENT_TYPES } from '../../../src/collecting/rules';
import { groupedDecimal, plainDecimal } from '../../../src/money/cents';
import { codingFromKey } from '../../../src/posting/line';
import { profileOf } from '../../../src/posting/profile';
import type { Tables } from '../../../src/tables/tables';
import { withoutBlanks, type KeyedFields } from '../../../src/tags/keyed-line';
import { groupedBy } from '../../cycle/follow-ups';
import type { Context } from '../../site';
import { insertRows } from '../../store/insert-rows';
import { loadTables } from '../../tables/table-store';
import { numberer, postUnits, type Process, type ProofRow } from '../process';
import { kindOf } from '../receivables';
import { planBilling, totalOf, totalsBy, type HolderPlan, type Settled } from './plan';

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
  const { billing, revenueField } = book.collecting;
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
  // By the bill's own kind, since the terms may have changed since it was made.
  const tc = kindOf(context, tables, bill)?.adjust ?? '';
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
            ? { org, line, kind, holder, cost, amount, unbilled }
            : [];
        });
      });
      await insertRows(context, 'billable_cost', costs, ['org', 'line', 'kind']);
      return posted.flatMap(({ plan }) => rowsOf(plan));
    },
  };
};
