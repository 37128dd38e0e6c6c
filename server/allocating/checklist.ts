// What allocation, payroll and allotments add to a month's checklist.
import { ruleName } from '../../src/allocating/wording';
import type { ChecklistItem, ChecklistLink } from '../../src/api/checklist';
import { lastDayOf, periodText, type Period } from '../../src/calendar/periods';
import { isFatal } from '../../src/edits/finding';
import { computedItem } from '../../src/month-end/checklist';
import type { Context } from '../site';
import { byBatch, dueDateOf, unsettledLines } from './payroll';
import { workOut } from './work-out';

/** What a run for that month would move, and the faults that would stop it. */
export async function unallocated(context: Context, period: Period): Promise<ChecklistLink[]> {
  const { rules, findings } = await workOut(context, period);
  const proof = { screen: 'allocation', params: { period: periodText(period) } };
  return [
    ...findings.filter(isFatal).map(({ message }) => ({ title: message, ...proof })),
    ...rules
      .filter(({ receivers }) => receivers.length > 0)
      .map((rule) => ({ title: ruleName(rule), amount: rule.moved, ...proof })),
  ];
}

export async function allocatingItems(context: Context, period: Period): Promise<ChecklistItem[]> {
  const lastDay = lastDayOf(context.book.calendar, period);
  const payroll = (await unsettledLines(context)).filter(
    (line) => line.period <= period && dueDateOf(line) <= lastDay,
  );
  return [
    computedItem(
      'payroll',
      'Payroll is settled',
      byBatch(payroll).map(({ batch, due, amount }) => ({
        title: `Batch ${batch}`,
        detail: `Due on ${due}`,
        amount,
        screen: 'payroll',
      })),
    ),
    computedItem('allocation', 'Costs are allocated and funds split', await unallocated(context, period)),
  ];
}
