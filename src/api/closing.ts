import { z } from 'zod';
import { checklistItemSchema } from './checklist';
import { endpoint } from './endpoint';
import { decimalSchema, findingSchema } from './findings';

const stepSchema = z.enum(['close', 'undo', 'open']);
const batchSchema = z.object({
  batch: z.string().describe('Blank in a preview of the close'),
  month: z.string(),
  count: z.number(),
  amount: decimalSchema,
});

const statusSchema = z.object({
  year: z.number().describe('The prior fiscal year'),
  indicator: z
    .enum(['', 'D', 'X'])
    .describe('Blank before the close, D after it, X once the new year is open'),
  month_13_open: z.boolean(),
  runs: z.array(
    z.object({
      step: stepSchema,
      date: z.string(),
      user: z.string(),
      reason: z.string().optional(),
      batches: z.array(batchSchema),
    }),
  ),
});

const outcomeSchema = z.object({
  year: z.number(),
  step: stepSchema,
  status: z.enum(['valid', 'refused', 'posted']),
  repeated: z.boolean().describe('The step had been done already, and this is what it did then'),
  count: z.number().describe('Of lines'),
  batches: z.array(batchSchema),
  results: z
    .array(z.object({ fund: z.string(), account: z.string(), amount: decimalSchema }))
    .describe('What each fund’s equity gains, or loses if negative'),
  parts: z.array(
    z.object({
      title: z.string(),
      report: z.string(),
      count: z.number(),
      rows: z.array(z.object({ title: z.string(), detail: z.string(), amount: decimalSchema.optional() })),
      more: z.number().describe('The rows that only the report shows'),
    }),
  ),
  open_items: z.number().describe('Of the checklist, that a signature would settle'),
  findings: z.array(findingSchema),
  digest: z.string().describe('Stands for the entries'),
});

const checklistSchema = z.object({
  year: z.number(),
  filed: z.boolean().describe('The year is closed, and this is the checklist as it stood then'),
  items: z.array(checklistItemSchema.extend({ required: z.boolean().describe('No signature settles it') })),
});

const controllerSchema = z.object({
  year: z.number(),
  loaded: z.object({ source: z.string(), user: z.string(), date: z.string(), rows: z.number() }).nullable(),
  funds: z.array(
    z.object({
      fund: z.string(),
      title: z.string(),
      edits: z.array(z.object({ subject: z.string(), message: z.string() })),
    }),
  ),
  findings: z.array(findingSchema),
});

const cellSchema = z.union([z.string(), z.number(), z.boolean(), z.null()]);
const seen = z.string().max(100).optional().describe('A preview’s digest. Other entries are then refused');

export type YearEndBatch = z.output<typeof batchSchema>;
export type YearEndStatus = z.output<typeof statusSchema>;
export type YearEndOutcome = z.output<typeof outcomeSchema>;
export type YearEndChecklist = z.output<typeof checklistSchema>;
export type YearEndItem = YearEndChecklist['items'][number];
export type ControllerReview = z.output<typeof controllerSchema>;

const reads = { method: 'GET', rule: 'view' } as const;
const writes = { method: 'POST', rule: 'close', writes: true } as const;

export const closingApi = {
  status: endpoint({
    ...reads,
    path: '/orgs/:org/year-end',
    summary: 'Where the prior fiscal year’s close stands',
    response: statusSchema,
  }),
  checklist: endpoint({
    ...reads,
    path: '/orgs/:org/year-end/checklist',
    summary: 'The year-end checklist',
    response: checklistSchema,
  }),
  sign: endpoint({
    ...writes,
    path: '/orgs/:org/year-end/checklist',
    summary: 'Sign off items of the year-end checklist, or withdraw their signatures',
    body: z.object({
      items: z.array(z.string().max(10)).min(1).max(50),
      note: z.string().max(200).optional(),
      withdraw: z.boolean().optional(),
    }),
    response: checklistSchema,
  }),
  preview: endpoint({
    method: 'POST',
    rule: 'view',
    path: '/orgs/:org/year-end/preview',
    heavy: true,
    summary: 'What closing the year, or opening the new one, would do or did',
    body: z.object({ step: z.enum(['close', 'open']) }),
    response: outcomeSchema,
  }),
  close: endpoint({
    ...writes,
    path: '/orgs/:org/year-end/close',
    heavy: true,
    summary: 'Close the prior fiscal year',
    body: z.object({ digest: seen, accept_checklist: z.boolean().optional() }),
    response: outcomeSchema,
  }),
  undo: endpoint({
    ...writes,
    path: '/orgs/:org/year-end/undo',
    heavy: true,
    summary: 'Reverse the close, while the new year has not been opened',
    body: z.object({ reason: z.string().max(150) }),
    response: outcomeSchema,
  }),
  open: endpoint({
    ...writes,
    path: '/orgs/:org/year-end/open',
    heavy: true,
    summary: 'Reverse the marked accruals, and shut the prior year for good',
    body: z.object({ digest: seen }),
    response: outcomeSchema,
  }),
  controller: endpoint({
    ...reads,
    path: '/orgs/:org/year-end/controller',
    summary: 'The edits of the year-end report, by fund',
    response: controllerSchema,
  }),
  loadController: endpoint({
    ...writes,
    path: '/orgs/:org/year-end/controller',
    summary: 'Replace the controller’s balances for the prior fiscal year, from a file or from cells',
    body: z.union([
      z.object({ name: z.string().max(200), content: z.base64() }),
      z.object({ name: z.string().max(200), cells: z.array(z.array(cellSchema)).max(100_000) }),
    ]),
    response: controllerSchema,
  }),
};
