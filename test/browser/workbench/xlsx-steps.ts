import { readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { eventually } from '../../support/browser';
import { clickCell, newWorkbook, shared } from './grid';

const NOTE = '{"org":"9990","words":"é <&> €"}';
const TEXTS = ['0010', '=1+1', '1-2', 'TRUE', ' padded ', '_x0041_', 'two\nlines'];

describe('.xlsx files in the workbench', () => {
  let host, sheet, saved;
  const button = (name) => host.page.getByRole('button', { name, exact: true });
  const choose = (name, buffer) =>
    host.page
      .locator('#file-bar input[type=file]')
      .setInputFiles({ name, buffer, mimeType: 'application/octet-stream' });
  async function downloadedBy(name) {
    const [download] = await Promise.all([host.page.waitForEvent('download'), button(name).click()]);
    return readFileSync(await download.path());
  }
  async function expectTheFile(bytes) {
    const file = await new ExcelJS.Workbook().xlsx.load(bytes);
    const claims = file.getWorksheet('Claims');
    expect(claims.getRow(1).values.slice(1)).toEqual(TEXTS);
    expect(claims.getCell('A1')).toMatchObject({
      font: { bold: true, color: { argb: 'FFFFFFFF' } },
      fill: { fgColor: { argb: 'FF1F3A5F' } },
      border: { bottom: { style: 'thin' } },
    });
    expect(claims.getCell('B2')).toMatchObject({ value: 99999999999.99, numFmt: '#,##0.00' });
    expect(claims.getCell('C2').value).toEqual({ formula: 'FUND.BUDGET("001")', result: 10000 });
    expect(claims.getCell('D2').formula).toBe('_xlfn.CONCAT("CONCAT(",A1)');
    expect(claims.getCell('E2').value).toEqual(new Date('2026-12-21'));
    expect(claims.getCell('A9')).toMatchObject({
      numFmt: '@',
      dataValidation: { type: 'list', formulae: [expect.stringMatching(/^'Fund lists'!\$A\$1:\$A\$2$/)] },
    });
    expect(claims.getColumn(2).width).toBeCloseTo(18, 0);
    expect(claims.getColumn(7).hidden).toBe(true);
    expect(claims.getRow(3).hidden).toBe(true);
    expect(claims.views[0]).toMatchObject({ state: 'frozen', ySplit: 1 });
    expect(file.getWorksheet('Fund lists').state).toBe('hidden');
    return claims;
  }

  beforeAll(async () => {
    ({ host } = shared);
    await newWorkbook(host);
    sheet = await host.withWorkbook(
      async (workbook, [texts, note]) => {
        const area = (row, column, rows = 1, columns = 1) => ({ row, column, rows, columns });
        const lists = await workbook.addSheet('Fund lists', { hidden: true });
        await workbook.write(lists.id, [{ row: 0, column: 0, cells: [['0001'], ['0044']] }]);
        const { id } = await workbook.addSheet('Claims');
        const formulas = ['=FUND.BUDGET("001")', '=CONCAT("CONCAT(",A1)'].map((formula) => ({ formula }));
        const cells = [
          texts,
          [true, 99999999999.99, ...formulas, 46377],
          [0],
          [null, { formula: '=FUND.LIST("fund")' }],
        ];
        await workbook.write(id, [{ row: 0, column: 0, cells }]);
        await workbook.layOut(id, {
          formats: [
            { area: area(0, 0, 1, 7), bold: true, color: '#FFFFFF', fill: '#1F3A5F', border: 'bottom' },
            { area: area(1, 1), numberFormat: '#,##0.00', width: 18 },
            { area: area(1, 4), numberFormat: 'yyyy-mm-dd' },
            { area: area(0, 6), columnsHidden: true },
            { area: area(5, 0, 10), numberFormat: '@' },
          ],
          frozenRows: 1,
          dropDowns: [{ area: area(5, 0, 10), sourceSheet: lists.id, source: area(0, 0, 2) }],
        });
        for (const title of ['First', 'Second'])
          await workbook.chart(id, { name: 'funds', title, data: area(0, 0, 2, 2), at: area(8, 2, 10, 4) });
        await workbook.setSheetProperty(id, 'batch', note);
        return id;
      },
      [TEXTS, NOTE],
    );
    await host.hideRow('Claims', 3);
  });

  test('a saved file holds the values, formulas, formats and one picture of the chart', async () => {
    saved = await downloadedBy('Save .xlsx');
    expect((await expectTheFile(saved)).getImages()).toHaveLength(1);
  });

  test('a file that is no workbook is refused by name, and the sheets stay', async () => {
    await choose('claims.xlsx', Buffer.from('tc,amount\n231,5.00\n'));
    await host.page.getByText(/claims\.xlsx is not an \.xlsx workbook/).waitFor();
    await choose('cut short.xlsx', saved.subarray(0, saved.length / 2));
    await host.page.getByText(/cut short\.xlsx is not/).waitFor();
    expect(await host.sheetNames()).toEqual(['Sheet1', 'Claims']);
  });

  test('opening asks first, and brings everything back', async () => {
    const read = () => host.withWorkbook((workbook, id) => workbook.read(id, { formulas: true }), sheet);
    const before = await read();
    expect(before.cells[4].slice(1, 3)).toEqual(['0044', 'Motor Vehicle Account']);
    await host.addSheet('Unsaved');
    await choose('December.xlsx', saved);
    await button('Cancel').click();
    expect(await host.sheetNames()).toContain('Unsaved');

    await choose('December.xlsx', saved);
    const copy = await new ExcelJS.Workbook().xlsx.load(await downloadedBy('Save a copy, then replace'));
    expect(copy.worksheets.map(({ name }) => name)).toContain('Unsaved');
    await host.page.getByText(/left out: charts and pictures/).waitFor();
    expect(await host.sheetNames()).toEqual(['Sheet1', 'Claims']);
    await eventually(read, before);
    expect(await host.withWorkbook((workbook, id) => workbook.sheetProperty(id, 'batch'), sheet)).toBe(NOTE);
    await expectTheFile(await downloadedBy('Save .xlsx'));
  });

  test('a file from elsewhere opens as it reads there, and what is left out is named', async () => {
    const file = new ExcelJS.Workbook();
    file.properties.date1904 = true;
    const own = file.addWorksheet('Mine');
    own.getColumn('E').numFmt = '@';
    own.addRows([
      [{ richText: [{ text: 'Rich ' }, { text: 'text', font: { bold: true } }] }, new Date('2026-12-21')],
      [2, { formula: 'A2*Rate', shareType: 'shared', ref: 'B2:B3' }, { error: '#N/A' }],
      [3, { sharedFormula: 'B2' }, { formula: '_xldudf_FUND_BUDGET("001")', result: 1 }],
      ['Merged', null, 10],
    ]);
    own.mergeCells('A4:B4');
    own.getCell('C4').name = 'Rate';
    own.getCell('A1').note = 'A note';
    await choose('mine.xlsx', Buffer.from(await file.xlsx.writeBuffer()));
    await button('Replace without saving').click();
    await host.page.getByText(/left out: comments and notes/).waitFor();
    await clickCell(host, 'E1');
    await host.page.keyboard.type('007\n', { delay: 20 });
    await eventually(
      () => host.cells('Mine', 'A1:C4'),
      [
        ['Rich text', 44915, ''],
        [2, 20, '#N/A'],
        [3, 30, 10000],
        ['Merged', '', 10],
      ],
    );
    const { dateSystem } = await host.withWorkbook(async (workbook) =>
      workbook.read((await workbook.selection()).sheet),
    );
    expect(dateSystem).toBe(1904);
    await eventually(() => host.cells('Mine', 'E1'), [['007']]);
  });
});
