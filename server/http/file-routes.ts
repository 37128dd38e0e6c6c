// A pane cannot always download, so it hands the system's browser an address that needs no sign-in and soon expires.
import { hash, randomBytes } from 'node:crypto';
import { extname } from 'node:path';
import type { Readable } from 'node:stream';
import { z } from 'zod';
import { API_ROOT, type BodyOf, type Endpoint, type ResponseOf } from '../../src/api/endpoint';
import type { Role } from '../../src/api/roles';
import { refusal } from '../refusal';
import { hasRole, type Caller, type Context, type Site } from '../site';
import { actorOf, readUser } from '../users/users';
import { callerOf, siteRoute, type Route } from './route';

const LIFE_MILLISECONDS = 10 * 60_000;

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.csv': 'text/csv; charset=utf-8',
  '.pdf': 'application/pdf',
  '.xlsx': 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

interface Download<Request> {
  /** Files are served at `/FOLDER/TOKEN`. */
  readonly folder: string;
  readonly summary: string;
  readonly file: (
    context: Context,
    request: Request,
  ) => Promise<{ readonly name: string; readonly content: () => Promise<Readable | Buffer | string> }>;
  /** Checks a request before there is any address, and gives it as it should be kept. By default `file` is tried. */
  readonly settle?: (context: Context, request: Request) => Promise<Request>;
}

async function makeLink(site: Site, { org, actor }: Caller, kind: string, request: unknown) {
  const [token, now] = [randomBytes(24).toString('base64url'), site.clock.now()];
  const expires_at = new Date(now.getTime() + LIFE_MILLISECONDS).toISOString();
  const link = {
    token_hash: hash('sha256', token),
    kind,
    org,
    user: actor.name,
    request: JSON.stringify(request),
    expires_at,
  };
  await site.database.write(['file links'], async ({ db }) => {
    await db.deleteFrom('file_link').where('expires_at', '<', now.toISOString()).execute();
    await db.insertInto('file_link').values(link).execute();
  });
  return { path: `${API_ROOT}/${kind}/${token}`, expires_at };
}

/** Whoever asked for it must still hold the role. */
function followLink(site: Site, kind: string, role: Role, token: string) {
  return site.database.read(async (store) => {
    const link = await store.db
      .selectFrom('file_link')
      .selectAll()
      .where((eb) => eb.and({ token_hash: hash('sha256', token), kind }))
      .where('expires_at', '>=', site.clock.now().toISOString())
      .executeTakeFirst();
    const caller = link && { org: link.org, actor: actorOf(await readUser(store, link.user)) };
    if (caller && hasRole(caller, role)) return { caller, request: link.request };
    throw refusal('Q01', 'This link has expired, or was never made.', {
      remedy: 'Ask for the file again in the pane.',
    });
  });
}

/** The route that makes a link, and the one that the link leads to. */
export function fileRoutes<Declared extends Endpoint & { readonly rule: Role }>(
  declared: Declared,
  { folder, summary, file, settle }: Download<BodyOf<Declared>>,
): Route[] {
  const linking = siteRoute(declared, async ({ site, request, body }) => {
    const caller = callerOf(request);
    const kept = await site.read(caller, (context) =>
      settle ? settle(context, body) : file(context, body).then(() => body),
    );
    return (await makeLink(site, caller, folder, kept)) as ResponseOf<Declared>;
  });
  const schema = {
    summary: `${summary}. The token comes from a link, and stands in for the sign-in`,
    security: [],
    'x-rule': 'public',
    params: z.object({ token: z.string() }),
  };
  const serving: Route = (app, site) => {
    app.get<{ Params: { token: string } }>(
      `${API_ROOT}/${folder}/:token`,
      { schema },
      async ({ params }, reply) => {
        const { caller, request } = await followLink(site, folder, declared.rule, params.token);
        const { name, content } = await site.read(caller, (context) =>
          file(context, JSON.parse(request) as BodyOf<Declared>),
        );
        return reply
          .type(MEDIA_TYPES[extname(name)] ?? 'text/plain')
          .header('content-disposition', `attachment; filename="${name}"`)
          .send(await content());
      },
    );
  };
  return [linking, serving];
}
