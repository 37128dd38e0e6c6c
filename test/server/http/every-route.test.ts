// Walks every route in the OpenAPI document as nobody, as each role, and as a user of another organization.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { issueToken } from '../../../server/users/tokens';
import { ROLES } from '../../../src/api/roles';
import { ORG } from '../../support/books';
import { onBothDatabases } from '../../support/databases';
import { openOffice, OTHER_ORG } from '../users/office';
import { send } from './send';

const OUTSIDE_THE_DOCUMENT = [
  'GET /api/v1/openapi.json',
  'GET /healthz',
  'GET /metrics',
  'GET /sign-in/back',
  'GET /sign-in/leave',
];

/** Opening a route to the public is a decision, so it must be made here too. */
const PUBLIC = [
  'GET /api/v1/demo/sample',
  'GET /api/v1/payment-files/{token}',
  'GET /api/v1/receivable-papers/{token}',
  'GET /api/v1/report-files/{token}',
  'GET /api/v1/site',
  'POST /api/v1/sign-in',
  'POST /api/v1/sign-in/demo',
  'POST /api/v1/sign-in/provider',
  'POST /api/v1/sign-in/provider/finish',
];

const BEFORE_A_NEW_PASSWORD = ['POST /api/v1/me/password', 'POST /api/v1/sign-out'];

onBothDatabases('every route', (database) => {
  const registered = [];
  let office, routes;

  beforeAll(async () => {
    const listen = ({ fastify }) =>
      fastify.addHook('onRoute', ({ method, url }) => {
        for (const each of [method].flat())
          registered.push(`${each === 'HEAD' ? 'GET' : each} ${url.replace(/:(\w+)/g, '{$1}')}`);
      });
    subscribe('fastify.initialization', listen);
    office = await openOffice(database);
    unsubscribe('fastify.initialization', listen);
    const { paths } = (await send(office.origin, '/api/v1/openapi.json')).json();
    routes = Object.entries(paths).flatMap(([path, operations]) =>
      Object.entries(operations).map(([lower, operation]) => ({
        name: `${lower.toUpperCase()} ${path}`,
        method: lower.toUpperCase(),
        path,
        rule: operation['x-rule'],
      })),
    );
    // Signing out ends the token that the walk uses.
    routes.sort((a, b) => a.path.endsWith('/sign-out') - b.path.endsWith('/sign-out'));
  });

  /** Each route's verdict. A write is sent with no body or key, so that being let in changes nothing. */
  async function walk(token) {
    const verdicts = {};
    for (const { name, method, path } of routes) {
      const response = await send(office.origin, path.replace('{org}', ORG).replace(/\{\w+\}/g, '1'), {
        method,
        headers: token ? { authorization: `Bearer ${token}` } : {},
      });
      const code = response.statusCode >= 400 ? response.json().findings[0].code : '';
      verdicts[name] = /^(S0[356]|Q09)$/.test(code) ? code : 'let in';
    }
    return verdicts;
  }

  const expected = (verdictOf) =>
    Object.fromEntries(
      routes.map((route) => [route.name, route.rule === 'public' ? 'let in' : verdictOf(route)]),
    );

  test('is in the document, but for a named few', () => {
    const known = [...routes.map(({ name }) => name), ...OUTSIDE_THE_DOCUMENT];
    expect(registered).toEqual(expect.arrayContaining(['GET /healthz', 'POST /api/v1/sign-in']));
    expect(registered.filter((name) => !known.includes(name))).toEqual([]);
  });

  test('states a rule, which is a role exactly when it is about an organization', () => {
    const fits = ({ path, rule }) =>
      (path.startsWith('/api/v1/orgs/{org}') ? ROLES : ['public', 'signed-in']).includes(rule);
    expect(routes.filter((route) => !fits(route))).toEqual([]);
    expect(
      routes
        .filter(({ rule }) => rule === 'public')
        .map(({ name }) => name)
        .sort(),
    ).toEqual(PUBLIC);
  });

  test.each([
    ['nobody', ''],
    ['the holder of a made-up token', 'made-up'],
  ])('turns away %s', async (_, token) => {
    expect(await walk(token)).toEqual(expected(() => 'S05'));
  });

  test.each(ROLES)('lets a holder of %s do that and view, and no more', async (role) => {
    const { token } = await office.signedIn(`only-${role}`, [role]);
    expect(await walk(token)).toEqual(
      expected(({ rule }) => (['signed-in', 'view', role].includes(rule) ? 'let in' : 'S03')),
    );
  });

  test('keeps out a user with every role in another organization, and one with no role', async () => {
    await office.signedIn('neighbor', ROLES, OTHER_ORG);
    await office.signedIn('idle', []);
    for (const name of ['neighbor', 'idle']) {
      const { token } = await issueToken(office.books.site, name);
      expect(await walk(token)).toEqual(expected(({ rule }) => (rule === 'signed-in' ? 'let in' : 'S03')));
    }
  });

  test('waits for a first password to be changed', async () => {
    const { token } = await office.signIn('newcomer', await office.add('newcomer', ROLES));
    expect(await walk(token)).toEqual(
      expected(({ name }) => (BEFORE_A_NEW_PASSWORD.includes(name) ? 'let in' : 'S06')),
    );
  });
});
