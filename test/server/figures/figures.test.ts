import { answerFigures } from '../../../server/figures/answer';
import { documentHistory, searchDocuments } from '../../../server/figures/documents';
import { linesBehind } from '../../../server/figures/lines-behind';
import { cents, plainDecimal, sum } from '../../../src/money/cents';
import { openBooks } from '../../support/books';
import { onBothDatabases } from '../../support/databases';
import { SMALL_TABLES } from '../../support/small-tables';

const claim = (amount, more = {}) => ({
  tc: '231',
  pca: '10100',
  object: '201',
  vendor: '1',
  amount,
  ...more,
});
const order = (amount, doc, more = {}) => ({ ...claim(amount), tc: '211', doc, ...more });

/** `balance account=9000 fund=1` */
const queryOf = (text) => {
  const [measure, ...pairs] = text.split(' ');
  return { measure, arguments: Object.fromEntries(pairs.map((pair) => pair.split('='))) };
};
const shown = (figure) => figure.value ?? figure.text ?? `${figure.error} ${figure.message}`;
const total = (lines) => plainDecimal(sum(lines.map((line) => cents(line.amount))));

/** May and June of fiscal 2026, July and August of 2027, and a released batch that waits for the cycle. */
async function twoYears(database) {
  const { appropriation, pca } = SMALL_TABLES.california;
  const books = await openBooks({ database, today: '2027-05-10' });
  await books.load({ project: [{ code: 'CLEAN1-00', title: 'Clean air' }] });
  await books.post([
    { tc: '010', appropriation: '001', amount: '10000' },
    { tc: '010', appropriation: '044', amount: '5000' },
    { tc: '101', fund: '0001', source: '125600', amount: '700' },
    order('4000', 'PO1', { description: '100% recycled paper' }),
    claim('100.01', { invoice: '1', check: '77' }),
    claim('200.02', { pca: '20100', object: '382', vendor: '2', invoice: '1-2' }),
  ]);
  books.clock.date = '2027-06-10';
  await books.post([
    { tc: '232', ref_doc: 'PO1', object: '382', amount: '1500' },
    claim('40', { pca: '10200', vendor: '2', project: 'CLEAN1-00' }),
    claim('-0.01'),
  ]);
  books.clock.date = '2027-07-10';
  await books.load({
    appropriation: [{ ...appropriation[0], year: '2027' }],
    pca: [{ ...pca[0], year: '2027' }],
  });
  await books.post([
    { tc: '010', year: '2027', appropriation: '001', amount: '20000' },
    claim('7', { year: '2027' }),
    { tc: '232', ref_doc: 'PO1', amount: '2000', modifier: 'F' },
  ]);
  books.clock.date = '2027-08-10';
  await books.post([
    claim('30', { year: '2027' }),
    order('60', 'PO2', { year: '2027', vendor: '2' }),
    order('5', 'PO2-01', { year: '2027', vendor: '2' }),
  ]);
  await books.post([claim('900', { year: '2027', vendor: '2' })], { edit_mode: '1' });
  return books;
}

const FIGURES = [
  // A nominal account starts each fiscal year at zero, and a real one carries on.
  ['balance account=9000', '2037.00'],
  ['balance account=9000 period=PM', '2007.00'],
  ['balance account=9000 period=PY', '1840.02'],
  ['balance account=9000 period=2026/11', '300.03'],
  ['balance account=9000 period=2026/11:2027/01', '2007.00'],
  ['balance account=8000', '0.00'],
  ['balance account=8000 period=2026', '-700.00'],
  ['balance account=3021', '-3877.02'],
  ['balance account=3021,9000', '-1840.02'],
  ['activity account=9000', '30.00'],
  ['activity account=9000 period=2026/12', '1539.99'],
  ['activity account=9000 period=2026/12:2027/01', '3546.99'],
  ['activity account=3021 period=2027', '-2037.00'],
  ['balance account=* period=PY', '0.00'],
  ['balance account=1110:1190', '700.00'],
  ['balance account=61??,-6110,-6190 period=PY', '2500.00'],
  ['balance account=9000 period=PY fund=44', '200.02'],
  ['balance account=9000 period=PY pca=10* object=201', '140.00'],
  ['balance account=9000 period=PY pca=-10100', '240.02'],
  ['balance account=9000 year=26', '2000.00'],
  // Fields that balances are not kept by.
  ['balance account=9000 period=PY vendor=2', '240.02'],
  ['balance account=9000 period=PY vendor=0000000001-00', '1600.00'],
  ['balance account=9000 period=PY vendor=-1 fund=0001', '40.00'],
  ['balance account=9000 period=PY invoice=1', '100.01'],
  ['balance account=9000 period=PY check=77', '100.01'],
  ['activity account=9000 period=2026:2027 ref_doc=PO1 tc=232', '3500.00'],
  // The period's own funding year, unless one is given.
  ['budget appropriation=1', '20000.00'],
  ['spent appropriation=001', '37.00'],
  ['encumbered appropriation=001', '65.00'],
  ['available appropriation=001', '19898.00'],
  ['available appropriation=001 period=PY', '5860.00'],
  ['available appropriation=001 year=2026', '6360.00'],
  ['budget appropriation=* period=PY', '15000.00'],
  ['budget appropriation=001 year=2026:2027', '30000.00'],
  // A liquidation goes by the order's coding, and its payment by its own.
  ['encumbered appropriation=001 period=PY object=201', '2500.00'],
  ['spent appropriation=001 period=PY object=382', '1500.00'],
  ['available appropriation=001 pending=yes', '18998.00'],
  ['balance account=9000 vendor=2 pending=true', '900.00'],
  ['balance account=9000 period=PM pending=yes', '2007.00'],
  // Claims that are not yet paid cannot be spent again.
  ['cash fund=0001', '-2977.00'],
  ['cash fund=0044', '-200.02'],
  ['project project=CLEAN1 what=spent', '40.00'],
  ['project project=CLEAN1-00', '-40.00'],
  ['project project=CLEAN1 what=spent period=2026/11', '0.00'],
  ['document doc=po1', '0.00'],
  ['document doc=PO1 what=payments', '3500.00'],
  ['document doc=PO1 what=liquidations', '4000.00'],
  ['document doc=PO2', '65.00'],
  ['document doc=PO2-01', '5.00'],
];

onBothDatabases('Figures', (database) => {
  let books;
  const answers = async (texts, position?) =>
    (await books.read((context) => answerFigures(context, texts.map(queryOf), position))).figures.map(shown);
  beforeAll(async () => (books = await twoYears(database)));

  test.each(FIGURES)('%s is %s, and so are its lines', async (text, expected) => {
    const { figure, lines } = await books.read((context) => linesBehind(context, queryOf(text)));
    expect([shown(figure), total(lines)]).toEqual([expected, expected]);
  });

  test('one request gives the same figures', async () => {
    expect(await answers(FIGURES.map(([text]) => text))).toEqual(FIGURES.map(([, expected]) => expected));
  });

  test.each([
    ['balance account=9001', /^#N\/A Account 9001 is not in the table\. Did you mean 9000/],
    ['balance account=9000,7777', /^#N\/A Account 7777/],
    ['balance account=77??', /^#N\/A No account matches 77\?\?/],
    ['balance account=', /^#VALUE! The account is blank/],
    ['balance account=9000 fund=', /^#VALUE! The fund is blank/],
    ['balance account=9000 vendor=3', /^#N\/A Vendor 0000000003/],
    ['balance account=9000:1110', /^#VALUE! "9000:1110" is not a code/],
    ['balance account=9000 fnud=0001', /^#VALUE! .*Did you mean fund/],
    ['balance account=9000 period=2026/15', /^#VALUE! "2026\/15" is not a period/],
    ['balance account=9000 year=next', /^#VALUE! "next" is not a funding year/],
    ['balance account=9000 pending=maybe', /^#VALUE! pending takes yes or no/],
    ['available appropriation=044', /^#N\/A Appropriation 044 is not in the table for 2027/],
    ['available appropriation=04?', /^#N\/A No appropriation of 2027/],
    ['project project=CLEAN1 what=colour', /^#VALUE! "colour" is not a project’s figure/],
    ['document doc=PO9', /^#N\/A Document PO9 is not/],
  ])('%s is an error, and not zero', async (text, message) => {
    expect(await answers([text])).toEqual([expect.stringMatching(message)]);
  });

  test('an earlier position gives the ledger and the documents as they stood', async () => {
    const texts = [
      'balance account=3021',
      'balance account=3021 vendor=1',
      'document doc=PO1',
      'document doc=PO1 what=status',
      'document doc=PO2',
    ];
    const missing = expect.stringMatching(/^#N\/A/);
    expect(await answers(texts, 9)).toEqual(['-1840.02', '-1600.00', '2500.00', 'open', missing]);
    expect(await answers(texts, 12)).toEqual(['-3847.02', '-3607.00', '0.00', 'closed', missing]);
    expect(await answers(['balance account=9000 pending=yes'], 12)).toEqual([missing]);
    expect(total((await books.read((context) => linesBehind(context, queryOf(texts[2]), 9))).lines)).toBe(
      '2500.00',
    );
    await expect(answers(texts, 16)).rejects.toThrow('no position 16');
  });

  test('a document’s history runs to its balance', async () => {
    const { documents, lines } = await books.read((context) => documentHistory(context, 'po1'));
    expect(documents).toMatchObject([{ doc: 'PO1-00', status: 'closed', pca: '10100' }]);
    expect(lines.map(({ fields, amount, change, balance }) => [fields.tc, amount, change, balance])).toEqual([
      ['211', '4000.00', '4000.00', '4000.00'],
      ['232', '1500.00', '-1500.00', '2500.00'],
      ['232', '2000.00', '-2500.00', '0.00'],
    ]);
    await expect(books.read((context) => documentHistory(context, 'PO9'))).rejects.toThrow('PO9');
  });

  test.each([
    [{ search: 'po' }, ['PO2-00', 'PO2-01', 'PO1-00']],
    [{}, ['PO2-00', 'PO2-01', 'PO1-00']],
    [{ status: 'open' }, ['PO2-00', 'PO2-01']],
    [{ search: 'valley paper' }, ['PO1-00']],
    [{ search: '%' }, ['PO1-00']],
    [{ search: 'P_1' }, []],
  ])('searching documents with %j', async (query, expected) => {
    const { documents } = await books.read((context) => searchDocuments(context, query));
    expect(documents.map(({ doc }) => doc)).toEqual(expected);
  });

  test('a large posting is counted, can be left out again, and comes in pages', async () => {
    await books.post(Array.from({ length: 5001 }, () => claim('0.01', { year: '2027' })));
    const query = queryOf('activity account=9000');
    expect([await answers(['activity account=9000']), await answers(['activity account=9000'], 15)]).toEqual([
      ['80.01'],
      ['30.00'],
    ]);
    const first = await books.read((context) => linesBehind(context, query));
    await books.post([claim('1', { year: '2027' })]);
    const second = await books.read((context) => linesBehind(context, query, first.position, first.next));
    expect([first.lines.length, second.lines.length, second.figure]).toEqual([5000, 2, { value: '80.01' }]);
    expect(total([...first.lines, ...second.lines])).toBe('80.01');
  });
});

test('an Oregon appropriation runs through both years of its biennium', async () => {
  const books = await openBooks({ book: 'oregon', today: '2026-03-10' });
  const payment = (doc, amount) => ({
    tc: '222',
    doc,
    pca: '10100',
    object: '4200',
    vendor: '1',
    invoice: doc,
    due_date: '2026-12-31',
    amount,
  });
  await books.post([{ tc: '012', doc: 'AP1', pca: '10100', amount: '1000' }]);
  await books.post([payment('VP1', '100')]);
  books.clock.date = '2026-09-10';
  await books.post([payment('VP2', '20')]);
  expect(await books.figure('available', { appropriation: '80100' })).toBe('880.00');
  expect(await books.figure('available', { appropriation: '80100', period: 'PY' })).toBe('900.00');
  expect(await books.figure('balance', { account: '3501' })).toBe('20.00');
  expect(await books.figure('balance', { account: '1211' })).toBe('-120.00');
});
