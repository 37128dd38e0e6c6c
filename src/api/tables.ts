import { z } from 'zod';
import type { SettingRole } from '../tables/settings';
import { endpoint } from './endpoint';
import { findingSchema } from './findings';

export const ACTIONS = ['add', 'change', 'delete'] as const;

/** How a logged change came about. */
export const WAYS = {
  start: 'Starting tables',
  keyed: 'Keyed',
  upload: 'Upload',
  generate: 'Generated',
  'delete-year': 'Year deleted',
  purge: 'Purge',
  approval: 'Approval',
} as const;

export type Way = keyof typeof WAYS;

const recordSchema = z.record(z.string(), z.string());
const keySchema = z.string().describe('The key’s columns joined by |, such as 2026|10100');
const wholeNumber = z.coerce.number().int().min(0).max(2_000_000_000);
const words = z
  .string()
  .max(200)
  .regex(/^\P{Cc}*$/u);

const rowSchema = z.object({
  row: z.number().int().min(0).max(2_000_000).describe('Named in findings'),
  values: recordSchema.describe('A column that is left out keeps its stored value'),
  action: z.enum(ACTIONS).optional().describe('Without one, the row adds or changes by key'),
});

const progressIdSchema = z.string().max(100).optional().describe('Any ID, by which to ask for progress');

const changesSchema = z.object({
  rows: z.array(rowSchema),
  columns: z.array(z.string()).optional().describe('Columns that are blank where a row leaves them out'),
  seenAt: z
    .number()
    .int()
    .min(0)
    .max(2_000_000_000)
    .optional()
    .describe('The table version that the rows were read at. A record changed since then is not overwritten'),
  deleteMissing: z
    .object({ year: z.string().optional() })
    .optional()
    .describe('Delete the records, of this year if one is given, that were listed at seenAt and have no row'),
  sheet: words.optional().describe('Where the rows came from. With it, an upload report is kept'),
  progress: progressIdSchema,
});

const fileSchema = z.object({
  name: words,
  content: z.string().describe('A CSV or xlsx file, in base64'),
  progress: progressIdSchema,
});

const changeSchema = z.object({
  table: z.string(),
  key: keySchema,
  before: recordSchema.nullable(),
  after: recordSchema.nullable(),
});

const tableFindingSchema = findingSchema.extend({ key: keySchema.optional() });

const resultSchema = z.object({
  added: z.number(),
  changed: z.number(),
  deleted: z.number(),
  unchanged: z.number(),
  waiting: z.number().describe('Bank account changes that wait for a second person'),
  findings: z.array(tableFindingSchema),
  changes: z.array(changeSchema).optional().describe('In a preview: the first 100 of each kind'),
});

const activityQuerySchema = z.object({
  table: words.optional(),
  from: z.iso.date().optional(),
  to: z.iso.date().optional(),
  user: words.optional(),
  key: words.optional().describe('Any part of a key'),
  record: words.optional().describe('One whole key'),
  order: z.enum(['date', 'user', 'key']).optional(),
  offset: wholeNumber.optional(),
});

const activitySchema = changeSchema.extend({
  version: z.number(),
  at: z.string(),
  date: z.string(),
  user: z.string(),
  way: z.string(),
});

const taskSchema = z.object({
  kind: z.enum(['generate', 'delete-year', 'purge']),
  table: words.describe('A table that is kept by year, or all; vendor for a purge'),
  year: words.optional(),
  code: words.optional().describe('To generate one record: its code, or its key after the year'),
});

const keptTaskSchema = taskSchema.extend({
  number: z.number(),
  status: z.enum(['queued', 'done', 'recalled', 'failed']),
  user: z.string(),
  date: z.string(),
  outcome: z.string(),
});

const progressSchema = z.object({ stage: z.string(), done: z.number(), total: z.number() });

export type TableRow = z.output<typeof rowSchema>;
export type TableChanges = z.output<typeof changesSchema>;
export type RecordDifference = z.output<typeof changeSchema>;
export type TableFinding = z.output<typeof tableFindingSchema>;
export type TableResult = z.output<typeof resultSchema>;
export type ActivityQuery = z.output<typeof activityQuerySchema>;
export type Activity = z.output<typeof activitySchema>;
export type TableTask = z.output<typeof taskSchema>;
export type KeptTask = z.output<typeof keptTaskSchema>;
export type Progress = z.output<typeof progressSchema>;

export const tableApi = {
  list: endpoint({
    method: 'GET',
    path: '/orgs/:org/tables/:table',
    rule: 'view',
    summary: 'A table’s records in key order, 1,000 at a time, with secrets masked',
    query: z.object({
      year: words.optional(),
      search: words.optional(),
      purged: z.enum(['yes', 'no']).optional().describe('yes lists the purged records instead'),
      offset: wholeNumber.optional(),
    }),
    response: z.object({ version: z.number(), total: z.number(), records: z.array(recordSchema) }),
  }),
  show: endpoint({
    method: 'GET',
    path: '/orgs/:org/tables/:table/records/:key',
    rule: 'view',
    summary: 'One record, with its dates and what uses it',
    response: z.object({
      version: z.number(),
      record: recordSchema,
      created: z.string(),
      changed: z.string(),
      lastUsed: z.string(),
      uses: z.array(z.string()),
    }),
  }),
  preview: endpoint({
    method: 'POST',
    path: '/orgs/:org/tables/:table/changes/preview',
    rule: 'tables',
    summary: 'What these rows would add, change and delete. Stores nothing',
    body: changesSchema,
    response: resultSchema,
  }),
  change: endpoint({
    method: 'POST',
    path: '/orgs/:org/tables/:table/changes',
    rule: 'tables',
    writes: true,
    summary: 'Add, change and delete records: all of them, or none',
    body: changesSchema,
    response: resultSchema,
  }),
  previewUpload: endpoint({
    method: 'POST',
    path: '/orgs/:org/tables/:table/upload/preview',
    rule: 'tables',
    summary: 'What a file would add, change and delete. Stores nothing',
    body: fileSchema,
    response: resultSchema,
  }),
  upload: endpoint({
    method: 'POST',
    path: '/orgs/:org/tables/:table/upload',
    rule: 'tables',
    writes: true,
    summary: 'Import a CSV or xlsx file: all of its rows, or none',
    body: fileSchema,
    response: resultSchema,
  }),
  progress: endpoint({
    method: 'GET',
    path: '/orgs/:org/table-progress/:id',
    rule: 'tables',
    summary: 'How far your own running preview or upload has come, if this server is running it',
    response: z.object({ progress: progressSchema.nullable() }),
  }),
  activity: endpoint({
    method: 'GET',
    path: '/orgs/:org/table-activity',
    rule: 'view',
    summary: 'Changes to tables and settings, with before and after, 50 at a time',
    query: activityQuerySchema,
    response: z.object({ entries: z.array(activitySchema), more: z.boolean() }),
  }),
  setup: endpoint({
    method: 'GET',
    path: '/orgs/:org/setup',
    rule: 'view',
    summary: 'Whether journal entries and an original budget have posted',
    response: z.object({ openingBalances: z.boolean(), budget: z.boolean() }),
  }),
};

export const taskApi = {
  preview: endpoint({
    method: 'POST',
    path: '/orgs/:org/table-tasks/preview',
    rule: 'tables',
    summary: 'What generating a year, deleting a year or purging vendors would do. Stores nothing',
    body: taskSchema,
    response: resultSchema,
  }),
  run: endpoint({
    method: 'POST',
    path: '/orgs/:org/table-tasks/run',
    rule: 'tables',
    writes: true,
    summary: 'Generate a year, delete a year or purge vendors now',
    body: taskSchema,
    response: resultSchema,
  }),
  queue: endpoint({
    method: 'POST',
    path: '/orgs/:org/table-tasks',
    rule: 'tables',
    writes: true,
    summary: 'Queue year maintenance for the next cycle',
    body: taskSchema,
    response: z.object({ number: z.number() }),
  }),
  list: endpoint({
    method: 'GET',
    path: '/orgs/:org/table-tasks',
    rule: 'view',
    summary: 'Queued year maintenance, and the latest that has ended',
    response: z.object({ tasks: z.array(keptTaskSchema) }),
  }),
  recall: endpoint({
    method: 'POST',
    path: '/orgs/:org/table-tasks/:number/recall',
    rule: 'tables',
    writes: true,
    summary: 'Take a task out of the queue',
    body: z.object({}),
    response: z.object({}),
  }),
};

const settingsSchema = z.object({ name: z.string(), settings: recordSchema });

const changeSettings = <Rule extends SettingRole>(rule: Rule, summary: string) =>
  endpoint({
    method: 'PUT',
    path: `/orgs/:org/settings/${rule}`,
    rule,
    writes: true,
    summary,
    body: z.object({ settings: recordSchema }),
    response: settingsSchema,
  });

export const settingsApi = {
  show: endpoint({
    method: 'GET',
    path: '/orgs/:org/settings',
    rule: 'view',
    summary: 'The organization’s name and settings',
    response: settingsSchema,
  }),
  tables: changeSettings(
    'tables',
    'Change the organization’s name (as the setting name), coding rules or schedule',
  ),
  close: changeSettings('close', 'Open and close periods and funding years'),
  security: changeSettings('security', 'Turn the two-person rule on or off'),
};
