import { z } from 'zod';

export const decimalSchema = z.string().describe('A plain decimal, such as -1234.50');

export const findingSchema = z.object({
  code: z.string(),
  severity: z.enum(['fatal', 'warning']),
  row: z.number().nullable(),
  field: z.string().nullable(),
  message: z.string(),
  remedy: z.string(),
  line: z.number().optional(),
  overridden: z.boolean().optional(),
});

/** Every error's body (RFC 9457). */
export const problemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.number(),
  detail: z.string(),
  findings: z.array(findingSchema),
});

export type Problem = z.output<typeof problemSchema>;
