// The routes of OpenID Connect sign-in, and the two pages that the sign-in window passes through.
import { hash } from 'node:crypto';
import { z } from 'zod';
import { PROVIDER_CHANNEL, signInApi } from '../../../src/api/sign-in';
import { refusal } from '../../refusal';
import { PROVIDER_PATHS, providerSettings } from '../../users/provider-settings';
import { isForDialog, Provider, type Challenge } from '../../users/provider-sign-in';
import { siteRoute, type Route } from '../route';

/** The add-in's page that loads office.js and hands its fragment to the pane. */
const DIALOG_PAGE = '/excel/signed-in.html';

const POP_UP_SCRIPT = `new BroadcastChannel('${PROVIDER_CHANNEL}').postMessage(location.search.slice(1)); close();`;
const POP_UP_PAGE = `<!doctype html><html lang="en"><title>Fundsheet</title><p>You can close this window.</p><script>${POP_UP_SCRIPT}</script></html>`;
const POP_UP_POLICY = `default-src 'none'; frame-ancestors 'none'; script-src 'sha256-${hash('sha256', POP_UP_SCRIPT, 'base64')}'`;

const code = z.string().regex(/^[\w.-]{20,100}$/);
const challengeSchema = z.object({ state: code, nonce: code, code_challenge: code });

export const providerRoutes: Route = (app, site) => {
  const settings = providerSettings(process.env);
  const configured = settings && new Provider(settings);
  const provider = () => {
    if (!configured) throw refusal('Q01', 'This site has no sign-in provider.');
    return configured;
  };

  siteRoute(signInApi.startWithProvider, ({ body }) => provider().start(body.window))(app, site);
  siteRoute(signInApi.finishWithProvider, ({ body, request }) => provider().finish(site, body, request.ip))(
    app,
    site,
  );

  app.get<{ Querystring: Challenge }>(
    PROVIDER_PATHS.leave,
    { schema: { hide: true, querystring: challengeSchema } },
    async (request, reply) =>
      reply.header('cache-control', 'no-store').redirect(await provider().authorizationUrl(request.query)),
  );
  app.get(PROVIDER_PATHS.back, { schema: { hide: true } }, (request, reply) => {
    const { searchParams } = new URL(request.url, provider().settings.redirectUri);
    reply.header('cache-control', 'no-store');
    if (isForDialog(searchParams.get('state') ?? ''))
      return reply.redirect(`${DIALOG_PAGE}#${searchParams.toString()}`);
    return reply
      .type('text/html; charset=utf-8')
      .header('content-security-policy', POP_UP_POLICY)
      .send(POP_UP_PAGE);
  });
};
