// The month-end checklist. It only reads, so year end can call it inside any transaction.
import type { ChecklistItem, ChecklistLink } from '../../src/api/checklist';
import { lastDayOf, periodText, type Period } from '../../src/calendar/periods';
import { plainDecimal } from '../../src/money/cents';
import { computedItem } from '../../src/month-end/checklist';
import { allocatingItems } from '../allocating/checklist';
import { batchOf, type Batch } from '../batches/batch-store';
import { dueEntries } from '../cycle/due-entries';
import { dueFollowUps } from '../cycle/follow-ups';
import { releasedBatches } from '../cycle/released-batches';
import { transactionId } from '../journal/posted-lines';
import { byCheckStage } from '../paying/checks/check-batches';
import { runTieOuts } from '../reconciliation/tie-outs';
import type { Context } from '../site';
import { bankItems } from './bank-items';

function batchLink({ id, amount, header }: Batch, state: string, screen = 'batch'): ChecklistLink {
  const detail = [state, header.description].filter(Boolean).join(' · ');
  return { title: `Batch ${id}`, detail, amount: plainDecimal(amount), screen, params: { id } };
}

function stateOf({ status, awaiting_release }: Batch): string {
  if (status === 'released') return 'Waits for the cycle';
  return awaiting_release === 1 ? 'Waits for release' : 'Held';
}

async function batchItems(context: Context, period: Period): Promise<ChecklistItem[]> {
  const rows = await context.store.db
    .selectFrom('batch')
    .selectAll()
    .where('org', '=', context.org)
    .where('status', 'in', ['held', 'released', 'suspended'])
    .where('period', '<=', period)
    .orderBy('id')
    .execute();
  const batches = rows.map(batchOf);
  const released = batches.some(({ status }) => status === 'released') ? await releasedBatches(context) : [];
  const { numbered, waiting } = await byCheckStage(context, released);
  const checks = new Map([
    ...numbered.map(({ batch }) => [batch.id, 'Printed, and not released'] as const),
    ...waiting.map(({ batch }) => [batch.id, 'Not printed'] as const),
  ]);
  const suspended = batches.filter(({ status }) => status === 'suspended');
  const unposted = batches.filter(({ id, status }) => status !== 'suspended' && !checks.has(id));
  return [
    computedItem(
      'unposted',
      'Every batch has posted',
      unposted.map((batch) => batchLink(batch, stateOf(batch))),
      'Post them, delete them, or move them to a later month.',
    ),
    computedItem(
      'suspense',
      'Error suspense is empty',
      suspended.map((batch) => batchLink(batch, batch.findings[0]?.message ?? '')),
      'Correct them and release them again.',
    ),
    computedItem(
      'checks',
      'Checks are printed and released',
      batches.flatMap((batch) =>
        checks.has(batch.id) ? [batchLink(batch, checks.get(batch.id) ?? '', 'checks')] : [],
      ),
      'A check posts when the check writer releases it.',
    ),
  ];
}

async function cycleItem(context: Context, period: Period): Promise<ChecklistItem> {
  const lastDay = lastDayOf(context.book.calendar, period);
  const through = lastDay < context.today ? lastDay : context.today;
  const accruals = (await dueFollowUps({ ...context, today: through }, 'accrual')).map(({ line, due }) => ({
    title: `Accrual ${transactionId(line.batch, line.sequence)}`,
    detail: `To be reversed on ${due}`,
    amount: plainDecimal(line.amount),
    screen: 'cycle',
  }));
  const recurring = (await dueEntries(context, through))
    .filter(({ run }) => run === 'generate')
    .map(({ code, date }) => ({
      title: `Recurring entry ${code}`,
      detail: `Due on ${date}`,
      screen: 'recurring',
    }));
  return computedItem(
    'accruals',
    'Accruals are reversed and recurring entries made',
    [...accruals, ...recurring],
    'Run the cycle.',
  );
}

async function tieOutItem(context: Context, period: Period): Promise<ChecklistItem> {
  const params = { period: periodText(period) };
  const links = (await runTieOuts(context, params.period)).tie_outs.flatMap(({ title: detail, rows }) =>
    rows
      .filter(({ difference }) => difference !== '0.00')
      .map(({ title, fund, difference: amount }) => ({
        title: `${title}, fund ${fund}`,
        detail,
        amount,
        screen: 'tie-outs',
        params,
      })),
  );
  return computedItem('tie-outs', 'The ledger ties to its files', links);
}

/** In the order in which the work is done. */
export async function monthEndItems(context: Context, period: Period): Promise<ChecklistItem[]> {
  return [
    ...(await batchItems(context, period)),
    await cycleItem(context, period),
    ...(await bankItems(context, period)),
    ...(await allocatingItems(context, period)),
    await tieOutItem(context, period),
  ];
}
