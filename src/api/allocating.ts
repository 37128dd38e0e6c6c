import { z } from 'zod';
import { PARTS } from '../allocating/costs';
import { endpoint } from './endpoint';
import { decimalSchema, findingSchema } from './findings';

const requestSchema = z.object({
  period: z.string().max(40).optional().describe('The default is the prior month while it is open'),
  only: z.enum(PARTS).optional(),
  override: z.enum(['yes', 'no']).optional().describe('Turn fatal fund edits into warnings'),
});

const ruleSchema = z.object({
  part: z.enum(PARTS),
  step: z.number(),
  year: z.string(),
  rule: z.string().describe('The pool’s or the split’s PCA, or the assessment’s code'),
  title: z.string(),
  method: z.string(),
  before: decimalSchema.describe('What the pool held, what was unsplit, or the base of the year to date'),
  moved: decimalSchema,
  receivers: z.array(
    z.object({ code: z.string(), title: z.string(), base: z.string(), amount: decimalSchema }),
  ),
});

const proofSchema = z.object({
  period: z.string(),
  rules: z.array(ruleSchema),
  lines: z.number(),
  amount: decimalSchema.describe('The total of the charges'),
  findings: z.array(findingSchema),
  proof: z.string().describe('Send it with the posting, which is then refused if its lines would differ'),
});

const runSchema = z.object({
  run: z.number(),
  period: z.string(),
  batch: z.string(),
  lines: z.number(),
  amount: decimalSchema,
  user: z.string(),
  at: z.string(),
  undo_batch: z.string().describe('Blank unless it was undone'),
});

const payrollSchema = z.object({
  batch: z.string(),
  lines: z.number(),
  amount: decimalSchema,
  due: z.string(),
});

const allotmentSchema = z.object({
  year: z.string(),
  appropriation: z.string(),
  title: z.string(),
  period: z.string(),
  amount: decimalSchema,
});

const generatedSchema = z.object({ sentences: z.array(z.string()), findings: z.array(findingSchema) });

export type AllocationRequest = z.output<typeof requestSchema>;
export type AllocatedRule = z.output<typeof ruleSchema>;
export type AllocationProof = z.output<typeof proofSchema>;
export type AllocationRun = z.output<typeof runSchema>;
export type UnsettledPayroll = z.output<typeof payrollSchema>;
export type Allotment = z.output<typeof allotmentSchema>;
export type Generated = z.output<typeof generatedSchema>;

export const allocatingApi = {
  proof: endpoint({
    method: 'GET',
    path: '/orgs/:org/allocation/proof',
    heavy: true,
    rule: 'view',
    summary: 'What a run of assessments, pools and fund splits would post',
    query: requestSchema,
    response: proofSchema,
  }),
  runs: endpoint({
    method: 'GET',
    path: '/orgs/:org/allocation/runs',
    rule: 'view',
    summary: 'The allocation runs, the latest first',
    response: z.array(runSchema),
  }),
  post: endpoint({
    method: 'POST',
    path: '/orgs/:org/allocation/runs',
    heavy: true,
    rule: 'close',
    writes: true,
    summary: 'Allocate what is new, in one batch. The run is null when nothing is',
    body: requestSchema.extend({ proof: z.string().max(200).optional() }),
    response: proofSchema.extend({ run: runSchema.nullable() }),
  }),
  undo: endpoint({
    method: 'POST',
    path: '/orgs/:org/allocation/undo',
    heavy: true,
    rule: 'close',
    writes: true,
    summary: 'Reverse an allocation run in its own month',
    body: z.object({ run: z.int32().min(1), override: requestSchema.shape.override }),
    response: runSchema,
  }),
  payroll: endpoint({
    method: 'GET',
    path: '/orgs/:org/payroll',
    rule: 'view',
    summary: 'Posted payroll that has not been settled',
    response: z.array(payrollSchema),
  }),
  settle: endpoint({
    method: 'POST',
    path: '/orgs/:org/payroll/settle',
    rule: 'release',
    writes: true,
    summary: 'Settle the payroll that is due, as the cycle would',
    response: generatedSchema,
  }),
  allotments: endpoint({
    method: 'GET',
    path: '/orgs/:org/allotments',
    rule: 'view',
    summary: 'The allotments that the schedules call for and that have not been generated',
    response: z.array(allotmentSchema),
  }),
  allot: endpoint({
    method: 'POST',
    path: '/orgs/:org/allotments',
    rule: 'release',
    writes: true,
    summary: 'Generate those allotments, as the cycle would',
    response: generatedSchema,
  }),
};
