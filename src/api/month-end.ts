import { z } from 'zod';
import { checklistItemSchema } from './checklist';
import { endpoint } from './endpoint';

const period = z.string().max(40).describe('CM, PM or a fiscal month such as 2026/05');
const reason = z.string().max(500);

const monthSchema = z.object({
  period: z.string(),
  title: z.string(),
  state: z.enum(['current', 'open', 'closed']),
});

const eventSchema = z.object({
  period: z.string(),
  action: z.string().describe('closed, reopened, or a setting that was changed outside month end'),
  position: z.number().optional().describe('The last journal line at the time'),
  reason: z.string(),
  open_items: z.array(z.string()).describe('The titles of the items that were not done when it closed'),
  user: z.string(),
  at: z.string(),
});

const monthEndSchema = monthSchema.extend({
  months: z.array(monthSchema).describe('The months that are open, or that can be'),
  checklist: z.array(checklistItemSchema),
  log: z.array(eventSchema).describe('The latest first'),
});

export type Month = z.output<typeof monthSchema>;
export type MonthEvent = z.output<typeof eventSchema>;
export type MonthEnd = z.output<typeof monthEndSchema>;

export const monthEndApi = {
  show: endpoint({
    method: 'GET',
    path: '/orgs/:org/month-end',
    rule: 'view',
    summary:
      'The open months, one month’s checklist, and the log of closings. The default is the prior month',
    query: z.object({ period: period.optional() }),
    response: monthEndSchema,
  }),
  close: endpoint({
    method: 'POST',
    path: '/orgs/:org/month-end/close',
    rule: 'close',
    writes: true,
    summary: 'Close the prior month or month 13. Items that are not done need a reason',
    body: z.object({ period, reason: reason.optional() }),
    response: monthSchema,
  }),
  reopen: endpoint({
    method: 'POST',
    path: '/orgs/:org/month-end/reopen',
    rule: 'close',
    writes: true,
    summary: 'Open the prior month or month 13, and log the reason',
    body: z.object({ period, reason }),
    response: monthSchema,
  }),
};
