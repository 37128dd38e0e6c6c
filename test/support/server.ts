// The real HTTP server on a free loopback port, inside the test's own process.
import { buildApp } from '../../server/http/app';
import { OPERATOR } from '../../server/site';
import { issueToken } from '../../server/users/tokens';
import { addUser } from '../../server/users/users';
import { Api } from '../../src/client/api';
import { ORG } from './books';
import { atTheEnd } from './databases';

export async function serve(site, options = {}) {
  const app = await buildApp(site, options);
  const origin = await app.listen({ port: 0, host: '127.0.0.1' });
  atTheEnd(() => {
    app.server.closeAllConnections();
    return app.close();
  });
  return {
    app,
    origin,
    /** Adds a user, and gives a client that is signed in as that user. */
    async signedIn(name, roles, org = ORG) {
      await site.write({ actor: OPERATOR, org }, (context) => addUser(context, { name, roles }));
      const { token } = await issueToken(site, name);
      return Object.assign(
        new Api(origin, { credentials: () => ({ token, org }), reached() {}, signedOut() {} }),
        { token },
      );
    },
  };
}
