import { runReport } from '../../../server/reports/run-report';
import { openBooks } from '../../support/books';
import { commandLine, scratchFile } from '../../support/command-line';
import { onBothDatabases } from '../../support/databases';
import { ADDRESS, upkeep } from './support';

onBothDatabases('the table reports', (database) => {
  let books;
  /** The named columns of each row, with spaces between. */
  async function report(id, named, ...names) {
    const { columns, rows } = await books.read((context) => runReport(context, { id, arguments: named }));
    return rows.map((row) =>
      names
        .map((name) => row[columns.findIndex((column) => column.name === name)])
        .join(' ')
        .trim(),
    );
  }

  beforeAll(async () => {
    books = await openBooks({ database });
    const vendor = (code, name, tin, more = {}) => ({ code, name, tin, type: 'C', ...ADDRESS, ...more });
    await books.load({
      vendor: [
        vendor('3-00', 'The Acme Company', '11-1116789', { sort_sequence: 'Acme' }),
        vendor('4-00', 'Zenith', '111116789'),
        vendor('5-00', 'Same last digits', '222226789'),
        vendor('5-01', 'Same number', '222226789', { type: 'P' }),
      ],
    });
    await books.post([{ tc: '010', appropriation: '001', amount: '100' }]);
    await books.post([{ tc: '231', pca: '10100', object: '201', vendor: '4', amount: '10' }]);
  });

  test('X01 sorts by sort sequence or name, and X02 by number within the types asked for', async () => {
    expect(await report('X01', {}, 'name')).toEqual([
      'The Acme Company',
      'County Print Shop',
      'Same last digits',
      'Same number',
      'Valley Water District',
      'Zenith',
    ]);
    expect(await report('X02', { type: 'p, c', order: 'type' }, 'type', 'vendor', 'last_used')).toEqual([
      'C 0000000003-00',
      'C 0000000004-00 2026-12-21',
      'C 0000000005-00',
      'P 0000000005-01',
    ]);
  });

  test('X03 compares whole tax IDs, shows masks, and passes over the suffixes of one number', async () => {
    expect(await report('X03', {}, 'set', 'vendor', 'tin')).toEqual([
      '1 0000000003-00 *****6789',
      '1 0000000004-00 *****6789',
    ]);
  });

  test('the listing and the day’s activity', async () => {
    books.clock.date = '2026-12-22';
    await upkeep(books).change('pca', [{ year: '2026', code: '10200', title: 'Licenses', active: 'no' }]);
    expect(
      await report('TABLE-LISTING', { table: 'pca', search: '0001' }, 'code', 'title', 'changed'),
    ).toEqual(['10100 Monitoring 2026-12-21', '10200 Licenses 2026-12-22']);
    expect(await report('TABLE-ACTIVITY', {}, 'key', 'column', 'before', 'after')).toEqual([
      '2026 10200 Title Permits Licenses',
      '2026 10200 Active yes no',
    ]);
  });

  test('H12 sums what was spent with the vendors that have a business code', async () => {
    await books.load({
      vendor: [
        { code: '4', small_business: 'S' },
        { code: '3', minority_business: '2' },
        { code: '5', minority_business: '2' },
      ],
    });
    const claim = { tc: '231', pca: '10100', object: '201' };
    await books.post([
      { ...claim, vendor: '4', amount: '2.50' },
      { ...claim, vendor: '3', amount: '7' },
      { ...claim, vendor: '3', amount: '1', reverse: 'R' },
      { ...claim, vendor: '1', amount: '9' },
      { ...claim, tc: '211', doc: 'PO1', vendor: '5', amount: '20' },
    ]);
    const columns = ['minority_business', 'small_business', 'name', 'spent'];
    expect(await report('H12', {}, ...columns)).toEqual(['S Zenith 12.50', '2  The Acme Company 6.00']);
    expect(await report('H12', { period: 'PM' }, ...columns)).toEqual([]);
  });

  test('each project is reported at its own posting levels', async () => {
    const grant = { type: '3', start_date: '2026-07-01', end_date: '2027-06-30', control: 'none' };
    await books.load({
      object: [{ code: '201-01', title: 'Paper' }],
      source: [{ code: '125600-01', title: 'Air permits' }],
      project: [
        { code: 'COARSE', title: 'No levels' },
        { code: 'MIDDLE', title: 'By object', object_level: 'D', revenue_level: '1' },
        { code: 'FINE', title: 'Kern', object_level: '4', revenue_level: '2', subgrantee: 'kern', ...grant },
      ],
    });
    await books.post(
      ['COARSE', 'MIDDLE', 'FINE'].flatMap((project) => [
        { tc: '231', pca: '10100', object: '201-01', vendor: '1', project, amount: '3' },
        { tc: '101', fund: '0001', source: '125600-01', project, amount: '4' },
      ]),
    );
    const columns = ['project', 'fund', 'object', 'source', 'subgrantee', 'spent', 'received'];
    expect(
      (await report('PROJECT-FILE', {}, ...columns)).map((row) => row.replace(/ +/g, ' ')).sort(),
    ).toEqual([
      'COARSE-00 3.00 4.00',
      'FINE-00 0001 125600-01 KERN 0.00 4.00',
      'FINE-00 0001 201-01 KERN 3.00 0.00',
      'MIDDLE-00 125600 0.00 4.00',
      'MIDDLE-00 201 3.00 0.00',
    ]);
  });

  test('the upload report names each refused row, or what was stored', async () => {
    const load = (text) =>
      commandLine(books.location)('table', 'import', 'fund', scratchFile('funds.csv', `code,title\n${text}`));
    expect((await load('2,\n3,Third\n3,Again\n')).code).toBe(1);
    await load('2,Second\n');
    expect(await report('TABLE-UPLOAD', { upload: '1' }, 'row', 'key', 'result', 'code')).toEqual([
      '2 0002 Refused D07',
      '4 0003 Refused V04',
    ]);
    expect(await report('TABLE-UPLOAD', { table: 'fund' }, 'key', 'result', 'detail')).toEqual([
      '0002 Added Second',
    ]);
  });
});
