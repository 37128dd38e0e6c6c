import { addingTo } from '../../../server/store/store';
import { openBooks } from '../../support/books';
import { onBothDatabases } from '../../support/databases';

const COLUMNS = ['org', 'holder', 'bucket', 'amount'];

onBothDatabases('A bulk insert', (database) => {
  test.each([1, 273])('of %i rows keeps each value, shared or not, and adds on conflict', async (count) => {
    const books = await openBooks({ database });
    const rows = Array.from({ length: count }, (_, place) => [
      'x',
      `h${String(place).padStart(3, '0')}`,
      place === count - 1 ? 'NULL' : '"a", {b}\\',
      9_007_199_254_740_993n,
    ]);
    const stored = await books.write(async ({ store }) => {
      for (let turn = 0; turn < 2; turn++)
        await store.insert(
          'control_total',
          COLUMNS,
          rows,
          addingTo('control_total', COLUMNS.slice(0, 3), ['amount']),
        );
      return store.db
        .selectFrom('control_total')
        .select(COLUMNS)
        .where('org', '=', 'x')
        .orderBy('holder')
        .execute();
    });
    expect(stored.map(Object.values)).toEqual(rows.map((row) => row.with(3, 18_014_398_509_481_986n)));
  });
});
