// Matches an outside statement with the lines of a ledger account.
import type { FigureQuery, LineBehind } from '../../src/api/figures';
import {
  MOST_ITEMS_ON_A_SIDE,
  USUAL_DAYS,
  type ListedItem,
  type ReconcileRequest,
  type Reconciliation,
} from '../../src/api/reconciliation';
import { periodText } from '../../src/calendar/periods';
import { cents, plainDecimal, sum } from '../../src/money/cents';
import { filedBy, totalOf, type Item, type Sides } from '../../src/reconciliation/items';
import { decisionProblem, matchItems, proofOf } from '../../src/reconciliation/match';
import { mainPart } from '../../src/tags/codes';
import { linesBehind } from '../figures/lines-behind';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { spanAsked } from './tie-outs';

interface Compared extends Item {
  readonly listed: ListedItem;
}

const overLimit = (side: string) =>
  refusal(
    'Q06',
    `The ${side} has more than ${MOST_ITEMS_ON_A_SIDE.toLocaleString('en-US')} items to reconcile.`,
  );

/** The total is the kept balances', not the sum of these lines. */
async function ledgerLines(context: Context, query: FigureQuery) {
  const lines: LineBehind[] = [];
  for (let after = 0; ;) {
    const { lines: page, figure, next, position } = await linesBehind(context, query, undefined, after);
    lines.push(...page);
    if (lines.length > MOST_ITEMS_ON_A_SIDE) throw overLimit('ledger');
    if (figure && 'error' in figure) throw refusal(figure.error === '#N/A' ? 'Q01' : 'Q02', figure.message);
    if (figure && 'value' in figure) return { lines, position, total: cents(figure.value) };
    after = next ?? position;
  }
}

/** A transaction is one item for each account and fund that it moves. */
function ourItems({ book }: Context, lines: readonly LineBehind[], request: ReconcileRequest): Compared[] {
  const seen = new Map<string, number>();
  const groups = filedBy(lines, (line) => [
    `${line.batch_org} ${line.transaction} ${line.moved} ${line.fields.fund}`,
  ]);
  return [...groups.values()].flatMap((shares) => {
    const [line] = shares;
    const amount = sum(shares.map((share) => cents(share.amount)));
    if (!line || amount === 0n) return [];
    const { check, deposit, invoice, doc, ref_doc, doc_date, description, vendor_name, fund } = line.fields;
    const count = (seen.get(line.transaction) ?? 0) + 1;
    seen.set(line.transaction, count);
    const id = count === 1 ? line.transaction : `${line.transaction}/${count}`;
    const date = (request.dated_by !== 'posting' && doc_date) || line.posted_on;
    const present = (codes: (string | undefined)[]) => codes.flatMap((code) => code ?? []);
    const shown = present([check, deposit, invoice, doc, ref_doc]);
    const references = [...shown, ...present([doc, ref_doc]).map((code) => mainPart(book, 'doc', code))];
    const listed = {
      id,
      date,
      reference: shown.join(', '),
      description: description ?? vendor_name ?? '',
      amount: plainDecimal(amount),
      account: line.moved,
      fund,
    };
    return [{ id, date, references, amount, batch: line.batch, listed }];
  });
}

function looksReversed({ ours, theirs }: Sides<Item>): boolean {
  const amounts = new Set(ours.map(({ amount }) => amount));
  const agreeing = (sign: bigint) => theirs.filter(({ amount }) => amounts.has(amount * sign)).length;
  return agreeing(-1n) > agreeing(1n);
}

export async function reconcile(context: Context, request: ReconcileRequest): Promise<Reconciliation> {
  const { accepted = [], declined, days = USUAL_DAYS } = request;
  const [account, fund] = [request.account.trim(), request.fund?.trim() ?? ''];
  if (request.items.length > MOST_ITEMS_ON_A_SIDE) throw overLimit('statement');
  const { from, to } = spanAsked(context, request.period);
  const period = [...new Set([from, to])].map(periodText).join(':');
  const { lines, position, total } = await ledgerLines(context, {
    measure: 'activity',
    arguments: { account, period, ...(fund && { fund }) },
  });
  const items = {
    ours: ourItems(context, lines, request),
    theirs: request.items.map((listed): Compared => {
      const { id, date, reference, amount } = listed;
      return { id, date, references: [reference], amount: cents(amount), listed };
    }),
  };
  const compared = new Set(items.ours.map(({ id }) => id));
  const standing = accepted.filter(({ ours }) => !request.skip_stale || ours.every((id) => compared.has(id)));
  const options = { days, accepted: standing, declined };
  const problem = decisionProblem(items, options);
  if (problem) throw refusal('Q02', problem);

  const matching = matchItems(items, options);
  const proof = Object.entries(proofOf(matching, total, totalOf(items.theirs)));
  const listed = <Found extends Sides<Compared>>(found: Found) => ({
    ...found,
    ours: found.ours.map((item) => item.listed),
    theirs: found.theirs.map((item) => item.listed),
  });
  const ids = (side: readonly Item[]) => side.map(({ id }) => id);
  return {
    account,
    fund,
    period,
    position,
    proof: Object.fromEntries(
      proof.map(([name, amount]) => [name, plainDecimal(amount)]),
    ) as Reconciliation['proof'],
    looks_reversed: looksReversed(items),
    matched: matching.matched.map(listed),
    differing: matching.differing.map(listed),
    unmatched: listed(matching.unmatched),
    undecided: listed(matching.undecided),
    offers: matching.offers.map(({ reason, ours, theirs }) => ({
      reason,
      ours: ids(ours),
      theirs: ids(theirs),
    })),
  };
}
