import { z } from 'zod';
import { endpoint } from './endpoint';
import { decimalSchema, findingSchema } from './findings';

export const RELEASE_STATUSES = ['N', 'Y', 'M', 'A'] as const;

const word = z.string().max(200);
const findings = z.array(findingSchema);
const totals = { count: z.number(), credits: decimalSchema, debits: decimalSchema };

const sourceSchema = z.object({
  name: word,
  content: z.base64().optional().describe('The file’s bytes'),
  cells: z
    .array(z.array(z.union([z.string(), z.number(), z.boolean(), z.null()])))
    .optional()
    .describe('In place of a file: a sheet’s rows, from row 1'),
  date_system: z.literal([1900, 1904]).optional(),
});

const readingSchema = z.object({
  format: z.enum(['bai2', 'camt', 'ofx', 'sheet']),
  ...totals,
  statements: z.array(
    z.object({
      account: z.string().describe('The mask of its number'),
      currency: z.string(),
      ...totals,
      opening: decimalSchema.optional(),
      closing: decimalSchema.optional(),
    }),
  ),
  findings,
});

const importOptionsSchema = z.object({
  account: word.optional().describe('The bank account, for a statement that gives no number'),
  closing: word.optional().describe('The closing balance, for a statement that gives none'),
  add_accounts: z.boolean().optional().describe('Add any account that is not in the table'),
});

const matchingSchema = z.object({
  released: z.number().describe('Deposits'),
  released_amount: decimalSchema,
  cleared: z.number().describe('Checks and warrants'),
  findings,
});

const importResultSchema = readingSchema.extend(matchingSchema.shape).extend({
  import: z.number().nullable().describe('Null when nothing in the file was new'),
  added: z.number(),
  repeated: z.number().describe('Items that had been imported before'),
  new_accounts: z.array(z.string()),
});

const importSchema = z.object({
  number: z.number(),
  date: z.string(),
  user: z.string(),
  name: z.string(),
  removed_by: z.string(),
  added: z.number(),
  ...totals,
});

const depositSchema = z.object({
  account: z.string(),
  deposit: z.string(),
  release: z.number().describe('Zero while it is unreconciled'),
  status: z.enum(RELEASE_STATUSES),
  treasury_fund: z.string(),
  book: decimalSchema,
  bank: decimalSchema,
  book_date: z.string(),
  bank_date: z.string(),
  date: z.string().describe('When it was released'),
  user: z.string(),
  reason: z.string(),
  batch: z.string().describe('The batch of its cash entry'),
});

const entrySchema = z.object({
  id: z.string(),
  date: z.string(),
  reference: z.string(),
  description: z.string(),
  amount: decimalSchema,
});

const depositDetailSchema = depositSchema.extend({
  lines: z.array(entrySchema),
  items: z.array(entrySchema),
  candidates: z
    .array(entrySchema)
    .describe('Unmatched credits at the bank that would make up the difference'),
});

const searchSchema = z.object({
  status: z.enum(RELEASE_STATUSES).optional(),
  account: word.optional(),
  deposit: word.optional(),
  treasury_fund: word.optional(),
  from: word.optional(),
  to: word.optional(),
});

const releaseSchema = z.object({
  account: word.optional(),
  deposit: word,
  reason: word,
  amount: decimalSchema.optional().describe('The books’ amount as it was shown. Any other is refused'),
  items: z.array(z.int32()).max(100).optional().describe('Further bank items that are this deposit'),
});

const treasuryFileSchema = z.object({
  number: z.number(),
  date: z.string(),
  count: z.number(),
  paid_in: decimalSchema,
  paid_out: decimalSchema,
});

const positionSchema = z.object({
  date: z.string(),
  imported: z.boolean().describe('Any statement of the account has been'),
  ledger: z.string(),
  funds: z.string(),
  parts: z.array(z.tuple([z.string(), decimalSchema])).describe('From the bank’s balance to the books’'),
  book: decimalSchema,
});

export type BankSource = z.output<typeof sourceSchema>;
export type BankReading = z.output<typeof readingSchema>;
export type BankFormat = BankReading['format'];
export type ImportOptions = z.output<typeof importOptionsSchema>;
export type ImportResult = z.output<typeof importResultSchema>;
export type ListedImport = z.output<typeof importSchema>;
export type BankMatching = z.output<typeof matchingSchema>;
export type Deposit = z.output<typeof depositSchema>;
export type DepositDetail = z.output<typeof depositDetailSchema>;
export type DepositSearch = z.output<typeof searchSchema>;
export type ManualRelease = z.output<typeof releaseSchema>;
export type BankEntry = z.output<typeof entrySchema>;
export type TreasuryFile = z.output<typeof treasuryFileSchema>;
export type BankPosition = z.output<typeof positionSchema>;

const reads = { method: 'GET', rule: 'view' } as const;
const writes = { method: 'POST', rule: 'treasury', writes: true } as const;
const accountAndPeriod = z.object({ account: word.optional(), period: word.optional() });

export const bankingApi = {
  read: endpoint({
    method: 'POST',
    rule: 'treasury',
    path: '/orgs/:org/bank-imports/read',
    summary: 'Read a bank statement and check its totals. Nothing is stored',
    body: sourceSchema,
    response: readingSchema,
  }),
  import: endpoint({
    ...writes,
    path: '/orgs/:org/bank-imports',
    summary: 'Import a bank statement, match its deposits and clear its checks',
    body: sourceSchema.extend(importOptionsSchema.shape),
    response: importResultSchema,
  }),
  imports: endpoint({
    ...reads,
    path: '/orgs/:org/bank-imports',
    summary: 'The latest imports',
    response: z.array(importSchema),
  }),
  remove: endpoint({
    ...writes,
    path: '/orgs/:org/bank-imports/remove',
    summary: 'Remove the latest import, if none of its items has been matched',
    body: z.object({ number: z.int32() }),
    response: z.object({ removed: z.number() }),
  }),
  match: endpoint({
    ...writes,
    path: '/orgs/:org/bank-items/match',
    heavy: true,
    summary: 'Match the imported items with what has posted since',
    body: z.object({}),
    response: matchingSchema,
  }),
  items: endpoint({
    ...reads,
    path: '/orgs/:org/bank-items',
    summary: 'A bank account’s imported items of a period',
    query: accountAndPeriod,
    response: z.array(entrySchema),
  }),
  position: endpoint({
    ...reads,
    path: '/orgs/:org/bank-reconciliation',
    summary: 'The totals of a bank account’s reconciliation at the end of a period',
    query: accountAndPeriod,
    response: positionSchema,
  }),
  deposits: endpoint({
    ...reads,
    path: '/orgs/:org/deposits',
    summary: 'Deposit records, the unreconciled first',
    query: searchSchema,
    response: z.object({ deposits: z.array(depositSchema), more: z.boolean() }),
  }),
  deposit: endpoint({
    ...reads,
    path: '/orgs/:org/deposits/one',
    summary: 'One deposit record, with both its sides',
    query: z.object({
      account: word.optional(),
      deposit: word,
      release: z.coerce.number().int().min(0).max(2e9).optional(),
    }),
    response: depositDetailSchema,
  }),
  release: endpoint({
    ...writes,
    path: '/orgs/:org/deposits/release',
    summary: 'Release a deposit that the bank has not matched, with a reason',
    body: releaseSchema,
    response: depositSchema,
  }),
  treasuryFiles: endpoint({
    ...reads,
    path: '/orgs/:org/treasury-files',
    summary: 'The latest treasury transfer files. File 0 is what waits to be sent',
    response: z.array(treasuryFileSchema),
  }),
  sendTransfers: endpoint({
    ...writes,
    path: '/orgs/:org/treasury-files',
    summary: 'Put the waiting transfers in a file',
    body: z.object({}),
    response: treasuryFileSchema,
  }),
};
