// Books of 1,000,000 lines behind the built server: posting into them, reading them, and 50 users at once.
import { execFileSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { batchApi } from '../../src/api/batches';
import { figureApi } from '../../src/api/figures';
import { reportApi } from '../../src/api/reports';
import { keyed } from '../support/books';
import { scratchFolder } from '../support/databases';
import { serve } from '../support/server';
import { apiAt, startServer } from '../support/server-process';
import {
  APPROPRIATIONS,
  claims,
  claimsFile,
  fundsheet,
  generatedBooks,
  isInstalled,
  medianOf,
  OBJECTS,
  PCAS,
  seconds,
  whole,
} from './generated-books';

/** Linux only: resident memory now, and at its highest. */
function megabytes(pid, figure) {
  const status = process.platform === 'linux' ? readFileSync(`/proc/${pid}/status`, 'utf8') : '';
  return Number(new RegExp(`${figure}:\\s+(\\d+)`).exec(status)?.[1]) / 1024;
}

const milliseconds = (taken) => `${whole(taken * 1000)} ms`;
const oneFormula = (api) =>
  api.call(figureApi.query, {
    body: { queries: [{ measure: 'available', arguments: { appropriation: APPROPRIATIONS[0] } }] },
  });

async function reading(record, api, location, history) {
  const balance = await medianOf(5, () => seconds(() => api.call(reportApi.run, { body: { id: 'G01' } })));
  const queries = ['9000', '3021'].flatMap((account) =>
    PCAS.flatMap((pca) =>
      OBJECTS.map((object) => ({ measure: 'balance', arguments: { account, pca, object } })),
    ),
  );
  const formulas = await medianOf(3, () => seconds(() => api.call(figureApi.query, { body: { queries } })));
  let ledger;
  if (isInstalled('ledger')) {
    const journal = join(scratchFolder(), 'books.journal');
    const file = openSync(journal, 'w');
    fundsheet(location, ['export'], { stdio: ['ignore', file, 'inherit'] });
    closeSync(file);
    ledger = await seconds(() => execFileSync('ledger', ['-f', journal, 'bal']));
  }
  for (const [work, taken, times] of [
    [`Trial balance over ${whole(history)} lines, by HTTP`, balance, 100],
    ['10,000 different formulas over them, in one request', formulas, 10],
  ]) {
    const beside = ledger
      ? `${whole(ledger / taken)} times faster than \`ledger bal\` (${ledger.toFixed(1)} s)`
      : 'ledger is not installed';
    record({
      work,
      measured: `${milliseconds(taken)}, ${beside}`,
      target: `${times} times`,
      met: ledger && ledger / taken >= times,
    });
  }
}

/** Each user pauses up to 2 seconds between turns, which is far brisker than anyone keys 20 lines. */
async function manyUsers(record, api, turns) {
  const taken = [];
  await Promise.all(
    Array.from({ length: 50 }, async (_, user) => {
      for (let turn = 0; turn < turns; turn++) {
        await sleep(((user * 37 + turn * 61) % 100) * 20);
        const lines = keyed(claims(20, 1000 + user * turns + turn));
        taken.push(
          await seconds(() =>
            api.call(batchApi.submit, { body: { header: {}, lines } }).then(() => oneFormula(api)),
          ),
        );
      }
    }),
  );
  const p99 = taken.sort((a, b) => a - b)[Math.floor(taken.length * 0.99)];
  record({
    work: 'A 20-line batch and a formula, 50 users at once',
    measured: `p99 ${milliseconds(p99)}`,
    target: '250 ms',
    met: p99 < 0.25,
  });
}

async function largestBatch(record, { origin, pid }, token, count) {
  const body = Buffer.from(JSON.stringify({ header: {}, lines: keyed(claims(count, 99)) }));
  const headers = {
    authorization: `Bearer ${token}`,
    'content-type': 'application/json',
    'idempotency-key': 'the-largest-batch',
  };
  let answer;
  const posting = fetch(`${origin}/api/v1/orgs/9990/batches`, { method: 'POST', headers, body }).then(
    (response) => (answer = response),
  );
  let slowest = 0;
  for (let last = false; !last; await sleep(50)) {
    last = answer !== undefined;
    slowest = Math.max(slowest, await seconds(() => oneFormula(apiAt(origin, token))));
  }
  if (!(await posting).ok) throw new Error(await answer.text());
  record({
    work: `The slowest formula while ${whole(count)} lines post`,
    measured: milliseconds(slowest),
    target: '500 ms',
    met: slowest < 0.5,
  });
  const peak = megabytes(pid, 'VmHWM');
  record({
    work: 'The server’s peak memory, that batch included',
    measured: `${whole(peak)} MB`,
    target: '700 MB',
    met: peak < 700,
  });
}

export default async function (record, { quick }) {
  const count = quick ? 10_000 : 99_999;
  const books = await generatedBooks();
  await books.set('two-person-release', 'no');
  await books.set('cycle-time', 'off');
  const { token } = await (await serve(books.site)).signedIn('clerk', ['prepare', 'release']);
  const post = (seed) => {
    const file = claimsFile(count, seed);
    return seconds(() => fundsheet(books.location, ['batch', 'post', file]));
  };
  async function memoryInUse() {
    const server = await startServer(books.location);
    const idle = megabytes(server.pid, 'VmRSS');
    await oneFormula(apiAt(server.origin, token));
    return { server, idle, used: megabytes(server.pid, 'VmRSS') };
  }

  const intoEmpty = await post(1);
  const small = await memoryInUse();
  await small.server.stop();
  for (let seed = 2; seed <= 10; seed++) await post(seed);
  const { server, idle, used } = await memoryInUse();
  record({
    work: 'The server’s memory, idle',
    measured: `${whole(idle)} MB`,
    target: '150 MB',
    met: idle < 150,
  });
  record({
    work: 'Its memory with balances loaded, as history grows tenfold',
    measured: `${whole(small.used)} MB, then ${whole(used)} MB`,
    target: 'within 10%',
    met: used < small.used * 1.1,
  });

  const api = apiAt(server.origin, token);
  await reading(record, api, books.location, count * 10);
  const intoFull = await post(11);
  record({
    work: `Post into books of ${whole(count * 10)} lines`,
    measured: `${whole((100 * intoEmpty) / intoFull)}% of the speed into empty books`,
    target: '70%',
    met: intoEmpty / intoFull >= 0.7,
  });
  await oneFormula(api);
  await manyUsers(record, api, quick ? 3 : 10);
  await largestBatch(record, server, token, count);
}
