import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { bookNamed } from '../../src/books/books';
import { verifyOrganization, type Verification } from '../journal/verify';
import { listOrganizations } from '../organizations/organizations';
import { Refusal, refusal } from '../refusal';
import { appliedMigrations, applyMigrations, MIGRATION_LOCK, requireKnownMigrations } from '../store/migrate';
import type { Database, Store } from '../store/store';
import { BACKUP_FORMAT, type BackupLine } from './backup';

const unreadable = (path: string, why: string) =>
  refusal('R05', `${path} ${why}.`, { remedy: 'Use a file that fundsheet backup wrote.' });

/** The last line is the hash, and it must match. */
async function* linesIn(path: string): AsyncGenerator<BackupLine> {
  const hash = createHash('sha256');
  let [rest, whole] = ['', false];
  try {
    const chunks = pipeline(
      createReadStream(path),
      createGunzip({ chunkSize: 1 << 20 }),
      () => undefined,
    ).setEncoding('utf8') as AsyncIterable<string>;
    for await (const chunk of chunks) {
      const texts = (rest + chunk).split('\n');
      rest = texts.pop() ?? '';
      for (const text of texts) {
        const line = JSON.parse(text) as BackupLine;
        whole = line.sha256 !== undefined && line.sha256 === hash.copy().digest('hex');
        hash.update(text);
        yield line;
      }
    }
  } catch (error) {
    throw unreadable(
      path,
      (error as NodeJS.ErrnoException).code === 'ENOENT'
        ? 'does not exist'
        : 'is damaged, or is not a backup',
    );
  }
  if (!whole) throw unreadable(path, 'is cut short or damaged');
}

async function clearForRestore(store: Store, migrations: readonly string[]): Promise<void> {
  requireKnownMigrations(migrations);
  const applied = await appliedMigrations(store);
  const occupied =
    applied.length > migrations.length ||
    (applied.length > 0 && (await store.db.selectFrom('site').select('id').executeTakeFirst()));
  if (occupied)
    throw refusal('Q03', 'There are books here already, and a restore never replaces any.', {
      remedy: 'Restore into an empty folder or database.',
    });
  await applyMigrations(store, migrations.length);
}

/** All or nothing: the rows go into the schema that they came from, are migrated, and must verify. */
export function restore(database: Database, path: string): Promise<Verification[]> {
  return database.write([MIGRATION_LOCK, '(site)'], async (store) => {
    let tables: string[] | undefined;
    for await (const { format, migrations = [], table, columns = [], rows = [] } of linesIn(path)) {
      if (!tables) {
        if (format !== BACKUP_FORMAT)
          throw unreadable(path, 'is not a backup in a format that this version reads');
        await clearForRestore(store, migrations);
        tables = await store.tableNames();
      } else if (table !== undefined) {
        if (!tables.includes(table))
          throw unreadable(path, `holds a table, ${table}, that Fundsheet does not have`);
        await store.load(
          table,
          rows.map((row) => Object.fromEntries(columns.map((column, place) => [column, row[place]]))),
        );
      }
    }
    await applyMigrations(store);
    const book = bookNamed((await store.db.selectFrom('site').select('book').executeTakeFirstOrThrow()).book);
    const verified = [];
    for (const { code } of await listOrganizations(store))
      verified.push(await verifyOrganization(store, book, code));
    const damage = verified.flatMap(({ findings }) => findings);
    if (damage.length > 0) throw new Refusal(damage);
    return verified;
  });
}
