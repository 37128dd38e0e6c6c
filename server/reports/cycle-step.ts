import type { Context } from '../site';
import { purgeDocuments } from './document-purge';
import { runScheduled } from './saved-requests';

export async function reportsStep(context: Context): Promise<string[]> {
  return [...(await purgeDocuments(context)), ...(await runScheduled(context))];
}
