import { z } from 'zod';
import { fieldsSchema, headerSchema } from './batches';
import { endpoint } from './endpoint';

const sampleSchema = z.object({
  tag: z.string(),
  header: headerSchema,
  lines: z.array(fieldsSchema),
  appropriations: z.array(z.string()),
});

export type DemoSample = z.output<typeof sampleSchema>;

export const demoApi = {
  sample: endpoint({
    method: 'GET',
    path: '/demo/sample',
    rule: 'public',
    summary: 'What the demo’s opening workbook holds. Real books answer 404',
    response: sampleSchema,
  }),
};
