// Schema statements, written once for both databases.
import type { Store } from './store';

export type Migration = (store: Store) => Promise<void>;

/** On PostgreSQL, text sorts by its bytes as it does on SQLite, and `without rowid` is dropped. */
export function define(store: Store, statements: string): Promise<void> {
  if (store.kind === 'sqlite') return store.run(statements);
  return store.run(
    statements.replace(/ text not null/g, ' text collate "C" not null').replace(/ without rowid/g, ''),
  );
}

/** Makes the database itself refuse to change or delete a table's rows. */
export function appendOnly(store: Store, table: string): Promise<void> {
  const message = `'${table} is append-only'`;
  if (store.kind === 'sqlite') {
    return store.run(
      ['update', 'delete']
        .map(
          (act) =>
            `create trigger ${table}_no_${act} before ${act} on ${table} begin select raise(abort, ${message}); end;`,
        )
        .join('\n'),
    );
  }
  return store.run(`
    create function ${table}_refuse() returns trigger language plpgsql as $$ begin raise exception ${message}; end $$;
    create trigger ${table}_append_only before update or delete or truncate on ${table} for each statement execute function ${table}_refuse();`);
}
