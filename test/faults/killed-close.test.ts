// Kills the built program in the middle of a close, and races two closes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { yearEndStatus } from '../../server/closing/runs';
import { funding, yearBooks } from '../server/closing/support';
import { scratchFile } from '../support/command-line';
import { onBothDatabases } from '../support/databases';
import { locationWords, PROGRAM } from '../support/server-process';

/** Ends its own process at the moment that this text is first made ready to be stored. */
const killerAt = (text) =>
  scratchFile(
    'killer.cjs',
    `const { stringify } = JSON;
    JSON.stringify = (...given) => {
      const written = stringify(...given);
      if (written?.includes(${JSON.stringify(text)})) process.kill(process.pid, 'SIGKILL');
      return written;
    };`,
  );

onBothDatabases('A close that is killed', (database) => {
  test('leaves the books as they were, and then runs once though two ask', async () => {
    const books = await yearBooks(
      'california',
      { 101: { reversion: '1' }, 109: { reversion: '9' } },
      { database },
    );
    for (const code of ['101', '109'])
      await books.post([
        books.line('budget', 1000, { appropriation: code }),
        books.line('spend', 100, { pca: code }),
        books.line('order', 200, { pca: code, doc: `PO000${code}` }),
      ]);
    await books.load(funding('2027', '0001', { 109: {} }));
    books.clock.date = '2027-08-20';
    const stored = () =>
      books.read(async ({ store }) => {
        const rows = {};
        for (const table of await store.tableNames())
          for await (const page of store.scan(table)) (rows[table] ??= []).push(...page);
        return rows;
      });
    const before = await stored();

    // With two of its three batches posted, and with all done but its own record.
    for (const moment of ['Close of 2026: balances carried forward', '"checklist":']) {
      const words = [
        ...locationWords(books.location),
        '--today',
        '2027-08-20',
        'year',
        'close',
        '--accept-checklist',
      ];
      const child = spawn(process.execPath, ['--require', killerAt(moment), PROGRAM, ...words], {
        stdio: 'ignore',
      });
      expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
      expect(await stored()).toEqual(before);
    }

    const closes = await Promise.all([books.close(), books.close()]);
    expect(closes.map(({ repeated }) => repeated).sort()).toEqual([false, true]);
    expect((await books.read(yearEndStatus)).runs).toHaveLength(1);
    expect([await books.balance('5530'), await books.position('109', '2027')]).toEqual([
      200,
      [900, 0, 200, 700],
    ]);
    expect(await books.damage()).toEqual([]);
  });
});
