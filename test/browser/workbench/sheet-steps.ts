import { eventually, screenshot } from '../../support/browser';
import { WINDOWS } from '../hosts/workbench';
import { clickCell, shared } from './grid';

describe('Sheets in the workbench', () => {
  let server, host, sheet;
  const mark = (row) =>
    host.withWorkbook(
      (workbook, [id, row]) => workbook.mark(id, [{ row, column: 0, severity: 'fatal' }]),
      [sheet, row],
    );

  beforeAll(async () => {
    ({ host, server } = shared);
    sheet = await host.withWorkbook(async (workbook) => {
      const lists = await workbook.addSheet('Lists', { hidden: true });
      await workbook.write(lists.id, [{ row: 0, column: 0, cells: [['0001'], ['0044']] }]);
      const { id } = await workbook.addSheet('Codes');
      const area = { row: 0, column: 0, rows: 20, columns: 2 };
      await workbook.layOut(id, {
        formats: [
          { area, numberFormat: '@', forEntry: true },
          { area: { ...area, column: 3, columns: 1 }, numberFormat: '#,##0.00', forEntry: true },
        ],
        dropDowns: [{ area, sourceSheet: lists.id, source: { row: 0, column: 0, rows: 2, columns: 1 } }],
      });
      return id;
    });
  });

  test('codes are keyed straight through cells with drop-downs, zeros and all', async () => {
    await clickCell(host, 'A1');
    for (const code of ['0890', '0001']) {
      await host.page.keyboard.type(code, { delay: 20 });
      await host.page.keyboard.press('Tab');
    }
    await eventually(() => host.cells('Codes'), [['0890', '0001']]);
  });

  test('a list opens from its arrow, or with Alt+Down', async () => {
    await clickCell(host, 'A2');
    await host.page.getByRole('button', { name: 'Open the list' }).click();
    await host.page.getByText('0044', { exact: true }).click();
    await clickCell(host, 'B2');
    await host.page.keyboard.press('Alt+ArrowDown');
    await host.page.locator('input:focus').fill('44');
    await host.page.keyboard.press('Enter');
    await eventually(() => host.cells('Codes', 'A2:B2'), [['0044', '0044']]);
  });

  test('pasted codes keep their zeros', async () => {
    await host.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await host.page.evaluate(() => navigator.clipboard.writeText('0115\t1-2\n0002\t1e3'));
    await clickCell(host, 'A3');
    await host.page.keyboard.press('Control+v');
    await eventually(
      () => host.cells('Codes', 'A3:B4'),
      [
        ['0115', '1-2'],
        ['0002', '1e3'],
      ],
    );
  });

  test('what is pasted takes its cell’s number format, alone or in a block, and below the sheet’s last row', async () => {
    const last = await host.page.evaluate(() => window.workbench.grid.book.getActiveSheet().getMaxRows());
    const shown = (address) =>
      host.page.evaluate(
        (address) => window.workbench.grid.book.getActiveSheet().getRange(address).getDisplayValues(),
        address,
      );
    for (const [address, text, area, expected] of [
      ['A12', '1-2', 'A12', [['1-2']]],
      ['A13', '=1+1', 'A13', [['=1+1']]],
      ['D12', '1234.5\n$7', 'D12:D13', [['1,234.50'], ['7.00']]],
      [`B${last}`, '007\t\t5\n008\t\t6', `B${last + 1}:D${last + 1}`, [['008', '', '6.00']]],
    ]) {
      await host.page.evaluate((text) => navigator.clipboard.writeText(text), text);
      await host.select('Codes', address);
      await host.page.keyboard.press('Control+v');
      await eventually(() => shown(area), expected);
    }
    await host.withWorkbook(
      (workbook, [id, rows]) => workbook.clear(id, { row: 11, column: 0, rows, columns: 4 }),
      [sheet, last],
    );
    await host.withWorkbook((workbook, id) => workbook.select(id, { row: 0, column: 0 }), sheet);
  });

  test('a mark follows its cell through a sort and an inserted row, and leaves the cell’s look alone', async () => {
    const looks = () =>
      host.page.evaluate((id) => window.workbench.grid.sheet(id).getRange('A1:B5').getBackgrounds(), sheet);
    const before = await looks();
    await mark(0);
    expect(await looks()).toEqual(before);
    await host.sort('Codes', 'A1:B4', 0, 'ascending');
    expect((await host.cells('Codes', 'A1:A4')).flat()).toEqual(['0002', '0044', '0115', '0890']);
    expect(await host.marks('Codes')).toEqual(['A4']);
    await host.insert('Codes', 'row', 'A2');
    expect(await host.marks('Codes')).toEqual(['A5']);
  });

  test('a filtered sheet is read whole, and written on the right rows', async () => {
    const content = await host.withWorkbook(async (workbook, id) => {
      const filter = window.workbench.grid.sheet(id).getRange('A1:B5').createFilter();
      filter.setColumnFilterCriteria(0, { colId: 0, filters: { filters: ['0115'] } });
      await workbook.write(id, [{ row: 0, column: 2, cells: [[1], [2], [3], [4], [5]] }]);
      return workbook.read(id);
    }, sheet);
    expect(content.hiddenRows).toEqual([1, 2, 4]);
    expect(content.cells.map(([code, , number]) => `${code} ${number}`)).toEqual([
      '0002 1',
      ' 2',
      '0044 3',
      '0115 4',
      '0890 5',
    ]);
  });

  test('the toolbar sorts and filters, and the headings’ menu inserts a row', async () => {
    const { page } = host;
    await page.setViewportSize(WINDOWS.usual);
    await host.addSheet('Menus');
    await host.type('Menus', 'A1', [['3'], ['1'], ['2']]);
    const column = async () => (await host.cells('Menus')).flat();
    const tool = (command) =>
      page.locator(`#grid [data-u-command="${command}"]`).filter({ visible: true }).first();
    await host.select('Menus', 'A1:A3');
    await screenshot(page, 'workbench-toolbar');
    await tool('sheet.menu.sheets-sort').click();
    await page.getByText('Ascending', { exact: true }).click();
    await eventually(column, [1, 2, 3]);
    await tool('sheet.command.smart-toggle-filter').click();
    await page.waitForFunction(() => window.workbench.grid.book.getActiveSheet().getFilter());
    await page
      .locator('#grid canvas[id^="univer-sheet-main-canvas"]')
      .click({ button: 'right', position: { x: 20, y: 52 } });
    await screenshot(page, 'workbench-menu');
    await page
      .getByText(/rows? above/i)
      .first()
      .click({ position: { x: 5, y: 10 } });
    await eventually(column, [1, '', 2, 3]);
    await page.setViewportSize(WINDOWS.small);
  });

  test('the grid paints its cells and marks', async () => {
    const colors = () =>
      host.page.locator('#grid canvas[id^="univer-sheet-main-canvas"]').evaluate((canvas) => {
        const { buffer } = canvas.getContext('2d').getImageData(0, 0, 200, 200).data;
        return new Set(new Uint32Array(buffer)).size > 10;
      });
    await host.page.evaluate(() => (window.painting = true));
    await host.select('Codes', 'A1');
    await eventually(colors, true);
    await host.page.evaluate(() => (window.painting = false));
  });

  test('the grid follows the dark theme', async () => {
    for (const colorScheme of ['dark', 'light']) {
      await host.page.emulateMedia({ colorScheme });
      await eventually(
        () => host.page.evaluate(() => window.workbench.grid.api.isDarkMode()),
        colorScheme === 'dark',
      );
    }
  });

  test('undo never takes back what the pane wrote', async () => {
    await host.type('Codes', 'E1', [['typed']]);
    await host.withWorkbook(async (workbook, id) => {
      await workbook.write(id, [{ row: 0, column: 5, cells: [['Posted']] }]);
      await window.workbench.grid.api.undo();
    }, sheet);
    expect(await host.cells('Codes', 'E1:F1')).toEqual([['', 'Posted']]);
  });

  test('a reload brings back the sheets, their filter and their lists, on the same sheet, and no old figure', async () => {
    const read = () => host.withWorkbook((workbook, id) => workbook.read(id), sheet);
    const before = await read();
    await server.books.post([{ tc: '010', appropriation: '001', amount: '500' }]);
    await host.reload();
    expect(await read()).toEqual(before);
    await eventually(() => host.cells('Mine', 'C3'), [[10500]]);
    expect(await host.activeSheet()).toBe('Codes');
    await clickCell(host, 'A8');
    await host.page.getByRole('button', { name: 'Open the list' }).waitFor();
  });

  test('a second tab’s sheets are not written over', async () => {
    const other = await host.page.context().newPage();
    await other.goto(server.origin);
    await other.waitForFunction(() => window.workbench);
    await other.evaluate(() => window.workbench.workbook.addSheet('From the other tab'));
    await other.waitForFunction(() => window.workbench.kept.state() === 'kept');
    await other.close();
    await host.type('Codes', 'H1', [['late']]);
    await host.page.getByText(/open in another tab/).waitFor();
    const kept = await host.page.evaluate(async () => JSON.stringify(await window.workbench.kept.load()));
    expect([kept.includes('From the other tab'), kept.includes('"late"')]).toEqual([true, false]);
  });

  test('with storage blocked, the sheets work and the page says that they will not last', async () => {
    await host.page.addInitScript(() => {
      IDBFactory.prototype.open = () => {
        throw new DOMException('Denied', 'SecurityError');
      };
    });
    await host.reload();
    await host.page.getByText(/these sheets will not survive a reload/).waitFor();
    await host.type('Sheet1', 'A1', [['=2+3']]);
    expect(await host.cells('Sheet1')).toEqual([[5]]);
  });
});
