// A purged project or grant becomes inactive and leaves the lists. Its history stays.
import type { Entry } from '../../src/closing/entries';
import { asPurged, unpurgedIfActive } from '../../src/tables/definition';
import { grant, project } from '../../src/tables/definitions/projects';
import type { Context } from '../site';
import { loadTables, writeRecords } from '../tables/table-store';

/** Each entry's `active` says what an undoing restores. */
export async function setPurged(context: Context, entries: readonly Entry[], purged: boolean): Promise<void> {
  const tables = await loadTables(context);
  const writes = entries.flatMap(({ fields, active = 'yes' }) => {
    const [definition, key] = fields.project ? [project, fields.project] : [grant, fields.grant ?? ''];
    const before = tables.get(definition.name, key);
    if (!before) return [];
    const after = purged
      ? asPurged(before, context.today)
      : { ...unpurgedIfActive({ ...before, active: 'yes' }), active };
    return [{ definition, key, before, after }];
  });
  await writeRecords(context, writes);
}
