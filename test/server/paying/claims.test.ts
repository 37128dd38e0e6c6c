import { reverseBatch } from '../../../server/batches/reverse';
import { cancelPayment } from '../../../server/paying/cancel-payment';
import { claimDesk } from '../../../server/paying/claims/claim-desk';
import { fileSchedule, paySchedule, withdrawSchedule } from '../../../server/paying/claims/claim-schedules';
import { places } from '../../support/books';
import { commandLine } from '../../support/command-line';
import { onBothDatabases } from '../../support/databases';
import { pagesOf } from './pdf-text';
import { ADDRESS, balances, BOOKS, budgeted, fileOf, race, refusedWith, register } from './support';

onBothDatabases('A claim schedule', (database) => {
  test('is filed, cut, withdrawn and paid, and pays each claim once', async () => {
    const book = database === 'sqlite' ? 'california' : 'oregon';
    const books = await budgeted(book, database);
    const claim = (amount, more = {}) => ({ ...BOOKS[book].claim, amount, ...more });
    const claims = async (...words) => (await commandLine(books.location)('claims', ...words, '--json')).json;
    const reverse = (batch, lines?) => books.write((context) => reverseBatch(context, batch, { lines }));
    const named = await books.post([claim('100'), claim('-20'), claim('40', { vendor: '2' }), claim('999')], {
      claim_schedule: '1234',
    });
    await reverse(named.batch, [4]);
    const [added, left] = [await books.post([claim('5')]), await books.post([claim('7')])];
    expect(await claims('file', '1234', '--batch', added.batch)).toMatchObject({
      schedule: '0001234',
      claims: 4,
      amount: '125.00',
    });
    expect(await balances(books, 'claimed filed treasury')).toBe('-7.00 -125.00 0.00');
    expect(await refusedWith(books, (context) => fileSchedule(context, '1234', [left.batch]))).toBe('P12');
    expect(await refusedWith(books, (context) => fileSchedule(context, '1235', [added.batch]))).toBe('P12');
    expect(places(await reverse(added.batch))).toEqual(['2 Q03']);
    expect(pagesOf(await fileOf(books, { file: 'schedule', schedule: '1234' }))).toEqual([
      expect.stringContaining(
        '1.  Valley Water District|85.00|2.  County Print Shop|40.00|Total of the schedule|125.00',
      ),
      expect.stringContaining('Amount paid|85.00'),
      expect.stringContaining('Amount paid|40.00'),
    ]);

    await books.write((context) =>
      cancelPayment(context, '0001234-0002', { reason: 'Cut by the controller' }),
    );
    await claims('file', '1235', '--batch', named.batch, left.batch);
    expect(await claims('withdraw', '1235', '--reason', 'Returned')).toMatchObject({
      status: 'withdrawn',
      amount: '47.00',
    });
    expect(await refusedWith(books, (context) => paySchedule(context, '1235'))).toBe('P12');
    expect((await reverse(left.batch)).status).toBe('posted');

    const pay = (context) => paySchedule(context, '1234');
    expect(await race(books, pay, pay)).toEqual(['P12', 'not refused']);
    expect(await refusedWith(books, (context) => withdrawSchedule(context, '1234', 'Late'))).toBe('P12');
    expect(await balances(books, 'claimed filed treasury')).toBe('-40.00 0.00 -85.00');
    expect((await register(books)).slice(0, 2)).toEqual([
      '0001234-0001 paid 85.00',
      '0001234-0002 cancelled 40.00',
    ]);
    expect(await books.read(claimDesk)).toMatchObject({
      schedules: [{ status: 'withdrawn' }, { status: 'paid', amount: '85.00' }],
      unscheduled: [{ batch: named.batch, amount: '40.00' }],
    });
    expect(await books.damage()).toEqual([]);
  });
});

test.each([
  ['california', '1135 1130', '0.00 0.00'],
  ['oregon', '0604', '0.00'],
])(
  'in %s, a replenishment clears the advance and repays its cash, and cannot be claimed twice',
  async (book, accounts, figures) => {
    const books = await budgeted(book);
    await books.load({
      vendor: [
        {
          code: `AAAAAAAAAA-${book === 'oregon' ? '070' : '70'}`,
          name: 'AGENCY CHECKING ACCT NBR: 011',
          type: '3',
          ...ADDRESS,
        },
      ],
    });
    await books.post([{ ...BOOKS[book].manual, doc: 'ADV00001', check: '1', amount: '300' }]);
    for (const claim_schedule of ['1', '2', '3'])
      await books.post([{ ...BOOKS[book].replenishment, ref_doc: 'ADV00001', amount: '300' }], {
        claim_schedule,
      });
    await books.write((context) => fileSchedule(context, '1'));
    await books.write((context) => withdrawSchedule(context, '1', 'Unsigned'));
    expect(await balances(books, 'advances')).toBe('300.00');
    await books.write((context) => fileSchedule(context, '2'));
    expect(await refusedWith(books, (context) => fileSchedule(context, '3'))).toBe('F08');
    expect(pagesOf(await fileOf(books, { file: 'schedule', schedule: '2' }))[0]).toContain(
      'checking account 011',
    );
    await books.write((context) => paySchedule(context, '2'));
    expect(await balances(books, `advances treasury ${accounts}`)).toBe(`0.00 -300.00 ${figures}`);
    expect(await books.damage()).toEqual([]);
  },
);
