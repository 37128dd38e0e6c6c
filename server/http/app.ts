import { existsSync } from 'node:fs';
import fastifyStatic from '@fastify/static';
import fastifySwagger from '@fastify/swagger';
import Fastify, { type FastifyInstance } from 'fastify';
import { jsonSchemaTransform, validatorCompiler } from 'fastify-type-provider-zod';
import { API_ROOT, MOST_BYTES_IN_A_REQUEST } from '../../src/api/endpoint';
import { finding } from '../../src/edits/finding';
import type { Site } from '../site';
import { forwardHeavyRequests, type BackOffice } from './back-office';
import { addMetrics } from './metrics';
import { answerError, sendProblem } from './problem';
import { ROUTES } from './routes/all';

const STOPPING_MILLISECONDS = 20_000;
const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '[::1]'];

export interface AppOptions {
  /** The built add-in and workbench. */
  readonly webRoot?: string;
  /** The names, beside loopback's, that requests may give in their Host header. */
  readonly hostNames?: readonly string[];
  /** The addresses and ranges of proxies whose X-Forwarded-For header is believed. */
  readonly trustedProxies?: readonly string[];
  readonly tls?: { readonly cert: Buffer; readonly key: Buffer };
  /** Answers the heaviest requests on another thread, so that they stall nobody else's. */
  readonly backOffice?: BackOffice;
  /** The bearer token that `/metrics` asks for. Without one there is no such route. */
  readonly metricsToken?: string;
  /** Where the log goes, one JSON object to a line. */
  readonly log?: NodeJS.WritableStream;
  readonly logLevel?: 'info' | 'error';
}

export async function buildApp(
  site: Site,
  {
    webRoot,
    hostNames = [],
    trustedProxies = [],
    tls,
    log,
    logLevel = 'info',
    backOffice,
    metricsToken,
  }: AppOptions = {},
): Promise<FastifyInstance> {
  const logger = log && {
    stream: log,
    level: logLevel,
    serializers: {
      req: (request: { method: string; routeOptions: { url?: string } }) => ({
        method: request.method,
        url: request.routeOptions.url,
      }),
    },
  };
  // Fastify's types pick HTTP or HTTPS from the options' literal shape, and the instance is used alike for both.
  const app = Fastify({
    bodyLimit: MOST_BYTES_IN_A_REQUEST,
    logger: logger ?? false,
    forceCloseConnections: 'idle',
    trustProxy: trustedProxies.length > 0 && [...trustedProxies],
    https: tls ?? null,
  }) as unknown as FastifyInstance;
  // A client that stops reading a download must not keep the server from stopping.
  app.addHook('preClose', (done) => {
    setTimeout(() => app.server.closeAllConnections(), STOPPING_MILLISECONDS).unref();
    done();
  });
  app.setValidatorCompiler(validatorCompiler);
  // The types already hold each answer to its schema. Checking a large one again would only cost time.
  app.setSerializerCompiler(() => (data) => JSON.stringify(data));
  app.setErrorHandler(answerError);
  app.setNotFoundHandler((request, reply) =>
    sendProblem(reply, 404, [
      finding('Q01', `There is nothing at ${request.method} ${request.url.slice(0, 200)}.`),
    ]),
  );

  const allowed = new Set([...LOOPBACK_NAMES, ...hostNames.map((name) => name.toLowerCase())]);
  app.addHook('onRequest', async (request, reply) => {
    reply.header('x-content-type-options', 'nosniff').header('referrer-policy', 'no-referrer');
    if (request.url.startsWith(API_ROOT)) reply.header('cache-control', 'no-store');
    // Excel on the web fetches the functions' and the shortcuts' metadata from Microsoft's own origin.
    if (/^\/excel\/\w+\.json(\?|$)/.test(request.url)) reply.header('access-control-allow-origin', '*');
    // Not request.hostname, which behind a trusted proxy is whatever the caller put in X-Forwarded-Host.
    if (allowed.has((request.headers.host ?? '').replace(/:\d*$/, '').toLowerCase())) return;
    return sendProblem(reply, 421, [
      finding('Q02', 'This server does not answer to that host name.', {
        remedy: 'Start it with --name and the name that users reach it by.',
      }),
    ]);
  });

  await app.register(fastifySwagger, {
    openapi: {
      info: { title: 'Fundsheet', version: '1' },
      components: { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } },
    },
    transform: jsonSchemaTransform,
  });
  const hidden = { schema: { hide: true } };
  app.get(`${API_ROOT}/openapi.json`, hidden, () => app.swagger());
  app.get('/healthz', hidden, async () => {
    await site.database.read((store) => store.db.selectFrom('site').select('id').execute());
    return { status: 'ok' };
  });
  if (metricsToken) addMetrics(app, site, metricsToken);
  if (backOffice) forwardHeavyRequests(app, site, backOffice);
  for (const register of ROUTES) register(app, site);
  if (webRoot && existsSync(webRoot))
    await app.register(fastifyStatic, { root: webRoot, preCompressed: true });
  return app;
}
