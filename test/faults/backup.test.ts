import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { openBooks } from '../support/books';
import { commandLine, scratchFile } from '../support/command-line';
import { freshLocation, onBothDatabases, POSTGRES, scratchFolder } from '../support/databases';

const order = (doc) => ({
  tc: '211',
  doc,
  pca: '10100',
  object: '201',
  amount: '10',
  description: '“Naïve” \u2028 text\nin two lines',
});

async function backedUp(database) {
  const books = await openBooks({ database });
  await books.post([{ tc: '010', appropriation: '001', amount: '99999999999.99' }, order('PO1')]);
  await books.submit([order('PO2')], {}, { action: 'hold' });
  const file = join(scratchFolder(), 'books.backup');
  return { books, file, fundsheet: commandLine(books.location) };
}

const VIEWS = [
  ['verify'],
  ['export'],
  ['batch', 'list'],
  ['batch', 'show', '20261221-01-002'],
  ['table', 'export', 'vendor'],
  ['query', 'available', 'appropriation=001'],
];
const everything = (fundsheet) => Promise.all(VIEWS.map((words) => fundsheet(...words)));

onBothDatabases('Backup and restore', (database) => {
  test.each(POSTGRES ? ['sqlite', 'postgres'] : ['sqlite'])(
    'a restore into %s gives the same books, which go on posting',
    async (target) => {
      const { fundsheet, file } = await backedUp(database);
      expect((await fundsheet('backup', file)).code).toBe(0);
      const restored = commandLine(await freshLocation(target));
      expect((await restored('restore', file)).stdout).toBe('9990: 2 journal lines restored and verified.\n');
      expect(await everything(restored)).toEqual(await everything(fundsheet));
      await restored('batch', 'release', '20261221-01-002');
      expect((await restored('query', 'encumbered', 'appropriation=001')).stdout).toBe('20.00\n');
    },
  );

  test('a backup taken while batches post holds whole batches', async () => {
    const { books, fundsheet, file } = await backedUp(database);
    await books.post([order('A9'), order('B9')]);
    let posting = true;
    const poster = (async () => {
      for (let number = 10; posting; number++) {
        await books.post([order(`A${number}`), order(`B${number}`)]);
        await new Promise((resolve) => setImmediate(resolve));
      }
    })();
    await fundsheet('backup', file);
    posting = false;
    await poster;
    const { json } = await commandLine(await freshLocation(database))('restore', file, '--json');
    expect(json.organizations[0].lines % 2).toBe(0);
    expect(json.organizations[0].lines).toBeGreaterThan(2);
  });

  test('neither replaces anything, and a damaged backup restores nothing', async () => {
    const { fundsheet, file } = await backedUp(database);
    await fundsheet('backup', file);
    expect((await fundsheet('backup', file)).stderr).toContain('exists already');
    expect((await fundsheet('restore', file)).stderr).toContain('There are books here already');
    expect(existsSync(`${file}.${process.pid}.partial`)).toBe(false);

    const empty = commandLine(await freshLocation(database));
    const bytes = readFileSync(file);
    const altered = gzipSync(gunzipSync(bytes).toString().replace('Valley Water', 'Volley Water'));
    for (const damaged of [bytes.subarray(0, -200), altered, 'not a backup']) {
      expect(await empty('restore', scratchFile('damaged', damaged))).toMatchObject({
        code: 2,
        stderr: expect.stringContaining('damaged'),
      });
    }
    expect((await empty('restore', file)).code).toBe(0);
  });
});
