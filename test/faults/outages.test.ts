import Sqlite from 'better-sqlite3';
import { submitBatch } from '../../server/batches/submit';
import { sqlitePath } from '../../server/open-site';
import { OPERATOR, Site } from '../../server/site';
import { openSqlite } from '../../server/store/sqlite';
import { batchApi } from '../../src/api/batches';
import { keyed, openBooks, ORG } from '../support/books';
import { atTheEnd, POSTGRES } from '../support/databases';
import { serve } from '../support/server';
import { startPostgres } from '../support/postgres.js';

const budget = (count = 1) => Array(count).fill({ tc: '010', appropriation: '001', amount: '1' });
const outage = (message) => ({ findings: [{ code: 'Q07', message: expect.stringContaining(message) }] });

test('a full disk refuses the batch, keeps none of it, and takes it once there is room', async () => {
  const books = await openBooks();
  // With its size capped, SQLite fails just as it does when the disk has no room.
  const capAt = (pages) => books.write(({ store }) => store.run(`pragma max_page_count = ${pages}`));
  await capAt(1);
  await expect(books.submit(budget(2000))).rejects.toMatchObject(outage('database or disk is full'));
  expect(await books.figure('budget', { appropriation: '001' })).toBe('0.00');
  await capAt(1_000_000);
  await books.post(budget(2000));
  expect([await books.figure('budget', { appropriation: '001' }), await books.damage()]).toEqual([
    '2000.00',
    [],
  ]);
});

test('a locked database can still be read, refuses a write after its wait, and takes it when free', async () => {
  const books = await openBooks();
  const { facts, clock, secrets } = books.site;
  const impatient = new Site(openSqlite(sqlitePath(books.location.data), 100), facts, clock, secrets);
  atTheEnd(() => impatient.close());
  const submit = () =>
    impatient.write({ actor: OPERATOR, org: ORG }, (context) =>
      submitBatch(context, { header: {}, lines: keyed(budget(), '2026'), action: 'release' }),
    );

  const other = new Sqlite(sqlitePath(books.location.data));
  other.exec('begin immediate');
  await expect(submit()).rejects.toMatchObject(outage('kept the database locked'));
  expect(await books.figure('budget', { appropriation: '001' })).toBe('0.00');
  other.close();
  expect((await submit()).status).toBe('posted');
});

(POSTGRES ? test : test.skip)(
  'while PostgreSQL restarts the server says so, and then goes on by itself',
  async () => {
    const postgres = await startPostgres();
    atTheEnd(() => postgres.remove());
    process.env.FUNDSHEET_TEST_POSTGRES = postgres.url;
    const books = await openBooks({ database: 'postgres' });
    await books.set('two-person-release', 'no');
    const { origin, signedIn } = await serve(books.site);
    const api = await signedIn('clerk', ['prepare', 'release']);
    const submit = () =>
      api.call(batchApi.submit, {
        key: 'the-one-batch',
        body: { header: {}, lines: keyed(budget(), '2026') },
      });

    const interrupted = books.write(async (context) => {
      await submitBatch(context, { header: {}, lines: keyed(budget(5), '2026'), action: 'release' });
      postgres.halt();
    });
    await expect(interrupted).rejects.toMatchObject(outage('PostgreSQL'));
    await expect(submit()).rejects.toMatchObject({ status: 503, ...outage('PostgreSQL') });
    expect((await fetch(`${origin}/healthz`)).status).toBe(503);

    postgres.start();
    expect(await submit()).toMatchObject({ status: 'posted', repeated: false });
    expect([await books.figure('budget', { appropriation: '001' }), await books.damage()]).toEqual([
      '1.00',
      [],
    ]);
  },
);

test('the metrics are given only for their token', async () => {
  const books = await openBooks();
  await books.post(budget(3));
  const { origin } = await serve(books.site, { metricsToken: 'for-the-monitor' });
  expect((await fetch(`${origin}/metrics`)).status).toBe(401);
  const text = await (
    await fetch(`${origin}/metrics`, { headers: { authorization: 'Bearer for-the-monitor' } })
  ).text();
  expect(text).toContain('fundsheet_journal_lines{org="9990"} 3\n');
  expect(text).toContain('fundsheet_requests_total{method="GET",route="/metrics",status="401"} 1\n');
});
