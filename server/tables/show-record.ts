import type { ResponseOf } from '../../src/api/endpoint';
import type { tableApi } from '../../src/api/tables';
import { keyText, type TableDefinition } from '../../src/tables/definition';
import { typedKey } from '../../src/tables/read-record';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { recordDates } from './activity';
import { loadTables, tableVersion } from './table-store';
import { usesOf } from './uses';

/** `parts` are the key's columns in order, as typed. */
export async function showRecord(
  context: Context,
  definition: TableDefinition,
  parts: readonly string[],
): Promise<ResponseOf<typeof tableApi.show>> {
  const typed = Object.fromEntries(definition.key.map((column, place) => [column, parts[place] ?? '']));
  const key = typedKey(context.book, definition, typed);
  const tables = await loadTables(context);
  const record = tables.get(definition.name, key);
  if (!record)
    throw refusal('Q01', `${keyText(key)} is not in the ${definition.name} table.`, {
      remedy: `Check its ${definition.key.join(', ')}.`,
    });
  const { created = '', changed = '' } = (await recordDates(context, definition, key)).get(key) ?? {};
  const { phrases = [], lastUsed = '' } =
    (await usesOf(context, definition, [record], tables)).get(record) ?? {};
  return {
    version: await tableVersion(context.store),
    record,
    created,
    changed,
    lastUsed,
    uses: [...phrases],
  };
}
