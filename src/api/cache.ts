import { z } from 'zod';
import { endpoint } from './endpoint';

const recordSchema = z.record(z.string(), z.string());

export const cacheApi = {
  changes: endpoint({
    method: 'GET',
    path: '/orgs/:org/cache',
    rule: 'view',
    summary:
      'The table records and documents that changed after a table version and a journal position. From 0, only documents with a balance',
    query: z.object({ version: z.coerce.number().int().min(0), position: z.coerce.number().int().min(0) }),
    response: z.object({
      version: z.number(),
      position: z.number(),
      today: z.string(),
      settings: recordSchema,
      changes: z.array(z.object({ table: z.string(), key: z.string(), record: recordSchema.nullable() })),
      documents: z.array(recordSchema),
    }),
  }),
};
