import { openBooks, places } from '../../support/books';
import { onBothDatabases } from '../../support/databases';

const budget = (amount) => ({ tc: '010', appropriation: '001', amount });
const order = (amount, doc = 'PO1') => ({ tc: '211', doc, pca: '10100', object: '201', vendor: '1', amount });
const payment = (amount, more = {}) => ({ tc: '232', ref_doc: 'PO1', amount, ...more });
const claim = (amount) => ({ tc: '231', pca: '10100', object: '201', vendor: '1', amount });

const figures = async (books, measure, named, list) =>
  Object.fromEntries(
    await Promise.all(
      list.map(async (what) => [
        what,
        await (measure ? books.figure(measure, { ...named, what }) : books.figure(what, named)),
      ]),
    ),
  );
const position = (books) =>
  figures(books, undefined, { appropriation: '001' }, ['spent', 'encumbered', 'available']);
const document = (books, ...list) => figures(books, 'document', { doc: 'PO1' }, list);

onBothDatabases('Encumbrances and the appropriation', (database) => {
  test('an order is paid in part, then finally, and then takes no more', async () => {
    const books = await openBooks({ database });
    await books.post([budget('10000'), order('4000')]);
    expect(await position(books)).toEqual({ spent: '0.00', encumbered: '4000.00', available: '6000.00' });
    await books.post([payment('1500')]);
    expect(await position(books)).toEqual({ spent: '1500.00', encumbered: '2500.00', available: '6000.00' });
    await books.post([payment('2000', { modifier: 'F' })]);
    expect(await position(books)).toEqual({ spent: '3500.00', encumbered: '0.00', available: '6500.00' });
    expect(await document(books, 'status')).toEqual({ status: 'closed' });
    expect(places(await books.submit([payment('1')]))).toEqual(['2 ref_doc F07']);
    expect(await books.damage()).toEqual([]);
  });

  test('an overpayment liquidates only what was encumbered', async () => {
    const books = await openBooks({ database });
    await books.post([budget('10000'), order('1000'), payment('1200')]);
    expect(await document(books, 'liquidations', 'payments', 'balance')).toEqual({
      liquidations: '1000.00',
      payments: '1200.00',
      balance: '0.00',
    });
  });

  test('money that was encumbered and then paid counts once', async () => {
    const books = await openBooks({ database });
    await books.post([budget('20000'), order('11000'), payment('11000')]);
    expect((await books.submit([order('5000', 'PO2')])).status).toBe('posted');
  });

  test('money that is encumbered cannot be claimed', async () => {
    const books = await openBooks({ database });
    await books.post([budget('20000'), order('18000')]);
    expect(places(await books.submit([claim('5000')]))).toEqual(['2 amount F01']);
  });

  test('lines add up, and nothing of a refused batch posts', async () => {
    const books = await openBooks({ database });
    await books.post([budget('100')]);
    expect(places(await books.submit([claim('60'), claim('60')]))).toEqual(['3 amount F01']);
    expect(await position(books)).toMatchObject({ available: '100.00' });
  });

  test('of two users who spend the same money at the same moment, one succeeds', async () => {
    const books = await openBooks({ database });
    await books.post([budget('100')]);
    const results = await Promise.all([books.submit([claim('60')]), books.submit([claim('60')])]);
    expect(results.map((result) => result.status).sort()).toEqual(['posted', 'refused']);
    expect(await position(books)).toMatchObject({ available: '40.00' });
  });

  test.each([
    ['the TC that decreases it', { tc: '212', ref_doc: 'PO1', amount: '100' }],
    ['its own TC reversed', { ...order('100'), reverse: 'R' }],
    ['a reversed line that refers to it', { tc: '211', doc: 'PO2', ref_doc: 'PO1', amount: '-100' }],
  ])('an order of 200 is reduced by 100 with %s', async (_, reduction) => {
    const books = await openBooks({ database });
    await books.post([budget('1000'), order('200')]);
    await books.post([reduction]);
    expect(await document(books, 'original', 'adjustments', 'balance')).toEqual({
      original: '200.00',
      adjustments: '-100.00',
      balance: '100.00',
    });
    expect(await books.damage()).toEqual([]);
  });
});
