// Changes the encryption key: every sealed value in the database, in one transaction, or none.
import { renameSync, writeFileSync } from 'node:fs';
import { sql } from 'kysely';
import { listOrganizations } from '../organizations/organizations';
import { refusal } from '../refusal';
import { OPERATOR, type Site } from '../site';
import { replacing, ROWS_PER_SCAN, type Store } from '../store/store';
import { logAccount, USERS_LOCK } from '../users/security-log';
import { storedKeyId } from './key-in-use';
import { isKeyText, randomKeyText, SecretKey } from './secret-box';

export interface KeyChange {
  /** The new key. Books with a key file get a random one without it. */
  readonly chosen?: string;
  /** The old key is gone for good, so what it sealed stays unreadable. */
  readonly lost?: boolean;
}

export interface ChangedKey {
  readonly resealed: number;
  readonly keyFile?: string;
  /** Where the old key now is. Earlier backups need it. */
  readonly oldKeyFile?: string;
}

/** The values are found by their mark, so no subsystem has to say where it keeps them. Gives their count. */
async function resealTable(store: Store, table: string, old: SecretKey, next: SecretKey): Promise<number> {
  const sealed = new RegExp(`${old.mark.replaceAll('.', '\\.')}[A-Za-z0-9+/=]+`, 'g');
  const isMarked = (value: unknown): value is string => typeof value === 'string' && value.includes(old.mark);
  const columns = new Set<string>();
  const rows: Record<string, unknown>[] = [];
  let count = 0;
  const resealed = ([column, value]: [string, unknown]) => {
    if (!isMarked(value)) return [column, typeof value === 'bigint' ? String(value) : value] as const;
    columns.add(column);
    return [column, value.replace(sealed, (one) => (count++, next.seal(old.open(one))))] as const;
  };
  for await (const scanned of store.scan(table)) {
    for (const row of scanned)
      if (Object.values(row).some(isMarked)) rows.push(Object.fromEntries(Object.entries(row).map(resealed)));
  }
  for (const column of columns)
    await sql`delete from ${sql.table(table)} where ${sql.ref(column)} like ${`%${old.mark}%`}`.execute(
      store.db,
    );
  while (rows.length > 0) await store.load(table, rows.splice(0, ROWS_PER_SCAN));
  return count;
}

function replaceFile(path: string, keys: readonly SecretKey[]): void {
  try {
    writeFileSync(`${path}.partial`, keys.map(({ text }) => text).join('\n'), { mode: 0o600, flush: true });
    renameSync(`${path}.partial`, path);
  } catch (error) {
    throw refusal('Q03', `${path} cannot be written (${(error as NodeJS.ErrnoException).code}).`, {
      remedy: 'Check the folder’s rights and its free space, then change the key again.',
    });
  }
}

/** The key file holds both keys until the commit is over, so a crash at any point leaves every secret readable. */
export async function changeKey(site: Site, { chosen, lost = false }: KeyChange): Promise<ChangedKey> {
  const { keyFile } = site.secrets;
  if (chosen === undefined ? !keyFile : !isKeyText(chosen))
    throw refusal('Q02', 'FUNDSHEET_NEW_KEY must hold the new key, as 64 hexadecimal digits.', {
      remedy: 'Make one with: openssl rand -hex 32',
    });
  const next = new SecretKey(chosen ?? randomKeyText());
  const held = site.secrets.keys();
  const orgs = (await site.database.read(listOrganizations)).map(({ code }) => code);
  const changed = await site.database.write([...orgs, '(site)', USERS_LOCK], async (store) => {
    const inUse = await storedKeyId(store);
    const old = held.find(({ id }) => id === (inUse ?? id));
    if (inUse === next.id)
      throw refusal('Q03', 'The books are under the new key already.', { remedy: 'Give it to each server.' });
    if (inUse && !old && !lost)
      throw refusal('Q03', 'The key that these books’ secrets are sealed with is not here.', {
        remedy:
          'Put it back first. If it is gone for good, give --lost and key the tax IDs and bank accounts again.',
      });
    const oldKeyFile = keyFile && old && `${keyFile}.${old.id}`;
    if (oldKeyFile) replaceFile(oldKeyFile, [old]);
    if (keyFile) replaceFile(keyFile, [...held, next]);

    let resealed = 0;
    if (old)
      for (const table of await store.tableNames()) resealed += await resealTable(store, table, old, next);
    await store.insert(
      'secret_key',
      ['only_row', 'key_id'],
      [[1, next.id]],
      replacing(['only_row'], ['key_id']),
    );
    await logAccount(store, site.clock.now().toISOString(), OPERATOR.name, {
      event: 'key-changed',
      detail: inUse && !old ? 'The old key was lost' : `${resealed} values sealed again`,
    });
    return { resealed, keyFile, oldKeyFile };
  });
  if (keyFile) replaceFile(keyFile, [next]);
  return changed;
}
