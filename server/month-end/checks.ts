// The month-end checklist. It only reads, so year end can call it inside any transaction.
import type { ChecklistItem, ChecklistLink } from '../../src/api/checklist';
import { lastDayOf, periodText, type Period } from '../../src/calendar/periods';
import { plainDecimal } from '../../src/money/cents';
import { CHECK_WORDS, computedItem, tieOutLinks } from '../../src/month-end/checklist';
import { allocatingItems } from '../allocating/checklist';
import type { Batch } from '../batches/batch-store';
import { dueEntries } from '../cycle/due-entries';
import { dueFollowUps } from '../cycle/follow-ups';
import { transactionId } from '../journal/posted-lines';
import { runTieOuts } from '../reconciliation/tie-outs';
import type { Context } from '../site';
import { bankItems } from './bank-items';
import { unpostedBatches } from './unposted-batches';

function batchLink({ id, amount, header }: Batch, state: string, screen = 'batch'): ChecklistLink {
  const detail = [state, header.description].filter(Boolean).join(' · ');
  return { title: `Batch ${id}`, detail, amount: plainDecimal(amount), screen, params: { id } };
}

function stateOf({ status, awaiting_release }: Batch): string {
  if (status === 'released') return 'Waits for the cycle';
  return awaiting_release === 1 ? 'Waits for release' : 'Held';
}

async function batchItems(context: Context, period: Period): Promise<ChecklistItem[]> {
  const batches = await unpostedBatches(context, { from: 0, to: period });
  const suspended = batches.filter(({ status }) => status === 'suspended');
  const unposted = batches.filter(({ status, checks }) => status !== 'suspended' && !checks);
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
        batch.checks ? [batchLink(batch, CHECK_WORDS[batch.checks], 'checks')] : [],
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
  const month = periodText(period);
  const links = tieOutLinks((await runTieOuts(context, month)).tie_outs, month);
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
