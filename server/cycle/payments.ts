// Liquidates the vouchers that have fallen due, vendor by vendor and net of credits. It writes no checks.
import { groupedDecimal, sum } from '../../src/money/cents';
import { reversalRowId } from '../batches/row-keys';
import type { PostedLine } from '../journal/posted-lines';
import type { Context } from '../site';
import { oneOf } from '../store/store';
import { loadTables } from '../tables/table-store';
import { dueFollowUps, groupedBy, postSuccessors, successorOf, type Successor } from './follow-ups';
import type { StepRecord } from './step';

const KIND = 'payment';

/** A reversed voucher and its reversal leave the queue unpaid. One whose reversal has yet to post is kept back. */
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
  await store.db
    .deleteFrom('follow_up')
    .where('org', '=', org)
    .where('kind', '=', KIND)
    .where(oneOf(store, 'line', [...cancelled]))
    .execute();

  const standing = due.filter((line) => !cancelled.has(line.number));
  const rows = await store.db
    .selectFrom('row_key')
    .select('row_id')
    .where(oneOf(store, 'org', [...new Set(standing.map((line) => line.batchOrg))]))
    .where(oneOf(store, 'row_id', standing.map(reversalRowId)))
    .execute();
  const pending = new Set(rows.map((row) => row.row_id));
  return { payable: standing.filter((line) => !pending.has(reversalRowId(line))), keptBack: pending.size };
}

export async function paymentStep(context: Context, record: StepRecord): Promise<string[]> {
  const due = (await dueFollowUps(context, KIND)).map(({ line }) => line);
  if (due.length === 0) return [];
  const tables = await loadTables(context);
  const { payable, keptBack } = await withoutReversed(context, due);
  const sentences =
    keptBack > 0 ? [`Voucher lines kept back while their reversal waits for release: ${keptBack}.`] : [];

  const groups: Successor[][] = [];
  for (const [vendor, lines] of groupedBy(
    payable,
    ({ fields }) => fields.vendor ?? fields.vendor_name ?? '',
  )) {
    const net = sum(lines.map((line) => line.amount));
    if (net < 0n) {
      sentences.push(
        `Vendor ${vendor} is not paid, since its credits exceed what is due by ${groupedDecimal(-net)}.`,
      );
      continue;
    }
    const creditsFirst = lines.sort((a, b) => Number(b.amount < 0n) - Number(a.amount < 0n));
    groups.push(
      creditsFirst.map((line) =>
        successorOf(line, { tc: tables.get('tc', line.fields.tc ?? '')?.liquidation_tc ?? '' }),
      ),
    );
  }
  const header = { description: 'Vouchers due' };
  return [...(await postSuccessors(context, record, { kind: KIND, header, groups })), ...sentences];
}
