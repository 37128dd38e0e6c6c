import { createSite } from '../../../server/open-site';
import { OPERATOR } from '../../../server/site';
import { addUser } from '../../../server/users/users';
import { newsApi } from '../../../src/api/users';
import { bookNamed } from '../../../src/books/books';
import { ORG } from '../../support/books';
import { atTheEnd, freshLocation, onBothDatabases } from '../../support/databases';
import { serve } from '../../support/server';
import { openOffice } from '../users/office';
import { send } from './send';

const NEWS = `/api/v1/orgs/${ORG}/news`;
const verdict = (response) => [response.statusCode, response.json().findings?.[0].code].join(' ').trim();

onBothDatabases('requests', (database) => {
  let office;
  beforeAll(async () => (office = await openOffice(database, { hostNames: ['Books.Example'] })));

  const post = (payload, headers = {}, token = office.officer.token) =>
    send(office.origin, NEWS, {
      method: 'POST',
      payload,
      headers: { authorization: `Bearer ${token}`, ...headers },
    });
  const item = (title) => ({ title, body: '', until: '' });

  test('only the server’s own host names are answered', async () => {
    const under = async (host) => verdict(await send(office.origin, '/healthz', { headers: { host } }));
    for (const host of ['localhost:3000', '127.0.0.1', '[::1]:3000', 'books.example:443'])
      expect(await under(host)).toBe('200');
    for (const host of ['other.example', 'localhost.other.example'])
      expect(await under(host)).toBe('421 Q02');
  });

  test('every kind of error is a problem document with findings, and is not cached', async () => {
    const key = { 'idempotency-key': 'a-key-for-errors' };
    for (const [response, status, code] of [
      [await send(office.origin, '/api/v1/nowhere'), 404, 'Q01'],
      [await send(office.origin, NEWS), 401, 'S05'],
      [await post(item('x'), key, office.otherOfficer.token), 403, 'S03'],
      [await post('{"title":', key), 400, 'Q02'],
      [await post({ title: 7 }, key), 400, 'Q02'],
      [await post('<a/>', { ...key, 'content-type': 'text/xml' }), 415, 'Q02'],
    ]) {
      expect(response.headers).toMatchObject({
        'content-type': expect.stringMatching(/^application\/problem\+json/),
        'cache-control': 'no-store',
      });
      expect(response.json()).toMatchObject({
        type: 'about:blank',
        status,
        detail: expect.stringMatching(/\w/),
        findings: [{ code }],
      });
      expect(response.statusCode).toBe(status);
    }
  });

  test('a write needs a key, is done once for it, and refuses it with other content or another user', async () => {
    const key = { 'idempotency-key': 'one-key-one-write' };
    expect(verdict(await post(item('Once')))).toBe('400 Q02');
    expect(verdict(await post(item(' '), key))).toBe('400 Q02');
    expect((await Promise.all([1, 2, 3].map(() => post(item('Once'), key)))).map(verdict)).toEqual([
      '200',
      '200',
      '200',
    ]);
    expect(verdict(await post({ until: '', body: '', title: 'Once' }, key))).toBe('200');
    expect(verdict(await post(item('Twice'), key))).toBe('409 Q04');
    expect(
      verdict(await post(item('Once'), key, (await office.signedIn('second', ['security'])).token)),
    ).toBe('409 Q04');
    expect(await office.officer.call(newsApi.list)).toMatchObject([{ title: 'Once' }]);
  });

  test('a request may hold 50 MB and no more, and a stranger’s is not read', async () => {
    const ofSize = (bytes) => JSON.stringify(item('Large')).padEnd(bytes);
    const [limit, key] = [50 * 1024 * 1024, { 'idempotency-key': 'a-large-request' }];
    expect(verdict(await post(ofSize(limit), key))).toBe('200');
    const over = await post('', { ...key, 'content-length': limit + 1 });
    expect([verdict(over), over.json().detail]).toEqual(['413 Q06', expect.stringContaining('50 MB')]);
    expect(verdict(await post('{', key, 'made-up'))).toBe('401 S05');
  });

  test('demo sign-in works only in demo books, not through a proxy, for a user with no password', async () => {
    const site = await createSite(await freshLocation(database), {
      book: bookNamed('oregon'),
      org: ORG,
      name: 'Demo',
      demo: true,
    });
    atTheEnd(() => site.close());
    await site.write({ actor: OPERATOR, org: ORG }, async (context) => {
      await addUser(context, { name: 'olive', roles: ['view'] });
      await addUser(context, { name: 'guarded', roles: ['view'], password: 'a first password' });
    });
    const demo = await serve(site);
    const signIn = async ({ origin }, name, more = {}) =>
      verdict(await send(origin, '/api/v1/sign-in/demo', { method: 'POST', payload: { name }, ...more }));
    const listed = async ({ origin }) =>
      (await send(origin, '/api/v1/site')).json().demoUsers.map(({ name }) => name);

    expect([await listed(demo), await signIn(demo, 'olive')]).toEqual([['olive'], '200']);
    expect([await listed(office), await signIn(office, 'olive')]).toEqual([[], '401 S05']);
    expect(await signIn(demo, 'guarded')).toBe('401 S05');
    expect(await signIn(demo, 'olive', { headers: { 'x-forwarded-for': 'unknown' } })).toBe('401 S05');
  });
});
