// The Workbook interface on Office.js. Nothing here needs more than ExcelApi 1.12.
import type { Area, Workbook } from '../workbook';
import { readSelection, watchWorkbook } from './events';
import { drawChart, layOut } from './lay-out';
import { markCells } from './marks';
import { definedName } from './names';
import { createRead } from './read-cells';
import { createRun, rangeOf, unprotectedSheet, type Run } from './session';
import { addSheet, deleteSheet, listSheets, setSheetProperty, sheetProperty } from './sheets';
import { writeCells } from './write-cells';

function openLink(url: string): void {
  // Excel on the web lacks this API, and is the host where a new window works.
  if (Office.context.requirements.isSetSupported('OpenBrowserWindowApi', '1.1'))
    Office.context.ui.openBrowserWindow(new URL(url, location.href).href);
  else window.open(url, '_blank', 'noopener');
}

/** An ordinary recalculation, such as F9, does not run custom functions again. Calls that wait share one. */
function createRecalculate(run: Run): Workbook['recalculate'] {
  let waiting: Promise<void> | undefined;
  return () =>
    (waiting ??= run((context) => {
      waiting = undefined;
      context.workbook.application.calculate('Full');
      return context.sync();
    }));
}

export function createExcelWorkbook(): Workbook {
  const run = createRun();
  const changeArea = (id: string, area: Area, change: (range: Excel.Range) => void) =>
    run(async (context) => {
      if (area.rows === 0 || area.columns === 0) return;
      change(rangeOf(await unprotectedSheet(context, id), area));
      await context.sync();
    });

  return {
    ...watchWorkbook(run),
    sheets: () => run(listSheets),
    addSheet: (name, options) => run((context) => addSheet(context, name, options?.hidden ?? false)),
    deleteSheet: (id) => run((context) => deleteSheet(context, id)),
    read: createRead(run),
    numberFormats: (id, area) =>
      run(async (context) => {
        const range = rangeOf(context.workbook.worksheets.getItem(id), area).load('numberFormat');
        await context.sync();
        return range.numberFormat as string[][];
      }),
    write: (id, blocks, options = {}) => run((context) => writeCells(context, id, blocks, options)),
    clear: (id, area) => changeArea(id, area, (range) => range.clear('All')),
    shift: (id, area, how) =>
      changeArea(id, area, (range) => (how === 'insert' ? range.insert('Down') : range.delete('Up'))),
    layOut: (id, layout) => run((context) => layOut(context, id, layout)),
    mark: (id, marks) => run((context) => markCells(context, id, marks)),
    chart: (id, chart) => run((context) => drawChart(context, id, chart)),
    select: (id, place) =>
      run((context) => {
        const sheet = context.workbook.worksheets.getItem(id);
        sheet.activate();
        rangeOf(sheet, { ...place, rows: 1, columns: 1 }).select();
        return context.sync();
      }),
    selection: () => run(readSelection),
    definedName: (id, name) => run((context) => definedName(context, id, name)),
    sheetProperty: (id, name) => run((context) => sheetProperty(context, id, name)),
    setSheetProperty: (id, name, value) => run((context) => setSheetProperty(context, id, name, value)),
    recalculate: createRecalculate(run),
    openLink,
  };
}
