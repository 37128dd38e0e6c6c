import { migrate } from '../../../server/store/migrate';
import { openBooks } from '../../support/books';
import { onBothDatabases } from '../../support/databases';

onBothDatabases('The journal', (database) => {
  async function posted() {
    const books = await openBooks({ database });
    await books.post([{ tc: '010', appropriation: '001', amount: '1000' }]);
    await books.post(
      ['10', '20', '30'].map((amount, place) => ({
        tc: '211',
        doc: `PO${place}`,
        pca: '10100',
        object: '201',
        amount,
      })),
    );
    const run = (statement) => books.write(({ store }) => store.run(statement));
    const unguard = (table) =>
      run(
        database === 'sqlite'
          ? `drop trigger ${table}_no_update; drop trigger ${table}_no_delete`
          : `drop trigger ${table}_append_only on ${table}`,
      );
    return { ...books, run, unguard };
  }

  test('the database itself refuses to change it', async () => {
    const books = await posted();
    for (const statement of [
      'update journal_line set amount = 1',
      'delete from journal_line',
      'delete from posting',
      'update effect set sign = 1',
      "update coding set fund = '0044'",
    ]) {
      await expect(books.run(statement)).rejects.toMatchObject({
        message: expect.stringContaining('append-only'),
      });
    }
    expect(await books.damage()).toEqual([]);
  });

  test.each([
    [
      'a changed line',
      'journal_line',
      "update journal_line set description = 'x' where number = 3",
      'journal line 3 (20261221-01-002-00002) was changed.',
    ],
    [
      'a deleted line',
      'journal_line',
      'delete from journal_line where number = 3',
      'journal line 3 is missing.',
    ],
    [
      'a deleted last line',
      'journal_line',
      'delete from journal_line where number = 4',
      'journal line 4 is missing.',
    ],
    [
      'a changed account',
      'effect',
      "update effect set bucket = '1110' where bucket = '6190'",
      'journal line 1 (20261221-01-001-00001) was changed.',
    ],
    ['a changed coding', 'coding', "update coding set fund = '0044' where id = 1", 'coding 1 was changed.'],
    [
      'a changed poster',
      'posting',
      `update posting set "user" = 'x' where first_line = 1`,
      'the posting of batch 20261221-01-001 (lines 1 to 1) does not match its hash.',
    ],
    [
      'a changed balance',
      '',
      "update control_total set amount = 1 where bucket = '18' and holder like 'AP%'",
      'the control total AP 2026 001 18: stored as 0.01, and the journal gives 60.00.',
    ],
    [
      'a changed document',
      '',
      "update document set original = 1 where doc = 'PO1-00'",
      'the original of document PO1-00: stored as 0.01, and the journal gives 20.00.',
    ],
  ])('verify names %s', async (_, table, statement, named) => {
    const books = await posted();
    if (table) await books.unguard(table);
    await books.run(statement);
    expect(await books.damage()).toContain(`Organization 9990: ${named}`);
  });

  test('books from a newer program are refused', async () => {
    const books = await posted();
    await books.run("insert into migration values (99, 'later')");
    await expect(migrate(books.site.database)).rejects.toThrow('upgraded by a newer Fundsheet');
  });
});
