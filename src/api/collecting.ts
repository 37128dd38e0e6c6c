import { z } from 'zod';
import { ENTRY_NAMES } from '../collecting/entries';
import { batchResultSchema, fieldsSchema } from './batches';
import { endpoint } from './endpoint';
import { decimalSchema, findingSchema } from './findings';

const code = z.string().max(40);
const typed = z.string().max(1000).optional();

const entrySchema = z.object({
  kind: z.enum(ENTRY_NAMES),
  fields: fieldsSchema,
  receivable: code.optional().describe('The receivable that an unidentified receipt pays'),
  principal_only: z.boolean().optional().describe('Leave its interest and fees alone'),
});

const receivableSchema = z.object({
  doc: z.string(),
  vendor: z.string(),
  customer: z.string(),
  description: z.string(),
  date: z.string(),
  due: z.string(),
  days_late: z.number(),
  principal: decimalSchema,
  charges: decimalSchema.describe('Unpaid interest and late fees'),
  transferred_on: z.string(),
});
const receivableDeskSchema = z.object({
  receivables: z.array(receivableSchema),
  count: z.number(),
  owed: decimalSchema,
  unidentified: z.array(
    z.object({ doc: z.string(), date: z.string(), description: z.string(), balance: decimalSchema }),
  ),
});
const receivableDetailSchema = receivableSchema.extend({
  kind: z.string(),
  parts: z.array(z.object({ doc: z.string(), title: z.string(), balance: decimalSchema })),
  activity: z.array(
    z.object({ date: z.string(), what: z.string(), batch: z.string(), amount: decimalSchema }),
  ),
});

const typedLinesSchema = z.array(
  z.object({ date: typed, narrative: typed, quantity: typed, unit_cost: typed, extension: typed }),
);
const invoiceRequestSchema = z.object({
  fields: fieldsSchema.describe('The receivable. A blank amount is the total of the lines'),
  message: code.optional(),
  lines: typedLinesSchema,
});
const invoiceSchema = z.object({
  doc: z.string(),
  status: z.enum(['draft', 'released', 'posted']),
  message: z.string(),
  total: decimalSchema,
  lines: typedLinesSchema,
});

const proofSchema = z.object({
  rows: z.array(z.object({ title: z.string(), detail: z.string(), amount: decimalSchema })),
  count: z.number(),
  amount: decimalSchema,
  notes: z.array(z.string()),
  proof: z.string().describe('Stands for exactly these figures'),
});
const postedSchema = z.object({
  count: z.number(),
  amount: decimalSchema,
  batches: z.array(z.string()),
  findings: z.array(findingSchema).describe('Why some could not post. They wait for the next run'),
});

const PAPERS = ['invoice', 'statement', 'notice'] as const;
const paperSchema = z.object({
  paper: z.enum(PAPERS),
  doc: code.optional(),
  vendor: code.optional(),
  from: code.optional().describe('Invoices posted, or a statement’s activity, from this date'),
});

export const PROCESSES = ['interest', 'collections', 'billing'] as const;
const processSchema = z.enum(PROCESSES);

export type Entry = z.output<typeof entrySchema>;
export type ReceivableSummary = z.output<typeof receivableSchema>;
export type ReceivableDesk = z.output<typeof receivableDeskSchema>;
export type ReceivableDetail = z.output<typeof receivableDetailSchema>;
export type InvoiceRequest = z.output<typeof invoiceRequestSchema>;
export type InvoiceDetail = z.output<typeof invoiceSchema>;
export type Proof = z.output<typeof proofSchema>;
export type PostedRun = z.output<typeof postedSchema>;
export type PaperRequest = z.output<typeof paperSchema>;
export type ProcessName = z.output<typeof processSchema>;

const reads = { method: 'GET', rule: 'view' } as const;
const prepares = { method: 'POST', rule: 'prepare', writes: true } as const;
const releases = { ...prepares, rule: 'release' } as const;
const byDoc = z.object({ doc: code });

export const collectingApi = {
  list: endpoint({
    ...reads,
    path: '/orgs/:org/receivables',
    summary: 'Open receivables, the longest overdue first, and unidentified receipts',
    query: z.object({ search: z.string().max(200).optional() }),
    response: receivableDeskSchema,
  }),
  show: endpoint({
    ...reads,
    path: '/orgs/:org/receivable',
    summary: 'One receivable, with its interest, fees and activity',
    query: byDoc,
    response: receivableDetailSchema,
  }),
  enter: endpoint({
    ...prepares,
    path: '/orgs/:org/receivables/entries',
    summary: 'Submit a receipt, a receivable, an adjustment or a write-off as a batch',
    body: entrySchema,
    response: batchResultSchema,
  }),
  addInvoice: endpoint({
    ...prepares,
    path: '/orgs/:org/invoices',
    summary: 'Submit an invoice with its receivable',
    body: invoiceRequestSchema,
    response: batchResultSchema.extend({ doc: z.string() }),
  }),
  invoice: endpoint({
    ...reads,
    path: '/orgs/:org/invoice',
    summary: 'A document’s invoice lines, if it has any',
    query: byDoc,
    response: invoiceSchema,
  }),
  putLines: endpoint({
    ...prepares,
    path: '/orgs/:org/invoice/lines',
    summary:
      'Replace the invoice lines of a receivable that is keyed in a batch. With none, remove its invoice',
    body: invoiceRequestSchema.omit({ fields: true }).extend({ doc: code }),
    response: invoiceSchema,
  }),
  proof: endpoint({
    ...reads,
    path: '/orgs/:org/receivables/proof',
    heavy: true,
    summary: 'What interest, transfer to collections or billing would do now',
    query: z.object({ process: processSchema, only: code.optional() }),
    response: proofSchema,
  }),
  post: endpoint({
    ...releases,
    path: '/orgs/:org/receivables/post',
    heavy: true,
    summary: 'Do what a proof showed, unless the books have changed it since',
    body: z.object({ process: processSchema, only: code.optional(), proof: code }),
    response: postedSchema,
  }),
  recall: endpoint({
    ...releases,
    path: '/orgs/:org/receivable/recall',
    summary: 'Take a receivable back from collections',
    body: byDoc,
    response: receivableDetailSchema,
  }),
  link: endpoint({
    ...reads,
    method: 'POST',
    path: '/orgs/:org/receivable-papers',
    summary: 'A link, good for ten minutes, to invoices, statements or delinquency notices',
    body: paperSchema,
    response: z.object({ path: z.string() }),
  }),
};
