import { providerSettings } from '../../../server/users/provider-settings';
import { signInApi } from '../../../src/api/sign-in';
import { userApi } from '../../../src/api/users';
import { onBothDatabases } from '../../support/databases';
import { clientOf, openOffice, outcome } from './office';
import { serveWithProvider } from './provider';

/** Goes through the provider's pages as a window would, and gives the address that it is sent back to. */
async function visit(start, account) {
  const cookies = new Map();
  let url = new URL(start);
  while (url.pathname !== '/sign-in/back') {
    const response = await fetch(url, {
      redirect: 'manual',
      headers: { cookie: [...cookies.values()].join('; ') },
      ...(url.pathname.startsWith('/interaction/') && { method: 'POST', body: `account=${account}` }),
    });
    if (!response.headers.has('location')) throw new Error(await response.text());
    for (const cookie of response.headers.getSetCookie())
      cookies.set(cookie.split('=')[0], cookie.split(';')[0]);
    url = new URL(response.headers.get('location'), url);
  }
  return url;
}

onBothDatabases('signing in through OpenID Connect', (database) => {
  let office, origin, settings, nobody;
  beforeAll(async () => {
    office = await openOffice(database);
    ({ origin, settings } = await serveWithProvider(office.books.site));
    nobody = clientOf(origin);
    expect(await office.add('ann', ['prepare'], { providerId: 'oid-a17' })).toBeUndefined();
  });

  async function begin(account, { window = 'pop-up', changed = {} } = {}) {
    const { path, ticket } = await nobody.call(signInApi.startWithProvider, { body: { window } });
    const start = new URL(path, origin);
    for (const [name, value] of Object.entries(changed)) start.searchParams.set(name, value);
    const back = await visit(start, account);
    return { ticket, answer: back.search.slice(1), back };
  }
  const finish = ({ ticket, answer }) =>
    nobody.call(signInApi.finishWithProvider, { body: { ticket, answer } });

  test('a linked user gets in, once for each answer', async () => {
    expect((await nobody.call(signInApi.site)).provider).toBe('State ID');
    const begun = await begin('a17');
    const { token } = await finish(begun);
    expect(await clientOf(origin, token).call(signInApi.me)).toMatchObject({ name: 'ann' });
    expect(await outcome(finish(begun))).toBe('S10');
    expect(await outcome(office.signIn('ann', ''))).toBe('S05');
  });

  test('the Office dialog is sent on to the add-in’s own page, with the answer in the fragment', async () => {
    const { ticket, back } = await begin('a17', { window: 'dialog' });
    const [page, answer] = (await fetch(back, { redirect: 'manual' })).headers.get('location').split('#');
    expect(page).toMatch(/^\/.*signed-in\.html$/);
    expect(await outcome(finish({ ticket, answer }))).toBe('done');
  });

  test('the state, the nonce and the PKCE challenge must each be the ticket’s', async () => {
    for (const name of ['state', 'nonce', 'code_challenge'])
      expect(await outcome(finish(await begin('a17', { changed: { [name]: 'A'.repeat(43) } })))).toBe('S10');
  });

  test('nobody gets in by a name alone, after declining, or once revoked', async () => {
    await expect(finish(await begin('ann'))).rejects.toMatchObject({
      findings: [{ code: 'S05', remedy: expect.stringContaining('oid-ann') }],
    });
    await expect(finish(await begin(''))).rejects.toThrow(/access_denied/);
    await office.officer.call(userApi.revoke, { params: { name: 'ann' } });
    expect(await outcome(finish(await begin('a17')))).toBe('S05');
  });

  test('a site with no provider says so, and unsafe or missing settings are refused', async () => {
    expect(
      await outcome(office.nobody.call(signInApi.startWithProvider, { body: { window: 'pop-up' } })),
    ).toBe('Q01');
    expect(() => providerSettings({ ...settings, FUNDSHEET_OIDC_CLAIM: 'email' })).toThrow(/cannot be email/);
    expect(() => providerSettings({ ...settings, FUNDSHEET_OIDC_ISSUER: 'http://id.example' })).toThrow(
      /https/,
    );
    expect(() => providerSettings({ ...settings, FUNDSHEET_OIDC_CLIENT_ID: '' })).toThrow(/CLIENT_ID/);
  });
});
