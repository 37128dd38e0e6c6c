import { z } from 'zod';
import { endpoint } from './endpoint';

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

export type FigureQuery = z.output<typeof figureQuerySchema>;
export type Figure = z.output<typeof figureSchema>;

export const figureApi = {
  query: endpoint({
    method: 'POST',
    path: '/orgs/:org/figures',
    rule: 'view',
    summary: 'Answer up to 50,000 formulas, all at one journal position',
    body: z.object({ queries: z.array(figureQuerySchema), position: z.int32().min(0).optional() }),
    response: z.object({ position: z.number(), at: z.string(), figures: z.array(figureSchema) }),
  }),
};
