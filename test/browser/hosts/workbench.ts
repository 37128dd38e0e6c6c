// Drives the workbench's grid through Univer's own commands, as its menus and its cell editor do.
import { readFileSync } from 'node:fs';
import { cellAddress } from '../../../taskpane/workbook/address';
import { forgetEverything, newPage } from '../../support/browser';

/**
 * Without a GPU, painting the grid is a third of a test's cost. Univer still works out a few frames a second,
 * and they are painted while `window.painting` is set.
 */
function paintOnlyWhenAsked() {
  const canvas = CanvasRenderingContext2D.prototype;
  for (const name of ['clearRect', 'clip', 'drawImage', 'fill', 'fillRect', 'fillText', 'stroke']) {
    const paint = canvas[name];
    canvas[name] = function (...values) {
      if (window.painting) paint.apply(this, values);
    };
  }
  window.requestAnimationFrame = (draw) => setTimeout(() => draw(performance.now()), 250);
  window.cancelAnimationFrame = (frame) => clearTimeout(frame);
}

export const WINDOWS = { small: { width: 900, height: 560 }, usual: { width: 1440, height: 860 } };

/** `prepare` is given the page before the workbench loads. */
export async function openWorkbench(origin, { serviceWorkers = 'block', prepare = undefined } = {}) {
  const pictured = Boolean(process.env.FUNDSHEET_SCREENSHOTS);
  const page = await newPage(pictured ? WINDOWS.usual : WINDOWS.small, { serviceWorkers });
  if (!pictured) await page.addInitScript(paintOnlyWhenAsked);
  const opened = () => page.waitForFunction(() => window.workbench, null, { polling: 50 });
  await prepare?.(page);
  await page.goto(origin);
  await opened();

  /** Runs `work(sheet, argument, workbench)` in the page. */
  const onSheet = (name, work, argument = undefined) =>
    page.evaluate(`(async () => {
      const name = ${JSON.stringify(name)};
      const sheet = workbench.grid.book.getSheetByName(name);
      if (!sheet) throw new Error('There is no sheet named ' + name);
      return (${work})(sheet, ${JSON.stringify(argument)}, workbench);
    })()`);

  async function reload() {
    await page.waitForFunction(() => window.workbench.kept.state() !== 'keeping', null, { polling: 50 });
    page.once('dialog', (dialog) => dialog.accept().catch(() => undefined));
    await page.reload();
    await opened();
  }

  return {
    page,
    pane: page.locator('#pane'),
    sheetNames: () =>
      page.evaluate(() =>
        window.workbench.grid.book
          .getSheets()
          .filter((sheet) => !sheet.isSheetHidden())
          .map((sheet) => sheet.getSheetName()),
      ),
    activeSheet: () => page.evaluate(() => window.workbench.grid.book.getActiveSheet().getSheetName()),
    addSheet: (name) => page.evaluate((name) => void window.workbench.grid.book.insertSheet(name), name),
    type: (name, address, rows) =>
      onSheet(
        name,
        (sheet, { address, rows }) => {
          const { startRow, startColumn } = sheet.getRange(address).getRange();
          if (startRow + rows.length > sheet.getMaxRows()) sheet.setRowCount(startRow + rows.length);
          const width = Math.max(...rows.map((row) => row.length));
          const range = sheet.getRange(startRow, startColumn, rows.length, width);
          const ofColumn = (at) => sheet.getSheet().getColumnStyle(startColumn + at)?.n?.pattern;
          const formats = range.getNumberFormats().map((row) => row.map((own, at) => own || ofColumn(at)));
          const blank = { v: null, f: null, si: null, p: null };
          const typed = (text, format) => {
            if (text === undefined) return {};
            if (text === '') return blank;
            if (format === '@') return { ...blank, v: text, t: 1 };
            return text.startsWith("'") ? { ...blank, v: text.slice(1), t: 4 } : text;
          };
          range.setValues(formats.map((row, down) => row.map((format, at) => typed(rows[down][at], format))));
        },
        { address, rows },
      ),
    cells: (name, address = undefined) =>
      onSheet(
        name,
        async (sheet, address, { workbook }) => {
          const range = address && sheet.getRange(address);
          const area = range && {
            row: range.getRow(),
            column: range.getColumn(),
            rows: range.getHeight(),
            columns: range.getWidth(),
          };
          return (await workbook.read(sheet.getSheetId(), { area })).cells;
        },
        address,
      ),
    async marks(name) {
      // Only those that Univer would draw.
      const marks = await onSheet(name, (sheet, _, { marks }) =>
        marks
          .on(sheet.getSheetId())
          .filter(({ row, column }) => sheet.getSheet().getCell(row, column)?.customRender?.length),
      );
      return marks.sort((one, other) => one.row - other.row || one.column - other.column).map(cellAddress);
    },
    select: (name, address) =>
      onSheet(name, (sheet, address) => void sheet.activate().getRange(address).activate(), address),
    selected: () =>
      page.evaluate(() => {
        const sheet = window.workbench.grid.book.getActiveSheet();
        return `${sheet.getSheetName()}!${sheet.getActiveRange()?.getA1Notation() ?? 'A1'}`;
      }),
    sort: (name, address, column, order) =>
      onSheet(
        name,
        async (sheet, { address, column, order }, { grid }) => {
          const range = sheet.getRange(address).getRange();
          await grid.api.executeCommand('sheet.command.sort-range', {
            unitId: grid.book.getId(),
            subUnitId: sheet.getSheetId(),
            range,
            orderRules: [
              { colIndex: range.startColumn + column, type: order === 'ascending' ? 'asc' : 'desc' },
            ],
            hasTitle: false,
          });
        },
        { address, column, order },
      ),
    insert: (name, what, address) =>
      onSheet(
        name,
        async (sheet, { what, address }, { workbook }) => {
          // A person is never quicker than the calculation of what was just typed. Reading waits for it.
          await workbook.read(sheet.getSheetId());
          const cell = sheet.activate().getRange(address);
          if (what === 'row') sheet.insertRowBefore(cell.getRow());
          else sheet.insertColumnBefore(cell.getColumn());
        },
        { what, address },
      ),
    /** The row's number as the user sees it. */
    hideRow: (name, row) => onSheet(name, (sheet, row) => void sheet.hideRows(row - 1, 1), row),
    copySheet: (name, newName) =>
      onSheet(
        name,
        (sheet, newName, { grid }) => {
          grid.book.duplicateSheet(sheet);
          grid.book.getSheets()[sheet.getIndex() + 1].setName(newName).activate();
        },
        newName,
      ),
    filter: (name, address, column, kept) =>
      onSheet(
        name,
        (sheet, { address, column, kept }) => {
          sheet.getFilter()?.remove();
          if (!kept) return;
          const range = sheet.getRange(address);
          const colId = range.getColumn() + column;
          range.createFilter().setColumnFilterCriteria(colId, { colId, filters: { filters: kept } });
        },
        { address, column, kept },
      ),
    moveColumn: (name, from, before) =>
      onSheet(
        name,
        (sheet, [from, before]) =>
          void sheet
            .activate()
            .moveColumns(sheet.getRange(`${from}:${from}`), sheet.getRange(`${before}1`).getColumn()),
        [from, before],
      ),
    defineName: (name, formula) =>
      page.evaluate(
        ([name, formula]) => void window.workbench.grid.book.insertDefinedName(name, formula),
        [name, formula],
      ),
    reload,
    async reopenElsewhere() {
      const saving = page.waitForEvent('download');
      await page.locator('#file-bar').getByText('Save .xlsx').click();
      const buffer = readFileSync(await (await saving).path());
      await forgetEverything(page);
      await reload();
      await page
        .locator('#file-bar input[type=file]')
        .setInputFiles({ name: 'Copy.xlsx', buffer, mimeType: 'application/octet-stream' });
      await page.locator('#file-bar').getByText('Copy', { exact: true }).waitFor();
    },
    withWorkbook: (work, argument = undefined) =>
      page.evaluate(`(${work})(workbench.workbook, ${JSON.stringify(argument)})`),
  };
}
