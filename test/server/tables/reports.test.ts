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
