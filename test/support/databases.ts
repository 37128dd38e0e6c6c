// Fresh, empty databases, removed when the test file ends.
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';

export const POSTGRES =
  process.env.FUNDSHEET_TEST_POSTGRES === 'off' ? undefined : process.env.FUNDSHEET_TEST_POSTGRES;

const cleanUps = [];
afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

export function atTheEnd(cleanUp) {
  cleanUps.push(cleanUp);
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'fundsheet-test-'));
  atTheEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function onPostgres(url, statement) {
  const client = new pg.Client(url);
  await client.connect();
  return client.query(statement).finally(() => client.end());
}

export async function freshLocation(database = 'sqlite') {
  if (database === 'sqlite') return { data: scratchFolder() };
  process.env.FUNDSHEET_KEY ??= randomBytes(32).toString('hex');
  const name = `test_${randomBytes(6).toString('hex')}`;
  // Read each time, since a benchmark or a test of outages starts a server of its own.
  const server = process.env.FUNDSHEET_TEST_POSTGRES;
  await onPostgres(`${server}/postgres`, `create database ${name}`);
  atTheEnd(() => onPostgres(`${server}/postgres`, `drop database ${name} with (force)`));
  return { database: `${server}/${name}` };
}

/** Runs a group of tests on SQLite and on PostgreSQL. */
export function onBothDatabases(title, tests) {
  describe(`${title}, on SQLite`, () => tests('sqlite'));
  (POSTGRES ? describe : describe.skip)(`${title}, on PostgreSQL`, () => tests('postgres'));
}
