// Manual 001's posting levels, as the levels at which a project's budget is controlled.
import { openBooks } from '../../support/books';

let books;
beforeAll(async () => {
  books = await openBooks();
  await books.load({
    object: [
      { code: '201', category: '3' },
      { code: '201-01', title: 'Paper' },
      { code: '382', category: '3' },
      { code: '003', title: 'Salaries', category: '1' },
    ],
  });
  await books.post(['001', '044'].map((appropriation) => ({ tc: '010', appropriation, amount: '1000' })));
});

const CHARGES = {
  'agency object': { object: '201-01' },
  object: { object: '382' },
  category: { object: '003' },
  PCA: { pca: '10200' },
  fund: { pca: '20100' },
};

// The budget is for PCA 10100, fund 0001 and object 201. Each charge differs from it in one way.
test.each([
  ['A', '0', []],
  ['0', '0', ['fund']],
  ['B', '0', ['category']],
  ['1', '1', ['category', 'fund']],
  ['D', '0', ['object', 'category']],
  ['4', '0', ['agency object', 'object', 'category', 'fund']],
  ['A', 'A', ['PCA', 'fund']],
])(
  'object level %s and ledger level %s refuse a charge to another %j',
  async (object_level, ledger_level, refused) => {
    const project = `AIR${object_level}${ledger_level}`;
    const dates = { start_date: '2026-07-01', end_date: '2027-06-30' };
    await books.load({
      project: [{ code: project, title: 'Air', type: '4', ...dates, object_level, ledger_level }],
    });
    const pca = ledger_level === 'A' ? '10100' : '';
    await books.post([{ tc: '071', project, pca, fund: '0001', object: '201', amount: '100' }]);
    const claim = { tc: '231', project, pca: '10100', object: '201', vendor: '1' };
    await books.post([{ ...claim, amount: '60' }]);
    const codesOf = async (line) =>
      (await books.check([{ ...claim, ...line }])).findings.map(({ code }) => code).join();

    expect([await codesOf({ amount: '40' }), await codesOf({ amount: '40.01' })]).toEqual(['', 'F04']);
    for (const [other, coding] of Object.entries(CHARGES))
      expect([other, await codesOf({ ...coding, amount: '1' })]).toEqual([
        other,
        refused.includes(other) ? 'F04' : '',
      ]);
    expect(await books.damage()).toEqual([]);
  },
);
