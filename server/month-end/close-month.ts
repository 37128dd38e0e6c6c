// Closes and reopens a month. Every posting reads the settings under the same lock, so none can slip past a close.
import type { Month, MonthEnd } from '../../src/api/month-end';
import { periodText, priorMonth, type Period } from '../../src/calendar/periods';
import { finding } from '../../src/edits/finding';
import { closedPeriodFinding } from '../../src/edits/header';
import { isOpenItem } from '../../src/month-end/checklist';
import { changeSetting } from '../organizations/organizations';
import { refusal, Refusal } from '../refusal';
import { requireRole, type Context } from '../site';
import { monthEndItems } from './checks';
import { logMonth, monthEvents } from './month-log';
import { isOpen, monthNamed, monthOf, monthsAround } from './months';

const MOST_EVENTS_SHOWN = 20;

function closableMonth(context: Context, typed: string): Period {
  requireRole(context, 'close');
  const period = monthNamed(context, typed);
  const { current, prior, adjustments } = monthsAround(context);
  if (period === prior || period === adjustments) return period;
  const state = period === current ? 'is the current month, which is always open' : 'is closed for good';
  throw refusal('A02', `Month ${periodText(period)} ${state}.`);
}

/** The context as it is once the settings have changed. */
async function withSettings(context: Context, changes: Record<string, string>): Promise<Context> {
  let { settings } = context.organization;
  for (const [name, value] of Object.entries(changes)) settings = await changeSetting(context, name, value);
  return { ...context, organization: { ...context.organization, settings } };
}

export async function closeMonth(context: Context, typed: string, typedReason = ''): Promise<Month> {
  const period = closableMonth(context, typed);
  if (!isOpen(context, period)) return monthOf(context, period);
  const [reason, open] = [typedReason.trim(), (await monthEndItems(context, period)).filter(isOpenItem)];
  if (open.length > 0 && reason === '')
    throw new Refusal(
      open.map(({ title, detail }) => finding('A01', `Not done: ${title}. ${detail}`.trim())),
    );
  const closed = await withSettings(
    context,
    period === monthsAround(context).prior
      ? { 'closed-through': periodText(period) }
      : { 'prior-year-open': 'no' },
  );
  await logMonth(context, period, { action: 'closed', reason, open_items: open.map(({ title }) => title) });
  return monthOf(closed, period);
}

export async function reopenMonth(context: Context, typed: string, typedReason: string): Promise<Month> {
  const [period, reason] = [closableMonth(context, typed), typedReason.trim()];
  if (isOpen(context, period)) return monthOf(context, period);
  if (reason === '')
    throw refusal('Q02', 'Opening a month needs a reason.', { remedy: 'Give one for the log.' });
  const opened = await withSettings(
    context,
    period === monthsAround(context).prior
      ? { 'prior-month-open': 'yes', 'closed-through': periodText(priorMonth(period)) }
      : { 'prior-year-open': 'yes' },
  );
  const stillClosed = closedPeriodFinding(context.book, context.today, period, opened.organization);
  if (stillClosed) throw new Refusal([stillClosed]);
  await logMonth(context, period, { action: 'reopened', reason, open_items: [] });
  return monthOf(opened, period);
}

export async function showMonthEnd(context: Context, typed = 'PM'): Promise<MonthEnd> {
  const period = monthNamed(context, typed);
  const { current, prior, adjustments } = monthsAround(context);
  return {
    ...monthOf(context, period),
    months: [prior, current, adjustments].map((month) => monthOf(context, month)),
    checklist: await monthEndItems(context, period),
    log: (await monthEvents(context)).slice(0, MOST_EVENTS_SHOWN),
  };
}
