// Sorts the vouchers that are due into payments, and says why any is held back.
import { groupedDecimal, sum } from '../../../src/money/cents';
import { payeeKey } from '../../../src/paying/payees';
import type { Tables } from '../../../src/tables/tables';
import type { KeyedFields } from '../../../src/tags/keyed-line';
import { reversalRowId } from '../../batches/row-keys';
import { dueFollowUps, groupedBy, successorOf, type Successor } from '../../cycle/follow-ups';
import type { PostedLine } from '../../journal/posted-lines';
import type { Context } from '../../site';
import { oneOf } from '../../store/store';
import { paymentsNumbered } from '../register';

export const PAYMENT = 'payment';

export interface HeldBack {
  readonly lines: readonly PostedLine[];
  readonly reason: string;
}

/** A reversed voucher and its reversal are both `cancelled`. One whose reversal has yet to post is kept back. */
async function withoutReversed({ store, org }: Context, due: readonly PostedLine[]) {
  const reversals = await store.db
    .selectFrom('journal_line')
    .select(['number', 'origin_line'])
    .where('org', '=', org)
    .where('origin_line', '>', (eb) => eb.lit(0))
    .where('origin_kind', '=', 'reversal')
    .where(
      oneOf(
        store,
        'origin_line',
        due.map((line) => line.number),
      ),
    )
    .execute();
  const cancelled = new Set(reversals.flatMap(({ number, origin_line }) => [number, origin_line]));
  const standing = due.filter((line) => !cancelled.has(line.number));
  const rows = await store.db
    .selectFrom('row_key')
    .select('row_id')
    .where(oneOf(store, 'org', [...new Set(standing.map((line) => line.batchOrg))]))
    .where(oneOf(store, 'row_id', standing.map(reversalRowId)))
    .execute();
  const pending = new Set(rows.map((row) => row.row_id));
  const waits = (line: PostedLine) => pending.has(reversalRowId(line));
  return { cancelled, payable: standing.filter((line) => !waits(line)), keptBack: standing.filter(waits) };
}

/** The number of a payment that was made outside Fundsheet, which may be blank. Undefined for any other. */
export const outsideNumber = ({ book }: Context, { disbursement_method, check = '' }: KeyedFields) =>
  disbursement_method === book.paying.methods.outside ? check.trim().toUpperCase() : undefined;

export async function duePayments(context: Context, tables: Tables) {
  const due = (await dueFollowUps(context, PAYMENT)).map(({ line }) => line);
  const { cancelled, payable, keptBack } = await withoutReversed(context, due);
  const held: HeldBack[] = [];
  if (keptBack.length > 0)
    held.push({
      lines: keptBack,
      reason: `Voucher lines kept back while their reversal waits for release: ${keptBack.length}.`,
    });

  const outside = payable.flatMap(({ fields }) => outsideNumber(context, fields) ?? []);
  const used = new Set((await paymentsNumbered(context, outside)).map(({ number }) => number));
  const keyOf = ({ fields }: PostedLine) =>
    JSON.stringify([payeeKey(fields), fields.payment_distribution, outsideNumber(context, fields)]);
  function objection(lines: readonly PostedLine[], fields: KeyedFields): string | undefined {
    const [net, number] = [sum(lines.map((line) => line.amount)), outsideNumber(context, fields)];
    if (net < 0n) return `its credits exceed what is due by ${groupedDecimal(-net)}`;
    if (number === undefined) {
      const inactive = tables.get('vendor', fields.vendor ?? '')?.active === 'no';
      return inactive && lines.some((line) => line.fields.modifier !== 'I') ? 'it is inactive' : undefined;
    }
    if (number === '') return 'its voucher was paid outside Fundsheet and has no payment number';
    if (/^(ACH|NET|TAX)-/.test(number)) return `payment number ${number} starts as Fundsheet’s own do`;
    if (used.has(number)) return `payment number ${number} has been used`;
    used.add(number);
    return undefined;
  }

  const groups: Successor[][] = [];
  for (const lines of groupedBy(payable, keyOf).values()) {
    const fields = lines[0]?.fields ?? {};
    const reason = objection(lines, fields);
    if (reason) {
      held.push({
        lines,
        reason: `Vendor ${fields.vendor ?? fields.vendor_name} is not paid, since ${reason}.`,
      });
      continue;
    }
    const creditsFirst = lines.sort((a, b) => Number(b.amount < 0n) - Number(a.amount < 0n));
    groups.push(
      creditsFirst.map((line) =>
        successorOf(line, { tc: tables.get('tc', line.fields.tc ?? '')?.liquidation_tc ?? '' }),
      ),
    );
  }
  return { groups, held, cancelled };
}
