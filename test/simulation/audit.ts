// What must hold of the real books at any moment of the simulation.
import { SMALL_TABLES } from '../support/small-tables';

export const dollars = (amount) => (amount / 100).toFixed(2);

const CONTROL_ACCOUNTS = {
  california: { order: '6150', bill: '1313' },
  oregon: { order: '2735', bill: '0501' },
};

export async function audit(books, model) {
  const book = books.site.facts.book.name;
  for (const [place, { code: appropriation }] of SMALL_TABLES[book].appropriation.entries()) {
    for (const [measure, amount] of Object.entries(model.state.budgets[place])) {
      expect([measure, await books.figure(measure, { appropriation })]).toEqual([measure, dollars(amount)]);
    }
    expect(Number(await books.figure('available', { appropriation }))).toBeGreaterThanOrEqual(0);
  }
  for (const { code: fund } of SMALL_TABLES[book].fund)
    expect(await books.figure('balance', { account: '*', fund })).toBe('0.00');
  for (const [kind, account] of Object.entries(CONTROL_ACCOUNTS[book]))
    expect(await books.figure('balance', { account })).toBe(dollars(model.total(kind)));

  const stored = await books.read(({ store }) => store.db.selectFrom('document').selectAll().execute());
  const stateOf = ({ number, original, adjustments, liquidations, closed }) => [
    number,
    { balance: Number(original + adjustments - liquidations), closed: closed === 1 },
  ];
  const modelled = Object.entries(model.state.documents).map(([doc, { balance, closed }]) => [
    doc,
    { balance, closed },
  ]);
  expect(Object.fromEntries(stored.map(stateOf))).toEqual(Object.fromEntries(modelled));
  expect(await books.damage()).toEqual([]);
}
