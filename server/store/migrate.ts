import { refusal } from '../refusal';
import { define, type Migration } from './define';
import { tables } from './migrations/001-tables';
import { journal } from './migrations/002-journal';
import { batches } from './migrations/003-batches';
import { users } from './migrations/004-users';
import { cycle } from './migrations/005-cycle';
import { tableUpkeep } from './migrations/006-table-upkeep';
import { reports } from './migrations/007-reports';
import { paying } from './migrations/008-paying';
import { fixPlannerStatistics } from './planner-statistics';
import { collecting } from './migrations/009-collecting';
import { banking } from './migrations/010-banking';
import { allocating } from './migrations/011-allocating';
import { closing } from './migrations/012-closing';
import type { Database, Store } from './store';

/** In order. A released migration is never edited. */
const MIGRATIONS: Readonly<Record<string, Migration>> = {
  tables,
  journal,
  batches,
  users,
  cycle,
  tableUpkeep,
  reports,
  paying,
  collecting,
  banking,
  allocating,
  closing,
};

const KNOWN = Object.entries(MIGRATIONS);

export const MIGRATION_LOCK = '(migrations)';

export async function appliedMigrations(store: Store): Promise<string[]> {
  if (!(await store.tableNames()).includes('migration')) return [];
  return (await store.db.selectFrom('migration').select('name').orderBy('number').execute()).map(
    ({ name }) => name,
  );
}

export function requireKnownMigrations(names: readonly string[]): void {
  const unknown = names.find((name, position) => name !== KNOWN[position]?.[0]);
  if (unknown)
    throw refusal('Q03', `These books were upgraded by a newer Fundsheet (migration "${unknown}").`, {
      remedy: 'Upgrade this program.',
    });
}

/** Applies the missing migrations, all of them or only up to a count. Needs MIGRATION_LOCK. */
export async function applyMigrations(store: Store, count = KNOWN.length): Promise<void> {
  const applied = await appliedMigrations(store);
  requireKnownMigrations(applied);
  await define(
    store,
    'create table if not exists migration (number integer primary key, name text not null)',
  );
  for (const [position, [name, migration]] of KNOWN.slice(0, count).entries()) {
    if (position < applied.length) continue;
    await migration(store);
    await store.db
      .insertInto('migration')
      .values({ number: position + 1, name })
      .execute();
  }
  await fixPlannerStatistics(store);
}

export async function migrate(database: Database): Promise<void> {
  const applied = await database.read(appliedMigrations);
  requireKnownMigrations(applied);
  if (applied.length < KNOWN.length)
    await database.write([MIGRATION_LOCK], (store) => applyMigrations(store));
}
