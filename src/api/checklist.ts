// A checklist's items, as month end and year end both show them.
import { z } from 'zod';

/** One thing that makes an item fail, with the screen where it can be seen and mended. */
export const checklistLinkSchema = z.object({
  title: z.string(),
  detail: z.string().optional(),
  amount: z.string().optional(),
  screen: z.string(),
  params: z.record(z.string(), z.string()).optional(),
});

export const checklistItemSchema = z.object({
  id: z.string(),
  title: z.string(),
  /** `passed` and `failed` are computed. An item that cannot be computed is `unsigned` until someone signs it. */
  status: z.enum(['passed', 'failed', 'unsigned', 'signed']),
  /** What was found, or what the signer is to confirm. */
  detail: z.string(),
  links: z.array(checklistLinkSchema),
  /** How many more causes there are than links. */
  more: z.number().optional(),
  signed_by: z.string().optional(),
  signed_at: z.string().optional(),
});

export type ChecklistLink = z.infer<typeof checklistLinkSchema>;
export type ChecklistItem = z.infer<typeof checklistItemSchema>;
