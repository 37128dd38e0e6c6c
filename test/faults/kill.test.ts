// Kills the server at seeded random moments while it posts and cycles. FUNDSHEET_KILLS sets how often.
import { setTimeout as sleep } from 'node:timers/promises';
import { listBatches } from '../../server/batches/show';
import { runCycle } from '../../server/cycle/cycle';
import { batchApi } from '../../src/api/batches';
import { cycleApi } from '../../src/api/cycle';
import { Unreachable } from '../../src/client/api';
import { keyed, openBooks, ORG } from '../support/books';
import { onBothDatabases } from '../support/databases';
import { seeded } from '../support/seeded';
import { serve } from '../support/server';
import { apiAt, startServer } from '../support/server-process';

const KILLS = Number(process.env.FUNDSHEET_KILLS ?? 5);
const LINES = 200;

onBothDatabases('A server that is killed', (database) => {
  test(
    'keeps each acknowledged batch once, and no batch in part',
    async () => {
      const { between } = seeded(7);
      const books = await openBooks({ database });
      await books.set('two-person-release', 'no');
      await books.set('cycle-time', 'off');
      await books.post([{ tc: '010', appropriation: '001', amount: '99999999' }]);
      const { token } = await (await serve(books.site)).signedIn('clerk', ['prepare', 'release']);
      const lines = keyed(
        Array(LINES).fill({ tc: '231', pca: '10100', object: '201', vendor: '1', amount: '1' }),
        '2026',
      );

      const acknowledged = [];
      /** A request whose answer was lost goes again under the same key, as the pane's outbox sends it. */
      async function next(api) {
        const number = acknowledged.length;
        const { batch } = await api.call(batchApi.submit, {
          key: `request-${number}`,
          body: { header: { edit_mode: number % 2 ? '1' : '2' }, lines },
        });
        acknowledged.push(batch);
        if (number % 2) await api.call(cycleApi.run, { body: {} });
      }
      const spent = async () => Number(await books.figure('spent', { appropriation: '001' }));

      for (let kill = 0; kill < KILLS; kill++) {
        const server = await startServer(books.location);
        const api = apiAt(server.origin, token);
        await next(api);
        await next(api);
        const working = (async () => {
          for (;;) await next(api);
        })().catch((error) => error);
        await sleep(between(0, 250));
        await server.stop('SIGKILL');
        expect(await working).toBeInstanceOf(Unreachable);
        expect((await spent()) % LINES).toBe(0);
      }

      await next(apiAt((await startServer(books.location)).origin, token));
      await runCycle(books.site, { org: ORG, user: 'test' });
      const stored = (await books.read((context) => listBatches(context, { limit: 1e6 }))).filter(
        ({ count }) => count === LINES,
      );
      expect(stored.map(({ batch, status }) => `${batch} ${status}`).sort()).toEqual(
        acknowledged.map((batch) => `${batch} posted`).sort(),
      );
      expect(await spent()).toBe(acknowledged.length * LINES);
      expect(await books.damage()).toEqual([]);
    },
    120_000 + KILLS * 20_000,
  );
});
