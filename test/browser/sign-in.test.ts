import { readFileSync } from 'node:fs';
import { tableApi } from '../../src/api/tables';
import { userApi } from '../../src/api/users';
import { openOffice, PASSWORD } from '../server/users/office';
import { serveWithProvider } from '../server/users/provider';
import { VENDOR } from '../server/users/secrets';
import { screenshot, WEB_ROOT } from '../support/browser';
import { onEitherHost } from './hosts/hosts';

onEitherHost('signing in, and the security officer’s screens', (openHost, hostName) => {
  let office, page, pane, reload, firstPassword;
  const button = (name) => pane.getByRole('button', { name, exact: typeof name === 'string' });
  const field = (label) => pane.getByLabel(label, { exact: true });
  const shows = (text) => pane.getByText(text).first().waitFor();

  async function looksRight(name) {
    await screenshot(page, `users-${name}-${hostName}`);
    if (hostName !== 'excel') return;
    await page.evaluate(
      `window.axe || (0, eval)(${JSON.stringify(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'))}); 0`,
    );
    await page.evaluate(() =>
      document
        .getAnimations()
        .forEach(
          (animation) => animation.effect.getComputedTiming().endTime < Infinity && animation.finish(),
        ),
    );
    const { violations } = await page.evaluate(() =>
      window.axe.run({ include: '#pane', exclude: '[data-tabster-dummy]' }),
    );
    expect(violations.map(({ id, nodes }) => `${name}: ${id} ${nodes[0].html}`)).toEqual([]);
  }

  async function signIn(name, password) {
    await field('User name').fill(name);
    await field('Password').fill(password);
    await field('Password').press('Enter');
  }
  async function open(title) {
    await button('Home').click();
    await button(title).click();
  }
  async function signOut() {
    await button('Sign out').click();
    await field('User name').waitFor();
  }
  async function signInAtProvider(account) {
    // The provider would otherwise remember who signed in last.
    await page.context().clearCookies();
    const opened = page.context().waitForEvent('page');
    await button('Sign in with State ID').click();
    const window = await opened;
    await window.getByLabel('Account').fill(account);
    await window.evaluate(() => void setTimeout(() => document.forms[0].submit()));
  }

  beforeAll(async () => {
    office = await openOffice();
    firstPassword = await office.add('dana', ['security', 'tables'], { fullName: 'Chief accountant' });
    const { origin } = await serveWithProvider(office.books.site, { webRoot: WEB_ROOT });
    ({ page, pane, reload } = await openHost(origin));
  });
  afterAll(() => expect(page.faults).toEqual([]));

  test('a server that is down is named, and tried again', async () => {
    await field('User name').waitFor();
    await page.route('**/api/**', (route) => route.abort());
    await signIn('dana', firstPassword);
    await shows(/server at http.* does not answer/);
    await button('Try again').click();
    await shows('still does not answer');
    await looksRight('server-down');
    await page.unroute('**/api/**');
    await field('User name').waitFor();
  });

  test('a first password must be replaced before the books open', async () => {
    await signIn('dana', 'a wrong password');
    await shows('The name or the password is wrong');
    await looksRight('sign-in');
    await signIn('dana', firstPassword);
    await field('New password').fill(PASSWORD);
    await field('New password again').fill('something else');
    await button('Change password').click();
    await shows('The two new passwords differ');
    await looksRight('first-password');
    await field('New password again').fill(PASSWORD);
    await button('Change password').click();
    await button('Users').waitFor();
  });

  test('the officer adds, unlocks, resets, links and revokes, and the log shows it', async () => {
    await open('Users');
    await button('Add a user').click();
    await field('Full name').fill('Payables clerk');
    await field('User name').fill('clerk');
    await field('Prepare and correct batches').check();
    await looksRight('add');
    await button('Add user').click();
    expect(
      (await office.signIn('clerk', await field('First password').inputValue())).mustChangePassword,
    ).toBe('first');
    await looksRight('added');
    for (let tries = 0; tries < 3; tries++) await expect(office.signIn('clerk', 'wrong')).rejects.toThrow();

    await button('Done').click();
    await shows('Locked out');
    await looksRight('list');
    await button(/Payables clerk/).click();
    await button('Unlock').waitFor();
    await looksRight('user');
    await button('Unlock').click();
    await field('Keep the tables').check();
    await button('Save roles').click();
    await shows('The roles are saved');
    await field('Provider ID').fill('oid-c42');
    await button('Save link').click();
    await shows('The link is saved');
    await button('Reset password').click();
    await button('Yes, reset password').click();
    await office.signIn('clerk', await field('First password').inputValue());
    await button('Revoke access').click();
    await looksRight('revoke');
    await button('Yes, revoke access').click();
    await button('Restore with these roles').waitFor();
    await field('Keep the tables').check();
    await button('Restore with these roles').click();
    await shows('The roles are saved');
    expect(await office.member('clerk')).toMatchObject({ roles: ['tables'], providerId: 'oid-c42' });

    await button('Show in the log').click();
    for (const text of ['Access revoked: clerk', 'Unlocked: clerk', 'After 3 wrong passwords'])
      await shows(text);
    await looksRight('log');
  });

  test('the policy and the news reach the home screen, and a password is changed from there', async () => {
    await open('Users');
    await button('Sign-in policy').click();
    await field('Days until a password expires').fill('10');
    await button('Save policy').click();
    await shows('The policy is saved');
    await looksRight('policy');
    await open('News');
    await field('Headline').fill('December closes on <b>Friday</b>');
    await field('Text').fill('Release your batches by noon.');
    await button('Post').click();
    await shows('Take down');
    await looksRight('news');

    await button('Home').click();
    await shows('December closes on <b>Friday</b>');
    await shows('Your password expires in 10 days');
    await looksRight('home');
    await button('Change it').click();
    await field('Present password').fill(PASSWORD);
    for (const label of ['New password', 'New password again'])
      await field(label).fill('another long password');
    await button('Change password').click();
    await shows('Your password is changed');
    await office.signIn('dana', 'another long password');
  });

  test('a bank account change is approved from the home screen', async () => {
    const keeper = await office.signedIn('keeper', ['tables']);
    const params = { table: 'vendor' };
    await keeper.call(tableApi.change, { params, body: { rows: [{ row: 2, values: VENDOR }] } });
    await button('Home').click();
    await button('Review').click();
    await shows('*****8841');
    await looksRight('bank-change');
    await button('Approve').click();
    await shows('No change is waiting');
    expect((await keeper.call(tableApi.list, { params })).records).toContainEqual(
      expect.objectContaining({ name: VENDOR.name, bank_account: '*****8841' }),
    );
  });

  test('a revoked user is back at sign-in, where the provider lets in only someone who is linked', async () => {
    await office.add('linked', ['tables'], { providerId: 'oid-k9' });
    await office.officer.call(userApi.revoke, { params: { name: 'dana' } });
    await reload();
    await signInAtProvider('k9');
    await button('Bank account changes').waitFor();

    await office.officer.call(userApi.link, { params: { name: 'linked' }, body: { providerId: '' } });
    await reload();
    await signInAtProvider('k9');
    await shows('with provider ID oid-k9');
    await looksRight('not-linked');
  });

  test('a user with no role is told so', async () => {
    await office.settled('idle', []);
    await signIn('idle', PASSWORD);
    await shows('no role in any organization');
    await looksRight('no-organization');
    await signOut();
  });
});
