// A host with a user signed in, and the steps that tests of the frame and the formulas share.
import { screenshot, WEB_ROOT } from '../support/browser';
import { serve } from '../support/server';
import { keyerAt } from './keyer';

/** With no password, `user` is a demo user's full name. */
export async function signedInPane(openHost, site, user, password?) {
  const { origin } = await serve(site, { webRoot: WEB_ROOT });
  const host = keyerAt(await openHost(origin), '');
  const { page, pane, press } = host;
  const searchBox = pane.getByRole('searchbox', { name: 'Find anything' });
  if (password) {
    await pane.getByLabel('User name').fill(user);
    await pane.getByLabel('Password').fill(password);
  }
  await press(password ? 'Sign in' : user);
  await searchBox.waitFor();
  return {
    ...host,
    searchBox,
    look: (name) => screenshot(page, name),
    async open(name) {
      await press('Home');
      await press(name);
    },
    async find(words) {
      await press('Home');
      await searchBox.fill(words);
    },
  };
}
