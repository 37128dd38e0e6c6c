// Whoever wrote a scheduled entry has prepared its batches, so the two-person rule keeps them from releasing those.
import { OPERATOR, type Context } from '../site';

/**
 * By entry: the last person to change each of its lines, and all who changed it since it last gave a batch.
 * The operator needs no second person, and is left out.
 */
export async function entryAuthors({ store, org }: Context): Promise<(code: string) => string[]> {
  const generated = await store.db
    .selectFrom('recurrence')
    .select((eb) => ['code', eb.fn.max('at').as('last')])
    .where('org', '=', org)
    .where('batch', '<>', '')
    .groupBy('code')
    .execute();
  const lastGenerated = new Map(generated.map(({ code, last }) => [code, last]));
  const changes = await store.db
    .selectFrom('table_log')
    .select(['key', 'user', 'at'])
    .where('org', '=', org)
    .where('table_name', '=', 'recurring')
    .where('user', '<>', OPERATOR.name)
    .orderBy('version', 'desc')
    .execute();
  const authors = new Map<string, Set<string>>();
  const lines = new Set<string>();
  for (const { key, user, at } of changes) {
    const [code = ''] = key.split('|');
    if (!lines.has(key) || at >= (lastGenerated.get(code) ?? ''))
      authors.set(code, (authors.get(code) ?? new Set<string>()).add(user));
    lines.add(key);
  }
  return (code) => [...(authors.get(code) ?? [])];
}
