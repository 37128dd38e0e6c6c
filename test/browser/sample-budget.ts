import { eventually } from '../support/browser';

/** The demo's budget sheet has all its figures, and they agree. */
export async function expectBudgetSheet(host) {
  const errors = async () =>
    (await host.cells('Budget')).flat().filter((cell) => String(cell).startsWith('#'));
  await eventually(errors, []);
  const rows = await host.cells('Budget');
  const [, , budget, spent, encumbered, available] = rows.find(([label]) => label === 'Total');
  expect(Math.min(budget, spent, encumbered)).toBeGreaterThan(0);
  expect(available).toBeCloseTo(budget - spent - encumbered, 2);
}
