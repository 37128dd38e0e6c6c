import { scryptSync } from 'node:crypto';
import { openSite } from '../../../server/open-site';
import { hashPassword, passwordMatches } from '../../../server/users/passwords';
import { cacheApi } from '../../../src/api/cache';
import { signInApi } from '../../../src/api/sign-in';
import { newsApi, userApi } from '../../../src/api/users';
import { openBooks } from '../../support/books';
import { commandLine } from '../../support/command-line';
import { onBothDatabases } from '../../support/databases';
import { serve } from '../../support/server';
import { send } from '../http/send';
import { clientOf, openOffice, outcome, PASSWORD } from './office';

const change = (api, current, chosen) =>
  outcome(api.call(signInApi.changePassword, { body: { current, chosen } }));
const canWork = (api) => outcome(api.call(newsApi.list));

test('a site stores a password by scrypt at the full cost', async () => {
  const site = await openSite((await openBooks({ tables: {} })).location);
  const stored = await hashPassword(site, PASSWORD).finally(() => site.close());
  const [method, cost, salt, key] = stored.split('$');
  const expected = scryptSync(PASSWORD, Buffer.from(salt, 'base64'), 32, {
    N: 32768,
    r: 8,
    p: 3,
    maxmem: 2 ** 26,
  });
  expect([method, cost, key]).toEqual(['scrypt', '32768', expected.toString('base64')]);
  expect(await passwordMatches(site, PASSWORD, stored)).toBe(true);
});

onBothDatabases('signing in by password', (database) => {
  let office;
  const setPolicy = (body) => office.officer.call(userApi.setPolicy, { body });
  beforeAll(async () => (office = await openOffice(database)));
  beforeEach(async () => {
    await office.wait({ minutes: 2 });
    await setPolicy({
      'lock-out-tries': '3',
      'password-days': '90',
      'password-reuse': 'no',
      'idle-minutes': '480',
    });
  });

  test('a first password opens nothing but its own change, which ends the other tokens', async () => {
    const first = await office.add('Ann');
    const [api, other] = [await office.signIn(' ANN ', first), await office.signIn('ann', first)];
    expect(api.mustChangePassword).toBe('first');
    expect(await canWork(api)).toBe('S06');

    expect(await change(api, first, 'elevenchars')).toBe('S07');
    expect(await change(api, first, 'aaaaaaaaaaaaaaaa')).toBe('S07');
    expect(await change(api, first, first)).toBe('S07');
    expect(await change(api, 'not the first', 'twelve chars')).toBe('S07');
    expect(await change(api, first, 'twelve chars')).toBe('done');

    expect([await canWork(api), await canWork(other)]).toEqual(['done', 'S05']);
    expect(await outcome(office.signIn('ann', first))).toBe('S05');
    await api.call(signInApi.signOut);
    expect(await canWork(api)).toBe('S05');
  });

  test('the third wrong password in a row locks, and the answer is that for a name nobody has', async () => {
    await office.settled('bo');
    const tries = async (...passwords) => {
      const outcomes = [];
      for (const password of passwords) outcomes.push(await outcome(office.signIn('bo', password)));
      return outcomes;
    };
    expect(await tries('x', 'x', PASSWORD, 'x', 'x')).toEqual(['S05', 'S05', 'done', 'S05', 'S05']);
    expect((await office.member('bo')).status).toBe('active');

    const answerTo = (name, password) =>
      office.signIn(name, password).catch(({ status, findings }) => ({ status, findings }));
    const wrong = await answerTo('bo', 'x');
    expect(wrong.status).toBe(401);
    expect((await office.member('bo')).status).toBe('locked');
    expect(await answerTo('bo', PASSWORD)).toEqual(wrong);
    expect(await answerTo('no\0body', PASSWORD)).toEqual(wrong);

    await office.officer.call(userApi.unlock, { params: { name: 'bo' } });
    expect(await tries(PASSWORD)).toEqual(['done']);
    expect((await office.log({ user: 'bo' })).slice(-5).map(({ event, detail }) => [event, detail])).toEqual([
      ['sign-in-refused', 'Wrong password'],
      ['locked', 'After 3 wrong passwords'],
      ['sign-in-refused', 'The user is locked out'],
      ['unlocked', ''],
      ['signed-in', 'By password'],
    ]);
  });

  test('a password expires after 90 days, a former one is refused, and an unused first one lapses', async () => {
    const api = await office.settled('cy');
    const unused = await office.add('di');
    expect(await api.call(signInApi.passwordStatus)).toEqual({ hasPassword: true, daysLeft: 90 });
    await office.wait({ days: 89 });
    expect((await office.signIn('cy')).mustChangePassword).toBeUndefined();
    await office.wait({ days: 1 });
    expect(await outcome(office.signIn('di', unused))).toBe('S05');

    const expired = await office.signIn('cy');
    expect([expired.mustChangePassword, await canWork(expired)]).toEqual(['expired', 'S06']);
    expect(await change(expired, PASSWORD, 'a second password')).toBe('done');
    expect(await change(expired, 'a second password', PASSWORD)).toBe('S07');
    await setPolicy({ 'password-reuse': 'yes', 'password-days': 'off' });
    expect(await change(expired, 'a second password', PASSWORD)).toBe('done');
    expect(await expired.call(signInApi.passwordStatus)).toEqual({ hasPassword: true });
  });

  test('a token ends when idle, and the pane’s background requests do not keep it alive', async () => {
    await setPolicy({ 'idle-minutes': '15' });
    const [busy, away] = [await office.signedIn('ed', ['view']), await office.signedIn('ed', [])];
    await office.wait({ minutes: 10 });
    expect([
      await canWork(busy),
      await outcome(away.call(cacheApi.changes, { query: { version: 0, position: 0 } })),
      await outcome(away.call(signInApi.me, { background: true })),
    ]).toEqual(['done', 'done', 'done']);
    await office.wait({ minutes: 10 });
    expect([await canWork(busy), await canWork(away)]).toEqual(['done', 'S05']);
  });

  test('ten failures in a minute stop a name on every server, though nobody has it', async () => {
    const second = clientOf((await serve(office.books.site)).origin);
    const attempt = (api, name) => outcome(api.call(signInApi.signIn, { body: { name, password: 'x' } }));
    const outcomes = await Promise.all(Array.from({ length: 12 }, () => attempt(office.nobody, 'ghost')));
    expect(outcomes.sort()).toEqual([...Array(2).fill('Q08'), ...Array(10).fill('S05')]);
    expect([await attempt(second, 'Ghost'), await attempt(second, 'spirit')]).toEqual(['Q08', 'S05']);
    await office.wait({ minutes: 1 });
    expect(await attempt(second, 'ghost')).toBe('S05');
  });
});

test('behind a trusted proxy each caller has an address and a limit of their own, and nobody else can claim one', async () => {
  const office = await openOffice('sqlite', { trustedProxies: ['127.0.0.1'] });
  const untrusting = await serve(office.books.site);
  let tried = 0;
  /** The forwarded addresses are only a header's text. */
  async function attempt(forwardedFor, { origin } = office, more = {}) {
    const headers = { 'x-forwarded-for': forwardedFor, ...more };
    const payload = { name: `nobody${++tried}`, password: 'x' };
    return (await send(origin, '/api/v1/sign-in', { method: 'POST', headers, payload })).statusCode;
  }
  for (let port = 1; port <= 30; port++)
    expect(await attempt(`192.0.2.${port}, 203.0.113.7:${port}`)).toBe(401);
  expect([
    await attempt('203.0.113.7'),
    await attempt('203.0.113.8'),
    await attempt('203.0.113.7', untrusting),
  ]).toEqual([429, 401, 401]);
  expect((await office.log()).slice(-2).map(({ address }) => address)).toEqual(['203.0.113.8', '127.0.0.1']);
  expect(await attempt('203.0.113.8', office, { host: 'other.test', 'x-forwarded-host': 'localhost' })).toBe(
    421,
  );

  const refused = await commandLine(office.books.location)(
    'serve',
    '--port',
    '0',
    '--trust-proxy',
    '0.0.0.0/0',
  );
  expect(refused.stderr).toContain('--trust-proxy takes an address or a range');
});
