// What paying's routes take and give.
import { z } from 'zod';
import { decimalSchema, findingSchema } from './findings';

export const number = z.string().max(40);
export const batches = z.array(z.string().max(40)).max(5000).optional();

export const runSchema = z.object({
  first: z.string(),
  last: z.string(),
  checks: z.number(),
  amount: decimalSchema,
});
export const checkRunSchema = runSchema.extend({
  batches: z.array(z.string()),
  voided: z.array(z.string()),
  findings: z.array(findingSchema),
});
export const checkDeskSchema = z.object({
  waiting: z.array(z.object({ batch: z.string(), checks: z.number(), amount: decimalSchema })),
  findings: z.array(findingSchema).describe('What would stop the waiting batches from being printed'),
  numbered: z
    .array(runSchema.extend({ batch: z.string() }))
    .describe('The batches that are printed and not released'),
  latest: runSchema.nullable().describe('Those of the latest print or restart'),
});

export const warrantRunSchema = runSchema.extend({ voided: z.array(z.string()) });
export const warrantDeskSchema = z.object({
  unprinted: runSchema.nullable().describe('The warrants whose printing nobody has confirmed'),
  next: z.string().describe('The number that the cycle gives next'),
});
export const staleSchema = z.object({ days: z.string().max(10).describe('At least this many days old') });

export const paymentSchema = z.object({
  number: z.string(),
  kind: z.enum(['check', 'manual', 'warrant', 'deposit', 'outside', 'offset', 'claim', 'tax']),
  status: z.enum(['printed', 'spoiled', 'filed', 'outstanding', 'paid', 'cancelled', 'stopped', 'returned']),
  issued_on: z.string(),
  ended_on: z.string(),
  vendor: z.string(),
  payee: z.string(),
  amount: decimalSchema,
  note: z.string(),
});
export const paymentDetailSchema = paymentSchema.extend({
  lines: z.array(z.object({ transaction: z.string(), invoice: z.string(), amount: decimalSchema })),
  withheld: decimalSchema,
  printable: z.boolean(),
});
export const cancellationSchema = z.object({
  reason: z.string().max(200),
  stop: z.boolean().optional().describe('The bank has been told not to pay it'),
  reissue: z.boolean().optional().describe('Its vouchers fall due again'),
});

export const outcomeSchema = z.object({
  done: z.number(),
  repeated: z.number(),
  findings: z.array(findingSchema),
});
export const uploadSchema = z.object({ name: z.string().max(200), content: z.base64() });

export const depositFileSchema = z.object({
  file: z.number(),
  date: z.string(),
  entries: z.number(),
  prenotes: z.number(),
  amount: decimalSchema,
  first: z.string().describe('Its first payment'),
  last: z.string(),
});
export const depositOverviewSchema = z.object({
  files: z.array(depositFileSchema).describe('File 0 is what waits to be sent'),
  newAccounts: z.number().describe('Approved accounts that nothing has been sent to'),
  returned: z
    .array(z.object({ vendor: z.string(), name: z.string() }))
    .describe('Those whose account sent an entry back'),
});
export const sendingSchema = z.object({
  prenotes: z.boolean().optional(),
  again: z.array(number).max(1000).optional().describe('Vendors whose returned account gets a new pre-note'),
  effective: z.string().max(20).optional(),
});
export const taxOwedSchema = z.object({
  tax: z.enum(['federal', 'state']),
  drawn: z.enum(['treasury', 'checks']).describe('The cash that it was kept in'),
  amount: decimalSchema,
});
export const remittanceSchema = taxOwedSchema.extend({ amount: number, reference: number });
export const scheduleSchema = z.object({
  schedule: z.string(),
  status: z.enum(['open', 'filed', 'paid', 'withdrawn']),
  date: z.string(),
  claims: z.number(),
  amount: decimalSchema,
});
export const claimDeskSchema = z.object({
  schedules: z.array(scheduleSchema),
  unscheduled: z.array(z.object({ batch: z.string(), claims: z.number(), amount: decimalSchema })),
});

export const fileRequestSchema = z.discriminatedUnion('file', [
  z.object({ file: z.literal('alignment') }),
  z.object({ file: z.literal('payments'), first: number, last: number }),
  z.object({ file: z.literal('advice'), number }),
  z.object({ file: z.literal('schedule'), schedule: number }),
  z.object({ file: z.literal('deposits'), number: z.int32() }),
  z.object({ file: z.literal('1099'), year: z.string().max(4) }),
]);

export type PaymentRun = z.output<typeof runSchema>;
export type CheckRun = z.output<typeof checkRunSchema>;
export type CheckDesk = z.output<typeof checkDeskSchema>;
export type WarrantRun = z.output<typeof warrantRunSchema>;
export type WarrantDesk = z.output<typeof warrantDeskSchema>;
export type DepositOverview = z.output<typeof depositOverviewSchema>;
export type Sending = z.output<typeof sendingSchema>;
export type TaxOwed = z.output<typeof taxOwedSchema>;
export type Remittance = z.output<typeof remittanceSchema>;
export type PaymentSummary = z.output<typeof paymentSchema>;
export type PaymentDetail = z.output<typeof paymentDetailSchema>;
export type Cancellation = z.output<typeof cancellationSchema>;
export type FileOutcome = z.output<typeof outcomeSchema>;
export type DepositFile = z.output<typeof depositFileSchema>;
export type ClaimSchedule = z.output<typeof scheduleSchema>;
export type ClaimDesk = z.output<typeof claimDeskSchema>;
export type PaymentFileRequest = z.output<typeof fileRequestSchema>;
