import { tableApi } from '../../src/api/tables';
import { userApi } from '../../src/api/users';
import { openOffice, PASSWORD } from '../server/users/office';
import { serveWithProvider } from '../server/users/provider';
import { VENDOR } from '../server/users/secrets';
import { screenshot, WEB_ROOT } from '../support/browser';
import { onEitherHost } from './hosts/hosts';
import { keyerAt } from './keyer';

onEitherHost('signing in, and the security officer’s screens', (openHost, hostName) => {
  let office, at, page, firstPassword;
  const field = (label) => at.pane.getByLabel(label, { exact: true });
  const picture = (name) => screenshot(page, `users-${name}-${hostName}`);

  async function signIn(name, password) {
    await field('User name').fill(name);
    await field('Password').fill(password);
    await field('Password').press('Enter');
  }
  async function signInAtProvider(account) {
    // The provider would otherwise remember who signed in last.
    await page.context().clearCookies();
    const opened = page.context().waitForEvent('page');
    await at.press('Sign in with State ID');
    const window = await opened;
    await window.getByLabel('Account').fill(account);
    await window.evaluate(() => void setTimeout(() => document.forms[0].submit()));
  }

  beforeAll(async () => {
    office = await openOffice();
    firstPassword = await office.add('dana', ['security', 'tables'], { fullName: 'Chief accountant' });
    const { origin } = await serveWithProvider(office.books.site, { webRoot: WEB_ROOT });
    at = keyerAt(await openHost(origin), hostName);
    ({ page } = at);
  });
  afterAll(() => expect(page.faults).toEqual([]));

  test('a server that is down is named, and tried again', async () => {
    await field('User name').waitFor();
    await page.route('**/api/**', (route) => route.abort());
    await signIn('dana', firstPassword);
    await at.sees(/server at http.* does not answer/);
    await at.press('Try again');
    await at.sees('still does not answer');
    await picture('server-down');
    await page.unroute('**/api/**');
    await field('User name').waitFor();
  });

  test('a first password must be replaced before the books open', async () => {
    await signIn('dana', 'a wrong password');
    await at.sees('The name or the password is wrong');
    await picture('sign-in');
    await signIn('dana', firstPassword);
    await field('New password').fill(PASSWORD);
    await field('New password again').fill('something else');
    await at.press('Change password');
    await at.sees('The two new passwords differ');
    await at.look('users-first-password');
    await field('New password again').fill(PASSWORD);
    await at.press('Change password');
    await at.button('Users').waitFor();
  });

  test('the officer adds, unlocks, resets, links and revokes, and the log shows it', async () => {
    await at.open('Users');
    await at.press('Add a user');
    await field('Full name').fill('Payables clerk');
    await field('User name').fill('clerk');
    await field('Prepare and correct batches').check();
    await picture('add');
    await at.press('Add user');
    expect(
      (await office.signIn('clerk', await field('First password').inputValue())).mustChangePassword,
    ).toBe('first');
    await at.look('users-added');
    for (let tries = 0; tries < 3; tries++) await expect(office.signIn('clerk', 'wrong')).rejects.toThrow();

    await at.press('Done');
    await at.sees('Locked out');
    await picture('list');
    await at.press(/Payables clerk/);
    await at.button('Unlock').waitFor();
    await picture('user');
    await at.press('Unlock');
    await field('Keep the tables').check();
    await at.press('Save roles');
    await at.sees('The roles are saved');
    await field('Provider ID').fill('oid-c42');
    await at.press('Save link');
    await at.sees('The link is saved');
    await at.press('Reset password');
    await at.press('Yes, reset password');
    await office.signIn('clerk', await field('First password').inputValue());
    await at.press('Revoke access');
    await at.look('users-revoke');
    await at.press('Yes, revoke access');
    await at.button('Restore with these roles').waitFor();
    await field('Keep the tables').check();
    await at.press('Restore with these roles');
    await at.sees('The roles are saved');
    expect(await office.member('clerk')).toMatchObject({ roles: ['tables'], providerId: 'oid-c42' });

    await at.press('Show in the log');
    for (const text of ['Access revoked: clerk', 'Unlocked: clerk', 'After 3 wrong passwords'])
      await at.sees(text);
    await picture('log');
  });

  test('the policy and the news reach the home screen, and a password is changed from there', async () => {
    await at.open('Users');
    await at.press('Sign-in policy');
    await field('Days until a password expires').fill('10');
    await field('A former password may be chosen again').check();
    await at.press('Save policy');
    await at.sees('The policy is saved');
    expect(await office.officer.call(userApi.policy)).toMatchObject({ 'password-reuse': 'yes' });
    await picture('policy');
    await at.open('News');
    await field('Headline').fill('December closes on <b>Friday</b>');
    await field('Text').fill('Release your batches by noon.');
    await at.press('Post');
    await at.sees('Take down');
    await picture('news');

    await at.press('Home');
    await at.sees('December closes on <b>Friday</b>');
    await at.sees('Your password expires in 10 days');
    await at.look('users-home');
    await at.press('Change it');
    await field('Present password').fill(PASSWORD);
    for (const label of ['New password', 'New password again'])
      await field(label).fill('another long password');
    await at.press('Change password');
    await at.sees('Your password is changed');
    await office.signIn('dana', 'another long password');
  });

  test('a bank account change is approved from the home screen', async () => {
    const keeper = await office.signedIn('keeper', ['tables']);
    const params = { table: 'vendor' };
    await keeper.call(tableApi.change, { params, body: { rows: [{ row: 2, values: VENDOR }] } });
    await at.press('Home');
    await at.press('Review');
    await at.sees('*****8841');
    await at.look('users-bank-change');
    await at.press('Approve');
    await at.sees('No change is waiting');
    expect((await keeper.call(tableApi.list, { params })).records).toContainEqual(
      expect.objectContaining({ name: VENDOR.name, bank_account: '*****8841' }),
    );
  });

  test('a revoked user is back at sign-in, where the provider lets in only someone who is linked', async () => {
    await office.add('linked', ['tables'], { providerId: 'oid-k9' });
    await office.officer.call(userApi.revoke, { params: { name: 'dana' } });
    await at.reload();
    await signInAtProvider('k9');
    await at.button('Bank account changes').waitFor();

    await office.officer.call(userApi.link, { params: { name: 'linked' }, body: { providerId: '' } });
    await at.reload();
    await signInAtProvider('k9');
    await at.sees('with provider ID oid-k9');
    await picture('not-linked');
  });

  test('a user with no role is told so', async () => {
    await office.settled('idle', []);
    await signIn('idle', PASSWORD);
    await at.sees('no role in any organization');
    await picture('no-organization');
    await at.press('Sign out');
    await field('User name').waitFor();
  });
});
