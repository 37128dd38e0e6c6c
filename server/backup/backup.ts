// A backup is gzipped lines of JSON: a heading, every table's rows at one moment, and a hash of all that.
// It reads the same into either database, so it also moves books from SQLite to PostgreSQL.
import { createHash } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { link, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { Refusal, refusal } from '../refusal';
import { appliedMigrations } from '../store/migrate';
import type { Database, Store } from '../store/store';

export const BACKUP_FORMAT = 'fundsheet-backup-1';

/** With no tokens everyone signs in again after a restore, which also clears their cached tables. */
const LEFT_OUT = ['migration', 'token'];

export interface BackupLine {
  readonly format?: string;
  readonly migrations?: string[];
  readonly table?: string;
  readonly columns?: string[];
  readonly rows?: unknown[][];
  readonly sha256?: string;
}

async function* linesOf(store: Store, counted: { rows: number }): AsyncGenerator<string> {
  const hash = createHash('sha256');
  const line = (content: BackupLine) => {
    const text = JSON.stringify(content, (_, value: unknown) =>
      typeof value === 'bigint' ? value.toString() : value,
    );
    hash.update(text);
    return `${text}\n`;
  };
  yield line({ format: BACKUP_FORMAT, migrations: await appliedMigrations(store) });
  for (const table of (await store.tableNames()).filter((name) => !LEFT_OUT.includes(name))) {
    for await (const rows of store.scan(table)) {
      counted.rows += rows.length;
      yield line({ table, columns: Object.keys(rows[0] ?? {}), rows: rows.map((row) => Object.values(row)) });
    }
  }
  yield `${JSON.stringify({ sha256: hash.digest('hex') })}\n`;
}

/** Posting can go on meanwhile. The file appears only once it is whole, and never replaces another. Gives the count of rows. */
export async function backUp(database: Database, path: string): Promise<number> {
  const partial = `${path}.${process.pid}.partial`;
  const counted = { rows: 0 };
  try {
    await database.read((store) =>
      pipeline(
        linesOf(store, counted),
        createGzip({ level: 3 }),
        createWriteStream(partial, { mode: 0o600, flush: true }),
      ),
    );
    await link(partial, path);
    return counted.rows;
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (error instanceof Refusal || !syscall) throw error;
    throw refusal(
      'Q03',
      code === 'EEXIST' ? `${path} exists already.` : `${path} cannot be written (${code}).`,
      { remedy: 'Name a new file, in a folder that has room.' },
    );
  } finally {
    await rm(partial, { force: true });
  }
}
