// A host, with the few moves that someone keying a batch makes in its pane.
import axe from 'axe-core';
import { addUser } from '../../server/users/users';
import { screenshot } from '../support/browser';

const PASSWORD = 'three green ledgers';

/** The sheet's row of a tag sheet's first line. */
export const FIRST_ROW = 7;

/** `topic` starts the names of its pictures. */
export function keyerAt(host, hostName, topic = 'keying') {
  const { page, pane } = host;
  const button = (name) => pane.getByRole('button', { name, exact: typeof name === 'string' }).first();
  const keyer = {
    ...host,
    press: (name) => button(name).click(),
    button,
    sees: (words) => pane.getByText(words).filter({ visible: true }).first().waitFor(),
    fill: (label, value, within = pane) => within.getByLabel(label, { exact: true }).fill(value),
    async open(screen) {
      if (await button('Home').isEnabled()) await keyer.press('Home');
      await keyer.press(new RegExp(`^${screen}`));
    },
    async newSheet(tag) {
      await keyer.open('New batch');
      await keyer.press(new RegExp(`^${tag}`));
      await keyer.sees('Key lines under the headings');
      return host.activeSheet();
    },
    async fromMenu(item, menu = 'More for this sheet') {
      await keyer.press(menu);
      await page.getByRole('menuitem', { name: item }).click();
    },
    async signInAsNew(books, name, roles) {
      await books.write(async (context) => {
        await addUser(context, { name, roles, password: PASSWORD });
        await context.store.db.updateTable('user_account').set({ first_password: 0 }).execute();
      });
      await pane.getByLabel('User name').fill(name);
      await pane.getByLabel('Password', { exact: true }).fill(PASSWORD);
      await keyer.press('Sign in');
    },
    /** `['Row 8 · PCA E65']`: each listed finding's place and code. */
    findings: () =>
      pane
        .getByRole('list', { name: 'Findings' })
        .getByRole('listitem')
        .evaluateAll((items) =>
          items.map((item) => `${item.querySelector('span').textContent} ${item.children[1].textContent}`),
        ),
    totals: () =>
      pane
        .getByRole('table', { name: 'Count and amount' })
        .locator('tbody tr')
        .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent).join(' '))),
    /** The status beside each of a tag sheet's first lines. */
    statuses: async (sheet, count) =>
      (await host.cells(sheet, `A${FIRST_ROW}:A${FIRST_ROW + count - 1}`)).flat(),
    /** The screen as it stands has nothing wider than the pane, and no fault of accessibility. */
    async look(picture) {
      await screenshot(page, `${topic}-${picture}-${hostName}`);
      // The pane is the same in both hosts, and axe is slow over the workbench's page.
      if (hostName === 'workbench') return;
      const faults = await pane.locator('main').evaluate(async (main, source) => {
        if (!window.axe) window.eval(source);
        const { violations } = await window.axe.run(main);
        const wide = main.scrollWidth > main.clientWidth ? ['wider than the pane'] : [];
        return [...wide, ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)];
      }, axe.source);
      expect(faults).toEqual([]);
    },
  };
  return keyer;
}
