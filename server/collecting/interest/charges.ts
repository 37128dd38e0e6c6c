// Interest and late fees on overdue receivables. They go to documents and an account of their own, apart from principal.
import { daysBetween, partsOf as dateParts } from '../../../src/calendar/dates';
import { interestOn } from '../../../src/collecting/interest';
import { DOCUMENT_TYPES } from '../../../src/collecting/rules';
import { exceptionOf, termsOf } from '../../../src/collecting/terms';
import { cents, groupedDecimal, plainDecimal } from '../../../src/money/cents';
import type { TableRecord } from '../../../src/tables/definition';
import type { Tables } from '../../../src/tables/tables';
import { mainPart } from '../../../src/tags/codes';
import { withoutBlanks } from '../../../src/tags/keyed-line';
import { groupedBy } from '../../cycle/follow-ups';
import type { Context } from '../../site';
import { insertRows } from '../../store/insert-rows';
import type { FinanceChargeRow } from '../../store/migrations/009-collecting';
import { oneOf } from '../../store/store';
import { loadTables } from '../../tables/table-store';
import { numberer, postUnits, type Process, type ProofRow, type Scope } from '../process';
import { balanceOf, namedDocument, readReceivables, type Part, type Receivable } from '../receivables';
import { changesToCharge, sameDebt } from './bearing';

export interface Charge extends Pick<FinanceChargeRow, 'kind' | 'since' | 'balance' | 'rate' | 'amount'> {
  readonly receivable: Receivable;
  readonly part: Part;
  readonly revenue: string;
}

type Earlier = Pick<FinanceChargeRow, 'doc' | 'month' | 'kind' | 'charged_on' | 'position'>;

/** The open receivables whose document type has terms that `takes` accepts. */
export async function receivablesWithTerms(
  context: Context,
  { only = '' }: Scope,
  takes: (terms: TableRecord) => boolean,
) {
  const tables = await loadTables(context);
  if (!tables.all('receivable_terms').some(takes)) return [];
  const { number: wanted } = namedDocument(context, only);
  const interestAccount = tables.get('tc', context.book.collecting.kinds.interest.opens[0])?.debit1;
  return (await readReceivables(context, wanted.length > 2 ? { numbers: [wanted] } : {})).flatMap(
    (receivable) => {
      const terms = termsOf(tables, receivable.number);
      const inScope = wanted.length > 2 || receivable.number.startsWith(wanted);
      return terms && takes(terms) && inScope && receivable.first.account !== interestAccount
        ? { receivable, terms }
        : [];
    },
  );
}

function chargesOn(
  { book, today }: Context,
  tables: Tables,
  receivable: Receivable,
  terms: TableRecord,
  earlier: readonly Earlier[],
): Charge[] {
  // A month later than today's means that the clock has gone back, which must not charge those days again.
  if (earlier.some(({ month }) => month >= today.slice(0, 7))) return [];
  const overdue = receivable.principal.filter(
    (part) =>
      part.balance > 0n &&
      !part.closed &&
      daysBetween(part.due, today) >= Math.max(1, Number(terms.grace_days ?? 1)) &&
      sameDebt(receivable, part).every(({ doc }) => exceptionOf(book, tables, doc)?.no_charges !== 'yes'),
  );
  // A debt that the close has divided between suffixes is charged once, on the first that is overdue.
  const debts = overdue.filter((part, place) =>
    sameDebt(receivable, part).every((other) => !overdue.slice(0, place).includes(other)),
  );
  const interest = debts.map((part): Charge => {
    const debt = sameDebt(receivable, part);
    const docs = debt.map(({ doc }) => doc);
    const rate = docs.map((doc) => exceptionOf(book, tables, doc)?.rate).find(Boolean) ?? terms.rate ?? '0';
    const last = earlier.findLast(({ doc, kind }) => kind === 'interest' && docs.includes(doc));
    const since = last?.charged_on ?? part.due;
    const unpaid = receivable.charges.filter(
      ({ charge }) => charge?.kind === 'interest' && docs.includes(charge.on),
    );
    const bearing = terms.compound === 'yes' ? [...debt, ...unpaid] : debt;
    const amount = interestOn(changesToCharge(bearing, part.due, last), part.due, today, rate);
    const revenue = terms.interest_revenue ?? '';
    return { receivable, part, kind: 'interest', since, rate, balance: balanceOf(bearing), amount, revenue };
  });
  const feeIsDue = terms.fee_repeats !== 'once' || !earlier.some(({ kind }) => kind === 'fee');
  // One fee for an invoice, however many suffixes it has.
  const fee = overdue.slice(0, feeIsDue ? 1 : 0).map((part): Charge => ({
    receivable,
    part,
    kind: 'fee',
    since: '',
    rate: '',
    balance: balanceOf(overdue),
    amount: cents(terms.late_fee ?? '0'),
    revenue: terms.fee_revenue ?? '',
  }));
  return [...interest, ...fee].filter(({ amount, revenue }) => amount > 0n && revenue !== '');
}

export async function chargesDue(context: Context, scope: Scope): Promise<Charge[]> {
  const { store, org, book, today } = context;
  const candidates = await receivablesWithTerms(
    context,
    scope,
    ({ charge_day }) => !scope.inCycle || Number(charge_day) <= dateParts(today).day,
  );
  const docs = candidates.flatMap(({ receivable }) => receivable.principal.map(({ doc }) => doc));
  const rows = await store.db
    .selectFrom('finance_charge')
    .select(['doc', 'month', 'kind', 'charged_on', 'position'])
    .where('org', '=', org)
    .where(oneOf(store, 'doc', docs))
    .orderBy('month')
    .execute();
  const [tables, earlier] = [
    await loadTables(context),
    groupedBy(rows, ({ doc }) => mainPart(book, 'doc', doc)),
  ];
  return candidates.flatMap(({ receivable, terms }) =>
    chargesOn(context, tables, receivable, terms, earlier.get(receivable.number) ?? []),
  );
}

function wordsFor({ today }: Context, { kind, since, rate }: Charge): string {
  if (kind === 'fee') return `Late fee for ${today.slice(0, 7)}`;
  return `Interest at ${rate}% a year for ${daysBetween(since, today)} days from ${since}`;
}

/** The first charge of a kind opens a document under the receivable's funding, and later ones add to it. */
function lineOf(context: Context, charge: Charge, newDocument: () => string) {
  const { book, today } = context;
  const { receivable, part, kind, revenue, amount } = charge;
  const held = receivable.charges.find(
    (other) => other.charge?.on === part.doc && other.charge.kind === kind,
  );
  const fields = withoutBlanks({
    ...(held?.coding ?? { ...part.coding, object: '', source: '', [book.collecting.revenueField]: revenue }),
    tc: book.collecting.kinds.interest.opens[0],
    doc: held?.doc ?? newDocument(),
    ref_doc: part.doc,
    vendor: part.vendor,
    doc_date: today,
    due_date: today,
    modifier: held?.closed ? 'A' : '',
    description: `${wordsFor(context, charge)}, on ${part.doc}`,
    amount: plainDecimal(amount),
  });
  return { fields, origin: { line: part.moves[0]?.line.number ?? 0, kind: `${kind} ${today.slice(0, 7)}` } };
}

export const chargeInterest: Process = async (context, scope) => {
  const { org, today } = context;
  const charges = await chargesDue(context, scope);
  const rowOf = (charge: Charge): ProofRow => ({
    title: `${charge.part.doc} ${charge.receivable.customer}`.trim(),
    detail: `${wordsFor(context, charge)}. Balance ${groupedDecimal(charge.balance)}`,
    amount: charge.amount,
  });
  return {
    rows: charges.map(rowOf),
    notes: [],
    async post(record) {
      if (charges.length === 0) return [];
      const numbers = await numberer(context, DOCUMENT_TYPES.charge);
      const units = [...groupedBy(charges, ({ receivable }) => receivable.number)].map(([name, own]) => {
        const newDocument = numbers.document();
        return { name, own, lines: own.map((charge) => lineOf(context, charge, newDocument)) };
      });
      await numbers.keep();
      const posted = await postUnits(
        context,
        record,
        { source: 'interest', description: 'Interest and late fees' },
        units,
      );
      await insertRows(
        context,
        'finance_charge',
        posted.flatMap(({ own, lines, batch, position }) =>
          own.map(({ part: { doc }, kind, since, balance, rate, amount }, place) => {
            const where = { charge_doc: lines[place]?.fields.doc ?? '', batch, position };
            return {
              org,
              doc,
              month: today.slice(0, 7),
              kind,
              since,
              charged_on: today,
              balance,
              rate,
              amount,
              ...where,
            };
          }),
        ),
      );
      return posted.flatMap(({ own }) => own.map(rowOf));
    },
  };
};
