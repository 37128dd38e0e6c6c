import { correctBatch } from '../../../server/batches/correct';
import { releaseBatch } from '../../../server/batches/release';
import { runCycle } from '../../../server/cycle/cycle';
import { addOrganization } from '../../../server/organizations/add-organization';
import { saveRequest } from '../../../server/reports/saved-requests';
import { batchApi } from '../../../src/api/batches';
import { openBooks, ORG, user } from '../../support/books';
import { onBothDatabases } from '../../support/databases';
import { serve } from '../../support/server';
import { picked, rows, run, totals } from './reading';
import { lineOf } from './worked-books';

const cycle = (books, org = ORG) => runCycle(books.site, { org, user: 'test' });

onBothDatabases('The cycle’s control reports', (database) => {
  describe('on a night with a failing document', () => {
    let books, batch;
    const claim = (amount, doc) => lineOf('california', 'claim', amount, { doc, project: undefined });
    const first = (id, names, more = {}) => rows(books, id, { run: '1', ...more }, names);

    beforeAll(async () => {
      books = await openBooks({ database });
      const budget = () =>
        books.submit(
          [lineOf('california', 'budget', '100')],
          {},
          { writeKey: { key: 'the-budget', fingerprint: 'same' } },
        );
      await budget();
      await budget();
      ({ batch } = await books.post(
        [claim('60', 'A'), claim('10', 'B-00'), claim('40', 'B-01'), claim('30', 'C')],
        { edit_mode: '1' },
      ));
      await books.write((context) =>
        saveRequest(context, { name: 'Proofs', request: { id: 'DAFR2301' }, schedule: 'daily' }),
      );
      await books.load({
        vendor: [
          {
            code: 'AAAAAAAAAA-90',
            type: '3',
            name: 'Accounting',
            address1: '1 Main St',
            city: 'Davis',
            state: 'CA',
            zip: '95616',
          },
        ],
      });
      await cycle(books);

      books.clock.date = '2026-12-22';
      await books.load({ fund: [{ code: '0044', title: 'Vehicle Account' }] });
      await books.write((context) => correctBatch(context, batch, { field: 'object', value: '382' }));
      await books.as(user('clerk', 'prepare')).submit([lineOf('california', 'earn', '1')]);
      await books.post([lineOf('california', 'raise', '40')]);
      await books.write((context) => releaseBatch(context, batch));
      await cycle(books);
    });

    test('errors are kept as they stood, although the lines were corrected and posted since', async () => {
      expect(await first('DAFR2151', 'transaction object code amount')).toEqual([
        `${batch}-00002 201 _ 10.00`,
        `${batch}-00003 201 F01 40.00`,
      ]);
      expect(await rows(books, 'DAFR2151', {}, 'code')).toEqual([]);
    });

    test('the batch summary accounts for every line', async () => {
      const parts = ['taken', 'posted', 'error', 'variance']
        .map((part) => `${part}_count ${part}_amount`)
        .join(' ');
      expect(await first('DAFR2201', `status ${parts}`)).toEqual([
        'suspended 4 140.00 2 90.00 2 50.00 0 0.00',
      ]);
      expect(await rows(books, '2201', { run: '2026-12-22' }, parts)).toEqual([
        '2 50.00 2 50.00 0 0.00 0 0.00',
      ]);
    });

    test('posted detail has what the run posted, and daily history has the day’s postings too', async () => {
      expect(await first('DAFR2251', 'amount')).toEqual(['60.00', '30.00']);
      expect(await first('DAFR2261', 'amount')).toEqual(['100.00', '60.00', '30.00']);
      expect(await rows(books, 'DAFR2261', { show: 'counts' }, 'org run records amount')).toEqual([
        '9990 2 3 90.00',
      ]);
    });

    test('the logs have what was done since the run before', async () => {
      expect(await first('DAFR2062', 'lines amount')).toEqual(['1 100.00']);
      expect(await first('DAFR2091', 'field')).toEqual([]);
      expect(await rows(books, 'DAFR2091', {}, 'batch field before after lines')).toEqual([
        `${batch} object 201 382 2`,
      ]);
      expect(await first('DAFR3711', 'edit_mode lines amount')).toEqual(['2 1 100.00', '1 4 140.00']);
      expect(await rows(books, 'DAFR3711', {}, 'origin amount')).toEqual(['API 1.00', 'Command line 40.00']);
      expect(await rows(books, 'DAFR9900', {}, 'table key action before after')).toEqual([
        'Funds 0044 Changed title: Motor Vehicle Account title: Vehicle Account',
      ]);
    });

    test('the proofs say yes, in the run’s own kept copy too, and no once its record is wrong', async () => {
      const allYes = Array(5).fill('Yes');
      expect(await first('DAFR2301', 'proved')).toEqual(allYes);
      expect(picked(await run(books, '', {}, { kept: 1 }), 'proved')).toEqual(allYes);
      await books.write(({ store }) =>
        store.db.updateTable('cycle_batch').set({ posted_amount: 8999n }).where('run', '=', 1).execute(),
      );
      expect(await first('DAFR2301', 'proved')).toEqual(['Yes', 'No', 'No', 'Yes', 'Yes']);
      expect(await first('DAFR2201', 'variance_amount')).toEqual(['0.01']);
    });

    test('what the cycle keeps is addressed to the organization’s report address', async () => {
      expect((await run(books, '', {}, { kept: 1 })).heading).toContainEqual([
        'Deliver to',
        'Accounting, 1 Main St, Davis, CA, 95616',
      ]);
    });

    test('the central copy has the organizations that the reader may view', async () => {
      await books.write(({ site, store }) => addOrganization(site, store, '3900', 'Water Board'));
      await cycle(books, '3900');
      const central = { copy: 'central', show: 'counts' };
      expect(await rows(books, 'DAFR2251', central, 'org records')).toEqual(['3900 0', '9990 2']);
      expect(await rows(books.as(user('clerk', 'view')), 'DAFR2251', central, 'org')).toEqual(['9990']);
      expect(totals(await run(books, 'DAFR2251', { copy: 'central' }))).toContain(
        'Total organization 9990: 50.00',
      );
    });
  });

  test('rows that are submitted again are listed, though their batch is refused', async () => {
    const books = await openBooks({ database });
    const api = await (await serve(books.site)).signedIn('clerk', ['prepare']);
    const submit = (key, ...rowIds) => {
      const fields = lineOf('california', 'earn', '5', { year: books.year });
      const lines = rowIds.map((rowId, at) => ({ row: at + 2, rowId, fields }));
      return api.call(batchApi.submit, { body: { header: {}, lines }, key });
    };
    const { batch } = await submit('the-first', 'row-1', 'row-2');
    await expect(submit('the-second', 'row-1', 'row-2', 'row-3', 'row-3')).rejects.toMatchObject({
      status: 422,
    });
    await cycle(books);
    expect(await rows(books, 'DAFR2062', {}, 'batch user lines amount')).toEqual([
      '_ clerk 1 5.00',
      `${batch} clerk 2 10.00`,
    ]);
    expect(await rows(books, 'DAFR3711', {}, 'origin lines')).toEqual(['Sheet, or API with row IDs 2']);
  });

  test('in Oregon, generated payments, accrual reversals and recurring entries each have their report', async () => {
    const books = await openBooks({ database, book: 'oregon' });
    const rent = { tc: '190', doc: 'CR9', fund: '1000', object: '0407', amount: '7' };
    await books.load({
      recurring: [
        {
          code: 'RENT',
          title: 'Rent',
          type: 'scheduled',
          schedule: '01',
          run: 'generate',
          start_date: '2027-01-01',
          ...rent,
        },
      ],
    });
    await books.post([lineOf('oregon', 'budget', '1000')]);
    const { batch } = await books.post([lineOf('oregon', 'claim', '250', { project: undefined })]);
    await books.post([
      { tc: '436', doc: 'JV000001', account: '0503', fund: '1000', object: '0407', amount: '900' },
    ]);
    books.clock.date = '2027-01-01';
    await cycle(books);
    expect(await rows(books, 'DAFR3291', {}, 'input_transaction input_tc tc amount')).toEqual([
      `${batch}-00001 222 380 250.00`,
    ]);
    expect(await rows(books, 'DAFR3301', {}, 'input_tc input_posted_on tc posted_on amount')).toEqual([
      '436 2026-12-21 981 2027-01-01 900.00',
    ]);
    expect(await rows(books, 'DAFR4201', {}, 'tc amount')).toEqual(['190 7.00']);
    expect(await rows(books, 'DAFR2301', {}, 'proved')).toEqual(Array(5).fill('Yes'));
    expect(await rows(books, 'U01', { show: 'vendors' }, 'charged paid')).toEqual(['0.00 250.00']);
  });
});
