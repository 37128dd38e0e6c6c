import { addOrganization } from '../../server/organizations/add-organization';
import { OPERATOR } from '../../server/site';
import { batchApi } from '../../src/api/batches';
import { keyed, openBooks, ORG } from '../support/books';
import { onBothDatabases } from '../support/databases';
import { serve } from '../support/server';
import { apiAt, startServer } from '../support/server-process';
import { SMALL_TABLES } from '../support/small-tables';

const OTHER = '0840';
const claim = (amount, org = '') => ({ tc: '231', pca: '10100', object: '201', vendor: '1', amount, org });

onBothDatabases('Two server processes on one database', (database) => {
  let books, clients, servers;

  beforeAll(async () => {
    books = await openBooks({ database });
    await books.site.database.write(['(site)'], (store) =>
      addOrganization(books.site, store, OTHER, 'Controller'),
    );
    await books.as(OPERATOR, OTHER).load(SMALL_TABLES.california);
    const { signedIn } = await serve(books.site);
    const tokens = {};
    for (const org of [ORG, OTHER]) {
      await books.as(OPERATOR, org).set('two-person-release', 'no');
      await books.as(OPERATOR, org).set('cycle-time', 'off');
      tokens[org] = (await signedIn(`clerk${org}`, ['prepare', 'release', 'interagency'], org)).token;
    }
    servers = await Promise.all([startServer(books.location), startServer(books.location)]);
    clients = (org, count = 50) =>
      Array.from({ length: count }, (_, place) => apiAt(servers[place % 2].origin, tokens[org], org));
  });

  const submit = (api, lines, key?) =>
    api.call(batchApi.submit, { key, body: { header: {}, lines: keyed(lines, '2026') } }).then(
      (result) => (result.repeated ? 'repeated' : result.status),
      (error) => [...new Set(error.findings.map((found) => found.code))].join(),
    );
  const tally = (outcomes) =>
    outcomes.reduce((counts, outcome) => ({ ...counts, [outcome]: (counts[outcome] ?? 0) + 1 }), {});
  const fund = (amount, org = ORG) =>
    books.as(OPERATOR, org).post([{ tc: '010', appropriation: '001', amount }]);
  const available = (org = ORG) => books.as(OPERATOR, org).figure('available', { appropriation: '001' });

  test('50 clients racing for the last of a budget never overspend it', async () => {
    await fund('170');
    expect(tally(await Promise.all(clients(ORG).map((api) => submit(api, [claim('10')]))))).toEqual({
      posted: 17,
      F01: 33,
    });
    expect(await available()).toBe('0.00');
  });

  test('50 copies of one request post once', async () => {
    await fund('500');
    expect(
      tally(await Promise.all(clients(ORG).map((api) => submit(api, [claim('10')], 'one-and-the-same')))),
    ).toEqual({ posted: 1, repeated: 49 });
    expect(await available()).toBe('490.00');
  });

  test('batches that cross between two organizations in both directions do not deadlock', async () => {
    await fund('300', OTHER);
    const outcomes = await Promise.all([
      ...clients(ORG, 25).map((api) => submit(api, [claim('10'), claim('10', OTHER)])),
      ...clients(OTHER, 25).map((api) => submit(api, [claim('10'), claim('10', ORG)])),
    ]);
    expect(tally(outcomes)).toEqual({ posted: 30, F01: 20 });
    expect([await available(), await available(OTHER)]).toEqual(['190.00', '0.00']);
    expect([...(await books.damage()), ...(await books.as(OPERATOR, OTHER).damage())]).toEqual([]);
  });

  test('a large batch goes by the other thread, once, and the servers stop cleanly', async () => {
    const [first, second] = clients(ORG, 2);
    const lines = Array.from({ length: 3000 }, () => claim('0.01'));
    expect([
      await submit(first, lines, 'a-large-batch'),
      await submit(second, lines, 'a-large-batch'),
    ]).toEqual(['posted', 'repeated']);
    expect(await submit(first, [...lines, claim('500')])).toBe('F01');
    expect(await available()).toBe('160.00');
    expect(await Promise.all(servers.map((server) => server.stop('SIGTERM')))).toEqual([0, 0]);
    expect(
      servers[0]
        .log()
        .trim()
        .split('\n')
        .slice(1)
        .map((line) => JSON.parse(line).level),
    ).not.toContain(50);
  });
});
