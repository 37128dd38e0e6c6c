// Books as each format version stored them must open whole. `npm run freeze` adds a fixture when there is a new migration.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, brotliDecompressSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { parse } from 'csv-parse/sync';
import { openDemo } from '../../server/demo/open-demo';
import { sqlitePath } from '../../server/open-site';
import { bookNamed } from '../../src/books/books';
import { openBooks } from '../support/books';
import { commandLine } from '../support/command-line';
import { freshLocation, POSTGRES, scratchFolder } from '../support/databases';

const FOLDER = 'test/frozen/books';
const TODAY = '2026-08-14';
const LATEST = join(FOLDER, `format-${readdirSync('server/store/migrations').length}`);

/** A later version may add to these, but not lose or change a value. */
async function viewsOf(location) {
  const fundsheet = commandLine(location, TODAY);
  const table = async (name) =>
    parse((await fundsheet('table', 'export', name)).stdout, { columns: true, bom: true });
  return {
    journal: (await fundsheet('export')).stdout,
    batches: (await fundsheet('batch', 'list', '--json')).json,
    vendors: await table('vendor'),
    appropriations: await table('appropriation'),
  };
}

async function freeze() {
  const location = await freshLocation();
  const clock = { today: () => TODAY, now: () => new Date(`${TODAY}T20:00Z`) };
  await (await openDemo(location, bookNamed('oregon'), clock)).close();
  mkdirSync(LATEST, { recursive: true });
  await commandLine(location, TODAY)('backup', join(LATEST, 'books.backup'));
  const kept = {
    'fundsheet.sqlite.br': readFileSync(sqlitePath(location.data)),
    'views.json.br': JSON.stringify(await viewsOf(location)),
  };
  for (const [name, content] of Object.entries(kept))
    writeFileSync(join(LATEST, name), brotliCompressSync(content));
  writeFileSync(join(LATEST, 'demo.key'), readFileSync(join(location.data, 'fundsheet.key')));
}

const unpacked = (fixture, name) => brotliDecompressSync(readFileSync(join(fixture, `${name}.br`)));

function folderWithKey(fixture) {
  const data = scratchFolder();
  writeFileSync(join(data, 'fundsheet.key'), readFileSync(join(fixture, 'demo.key')), { mode: 0o600 });
  return { data };
}

function schemaOf({ data }) {
  const sqlite = new Sqlite(sqlitePath(data), { readonly: true });
  const statements = sqlite.prepare('select sql from sqlite_schema order by name').pluck().all();
  sqlite.close();
  return statements;
}

async function expectWhole(fixture, location) {
  expect(await commandLine(location, TODAY)('verify')).toMatchObject({ code: 0 });
  expect(await viewsOf(location)).toMatchObject(JSON.parse(unpacked(fixture, 'views.json').toString()));
}

beforeAll(() => process.env.npm_lifecycle_event === 'freeze' && !existsSync(LATEST) && freeze());

describe.each([...new Set([...readdirSync(FOLDER).map((name) => join(FOLDER, name)), LATEST])])(
  '%s',
  (fixture) => {
    test('its SQLite file opens whole, and comes to the same schema as new books', async () => {
      const location = folderWithKey(fixture);
      writeFileSync(sqlitePath(location.data), unpacked(fixture, 'fundsheet.sqlite'));
      await expectWhole(fixture, location);
      expect(schemaOf(location)).toEqual(schemaOf((await openBooks()).location));
    });

    test('its backup restores whole', async () => {
      process.env.FUNDSHEET_KEY = readFileSync(join(fixture, 'demo.key'), 'utf8').trim();
      const location = await freshLocation(POSTGRES ? 'postgres' : 'sqlite');
      expect(await commandLine(location, TODAY)('restore', join(fixture, 'books.backup'))).toMatchObject({
        code: 0,
      });
      await expectWhole(fixture, location);
    });
  },
);
