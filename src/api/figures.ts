import { z } from 'zod';
import { fieldsSchema } from './batches';
import { endpoint } from './endpoint';
import { decimalSchema } from './findings';

export const MOST_QUERIES_IN_A_REQUEST = 50_000;

export const MEASURES = [
  'balance',
  'activity',
  'budget',
  'spent',
  'encumbered',
  'available',
  'cash',
  'document',
  'project',
] as const;

export const figureQuerySchema = z.object({
  measure: z.enum(MEASURES),
  /** The formula's arguments by name: its subject (`account`, `appropriation`, `fund`, `doc` or `project`), `period`, `what`, `pending` and filters. */
  arguments: z.record(z.string(), z.string()),
});

const figureSchema = z.union([
  z.object({ value: z.string().describe('A plain decimal') }),
  z.object({ text: z.string() }),
  z.object({ error: z.enum(['#N/A', '#VALUE!']), message: z.string() }),
]);

const positionSchema = z.int32().min(0).optional().describe('An earlier answer’s, to see that same moment');

const journalLineSchema = z.object({
  transaction: z.string(),
  batch: z.string(),
  batch_org: z.string(),
  period: z.string(),
  posted_on: z.string().describe('Blank while the batch waits for the cycle'),
  fields: fieldsSchema,
});

const lineBehindSchema = journalLineSchema.extend({
  moved: z.string().describe('The account, balance type or document figure that the line moved'),
  amount: decimalSchema.describe('What that adds to the figure'),
});

const documentSchema = z.record(z.string(), z.string());

export type JournalLine = z.output<typeof journalLineSchema>;
export type LineBehind = z.output<typeof lineBehindSchema>;
export type FigureQuery = z.output<typeof figureQuerySchema>;
export type Figure = z.output<typeof figureSchema>;

export const figureApi = {
  query: endpoint({
    method: 'POST',
    path: '/orgs/:org/figures',
    rule: 'view',
    summary: 'Answer up to 50,000 formulas, all at one journal position',
    body: z.object({ queries: z.array(figureQuerySchema), position: positionSchema }),
    response: z.object({ position: z.number(), at: z.string(), figures: z.array(figureSchema) }),
  }),
  lines: endpoint({
    method: 'POST',
    path: '/orgs/:org/figures/lines',
    rule: 'view',
    summary:
      'A figure with a page of the lines behind it. For the next page, send `position` and `next` as `after`',
    body: z.object({
      query: figureQuerySchema,
      position: positionSchema,
      after: z.int32().min(0).optional(),
    }),
    response: z.object({
      position: z.number(),
      at: z.string(),
      figure: figureSchema.optional().describe('On the last page'),
      lines: z.array(lineBehindSchema),
      next: z.number().optional(),
    }),
  }),
  documents: endpoint({
    method: 'GET',
    path: '/orgs/:org/documents',
    rule: 'view',
    summary: 'Search the document file by number, description or vendor, the latest moved first',
    query: z.object({
      search: z.string().max(200).optional(),
      status: z.enum(['open', 'all']).optional().describe('open: only those with a balance'),
      limit: z.coerce.number().int().min(1).max(5000).optional(),
    }),
    response: z.object({ documents: z.array(documentSchema), more: z.boolean() }),
  }),
  document: endpoint({
    method: 'GET',
    path: '/orgs/:org/documents/:doc',
    rule: 'view',
    summary: 'A document, or each suffix of a number, with every posted line that names it',
    response: z.object({
      doc: z.string(),
      documents: z.array(documentSchema),
      lines: z.array(
        journalLineSchema.extend({
          amount: decimalSchema.describe('The line’s own, negative when reversed'),
          change: decimalSchema.describe('What it did to the open balance'),
          balance: decimalSchema.describe('The open balance after it'),
        }),
      ),
    }),
  }),
};
