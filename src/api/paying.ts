import { z } from 'zod';
import { endpoint } from './endpoint';
import { decimalSchema, findingSchema } from './findings';

const number = z.string().max(40);
const batches = z.array(z.string().max(40)).max(5000).optional();

const runSchema = z.object({
  first: z.string(),
  last: z.string(),
  checks: z.number(),
  amount: decimalSchema,
});
const checkRunSchema = runSchema.extend({
  batches: z.array(z.string()),
  voided: z.array(z.string()),
  findings: z.array(findingSchema),
});
const checkDeskSchema = z.object({
  waiting: z.array(z.object({ batch: z.string(), checks: z.number(), amount: decimalSchema })),
  findings: z.array(findingSchema).describe('What would stop the waiting batches from being printed'),
  printed: runSchema.nullable().describe('Every check that is printed and not released'),
  latest: runSchema.nullable().describe('Those of the latest print or restart'),
});

const paymentSchema = z.object({
  number: z.string(),
  kind: z.enum(['check', 'manual', 'warrant', 'deposit', 'outside', 'offset', 'claim']),
  status: z.enum(['printed', 'spoiled', 'filed', 'outstanding', 'paid', 'cancelled', 'stopped', 'returned']),
  issued_on: z.string(),
  ended_on: z.string(),
  vendor: z.string(),
  payee: z.string(),
  amount: decimalSchema,
  note: z.string(),
});
const paymentDetailSchema = paymentSchema.extend({
  lines: z.array(z.object({ transaction: z.string(), invoice: z.string(), amount: decimalSchema })),
  withheld: decimalSchema,
});
const cancellationSchema = z.object({
  reason: z.string().max(200),
  stop: z.boolean().optional().describe('The bank has been told not to pay it'),
  reissue: z.boolean().optional().describe('Its vouchers fall due again'),
});

const outcomeSchema = z.object({ done: z.number(), repeated: z.number(), findings: z.array(findingSchema) });
const uploadSchema = z.object({ name: z.string().max(200), content: z.base64() });

const depositFileSchema = z.object({
  file: z.number(),
  date: z.string(),
  entries: z.number(),
  prenotes: z.number(),
  amount: decimalSchema,
});
const scheduleSchema = z.object({
  schedule: z.string(),
  status: z.enum(['open', 'filed', 'paid']),
  date: z.string(),
  claims: z.number(),
  amount: decimalSchema,
});
const claimDeskSchema = z.object({
  schedules: z.array(scheduleSchema),
  unscheduled: z.array(z.object({ batch: z.string(), claims: z.number(), amount: decimalSchema })),
});

const fileRequestSchema = z.discriminatedUnion('file', [
  z.object({ file: z.literal('alignment') }),
  z.object({ file: z.literal('payments'), first: number, last: number }),
  z.object({ file: z.literal('schedule'), schedule: number }),
  z.object({ file: z.literal('deposits'), number: z.int32() }),
  z.object({ file: z.literal('1099'), year: z.string().max(4) }),
]);

export type PaymentRun = z.output<typeof runSchema>;
export type CheckRun = z.output<typeof checkRunSchema>;
export type CheckDesk = z.output<typeof checkDeskSchema>;
export type PaymentSummary = z.output<typeof paymentSchema>;
export type PaymentDetail = z.output<typeof paymentDetailSchema>;
export type Cancellation = z.output<typeof cancellationSchema>;
export type FileOutcome = z.output<typeof outcomeSchema>;
export type DepositFile = z.output<typeof depositFileSchema>;
export type ClaimSchedule = z.output<typeof scheduleSchema>;
export type ClaimDesk = z.output<typeof claimDeskSchema>;
export type PaymentFileRequest = z.output<typeof fileRequestSchema>;

const reads = { method: 'GET', rule: 'view' } as const;
const writes = { method: 'POST', rule: 'checks', writes: true } as const;

export const payingApi = {
  checks: endpoint({
    ...reads,
    path: '/orgs/:org/checks',
    summary: 'The checks that wait to be printed, and to be released',
    response: checkDeskSchema,
  }),
  print: endpoint({
    ...writes,
    path: '/orgs/:org/checks/print',
    summary: 'Check the funds, and number the waiting checks',
    body: z.object({ first: number, batches }),
    response: checkRunSchema,
  }),
  restart: endpoint({
    ...writes,
    path: '/orgs/:org/checks/restart',
    summary: 'Void the checks after the last good one, and number them again',
    body: z.object({ last: number, first: number }),
    response: checkRunSchema,
  }),
  release: endpoint({
    ...writes,
    path: '/orgs/:org/checks/release',
    summary: 'Post the printed checks',
    response: checkRunSchema,
  }),
  list: endpoint({
    ...reads,
    path: '/orgs/:org/payments',
    summary: 'The latest payments, and the latest runs of warrants and direct deposits',
    query: z.object({
      search: z.string().max(100).optional().describe('Part of a number or a payee’s name'),
    }),
    response: z.object({
      payments: z.array(paymentSchema),
      runs: z.array(runSchema.extend({ kind: paymentSchema.shape.kind, date: z.string() })),
    }),
  }),
  show: endpoint({
    ...reads,
    path: '/orgs/:org/payment',
    summary: 'A payment with its lines',
    query: z.object({ number }),
    response: paymentDetailSchema,
  }),
  cancel: endpoint({
    ...writes,
    path: '/orgs/:org/payments/cancel',
    summary: 'Void, cancel or stop an outstanding payment',
    body: cancellationSchema.extend({ number }),
    response: paymentDetailSchema,
  }),
  redeem: endpoint({
    ...writes,
    path: '/orgs/:org/payments/paid-items',
    summary: 'Clear the payments in a bank’s file of paid items',
    body: uploadSchema,
    response: outcomeSchema,
  }),
  deposits: endpoint({
    ...reads,
    path: '/orgs/:org/deposit-files',
    summary: 'The direct deposit files. File 0 is what waits to be sent',
    response: z.array(depositFileSchema),
  }),
  send: endpoint({
    ...writes,
    path: '/orgs/:org/deposit-files',
    summary: 'Put the waiting direct deposits in a NACHA file',
    body: z.object({ prenotes: z.boolean().optional(), effective: z.string().max(20).optional() }),
    response: depositFileSchema,
  }),
  returns: endpoint({
    ...writes,
    path: '/orgs/:org/deposit-files/returns',
    summary: 'Read a NACHA file of returns and notifications of change',
    body: uploadSchema,
    response: outcomeSchema,
  }),
  claims: endpoint({
    ...reads,
    path: '/orgs/:org/claim-schedules',
    summary: 'Claim schedules, and the claims that are in none',
    response: claimDeskSchema,
  }),
  fileClaims: endpoint({
    ...writes,
    path: '/orgs/:org/claim-schedules/file',
    summary: 'File a claim schedule, with any further batches of claims',
    body: z.object({ schedule: number, batches }),
    response: scheduleSchema,
  }),
  payClaims: endpoint({
    ...writes,
    path: '/orgs/:org/claim-schedules/paid',
    summary: 'Record that a claim schedule was paid',
    body: z.object({ schedule: number, date: z.string().max(20).optional() }),
    response: scheduleSchema,
  }),
  link: endpoint({
    method: 'POST',
    rule: 'checks',
    path: '/orgs/:org/payment-links',
    summary: 'An address, good for ten minutes, of checks, a claim schedule, a NACHA file or the 1099 export',
    body: fileRequestSchema,
    response: z.object({ path: z.string() }),
  }),
};
