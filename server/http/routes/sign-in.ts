import type { FastifyRequest } from 'fastify';
import { signInApi } from '../../../src/api/sign-in';
import { refusal } from '../../refusal';
import type { Site } from '../../site';
import { changePassword, passwordStatus, signIn } from '../../users/password-sign-in';
import { providerSettings } from '../../users/provider-settings';
import { issueToken, signOut } from '../../users/tokens';
import { readUser } from '../../users/users';
import { siteRoute, tokenOf, userOf, type Route } from '../route';
import { providerRoutes } from './provider';
import { userRoutes } from './users';

/** A request that a proxy on this machine passed on is not from this machine. */
function isFromLoopback({ socket, headers }: FastifyRequest): boolean {
  return (
    /^(::1|(::ffff:)?127\.\d+\.\d+\.\d+)$/.test(socket.remoteAddress ?? '') &&
    !headers['x-forwarded-for'] &&
    !headers.forwarded
  );
}

async function demoUsers(site: Site, request: FastifyRequest) {
  if (!site.facts.demo || !isFromLoopback(request)) return [];
  return site.database.read(async (store) => {
    const rows = await store.db
      .selectFrom('user_account')
      .select('name')
      .where('password', '=', '')
      .where('provider_id', '=', '')
      .orderBy('name')
      .execute();
    const users = await Promise.all(rows.map(({ name }) => readUser(store, name)));
    return users
      .filter(({ organizations }) => organizations.length > 0)
      .map(({ name, fullName, organizations }) => ({
        name,
        fullName,
        roles: organizations[0]?.roles ?? [],
      }));
  });
}

const siteInfoRoute: Route = (app, site) => {
  const provider = providerSettings(process.env)?.label;
  siteRoute(signInApi.site, async ({ request }) => ({
    id: site.facts.id,
    book: site.facts.book.name,
    today: site.clock.today(),
    demoUsers: await demoUsers(site, request),
    provider,
  }))(app, site);
};

export const signInRoutes: readonly Route[] = [
  siteInfoRoute,
  siteRoute(signInApi.signIn, ({ site, body, request }) => signIn(site, { ...body, address: request.ip })),
  siteRoute(signInApi.signInToDemo, async ({ site, body, request }) => {
    if (!(await demoUsers(site, request)).some(({ name }) => name === body.name))
      throw refusal('S05', 'There is no such demo user here.');
    return issueToken(site, body.name);
  }),
  siteRoute(signInApi.me, ({ request }) => Promise.resolve(userOf(request))),
  siteRoute(signInApi.passwordStatus, ({ site, request }) => passwordStatus(site, userOf(request).name)),
  siteRoute(signInApi.changePassword, async ({ site, body, request }) => {
    await changePassword(
      site,
      { name: userOf(request).name, password: body.current, address: request.ip },
      body.chosen,
      tokenOf(request),
    );
    return {};
  }),
  siteRoute(signInApi.signOut, async ({ site, request }) => {
    await signOut(site, userOf(request).name, tokenOf(request));
    return {};
  }),
  providerRoutes,
  ...userRoutes,
];
