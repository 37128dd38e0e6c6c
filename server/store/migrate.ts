import { refusal } from '../refusal';
import { define, type Migration } from './define';
import { tables } from './migrations/001-tables';
import { journal } from './migrations/002-journal';
import { batches } from './migrations/003-batches';
import { users } from './migrations/004-users';
import { cycle } from './migrations/005-cycle';
import { tableUpkeep } from './migrations/006-table-upkeep';
import { reports } from './migrations/007-reports';
import type { Database } from './store';

/** In order. A released migration is never edited. */
const MIGRATIONS: Readonly<Record<string, Migration>> = {
  tables,
  journal,
  batches,
  users,
  cycle,
  tableUpkeep,
  reports,
};

export async function migrate(database: Database): Promise<void> {
  const known = Object.entries(MIGRATIONS);
  const current = await database
    .read((store) => store.db.selectFrom('migration').select('name').orderBy('number').execute())
    .catch(() => []);
  if (current.length === known.length && current.every(({ name }, position) => name === known[position]?.[0]))
    return;

  await database.write(['(migrations)'], async (store) => {
    await define(
      store,
      'create table if not exists migration (number integer primary key, name text not null)',
    );
    const applied = await store.db.selectFrom('migration').select('name').orderBy('number').execute();
    const unknown = applied.find(({ name }, position) => name !== known[position]?.[0]);
    if (unknown)
      throw refusal('Q03', `These books were upgraded by a newer Fundsheet (migration "${unknown.name}").`, {
        remedy: 'Upgrade this program.',
      });
    for (const [position, [name, migration]] of known.entries()) {
      if (position < applied.length) continue;
      await migration(store);
      await store.db
        .insertInto('migration')
        .values({ number: position + 1, name })
        .execute();
    }
  });
}
