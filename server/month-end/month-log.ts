import { periodText } from '../../src/calendar/periods';
import { column, type ReportDefinition } from '../reports/definition';
import { momentText } from '../reports/heading';
import { selectMonthEvents } from './close-month';

export const monthLog: ReportDefinition = {
  id: 'MONTHS',
  title: 'Month-end log',
  family: 'Month end',
  purpose: 'Who closed and reopened each month, why, and what was not done at the time.',
  async run({ context }) {
    const events = await selectMonthEvents(context).execute();
    return {
      untotalled: true,
      columns: [
        column('at', 'When', 'text', 21),
        column('period', 'Month', 'text', 8),
        column('action', 'Action', 'text', 9),
        column('user', 'By', 'text', 14),
        column('position', 'Journal line', 'text', 12),
        column('reason', 'Reason', 'text', 36),
        column('open_items', 'Not done', 'text', 40),
      ],
      rows: events.map(({ at, period, action, user, position, reason, open_items }) => [
        momentText(at),
        periodText(period),
        action,
        user,
        String(position),
        reason,
        (JSON.parse(open_items) as string[]).join('; '),
      ]),
    };
  },
};
