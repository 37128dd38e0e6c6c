import { z } from 'zod';
import { batchResultSchema, batchStatusSchema, fieldsSchema } from './batches';
import { endpoint } from './endpoint';
import { decimalSchema, findingSchema } from './findings';

const runSummarySchema = z.object({
  run: z.number(),
  date: z.string(),
  user: z.string(),
  status: z.enum(['running', 'finished', 'failed']),
  started_at: z.string(),
  finished_at: z.string(),
  position_before: z.number(),
  position_after: z.number(),
});

const runSchema = runSummarySchema.extend({
  steps: z.array(
    z.object({
      step: z.string(),
      title: z.string(),
      status: z.enum(['done', 'failed']),
      sentences: z.array(z.string()),
      findings: z.array(findingSchema),
    }),
  ),
  batches: z.array(
    z.object({
      batch: z.string(),
      source: z.string(),
      status: batchStatusSchema,
      count: z.number(),
      amount: decimalSchema,
      posted_count: z.number(),
      posted_amount: decimalSchema,
    }),
  ),
});

const dueEntrySchema = z.object({
  code: z.string(),
  title: z.string(),
  date: z.string(),
  run: z.enum(['proof', 'generate']),
  amount: decimalSchema,
  lines: z.array(fieldsSchema),
});

const generatedSchema = z.object({ sentences: z.array(z.string()), batches: z.array(batchResultSchema) });

export type RunSummary = z.output<typeof runSummarySchema>;
export type CycleRun = z.output<typeof runSchema>;
export type DueEntry = z.output<typeof dueEntrySchema>;
export type Generated = z.output<typeof generatedSchema>;

const choice = z.strictObject({ code: z.string().max(20), through: z.iso.date().optional() });

export const cycleApi = {
  run: endpoint({
    method: 'POST',
    path: '/orgs/:org/cycles',
    heavy: true,
    rule: 'release',
    writes: true,
    summary: 'Run the cycle now',
    response: runSchema,
  }),
  list: endpoint({
    method: 'GET',
    path: '/orgs/:org/cycles',
    rule: 'view',
    summary: 'The latest runs of the cycle',
    query: z.object({ limit: z.coerce.number().int().min(1).max(5000).optional() }),
    response: z.array(runSummarySchema),
  }),
  show: endpoint({
    method: 'GET',
    path: '/orgs/:org/cycles/:run',
    rule: 'view',
    summary: 'What one run of the cycle did',
    response: runSchema,
  }),
};

export const recurringApi = {
  due: endpoint({
    method: 'GET',
    path: '/orgs/:org/recurring',
    rule: 'view',
    summary: 'The proof list: scheduled entries that fall due by a date, by default today',
    query: z.object({ through: z.iso.date().optional() }),
    response: z.array(dueEntrySchema),
  }),
  generate: endpoint({
    method: 'POST',
    path: '/orgs/:org/recurring/generate',
    rule: 'prepare',
    writes: true,
    summary: 'Generate and submit what is due of one scheduled entry',
    body: choice,
    response: generatedSchema,
  }),
  skip: endpoint({
    method: 'POST',
    path: '/orgs/:org/recurring/skip',
    rule: 'prepare',
    writes: true,
    summary: 'Pass over what is due of one scheduled entry',
    body: choice,
    response: generatedSchema,
  }),
};
