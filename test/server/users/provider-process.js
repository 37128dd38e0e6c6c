// A real OpenID provider on loopback. It is a process of its own because the package is ESM-only.
import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import Provider from 'oidc-provider';

const server = createServer().listen(0, '127.0.0.1');
await once(server, 'listening');
const issuer = `http://127.0.0.1:${server.address().port}`;
process.on('disconnect', () => process.exit());

const provider = new Provider(issuer, {
  clients: [{ client_id: 'fundsheet', client_secret: 'client secret', redirect_uris: [process.argv[2]] }],
  jwks: { keys: [generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' })] },
  cookies: { keys: ['cookie key'] },
  pkce: { required: () => true },
  claims: { openid: ['sub'], profile: ['oid'] },
  conformIdTokenClaims: false,
  // Its own sign-in pages load fonts from outside.
  features: { devInteractions: { enabled: false } },
  findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, oid: `oid-${sub}` }) }),
});
const answer = provider.callback();

async function interact(request, response) {
  if (request.method === 'GET') {
    // As some providers do, it cuts the pop-up off from its opener.
    response.writeHead(200, { 'content-type': 'text/html', 'cross-origin-opener-policy': 'same-origin' });
    return response.end(
      '<form method="post"><label>Account <input name="account"></label><button>Next</button></form>',
    );
  }
  const accountId = new URLSearchParams(await text(request)).get('account');
  if (!accountId) return provider.interactionFinished(request, response, { error: 'access_denied' });
  const grant = new provider.Grant({ accountId, clientId: 'fundsheet' });
  grant.addOIDCScope('openid profile');
  return provider.interactionFinished(request, response, {
    login: { accountId },
    consent: { grantId: await grant.save() },
  });
}

server.on('request', (request, response) =>
  (request.url.startsWith('/interaction/') ? interact : answer)(request, response),
);
process.send(issuer);
