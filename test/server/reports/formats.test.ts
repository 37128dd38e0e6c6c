import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { readSheetFile } from '../../../server/files/read-file';
import { reportsStep } from '../../../server/reports/cycle-step';
import { reportApi, savedReportApi } from '../../../src/api/reports';
import { openBooks } from '../../support/books';
import { commandLine } from '../../support/command-line';
import { onBothDatabases, scratchFolder } from '../../support/databases';
import { serve } from '../../support/server';
import { picked } from './reading';
import { lineOf, workedBooks } from './worked-books';

const withPdfText = spawnSync('pdftotext', ['-v']).status === 0 || process.env.CI ? test : test.skip;
const AWKWARD = ['=1+1', '-ACME', '00123', '1-2', '@SUM(A1)', 'a_x0041_b <&> "q"'];

describe('Report files', () => {
  let books, fundsheet;
  const file = async (name, ...words) => {
    const path = join(scratchFolder(), name);
    expect((await fundsheet('report', ...words, '--out', path)).code).toBe(0);
    return path;
  };
  const sheetOf = async (path) => (await new ExcelJS.Workbook().xlsx.readFile(path)).worksheets[0];
  const pdfText = (path) => execFileSync('pdftotext', ['-layout', path, '-']).toString();

  beforeAll(async () => {
    books = await workedBooks('california', 'sqlite');
    fundsheet = commandLine(books.location);
    await books.post(AWKWARD.map((description) => lineOf('california', 'earn', '7.77', { description })));
  });

  test('text stays text in CSV, JSON, plain text and xlsx', async () => {
    const asked = ['H00', 'amount=7.77'];
    const csv = await file('history.csv', ...asked);
    expect(readFileSync(csv, 'utf8')).toContain(",'=1+1,7.77\n");
    expect((await readSheetFile(csv)).cells.slice(1, 7).map((row) => row.at(-2))).toEqual(AWKWARD);
    expect(picked((await fundsheet('report', ...asked, '--json')).json, 'description')).toEqual(AWKWARD);
    const { stdout } = await fundsheet('report', ...asked);
    for (const text of AWKWARD) expect(stdout).toContain(` ${text} `);

    const sheet = await sheetOf(await file('history.xlsx', ...asked));
    const cells = AWKWARD.map((_, at) => sheet.getRow(9 + at).getCell(sheet.columnCount - 1));
    expect(cells.slice(0, 5).map(({ value }) => value)).toEqual(AWKWARD.slice(0, 5));
    expect(cells.map(({ numFmt, formula }) => [numFmt, formula])).toEqual(
      AWKWARD.map(() => ['@', undefined]),
    );
  });

  test('an xlsx has numbers, text codes, subtotal formulas, and a header that is frozen and repeats', async () => {
    const sheet = await sheetOf(await file('trial.xlsx', 'G01', 'account=1*'));
    const row = (number) => sheet.getRow(number).values.slice(1);
    expect(row(9)).toEqual([
      'Fund',
      'Account',
      'Title',
      'Opening balance',
      'Debits',
      'Credits',
      'Closing balance',
    ]);
    expect(row(10)).toEqual(['Fund 0001  General Fund']);
    expect(row(11)).toEqual(['0001', '1110', 'General Cash', 700, 96.62, 0, 796.62]);
    expect([16, 17].map((number) => row(number).at(-1))).toEqual([
      { formula: 'SUBTOTAL(9,G14:G15)', result: 800 },
      { formula: 'SUBTOTAL(9,G10:G16)', result: 1596.62 },
    ]);
    expect([sheet.views[0].ySplit, sheet.pageSetup.printTitlesRow]).toEqual([9, '1:9']);
    // A column is as wide as its longest cell needs: Receivable, Revenue.
    expect(sheet.getColumn(3).width).toBeGreaterThan(19);
    expect(sheet.getColumn(3).width).toBeLessThan(26);
  });

  withPdfText(
    'a PDF repeats its heading on each numbered page, and owns up to letters it lacks (needs pdftotext)',
    async () => {
      const descriptions = ['Nguyễn 林', 'a long description '.repeat(10).trim(), ...Array(80).fill('Fee')];
      await books.post(
        descriptions.map((description) => lineOf('california', 'earn', '7.77', { description })),
      );
      const pages = pdfText(await file('history.pdf', 'H00', 'amount=7.77'))
        .split('\f')
        .slice(0, -1);
      expect(pages.length).toBeGreaterThan(1);
      for (const [at, page] of pages.entries())
        for (const words of [
          '9990 Department of Air Quality',
          'Amount 7.77',
          'Transaction',
          `Page ${at + 1} of ${pages.length}`,
        ])
          expect(page).toContain(words);
      for (const text of [...AWKWARD, 'Nguyen ?']) expect(pages[0]).toContain(text);
      expect(pages.join('').match(/description/g)).toHaveLength(10);
      expect(pages.at(-1)).toMatch(
        /Total +683\.76\s+End of report\. 88 rows\. Some letters could not be printed/,
      );
    },
  );

  test('each report can be printed, even with nothing in it', async () => {
    const empty = commandLine((await openBooks()).location);
    const listed = (await fundsheet('report', 'list', '--json')).json;
    expect(listed.map(({ id }) => id)).toEqual(expect.arrayContaining(['G01', 'B04', 'D06', 'DAFR2151']));
    for (const [at, { id }] of listed
      .filter(({ family }) => /^(Ledger|Budget|Documents|Nightly cycle)$/.test(family))
      .entries()) {
      const format = ['pdf', 'xlsx', 'text'][at % 3];
      expect([id, (await fundsheet('report', id, '--format', format)).stderr]).toEqual([id, '']);
    }
    for (const format of ['pdf', 'xlsx', 'csv'])
      expect((await empty('report', 'G01', '--format', format)).code).toBe(0);
    expect((await empty('report', 'D06')).stdout).toContain('Nothing matches the request.');
    expect((await empty('report', 'G01', '--json')).json.rows).toEqual([]);
  });

  test.each([
    [['G10'], 'There is no report "G10". Did you mean G01?'],
    [['G01', 'fnud=0001'], 'G01 takes no "fnud". Did you mean fund?'],
    [['G01', 'fund=0002'], 'Fund 0002 is not in the table.'],
    [['G01', 'fund='], 'The fund is blank.'],
    [['G01', 'fund_level=7'], 'Use 0 (No fund), 1 (Fund), 2 (Fund detail).'],
    [['G01', '--period', '2026/15'], '"2026/15" is not a period.'],
    [['G01', 'position=99999'], 'there is no position 99999'],
    [['H00', 'amount=9:1'], 'not "9:1"'],
    [['DAFR2151', '--period', 'PM'], 'DAFR2151 takes no period.'],
    [['DAFR2151', 'run=3'], 'has no cycle run 3'],
  ])('%j is refused by name, and leaves no file', async (words, message) => {
    const path = join(scratchFolder(), 'report.csv');
    const { code, stdout, stderr } = await fundsheet('report', ...words, '--out', path);
    expect(stdout + stderr).toContain(message);
    expect([code > 0, existsSync(path)]).toEqual([true, false]);
  });
});

onBothDatabases('Links and saved requests', (database) => {
  let books, server, clerk, viewer;
  const earn = (amount) => books.post([lineOf('california', 'earn', amount)]);
  const request = { id: 'G01', arguments: { account: '8000', fund_level: '0' } };
  beforeAll(async () => {
    books = await openBooks({ database });
    server = await serve(books.site);
    [clerk, viewer] = [
      await server.signedIn('clerk', ['prepare']),
      await server.signedIn('viewer', ['view']),
    ];
    await earn('10');
  });

  test('a link gives the books as they were when it was made, until it expires or its maker loses the right', async () => {
    const linkBy = async (api) =>
      server.origin + (await api.call(reportApi.link, { body: { request, format: 'csv' } })).path;
    const [link, revoked] = [await linkBy(clerk), await linkBy(await server.signedIn('leaver', ['view']))];
    await earn('5');
    const answer = await fetch(link);
    expect(answer.headers.get('content-disposition')).toBe('attachment; filename="G01-9990-2026-06.csv"');
    expect(await answer.text()).toBe(
      'account,title,opening,debits,credits,closing\n8000,Revenue,0.00,0.00,10.00,-10.00\n',
    );

    await books.write(({ store }) => store.db.deleteFrom('user_role').where('user', '=', 'leaver').execute());
    expect((await fetch(revoked)).status).toBe(404);
    const { now } = books.clock;
    books.clock.now = () => new Date(Date.now() + 11 * 60_000);
    expect((await fetch(link)).status).toBe(404);
    books.clock.now = now;
  });

  test('a scheduled request runs once in its month, and its result is kept as it came out', async () => {
    const save = (api, name, schedule, asked = request) =>
      api.call(savedReportApi.save, { body: { name, request: asked, schedule } });
    await save(clerk, 'Revenue', 'monthly');
    await expect(save(viewer, 'Revenue', 'none')).rejects.toThrow('"Revenue" was saved by clerk.');
    await expect(save(viewer, 'Mine', 'daily')).rejects.toThrow('prepare role');
    await expect(save(clerk, 'Wrong', 'none', { id: 'G01', arguments: { fund: '9' } })).rejects.toThrow(
      'Fund 0009',
    );

    expect(await books.write(reportsStep)).toEqual(['Kept the report "Revenue", with 1 row.']);
    await earn('100');
    books.clock.date = '2026-12-31';
    expect(await books.write(reportsStep)).toEqual([]);
    books.clock.date = '2027-01-01';
    await books.write(reportsStep);
    await clerk.call(savedReportApi.remove, { body: { name: 'Revenue' } });

    const [{ results }] = await viewer.call(savedReportApi.list);
    expect(results.map(({ date }) => date)).toEqual(['2027-01-01', '2026-12-21']);
    const closing = async ({ kept }) =>
      picked(await viewer.call(reportApi.run, { body: { id: 'G01', kept } }), 'closing');
    expect(await Promise.all(results.map(closing))).toEqual([['-115.00'], ['-15.00']]);
    expect((await commandLine(books.location)('report', 'kept', '1', '--format', 'csv')).stdout).toContain(
      ',-15.00\n',
    );
  });
});
