import { reverseBatch } from '../../../server/batches/reverse';
import { claimDesk, fileSchedule, paySchedule } from '../../../server/paying/claims/claim-schedules';
import { openBooks } from '../../support/books';
import { commandLine } from '../../support/command-line';
import { onBothDatabases } from '../../support/databases';
import { rows } from '../reports/reading';
import { ADDRESS, balances, fileOf, refusedWith, register } from './support';

const claim = (amount, more = {}) => ({
  tc: '231',
  pca: '10100',
  object: '201',
  vendor: '1',
  amount,
  ...more,
});

async function budgeted(database) {
  const books = await openBooks({ database });
  await books.post([{ tc: '010', appropriation: '001', amount: '100000' }]);
  return books;
}

onBothDatabases('A claim schedule', (database) => {
  test('moves its claims from 3021 to 3020 to the treasury’s cash, once', async () => {
    const books = await budgeted(database);
    const fundsheet = commandLine(books.location);
    const named = await books.post([claim('100'), claim('-20'), claim('40', { vendor: '2' }), claim('999')], {
      claim_schedule: '1234',
    });
    await books.write((context) => reverseBatch(context, named.batch, { lines: [4] }));
    const [added, left] = [await books.post([claim('5')]), await books.post([claim('7')])];
    expect((await fundsheet('claims', 'file', '1234', '--batch', added.batch, '--json')).json).toMatchObject({
      schedule: '0001234',
      claims: 4,
      amount: '125.00',
    });
    expect(await balances(books, '3021 3020 1140')).toBe('-7.00 -125.00 0.00');
    expect(await refusedWith(books, (context) => fileSchedule(context, '1234', [left.batch]))).toBe('P12');
    expect(await refusedWith(books, (context) => fileSchedule(context, '1235', [added.batch]))).toBe('P12');
    expect(await refusedWith(books, (context) => reverseBatch(context, added.batch))).toBe('Q03');
    expect(
      (await fileOf(books, { file: 'schedule', schedule: '1234' }))
        .toString('latin1')
        .match(/\/Type \/Page\n/g),
    ).toHaveLength(3);

    const paying = [1, 2].map(() => refusedWith(books, (context) => paySchedule(context, '1234')));
    expect((await Promise.all(paying)).sort()).toEqual(['P12', 'not refused']);
    expect(await balances(books, '3021 3020 1140')).toBe('-7.00 0.00 -125.00');
    expect(await register(books)).toEqual(['0001234-0001 paid 85.00', '0001234-0002 paid 40.00']);
    expect(await books.read(claimDesk)).toMatchObject({
      schedules: [{ status: 'paid', amount: '125.00' }],
      unscheduled: [{ batch: left.batch }],
    });
    expect(await books.damage()).toEqual([]);
  });
});

test('a replenishment clears the advance and repays the revolving fund, and cannot be claimed twice', async () => {
  const books = await budgeted('sqlite');
  await books.post([{ tc: '421', fund: '0001', vendor: '1', doc: 'ADV00001', amount: '300' }]);
  for (const claim_schedule of ['1', '2'])
    await books.post([claim('300', { tc: '234', ref_doc: 'ADV00001' })], { claim_schedule });
  await books.write((context) => fileSchedule(context, '1'));
  expect(await refusedWith(books, (context) => fileSchedule(context, '2'))).toBe('F08');
  await books.write((context) => paySchedule(context, '1'));
  expect(await balances(books, '1710 1135 1130 1140')).toBe('0.00 0.00 0.00 -300.00');
});

test('7% is withheld from a nonresident once the year’s payments pass 1,500', async () => {
  const books = await budgeted('sqlite');
  await books.load({
    vendor: [{ code: '9', name: 'Pat Rivers', type: 'I', tin: '123456789', resident: 'no', ...ADDRESS }],
    tax_object: [{ code: '382' }],
  });
  for (const [claim_schedule, amount] of [
    ['1', '1500'],
    ['2', '1000'],
  ]) {
    await books.post([claim(amount, { vendor: '9', object: '382' }), claim('10', { vendor: '9' })], {
      claim_schedule,
    });
    await books.write((context) => fileSchedule(context, claim_schedule));
    await books.write((context) => paySchedule(context, claim_schedule));
  }
  expect(await register(books)).toEqual(['0000001-0001 paid 1510.00', '0000002-0001 paid 940.00']);
  expect(await balances(books, '3216 1140')).toBe('-70.00 -2450.00');
  expect(await rows(books, 'REPORTABLE', {}, 'object amount state')).toEqual(['382 2500.00 70.00']);
});
