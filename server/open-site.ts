// Opens a site's books, or creates them.
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Book } from '../src/books/book';
import { bookNamed } from '../src/books/books';
import { systemClock, type Clock } from './clock';
import { addOrganization } from './organizations/add-organization';
import { refusal } from './refusal';
import { Site } from './site';
import { migrate } from './store/migrate';
import type { Database } from './store/store';
import { SecretBox } from './tables/secret-box';

/** A folder for SQLite, or a PostgreSQL URL. */
export type Location = { readonly data: string } | { readonly database: string };

export const sqlitePath = (data: string) => join(data, 'fundsheet.sqlite');

const noBooks = (location: Location) =>
  refusal('Q01', `There are no books in ${'data' in location ? location.data : 'that database'}.`, {
    remedy: 'Run fundsheet init first.',
  });

/** Makes the folder where it is missing, and migrates nothing. */
export async function connectTo(location: Location): Promise<Database> {
  if ('database' in location) return (await import('./store/postgres')).openPostgres(location.database);
  const { openSqlite } = await import('./store/sqlite');
  try {
    mkdirSync(location.data, { recursive: true, mode: 0o700 });
    return openSqlite(sqlitePath(location.data));
  } catch (error) {
    throw refusal('Q07', `The books in ${location.data} cannot be opened: ${(error as Error).message}.`, {
      remedy: 'Check the folder, its rights and its free space.',
    });
  }
}

async function openDatabase(location: Location): Promise<Database> {
  const database = await connectTo(location);
  await closingOnFailure(database, () => migrate(database));
  return database;
}

async function closingOnFailure<Result>(database: Database, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    await database.close();
    throw error;
  }
}

const secretBoxFor = (location: Location) =>
  new SecretBox('data' in location ? join(location.data, 'fundsheet.key') : undefined);

export async function openSite(location: Location, clock: Clock = systemClock): Promise<Site> {
  if ('data' in location && !existsSync(sqlitePath(location.data))) throw noBooks(location);
  const database = await openDatabase(location);
  return closingOnFailure(database, async () => {
    const row = await database.read((store) => store.db.selectFrom('site').selectAll().executeTakeFirst());
    if (!row) throw noBooks(location);
    return new Site(
      database,
      { id: row.id, book: bookNamed(row.book), demo: row.demo === 1 },
      clock,
      secretBoxFor(location),
    );
  });
}

export interface NewBooks {
  readonly book: Book;
  readonly org: string;
  readonly name: string;
  readonly demo?: boolean;
}

export async function createSite(
  location: Location,
  { book, org, name, demo = false }: NewBooks,
  clock: Clock = systemClock,
): Promise<Site> {
  const database = await openDatabase(location);
  const site = new Site(database, { id: randomUUID(), book, demo }, clock, secretBoxFor(location));
  return closingOnFailure(database, async () => {
    await database.write(['(site)'], async (store) => {
      if (await store.db.selectFrom('site').select('id').executeTakeFirst()) {
        throw refusal('Q03', 'There are books here already.', {
          remedy: 'Use an empty folder or database, or add an organization with fundsheet org add.',
        });
      }
      await store.db
        .insertInto('site')
        .values({ id: site.facts.id, book: book.name, demo: demo ? 1 : 0, table_version: 0 })
        .execute();
      await addOrganization(site, store, org, name);
    });
    return site;
  });
}
