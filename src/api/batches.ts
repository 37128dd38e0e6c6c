import { z } from 'zod';
import { FIELDS, type Field } from '../tags/fields';
import { HEADER_FIELDS } from '../tags/keyed-line';
import { endpoint } from './endpoint';
import { decimalSchema, findingSchema } from './findings';

export const fieldsSchema = z.partialRecord(z.enum(FIELDS as [Field, ...Field[]]), z.string().max(32_767));
export const headerSchema = z.partialRecord(z.enum(HEADER_FIELDS), z.string().max(200).optional());
export const keyedLineSchema = z.strictObject({
  row: z.int32().min(0),
  rowId: z
    .string()
    // The server keeps IDs that start so for its reversals.
    .regex(/^(?!reversal-)[\w-]{1,64}$/)
    .optional(),
  fields: fieldsSchema,
});

export const batchStatusSchema = z.enum(['held', 'released', 'suspended', 'posted', 'deleted']);

const previewSchema = z.object({
  entries: z.array(
    z.object({
      org: z.string(),
      fund: z.string(),
      account: z.string(),
      title: z.string(),
      debit: decimalSchema,
      credit: decimalSchema,
    }),
  ),
  budgets: z.array(
    z.object({
      org: z.string(),
      year: z.string(),
      appropriation: z.string(),
      title: z.string(),
      before: decimalSchema,
      change: decimalSchema,
      after: decimalSchema,
    }),
  ),
});

export const batchResultSchema = z.object({
  batch: z.string().nullable(),
  status: z.enum(['valid', 'refused', ...batchStatusSchema.options]),
  count: z.number(),
  amount: decimalSchema,
  repeated: z.boolean(),
  findings: z.array(findingSchema),
  awaiting_release: z.boolean().describe('Held, and ready for a second person'),
  preview: previewSchema.optional(),
});

const batchSummarySchema = z.object({
  batch: z.string(),
  status: batchStatusSchema,
  awaiting_release: z.boolean(),
  count: z.number(),
  amount: decimalSchema,
  period: z.string(),
  source: z.string(),
  header: headerSchema,
  prepared_by: z.array(z.string()),
  released_by: z.string(),
  changed_at: z.string(),
  version: z.number(),
});

const batchDetailSchema = batchSummarySchema.extend({
  findings: z.array(findingSchema),
  finding_count: z.number(),
  unposted_count: z.number(),
  line_count: z.number().describe('How many lines the query chose, before its offset and limit'),
  returned: z.string().optional().describe('Who returned it and why, until it is submitted again'),
  preview: previewSchema.optional(),
  lines: z.array(
    z.object({
      sequence: z.number(),
      transaction: z.string(),
      status: batchStatusSchema,
      row: z.number(),
      rowId: z.string().optional(),
      fields: fieldsSchema,
      carried: z.boolean().optional().describe('It carries on from a posted line, and cannot be recoded'),
      reversed_by: z.string().optional().describe('The batch that holds its reversal'),
    }),
  ),
  log: z.array(z.object({ at: z.string(), user: z.string(), action: z.string(), detail: z.string() })),
});

const rowStatusSchema = z.object({
  rowId: z.string(),
  batch: z.string(),
  transaction: z.string(),
  status: batchStatusSchema,
});

export type BatchStatus = z.output<typeof batchStatusSchema>;
export type BatchResult = z.output<typeof batchResultSchema>;
export type BatchSummary = z.output<typeof batchSummarySchema>;
export type BatchDetail = z.output<typeof batchDetailSchema>;
export type RowStatus = z.output<typeof rowStatusSchema>;

const keyedBatchSchema = z.strictObject({ header: headerSchema, lines: z.array(keyedLineSchema) });

export const batchApi = {
  check: endpoint({
    method: 'POST',
    path: '/orgs/:org/batches/check',
    rule: 'prepare',
    summary: 'Run every edit on a batch and preview it, storing nothing',
    body: keyedBatchSchema,
    response: batchResultSchema,
  }),
  submit: endpoint({
    method: 'POST',
    path: '/orgs/:org/batches',
    rule: 'prepare',
    writes: true,
    summary:
      'Submit a batch. It posts, or waits for a second person or the cycle. A refused one answers 422 with its findings',
    body: keyedBatchSchema.extend({ hold: z.boolean().optional() }),
    response: batchResultSchema,
  }),
  list: endpoint({
    method: 'GET',
    path: '/orgs/:org/batches',
    rule: 'view',
    summary: 'List batches, the latest first',
    query: z.object({
      status: batchStatusSchema.optional(),
      awaiting: z.literal('yes').optional().describe('Only those that wait for a second person'),
      search: z.string().max(100).optional().describe('Part of the ID, the header or a preparer’s name'),
      limit: z.coerce.number().int().min(1).max(5000).optional(),
    }),
    response: z.array(batchSummarySchema),
  }),
  show: endpoint({
    method: 'GET',
    path: '/orgs/:org/batches/:id',
    rule: 'view',
    summary: 'A batch with its lines, findings and log',
    query: z.object({
      only: z.enum(['unposted', 'findings']).optional(),
      offset: z.coerce.number().int().min(0).optional(),
      limit: z.coerce.number().int().min(1).optional().describe('Also shortens the findings and the log'),
    }),
    response: batchDetailSchema,
  }),
  release: endpoint({
    method: 'POST',
    path: '/orgs/:org/batches/:id/release',
    rule: 'release',
    writes: true,
    summary: 'Release a held or suspended batch',
    body: z.object({ version: z.number().optional() }),
    response: batchResultSchema,
  }),
  rows: endpoint({
    method: 'POST',
    path: '/orgs/:org/rows',
    rule: 'view',
    summary: 'What became of these sheet rows. A row that no batch holds is left out',
    body: z.object({ rowIds: z.array(z.string().max(64)).max(99_999) }),
    response: z.array(rowStatusSchema),
  }),
  likeRows: endpoint({
    method: 'POST',
    path: '/orgs/:org/rows/alike',
    rule: 'view',
    summary: 'The latest stored sheet row with each of these contents, by the fingerprint in a row’s ID',
    body: z.object({ fingerprints: z.array(z.string().length(16)).max(99_999) }),
    response: z.array(z.object({ fingerprint: z.string(), transaction: z.string() })),
  }),
};
