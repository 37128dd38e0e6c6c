import { setTimeout as sleep } from 'node:timers/promises';
import { cycleApi } from '../../../src/api/cycle';
import { seeded } from '../../support/seeded';
import { serve } from '../../support/server';
import { apiAt, startServer } from '../../support/server-process';
import { balances, cycle, oregonBooks, register, voucher } from './support';

test('a payment run that is killed at random moments, and run again, pays each voucher once', async () => {
  const { between } = seeded(3);
  const books = await oregonBooks();
  await books.set('cycle-time', 'off');
  const { token } = await (await serve(books.site)).signedIn('approver', ['release']);
  for (let kill = 0; kill < 4; kill++) {
    await books.post(Array.from({ length: 1000 }, (_, at) => voucher('1', { vendor: String(1 + (at % 2)) })));
    const server = await startServer(books.location);
    const running = apiAt(server.origin, token)
      .call(cycleApi.run, { body: {} })
      .catch((error) => error);
    await sleep(between(20, 700));
    await server.stop('SIGKILL');
    await running;
    await cycle(books);
  }
  expect(await register(books)).toEqual(
    [1, 2, 3, 4, 5, 6, 7, 8].map((at) => `10000000${at} outstanding 500.00`),
  );
  expect(await balances(books, '1211 0070 1011')).toBe('0.00 -4000.00 -4000.00');
  expect(await books.damage()).toEqual([]);
}, 240_000);
