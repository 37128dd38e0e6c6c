// Binds a declared endpoint to the service that answers it. The endpoint's rule is enforced here, for every route.
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { cacheApi } from '../../src/api/cache';
import {
  API_ROOT,
  BACKGROUND_HEADER,
  type BodyOf,
  type Endpoint,
  type ParamsOf,
  type QueryOf,
  type ResponseOf,
} from '../../src/api/endpoint';
import { problemSchema } from '../../src/api/findings';
import { signInApi, type User } from '../../src/api/sign-in';
import { refusal, Refusal } from '../refusal';
import { requireRole, type Context, type Site } from '../site';
import { fingerprintOf, once, type WriteKey } from '../store/once';
import { checkToken } from '../users/tokens';
import { actorOf } from '../users/users';

export type Route = (app: FastifyInstance, site: Site) => void;

export interface Call<Declared extends Endpoint> {
  readonly params: ParamsOf<Declared>;
  readonly query: QueryOf<Declared>;
  readonly body: BodyOf<Declared>;
  readonly site: Site;
  readonly request: FastifyRequest;
}

const BEFORE_A_NEW_PASSWORD: readonly Endpoint[] = [signInApi.changePassword, signInApi.signOut];

/** An open pane asks for these by itself, which must not keep an absent user signed in. */
const IN_THE_BACKGROUND: readonly Endpoint[] = [cacheApi.changes];

const signedIn = new WeakMap<FastifyRequest, User>();

export const tokenOf = (request: FastifyRequest) =>
  /^Bearer (.+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';

export function userOf(request: FastifyRequest): User {
  const user = signedIn.get(request);
  if (!user) throw new Error('A public route has no user.');
  return user;
}

export const callerOf = (request: FastifyRequest) => ({
  actor: actorOf(userOf(request)),
  org: (request.params as { org?: string }).org ?? '',
});

const keyHeaderSchema = z.looseObject({
  'idempotency-key': z
    .string()
    .regex(/^[\w-]{8,128}$/)
    .describe('Chosen by the caller, and sent again unchanged with a retry'),
});

/** A route that is about no one organization. Its handler opens whatever transactions it needs. */
export function siteRoute<Declared extends Endpoint>(
  declared: Declared,
  handle: (call: Call<Declared>) => Promise<ResponseOf<Declared>>,
): Route {
  const { method, path, summary, rule, query, body, response, writes } = declared;
  const names = [...path.matchAll(/:(\w+)/g)].map((match) => match[1] ?? '');
  return (app, site) => {
    app.route({
      method,
      url: API_ROOT + path,
      config: { heavy: declared.heavy },
      schema: {
        summary,
        security: rule === 'public' ? [] : [{ bearer: [] }],
        'x-rule': rule,
        ...(names.length > 0 && {
          params: z.object(Object.fromEntries(names.map((name) => [name, z.string()]))),
        }),
        ...(query && { querystring: query }),
        ...(body && { body }),
        ...(writes && { headers: keyHeaderSchema }),
        response: { 200: response, default: problemSchema },
      },
      // Before the body is read, so that nobody without the right can make the server parse one.
      async onRequest(request) {
        if (rule === 'public') return;
        const { user, restricted } = await checkToken(
          site,
          tokenOf(request),
          !IN_THE_BACKGROUND.includes(declared) && !(BACKGROUND_HEADER in request.headers),
        );
        if (restricted && !BEFORE_A_NEW_PASSWORD.includes(declared))
          throw refusal('S06', 'The password must be changed before anything else.');
        signedIn.set(request, user);
        if (rule !== 'signed-in') requireRole(callerOf(request), rule);
      },
      handler: (request) =>
        handle({
          params: request.params,
          query: request.query,
          body: request.body,
          site,
          request,
        } as Call<Declared>),
    });
  };
}

function writeKeyOf(request: FastifyRequest): WriteKey {
  const key = request.headers['idempotency-key'];
  if (typeof key !== 'string') throw refusal('Q02', 'The Idempotency-Key header is missing.');
  return {
    key,
    fingerprint: fingerprintOf([userOf(request).name, request.method, request.url, request.body]),
  };
}

/**
 * A body may hold a tax ID, which has few enough digits to be found again from a plain hash. So the fingerprint
 * takes in the caller's key, and the key itself is stored only as a hash.
 */
function concealed({ key, fingerprint }: WriteKey): WriteKey {
  return { key: fingerprintOf(key), fingerprint: fingerprintOf([key, fingerprint]) };
}

type Handler<Declared extends Endpoint, More = unknown> = (
  context: Context,
  call: Call<Declared> & More,
) => Promise<ResponseOf<Declared>>;

/** A route in one organization and one transaction. A write is done once for each idempotency key. */
export function route<Declared extends Endpoint>(declared: Declared, handle: Handler<Declared>): Route {
  return siteRoute(declared, (call) => {
    const { site, request } = call;
    if (!declared.writes) return site.read(callerOf(request), (context) => handle(context, call));
    const writeKey = concealed(writeKeyOf(request));
    return site.write(callerOf(request), (context) => once(context, writeKey, () => handle(context, call)));
  });
}

/**
 * A write whose service keeps the idempotency key itself, so that a repeat can tell how things stand now.
 * Its body must hold no secret.
 */
export function keyedRoute<Declared extends Endpoint>(
  declared: Declared,
  handle: Handler<Declared, { writeKey: WriteKey }>,
  /** Runs in a transaction of its own, once a refusal has undone the handler's. */
  refused?: (context: Context, call: Call<Declared>, refusal: Refusal) => Promise<void>,
): Route {
  return siteRoute(declared, async (call) => {
    const [writeKey, caller] = [writeKeyOf(call.request), callerOf(call.request)];
    try {
      return await call.site.write(caller, (context) => handle(context, { ...call, writeKey }));
    } catch (error) {
      if (refused && error instanceof Refusal)
        await call.site.write(caller, (context) => refused(context, call, error));
      throw error;
    }
  });
}

declare module 'fastify' {
  interface FastifyContextConfig {
    heavy?: boolean;
  }
  interface FastifySchema {
    'x-rule'?: string;
  }
}
