// A stored batch's life before it posts, and its reversal after.
import { z } from 'zod';
import { batchResultSchema, fieldsSchema, headerSchema, keyedLineSchema } from './batches';
import { endpoint } from './endpoint';

const version = z.number().optional().describe('That of the batch as last shown. A later change refuses');
const sequences = z.array(z.int32().min(1));

const changeSchema = z.strictObject({
  version: z.number(),
  header: headerSchema.optional().describe('The whole slip. A blank date, type or edit mode stays as it is'),
  lines: z.array(keyedLineSchema.extend({ sequence: z.int32().min(1).optional() })),
  submit: z.boolean().optional().describe('Also submit it for release, if nothing stops it'),
});

const amendmentSchema = z.strictObject({
  version,
  header: headerSchema.optional(),
  add: z.array(fieldsSchema).optional(),
  change: z.array(z.strictObject({ sequence: z.int32().min(1), fields: fieldsSchema })).optional(),
  delete: sequences.optional(),
});

const correctionSchema = z.strictObject({
  version,
  field: z.string().max(60).describe('A name or number, of a line’s field or the header’s, or DELETE'),
  value: z.string().max(200).optional().describe('$ blanks the field'),
  lines: sequences.min(1).optional().describe('By default every unposted line'),
  where: z.string().max(200).optional().describe('Only where the field has this value. $ means blank'),
});

const reversalSchema = z.strictObject({
  lines: sequences.min(1).optional().describe('By default every posted line not yet reversed'),
  fm: z.string().max(10).optional(),
  reason: z.string().max(150).optional(),
  override: z.boolean().optional(),
});

export type BatchChange = z.output<typeof changeSchema>;
export type Amendment = z.output<typeof amendmentSchema>;
export type Correction = z.output<typeof correctionSchema>;
export type Reversal = z.output<typeof reversalSchema>;

const write = { method: 'POST', rule: 'prepare', writes: true, response: batchResultSchema } as const;

export const correctionApi = {
  change: endpoint({
    ...write,
    method: 'PUT',
    path: '/orgs/:org/batches/:id',
    summary:
      'Replace a batch’s unposted lines. A line with a sequence changes that line, one without is added, and any left out is deleted',
    body: changeSchema,
  }),
  amend: endpoint({
    ...write,
    path: '/orgs/:org/batches/:id/amend',
    summary: 'Change the header, or add, change or delete some lines, leaving the rest',
    body: amendmentSchema,
  }),
  correct: endpoint({
    ...write,
    path: '/orgs/:org/batches/:id/correct',
    summary: 'Correct one field of the header, a line, a group of lines or the whole batch',
    body: correctionSchema,
  }),
  submit: endpoint({
    ...write,
    path: '/orgs/:org/batches/:id/submit',
    summary: 'Submit a held or suspended batch for release',
    body: z.strictObject({ version }),
  }),
  recall: endpoint({
    ...write,
    path: '/orgs/:org/batches/:id/recall',
    summary: 'Take a batch back from the approver or the cycle, and hold it',
    body: z.strictObject({ version }),
  }),
  return: endpoint({
    ...write,
    rule: 'release',
    path: '/orgs/:org/batches/:id/return',
    summary: 'Return a batch to its preparer, with the reason',
    body: z.strictObject({ version, reason: z.string().max(500) }),
  }),
  delete: endpoint({
    ...write,
    path: '/orgs/:org/batches/:id/delete',
    summary: 'Delete what has not posted of a batch. Its record stays',
    body: z.strictObject({ version }),
  }),
  checkReversal: endpoint({
    ...write,
    writes: false,
    path: '/orgs/:org/batches/:id/reverse/check',
    summary: 'Preview a reversal, storing nothing',
    body: reversalSchema,
  }),
  reverse: endpoint({
    ...write,
    path: '/orgs/:org/batches/:id/reverse',
    summary: 'Reverse a posted batch or some of its lines, in a new batch. A line is reversed once only',
    body: reversalSchema,
  }),
};
