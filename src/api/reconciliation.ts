import { z } from 'zod';
import { isIsoDate } from '../calendar/dates';
import { endpoint } from './endpoint';
import { decimalSchema } from './findings';

export const MOST_ITEMS_ON_A_SIDE = 200_000;
export const USUAL_DAYS = 5;
export const MOST_DAYS = 90;

export const TIE_OUT_IDS = [
  'documents',
  'subsidiaries',
  'expenditure',
  'encumbrances',
  'clearing',
  'funds',
] as const;

const word = z.string().max(2000);
const period = word.optional().describe('As in a formula. By default the current month');

const tieOutRowSchema = z.object({
  subject: z.string().describe('An account, a funding year and appropriation, or blank'),
  title: z.string(),
  fund: z.string(),
  ledger: decimalSchema,
  other: decimalSchema,
  expected: decimalSchema.describe(
    'Self-reversing accruals and closing entries, which post to the ledger alone',
  ),
  difference: decimalSchema.describe('ledger, less other, less expected'),
});

const tieOutSchema = z.object({
  id: z.enum(TIE_OUT_IDS),
  title: z.string(),
  ledger_title: z.string(),
  other_title: z.string(),
  ties: z.boolean(),
  rows: z.array(tieOutRowSchema),
});

const tieOutsSchema = z.object({
  period: z.string(),
  position: z.number(),
  ties: z.boolean(),
  tie_outs: z.array(tieOutSchema),
});

const causesSchema = z.object({
  period: z.string(),
  title: z.string(),
  row: tieOutRowSchema,
  unexplained: decimalSchema.describe('Not zero only if the kept balances disagree with the journal'),
  lines: z.array(
    z.object({
      transaction: z.string(),
      period: z.string(),
      posted_on: z.string(),
      tc: z.string(),
      doc: z.string(),
      description: z.string(),
      difference: decimalSchema,
    }),
  ),
});

const statementItemSchema = z.object({
  id: word.describe('Unique in the statement, such as its row'),
  date: z.string().refine((date) => date === '' || isIsoDate(date), 'Write YYYY-MM-DD, or leave it blank'),
  reference: word,
  description: word,
  amount: decimalSchema.describe('Positive for what the ledger debits'),
});

const itemSchema = z.object({
  id: z.string(),
  date: z.string(),
  reference: z.string(),
  description: z.string(),
  amount: decimalSchema,
  account: z.string().optional(),
  fund: z.string().optional(),
});

const sides = <Member extends z.ZodType>(member: Member) =>
  z.object({ ours: z.array(member), theirs: z.array(member) });
const matchSchema = sides(itemSchema).extend({ reason: z.string() });

export const decisionsSchema = z.object({
  accepted: z.array(sides(word)).describe('The user’s own matches, by ID'),
  declined: z.array(word).describe('Statement items that are to stay unmatched'),
});

const requestSchema = z.object({
  account: word,
  fund: word.optional().describe('By default every fund'),
  period,
  days: z.int().min(0).max(MOST_DAYS).optional().describe(`The date window. By default ${USUAL_DAYS}`),
  dated_by: z
    .enum(['document', 'posting'])
    .optional()
    .describe('By default the document date, if a line has one'),
  items: z.array(statementItemSchema),
  ...decisionsSchema.partial().shape,
  skip_stale: z
    .boolean()
    .optional()
    .describe(
      'An accepted match with a ledger line that is not among those compared is passed over, not refused',
    ),
});

const reconciliationSchema = z.object({
  account: z.string(),
  fund: z.string(),
  period: z.string(),
  position: z.number(),
  proof: z.object({
    ours: decimalSchema,
    theirs: decimalSchema,
    difference: decimalSchema,
    only_ours: decimalSchema,
    only_theirs: decimalSchema,
    differing: decimalSchema,
    undecided: decimalSchema,
    unexplained: decimalSchema,
  }),
  looks_reversed: z.boolean().describe('More amounts would agree if the statement’s signs were turned'),
  matched: z.array(matchSchema),
  differing: z.array(matchSchema),
  unmatched: sides(itemSchema),
  undecided: sides(itemSchema),
  offers: z
    .array(sides(z.string()).extend({ reason: z.string() }))
    .describe('Ways to match undecided items, by ID'),
});

export type TieOutId = (typeof TIE_OUT_IDS)[number];
export type TieOutRow = z.output<typeof tieOutRowSchema>;
export type TieOut = z.output<typeof tieOutSchema>;
export type TieOuts = z.output<typeof tieOutsSchema>;
export type Causes = z.output<typeof causesSchema>;
export type StatementItem = z.output<typeof statementItemSchema>;
export type ListedItem = z.output<typeof itemSchema>;
export type ReconcileRequest = z.output<typeof requestSchema>;
export type Reconciliation = z.output<typeof reconciliationSchema>;

export const reconciliationApi = {
  tieOuts: endpoint({
    method: 'GET',
    path: '/orgs/:org/tie-outs',
    rule: 'view',
    summary: 'Every tie-out, at the end of a period',
    query: z.object({ period }),
    response: tieOutsSchema,
  }),
  causes: endpoint({
    method: 'GET',
    path: '/orgs/:org/tie-outs/:id/lines',
    rule: 'view',
    summary: 'The lines that cause the difference in one row of a tie-out',
    query: z.object({ period, subject: word.optional(), fund: word.optional() }),
    response: causesSchema,
  }),
  reconcile: endpoint({
    method: 'POST',
    path: '/orgs/:org/reconciliations',
    rule: 'view',
    summary: 'Match an outside statement with an account’s lines. Nothing is stored',
    body: requestSchema,
    response: reconciliationSchema,
  }),
};
