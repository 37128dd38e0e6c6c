// A host in which someone who keeps the tables has signed in.
import { keyerAt } from './keyer';

export async function keeperAt(host, hostName, books, roles) {
  const at = keyerAt(host, hostName);
  await at.signInAsNew(books, 'keeper', roles);
  const field = (label) => at.pane.getByLabel(new RegExp(`^${label}\\*?$`));
  return {
    ...at,
    field,
    look: (picture) => at.look(`tables-${picture}`),
    async fill(values) {
      for (const [label, value] of Object.entries(values)) await field(label).fill(value);
    },
    async openTable(title) {
      await at.open('Tables');
      await at.press(new RegExp(`^${title}`));
    },
    async more(item) {
      await at.press('More');
      await at.page.getByRole('menuitem', { name: item }).click();
    },
  };
}
