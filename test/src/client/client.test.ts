// The client against the real server, through a gate that can be shut, or cut after the server has answered.
import 'fake-indexeddb/auto';
import Dexie from 'dexie';
import { sql } from 'kysely';
import { addOrganization } from '../../../server/organizations/add-organization';
import { tableNamed } from '../../../src/tables/catalog';
import { writeRecords } from '../../../server/tables/table-store';
import { endTokens, issueToken } from '../../../server/users/tokens';
import { addUser } from '../../../server/users/users';
import { Client } from '../../../src/client/client';
import { openBooks, ORG } from '../../support/books';
import { serve } from '../../support/server';

const realFetch = globalThis.fetch;
let books, origin, server, partition, submissions;
let network: 'up' | 'down' | 'cut' = 'up';
let clients = [];

async function openSite() {
  const opened = await openBooks();
  await opened.post([{ tc: '010', appropriation: '001', amount: '1000' }]);
  await opened.set('two-person-release', 'no');
  for (const name of ['ann', 'bob'])
    await opened.write((context) => addUser(context, { name, roles: ['prepare', 'release'] }));
  return { opened, address: (await serve(opened.site)).origin };
}

beforeEach(async () => {
  ({ opened: books, address: origin } = await openSite());
  [server, network, submissions, partition] = [origin, 'up', 0, expect.getState().currentTestName];
  const stored = new Map();
  globalThis.localStorage = {
    getItem: (name) => stored.get(name) ?? null,
    setItem: (name, value) => stored.set(name, value),
    removeItem: (name) => stored.delete(name),
  };
  globalThis.fetch = async (url, options) => {
    if (network === 'down') throw new TypeError('Failed to fetch');
    const isSubmission = options.method === 'POST' && url.pathname.endsWith('/batches');
    if (isSubmission) submissions += 1;
    const response = await realFetch(String(url).replace(origin, server), options);
    if (network !== 'cut' || !isSubmission) return response;
    network = 'down';
    throw new TypeError('Failed to fetch');
  };
});

afterEach(() => {
  for (const client of clients) client.stop();
  clients = [];
  globalThis.fetch = realFetch;
});

/** Another window of the same browser. */
async function openWindow() {
  const client = new Client({ origin, partition });
  clients.push(client);
  await client.started;
  return client;
}

function reload(client) {
  client.stop();
  return openWindow();
}

async function signIn(name, client?) {
  client ??= await openWindow();
  await client.signInAs(await issueToken(books.site, name));
  // Signing in starts a round in the background, which must end before a test shuts the gate.
  await client.catchUp();
  await client.sync();
  return client;
}

const queue = (client, amount = '60.00') =>
  client.outbox.add({
    site: books.site.facts.id,
    user: client.state().user.name,
    org: ORG,
    sheet: { id: '1', name: 'Claims' },
    body: {
      header: {},
      lines: [
        { row: 7, fields: { tc: '231', year: '2026', pca: '10100', object: '201', vendor: '1', amount } },
      ],
    },
  });
const states = (client) => client.state().outbox.map(({ state }) => state);
const spent = () => books.figure('spent', { appropriation: '001' });
const objects = (client) =>
  client
    .state()
    .books.tables.all('object')
    .map(({ code }) => code)
    .sort();
const record = (table, key, after) => ({ definition: tableNamed(table), key, before: undefined, after });
const store = (writes) => books.write((context) => writeRecords(context, writes));

async function storedPages() {
  const database = await new Dexie(`fundsheet ${partition} ${origin} tables`).open();
  return database
    .table('pages')
    .count()
    .finally(() => database.close());
}

describe('the table cache', () => {
  test('syncs by changes, deletions included, and opens after a reload with the server down', async () => {
    const client = await signIn('ann');
    const funds = client.state().books.tables.byKey('fund');
    await store([record('object', '382', null), record('object', '291', { code: '291', title: 'Travel' })]);
    await client.sync();
    expect(client.state().books.tables.byKey('fund')).toBe(funds);
    network = 'down';
    const offline = await reload(client);
    expect(offline.state()).toMatchObject({ online: false, user: { name: 'ann' }, org: ORG });
    expect(objects(offline)).toEqual(['201', '291']);
  });

  test('holds 50,000 vendors', async () => {
    const codes = Array.from({ length: 50_000 }, (_, place) => `${String(place + 1).padStart(10, '0')}-00`);
    await store(codes.map((code) => record('vendor', code, { code, name: `Vendor ${code}` })));
    const client = await signIn('ann');
    network = 'down';
    expect((await reload(client)).state().books.tables.byKey('vendor').size).toBe(50_000);
  });

  test('starts afresh when the books have gone back to an earlier state', async () => {
    await store([record('object', '291', { code: '291', title: 'Travel' })]);
    const client = await signIn('ann');
    await books.write(async ({ store }) => {
      await sql`delete from table_record where key = '291'`.execute(store.db);
      await sql`update site set table_version = table_version - 1`.execute(store.db);
    });
    await client.sync();
    expect(objects(client)).toEqual(['201', '382']);
  });

  test('is cleared for every organization on signing out, and the chosen one is remembered', async () => {
    await books.write(({ site, store }) => addOrganization(site, store, '8880', 'Water Board'));
    await books.as(undefined, '8880').write((context) => addUser(context, { name: 'ann', roles: ['view'] }));
    let client = await signIn('ann');
    await client.chooseOrganization('8880');
    expect(client.state().books.tables.all('pca')).toEqual([]);
    await client.chooseOrganization(ORG);
    client = await reload(client);
    expect(client.state().books.tables.all('pca')).toHaveLength(3);
    expect(await storedPages()).toBeGreaterThan(1);
    await client.signOut();
    expect(await storedPages()).toBe(0);
    expect((await reload(client)).state().user).toBeUndefined();
  });

  test('stays whole when another window has cleared it', async () => {
    const client = await signIn('ann');
    await (await openWindow()).stored.erase();
    await store([record('object', '291', { code: '291', title: 'Travel' })]);
    await client.sync();
    network = 'down';
    expect(objects(await reload(client))).toEqual(['201', '291', '382']);
  });
});

describe('the outbox', () => {
  test('survives a reload, and is sent once though two windows find the server', async () => {
    const client = await signIn('ann');
    network = 'down';
    await queue(client);
    const windows = [await reload(client), await openWindow()];
    expect(states(windows[0])).toEqual(['waiting']);
    network = 'up';
    await Promise.all(windows.map((window) => window.catchUp()));
    expect(windows.map(states)).toEqual([['accepted'], ['accepted']]);
    expect(await spent()).toBe('60.00');
  });

  test('posts once when the answer is lost, and cannot be taken back meanwhile', async () => {
    const client = await signIn('ann');
    network = 'cut';
    const key = await queue(client);
    await client.outbox.send();
    expect([states(client), await spent(), await client.outbox.remove(key)]).toEqual([
      ['waiting'],
      '60.00',
      false,
    ]);
    network = 'up';
    await client.catchUp();
    expect(client.state().outbox[0].result).toMatchObject({ status: 'posted', repeated: true });
    expect(await spent()).toBe('60.00');
  });

  test('outlasts an expired token and a sign-out, and is never sent under another name', async () => {
    const client = await signIn('ann');
    await books.write(({ store }) => endTokens(store, 'ann'));
    await queue(client);
    await client.outbox.send();
    expect([client.state().user, states(client)]).toEqual([undefined, ['waiting']]);

    submissions = 0;
    await signIn('bob', client);
    await client.signOut();
    expect([submissions, states(client)]).toEqual([0, ['waiting']]);
    await signIn('ann', client);
    expect([submissions, await spent()]).toEqual([1, '60.00']);
  });

  test('keeps a refusal with its findings, and goes on to the next batch', async () => {
    const client = await signIn('ann');
    await queue(client, '5000.00');
    await queue(client);
    await client.outbox.send();
    expect((await reload(client)).state().outbox).toMatchObject([
      { state: 'refused', findings: [{ code: 'F01', row: 7 }] },
      { state: 'accepted' },
    ]);
  });

  test('is not sent to other books that answer at the same address', async () => {
    let client = await signIn('ann');
    network = 'down';
    await queue(client);
    ({ opened: books, address: server } = await openSite());
    network = 'up';
    client = await reload(client);
    expect([client.state().user, await storedPages()]).toEqual([undefined, 0]);
    await signIn('ann', client);
    expect([submissions, states(client)]).toEqual([0, ['waiting']]);
  });
});

test('with storage blocked, everything works from memory, and the client says so', async () => {
  const refuse = () => {
    throw new DOMException('Access is denied.', 'SecurityError');
  };
  globalThis.localStorage = { getItem: refuse, setItem: refuse, removeItem: refuse };
  const blocked = jest.spyOn(indexedDB, 'open').mockImplementation(refuse);
  const client = await signIn('ann');
  await queue(client);
  await client.catchUp();
  blocked.mockRestore();
  expect([client.state().memoryOnly, objects(client), states(client)]).toEqual([
    true,
    ['201', '382'],
    ['accepted'],
  ]);
});
