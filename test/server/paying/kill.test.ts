import { setTimeout as sleep } from 'node:timers/promises';
import { runCycle } from '../../../server/cycle/cycle';
import { STEPS } from '../../../server/cycle/steps';
import { cycleApi } from '../../../src/api/cycle';
import { ORG } from '../../support/books';
import { onBothDatabases } from '../../support/databases';
import { seeded } from '../../support/seeded';
import { serve } from '../../support/server';
import { apiAt, startServer } from '../../support/server-process';
import { balances, budgeted, register, voucher } from './support';

const KILLS = Number(process.env.FUNDSHEET_KILLS ?? 2);

onBothDatabases('A payment run', (database) => {
  test('that is killed at random moments, and run again, pays each voucher once', async () => {
    const { between } = seeded(3);
    const books = await budgeted('oregon', database);
    await books.set('cycle-time', 'off');
    const { token } = await (await serve(books.site)).signedIn('approver', ['release']);
    /** The step before the payments has committed, so theirs is the one that is under way. */
    async function reached(run) {
      const done = ({ store }) =>
        store.db.selectFrom('cycle_step').select('step').where('run', '=', run).execute();
      while ((await books.read(done)).length < STEPS.findIndex(({ id }) => id === 'payments')) await sleep(5);
    }
    for (let kill = 0; kill < KILLS; kill++) {
      await books.post(
        Array.from({ length: 1000 }, (_, at) => voucher('1', { vendor: String(1 + (at % 2)) })),
      );
      const server = await startServer(books.location);
      const running = apiAt(server.origin, token)
        .call(cycleApi.run, { body: {} })
        .catch((error) => error);
      // Each turn has two runs: the one that is killed and taken up again, and a fresh one.
      await reached(kill * 2 + 1);
      await sleep(between(0, 300));
      await server.stop('SIGKILL');
      await running;
      await runCycle(books.site, { org: ORG, user: 'test' });
    }
    expect(await register(books)).toEqual(
      Array.from({ length: KILLS * 2 }, (_, at) => `${100_000_001 + at} outstanding 500.00`),
    );
    expect(await balances(books, '1211 0070 1011')).toBe(`0.00 -${KILLS}000.00 -${KILLS}000.00`);
    expect(await books.damage()).toEqual([]);
  }, 240_000);
});
