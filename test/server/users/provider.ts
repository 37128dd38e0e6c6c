import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buildApp } from '../../../server/http/app';
import { atTheEnd } from '../../support/databases';

/** Serves the site with a provider of its own. Each must know the other's address, so the port is taken first. */
export async function serveWithProvider(site, options = {}) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const child = fork(join(__dirname, 'provider-process.js'), [`${origin}/sign-in/back`], { stdio: 'ignore' });
  const [issuer] = await once(child, 'message');
  const settings = {
    FUNDSHEET_OIDC_ISSUER: issuer,
    FUNDSHEET_OIDC_CLIENT_ID: 'fundsheet',
    FUNDSHEET_OIDC_CLIENT_SECRET: 'client secret',
    FUNDSHEET_OIDC_SITE_URL: origin,
    FUNDSHEET_OIDC_CLAIM: 'oid',
    FUNDSHEET_OIDC_LABEL: 'State ID',
  };
  Object.assign(process.env, settings);
  const app = await buildApp(site, options);
  await app.ready();
  for (const name of Object.keys(settings)) delete process.env[name];
  server.on('request', app.routing);
  atTheEnd(() => {
    child.kill();
    server.close().closeAllConnections();
    return app.close();
  });
  return { origin, settings };
}
