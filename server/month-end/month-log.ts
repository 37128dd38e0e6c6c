// Who closed and reopened each month.
import type { MonthEvent } from '../../src/api/month-end';
import { periodText, type Period } from '../../src/calendar/periods';
import type { SettingName } from '../../src/tables/settings';
import { journalPosition } from '../organizations/organizations';
import { column, type ReportDefinition } from '../reports/definition';
import { momentText } from '../reports/heading';
import type { Context } from '../site';

const OPENING_SETTINGS: readonly SettingName[] = ['prior-month-open', 'prior-year-open', 'closed-through'];

const selectMonthEvents = ({ store, org }: Context) =>
  store.db.selectFrom('month_event').selectAll().where('org', '=', org).orderBy('number', 'desc');

export async function logMonth(
  context: Context,
  period: Period,
  { action, reason, open_items }: Pick<MonthEvent, 'action' | 'reason' | 'open_items'>,
): Promise<void> {
  const { store, org, actor, now } = context;
  const last = await selectMonthEvents(context).limit(1).executeTakeFirst();
  await store.db
    .insertInto('month_event')
    .values({
      org,
      number: (last?.number ?? 0) + 1,
      period,
      action,
      reason,
      open_items: JSON.stringify(open_items),
      position: await journalPosition(context),
      user: actor.name,
      at: now,
    })
    .execute();
}

/** The latest first. The settings open and close months too, so a change made to them directly is listed. */
export async function monthEvents(context: Context): Promise<MonthEvent[]> {
  const own = await selectMonthEvents(context).execute();
  const moments = new Set(own.map(({ at, user }) => at + user));
  const changes = await context.store.db
    .selectFrom('table_log')
    .select(['key', 'after', 'user', 'at'])
    .where('org', '=', context.org)
    .where('table_name', '=', 'organization')
    .where('key', 'in', OPENING_SETTINGS)
    .orderBy('version', 'desc')
    .execute();
  return [
    ...own.map(({ period, action, reason, open_items, position, user, at }) => ({
      period: periodText(period),
      action,
      reason,
      open_items: JSON.parse(open_items) as string[],
      position,
      user,
      at,
    })),
    ...changes
      .filter(({ at, user }) => !moments.has(at + user))
      .map(({ key, after, user, at }) => {
        const action = `${key} set to ${(JSON.parse(after) as { value: string }).value}`;
        return { period: '', action, reason: '', open_items: [], user, at };
      }),
  ].sort((a, b) => b.at.localeCompare(a.at));
}

export const monthLog: ReportDefinition = {
  id: 'MONTHS',
  title: 'Month-end log',
  family: 'Month end',
  purpose: 'Who closed and reopened each month, why, and what was not done at the time.',
  async run({ context }) {
    return {
      untotalled: true,
      columns: [
        column('at', 'When', 'text', 21),
        column('period', 'Month', 'text', 8),
        column('action', 'Action', 'text', 28),
        column('user', 'By', 'text', 14),
        column('position', 'Journal line', 'text', 12),
        column('reason', 'Reason', 'text', 36),
        column('open_items', 'Not done', 'text', 40),
      ],
      rows: (await monthEvents(context)).map(({ at, period, action, user, position, reason, open_items }) => [
        momentText(at),
        period,
        action,
        user,
        String(position ?? ''),
        reason,
        open_items.join('; '),
      ]),
    };
  },
};
