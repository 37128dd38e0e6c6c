import type { FastifyRequest } from 'fastify';
import { signInApi } from '../../../src/api/sign-in';
import { refusal } from '../../refusal';
import type { Site } from '../../site';
import { endToken, issueToken, signIn } from '../../users/tokens';
import { readUser } from '../../users/users';
import { siteRoute, tokenOf, userOf, type Route } from '../route';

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
      .orderBy('name')
      .execute();
    const users = await Promise.all(rows.map(({ name }) => readUser(store, name)));
    return users.map(({ name, fullName, organizations }) => ({
      name,
      fullName,
      roles: organizations[0]?.roles ?? [],
    }));
  });
}

export const signInRoutes: readonly Route[] = [
  siteRoute(signInApi.site, async ({ site, request }) => ({
    id: site.facts.id,
    book: site.facts.book.name,
    today: site.clock.today(),
    demoUsers: await demoUsers(site, request),
  })),
  siteRoute(signInApi.signIn, ({ site, body }) => signIn(site, body.name, body.password)),
  siteRoute(signInApi.signInToDemo, async ({ site, body, request }) => {
    if (!(await demoUsers(site, request)).some(({ name }) => name === body.name))
      throw refusal('S05', 'There is no such demo user here.');
    return issueToken(site, body.name);
  }),
  siteRoute(signInApi.me, ({ request }) => Promise.resolve(userOf(request))),
  siteRoute(signInApi.signOut, async ({ site, request }) => {
    await endToken(site, tokenOf(request));
    return {};
  }),
];
