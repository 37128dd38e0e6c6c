// Books with two organizations, an officer in each, and a clock that the test moves.
import { addOrganization } from '../../../server/organizations/add-organization';
import { signInApi } from '../../../src/api/sign-in';
import { userApi } from '../../../src/api/users';
import { Api } from '../../../src/client/api';
import { openBooks, ORG } from '../../support/books';
import { serve } from '../../support/server';

export const OTHER_ORG = '8880';
export const PASSWORD = 'heron ledger quartz';

/** `S05` for a refusal, and `done` otherwise. */
export const outcome = (call) =>
  call.then(
    () => 'done',
    (error) => error.findings?.[0].code ?? Promise.reject(error),
  );

export const clientOf = (origin, token = '', org = ORG) =>
  Object.assign(new Api(origin, { credentials: () => ({ token, org }), reached() {}, signedOut() {} }), {
    token,
  });

export async function openOffice(database = 'sqlite', serverOptions = {}) {
  const books = await openBooks({ database });
  let now = Date.parse('2026-12-21T16:00:00Z');
  books.clock.now = () => new Date(now);
  await books.site.database.write([], (store) =>
    addOrganization(books.site, store, OTHER_ORG, 'Water Board'),
  );
  const server = await serve(books.site, serverOptions);
  const nobody = clientOf(server.origin);

  const office = {
    ...server,
    books,
    nobody,
    officer: await server.signedIn('olive', ['security']),
    otherOfficer: await server.signedIn('oscar', ['security'], OTHER_ORG),
    /** Moves the clock on. The officers sign in afresh, since their tokens may have gone idle. */
    async wait({ minutes = 0, days = 0 }) {
      now += (minutes + days * 1440) * 60_000;
      office.officer = await server.signedIn('olive', []);
      office.otherOfficer = await server.signedIn('oscar', [], OTHER_ORG);
    },
    async signIn(name, password = PASSWORD) {
      const { token, mustChangePassword } = await nobody.call(signInApi.signIn, { body: { name, password } });
      return Object.assign(clientOf(server.origin, token), { mustChangePassword });
    },
    add: async (name, roles = ['prepare'], more = {}, by = office.officer) =>
      (await by.call(userApi.add, { body: { name, fullName: name, roles, ...more } })).password,
    /** A user who has signed in and chosen PASSWORD. */
    async settled(name, roles = ['prepare']) {
      const current = await office.add(name, roles);
      const api = await office.signIn(name, current);
      await api.call(signInApi.changePassword, { body: { current, chosen: PASSWORD } });
      return api;
    },
    member: async (name, by = office.officer) =>
      (await by.call(userApi.list)).find((each) => each.name === name),
    /** Oldest first. */
    log: async (query = {}, by = office.officer) => (await by.call(userApi.log, { query })).entries.reverse(),
  };
  return office;
}
