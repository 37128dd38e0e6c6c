import { z } from 'zod';
import { endpoint } from './endpoint';

/** The option that says on which side of a year's closing entries a report stands. */
export const CLOSING = 'closing';

export const MOST_ROWS_IN_AN_ANSWER = 200_000;
export const FILE_FORMATS = ['xlsx', 'pdf', 'csv'] as const;
export const SCHEDULES = ['none', 'daily', 'weekly', 'monthly', 'yearly'] as const;

const word = z.string().max(2000);

export const reportRequestSchema = z.object({
  id: word,
  period: word.optional(),
  arguments: z.record(word, word).optional().describe('Levels of detail, options and selections, by name'),
  position: z.int32().min(0).optional().describe('Read the books as they stood after this journal line'),
  drill: z
    .object({ keys: z.record(word, word), column: word })
    .optional()
    .describe('Give the lines behind this column of the rows that have these codes'),
  kept: z.int32().min(1).optional().describe('Give this result of a scheduled request, as the cycle kept it'),
});

const columnSchema = z.object({
  name: z.string(),
  title: z.string(),
  kind: z
    .enum(['code', 'text', 'date', 'amount', 'count', 'percent'])
    .describe('The codes of a row tell it from the others. Amounts and counts are totalled'),
  width: z.number().optional().describe('In characters'),
  untotalled: z.boolean().optional(),
});

const groupSchema = z.object({
  column: z.string(),
  titles: z.record(z.string(), z.string()).optional(),
  named: z.boolean().optional().describe('Its codes are words that can stand alone'),
  net: z
    .object({ label: z.string(), signs: z.record(z.string(), z.number()) })
    .optional()
    .describe('In place of a total: the totals of the groups within it, each added or taken away'),
});

export const gridSchema = z.object({
  title: z.string(),
  heading: z.array(z.tuple([z.string(), z.string()])).optional(),
  columns: z.array(columnSchema),
  groups: z.array(groupSchema).optional().describe('The leading columns, outermost first. Rows are in order'),
  untotalled: z.boolean().optional().describe('A grand total would mean nothing'),
  chart: z.object({ from: z.string(), through: z.string() }).optional(),
  rows: z.array(z.array(z.string())).describe('Figures are plain decimals, and dates are YYYY-MM-DD'),
});

const reportSchema = gridSchema.extend({
  id: z.string(),
  position: z.number(),
  request: reportRequestSchema.describe('Asks for this very result again'),
  drills: z.boolean(),
});

const optionSchema = z.object({
  name: z.string(),
  title: z.string(),
  choices: z.array(z.object({ value: z.string(), title: z.string() })).optional(),
  default: z.string(),
  hint: z.string().optional(),
});

const listedSchema = z.object({
  id: z.string(),
  title: z.string(),
  family: z.string(),
  purpose: z.string(),
  period: z.string().optional().describe('The default period, if the report takes one'),
  options: z.array(optionSchema),
  selections: z.array(z.string()),
});

const savedSchema = z.object({
  name: z.string(),
  request: reportRequestSchema,
  schedule: z.enum(SCHEDULES),
  saved_by: z.string(),
  results: z.array(z.object({ kept: z.number(), date: z.string(), rows: z.number() })),
});

export type ReportRequest = z.output<typeof reportRequestSchema>;
export type GridColumn = z.output<typeof columnSchema>;
export type GridGroup = z.output<typeof groupSchema>;
/** Any titled table with totals. */
export type Grid = z.output<typeof gridSchema>;
export type Report = z.output<typeof reportSchema>;
export type ReportOption = z.output<typeof optionSchema>;
export type ListedReport = z.output<typeof listedSchema>;
export type SavedReport = z.output<typeof savedSchema>;
export type FileFormat = (typeof FILE_FORMATS)[number];
export type Schedule = (typeof SCHEDULES)[number];

export const reportApi = {
  list: endpoint({
    method: 'GET',
    path: '/orgs/:org/reports',
    rule: 'view',
    summary: 'Every report, with its options',
    response: z.array(listedSchema),
  }),
  run: endpoint({
    method: 'POST',
    path: '/orgs/:org/reports/run',
    rule: 'view',
    summary: 'Run a report, and give it as flat columns and rows',
    body: reportRequestSchema,
    response: reportSchema,
  }),
  link: endpoint({
    method: 'POST',
    path: '/orgs/:org/reports/links',
    rule: 'view',
    summary: 'Make an address that gives a report as a file for ten minutes, with no sign-in',
    body: z.object({ request: reportRequestSchema, format: z.enum(FILE_FORMATS) }),
    response: z.object({ path: z.string(), expires_at: z.string() }),
  }),
};

export const savedReportApi = {
  list: endpoint({
    method: 'GET',
    path: '/orgs/:org/saved-reports',
    rule: 'view',
    summary: 'Saved requests, each with the results that the cycle kept',
    response: z.array(savedSchema),
  }),
  save: endpoint({
    method: 'PUT',
    path: '/orgs/:org/saved-reports',
    rule: 'view',
    writes: true,
    summary: 'Save a request under a name, and perhaps schedule it',
    body: z.object({ name: word, request: reportRequestSchema, schedule: z.enum(SCHEDULES) }),
    response: z.object({ name: z.string() }),
  }),
  remove: endpoint({
    method: 'POST',
    path: '/orgs/:org/saved-reports/remove',
    rule: 'view',
    writes: true,
    summary: 'Remove a saved request. Its kept results stay',
    body: z.object({ name: word }),
    response: z.object({ name: z.string() }),
  }),
};
