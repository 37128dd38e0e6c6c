import { correctBatch } from '../../../server/batches/correct';
import { deleteBatch } from '../../../server/batches/delete';
import { releaseBatch } from '../../../server/batches/release';
import { reverseBatch } from '../../../server/batches/reverse';
import { showBatch } from '../../../server/batches/show';
import { runCycle } from '../../../server/cycle/cycle';
import { addOrganization } from '../../../server/organizations/add-organization';
import { OPERATOR } from '../../../server/site';
import { openBooks, ORG, places, user } from '../../support/books';
import { onBothDatabases } from '../../support/databases';
import { SMALL_TABLES } from '../../support/small-tables';

const by = (who, service, ...rest) => who.write((context) => service(context, ...rest));

onBothDatabases('Reversal', (database) => {
  const budget = { tc: '010', appropriation: '001', amount: '10000' };
  const order = { tc: '211', doc: 'PO1', pca: '10100', object: '201', vendor: '1', amount: '4000' };
  const finalPayment = { tc: '232', ref_doc: 'PO1', modifier: 'F', amount: '1500' };

  test('of a final payment restores the whole encumbrance and reopens it, once however it is raced', async () => {
    const books = await openBooks({ database });
    await books.post([budget, order]);
    const { batch } = await books.post([finalPayment]);
    const raced = await Promise.allSettled([1, 2, 3].map(() => by(books, reverseBatch, batch)));
    expect(raced.map((result) => result.status).sort()).toEqual(['fulfilled', 'rejected', 'rejected']);
    expect(await books.figure('spent', { appropriation: '001' })).toBe('0.00');
    expect(await books.figure('encumbered', { appropriation: '001' })).toBe('4000.00');
    expect(await books.figure('document', { doc: 'PO1', what: 'status' })).toBe('open');
    const { lines } = await books.read((context) => showBatch(context, batch));
    await expect(by(books, reverseBatch, lines[0].reversed_by)).rejects.toThrow('was generated');
    expect(await books.damage()).toEqual([]);
  });

  test('of a batch runs backwards, takes what is left, and waits for a second person', async () => {
    const books = await openBooks({ database });
    const clerk = books.as(user('clerk', 'prepare', 'release'));
    const claim = { tc: '231', pca: '10100', object: '201', vendor: '1', amount: '70' };
    const { batch } = await books.post([budget, order, finalPayment, claim]);
    expect(places(await by(books, reverseBatch, batch, { lines: [1] }))).toEqual(['2 amount F01']);
    await by(books, reverseBatch, batch, { lines: [4] });

    const first = await by(clerk, reverseBatch, batch);
    expect(first).toMatchObject({ status: 'held', awaiting_release: true, count: 3 });
    await expect(by(books, reverseBatch, batch, { lines: [3] })).rejects.toThrow(`${first.batch} (held)`);
    await expect(by(clerk, releaseBatch, first.batch)).rejects.toThrow('S04');
    for (const correction of [
      { field: 'pca', value: '10200' },
      { field: 'DELETE', lines: [1] },
      { field: 'edit_mode', value: '0' },
    ])
      await expect(by(clerk, correctBatch, first.batch, correction)).rejects.toThrow('Q03');
    await by(clerk, deleteBatch, first.batch);

    const second = await by(clerk, reverseBatch, batch);
    expect((await by(books.as(user('approver', 'release')), releaseBatch, second.batch)).status).toBe(
      'posted',
    );
    for (const account of ['6110', '6150', '9000', '3021'])
      expect(await books.figure('balance', { account })).toBe('0.00');
    expect(await books.damage()).toEqual([]);
  });

  test('of a line takes the line generated with it, and undoes what was posted though the TC has changed', async () => {
    const books = await openBooks({ database });
    await books.load({ tc: [{ code: '101', generate_tc: '170' }] });
    const { batch } = await books.post([{ tc: '101', fund: '0001', source: '125600', amount: '75' }]);
    expect(await books.figure('balance', { account: '1140' })).toBe('75.00');
    await books.load({ tc: [{ code: '101', credit1: '8100' }] });
    await by(books, reverseBatch, batch, { lines: [1] });
    for (const account of ['1110', '1140', '8000', '8100'])
      expect(await books.figure('balance', { account })).toBe('0.00');
  });

  describe('in Oregon', () => {
    let books;
    const side = (tc, pca, more = {}) => ({
      tc,
      pca,
      doc: 'BT',
      object: '3111',
      vendor: '1',
      amount: '3000',
      ...more,
    });
    const cash = (who, fund) => who.figure('balance', { account: '0070', fund });
    const budgets = ['10100', '20100'].map((pca) => ({ tc: '012', doc: 'AP', pca, amount: '50000' }));
    beforeAll(async () => {
      books = await openBooks({ database, book: 'oregon' });
      await books.post(budgets);
    });

    test('a transfer of 3,000 is a batch of 6,000 that balances in each fund, and is reversed on both sides', async () => {
      expect(places(await books.submit([side('415', '10100')]))).toEqual(['2 amount B05']);
      const { batch, amount } = await books.post([side('415', '10100'), side('416', '20100')]);
      expect([amount, await cash(books, '1000'), await cash(books, '3400')]).toEqual([
        '6000.00',
        '-3000.00',
        '3000.00',
      ]);
      for (const fund of ['1000', '3400'])
        expect(await books.figure('balance', { account: '0000:9999', fund })).toBe('0.00');
      expect((await by(books, reverseBatch, batch, { lines: [2] })).count).toBe(2);
      expect([await cash(books, '1000'), await cash(books, '3400')]).toEqual(['0.00', '0.00']);
    });

    test('a transfer to another organization is reversed in both, by a user with that right', async () => {
      await books.write(({ site, store }) => addOrganization(site, store, '1110', 'Parks'));
      const parks = books.as(OPERATOR, '1110');
      await parks.load(SMALL_TABLES.oregon);
      const { batch } = await books.post([side('415', '10100'), side('416', '20100', { org: '1110' })]);
      expect(await cash(parks, '3400')).toBe('3000.00');
      expect(places(await by(books.as(user('clerk', 'prepare')), reverseBatch, batch))).toEqual([
        '3 org S02',
      ]);
      await by(books, reverseBatch, batch, { lines: [1] });
      expect([await cash(books, '1000'), await cash(parks, '3400')]).toEqual(['0.00', '0.00']);
      expect([await books.damage(), await parks.damage()]).toEqual([[], []]);
    });

    test('a paid voucher is refused, and one that is being reversed is never paid', async () => {
      const voucher = (amount) => ({
        tc: '222',
        doc: 'VP',
        pca: '10100',
        object: '4200',
        vendor: '1',
        due_date: '2026-12-21',
        amount,
      });
      const [paid, unpaid] = [await books.post([voucher('10')]), await books.post([voucher('200')])];
      const held = await by(books.as(user('clerk', 'prepare')), reverseBatch, unpaid.batch);
      const cycle = () => runCycle(books.site, { org: ORG, user: 'test' });
      await cycle();
      await expect(by(books, reverseBatch, paid.batch)).rejects.toThrow('Line 1 has been paid out');
      await by(books, releaseBatch, held.batch);
      expect((await cycle()).batches).toEqual([]);
      expect([await cash(books, '1000'), await books.figure('balance', { account: '1211' })]).toEqual([
        '-10.00',
        '0.00',
      ]);
    });
  });
});
