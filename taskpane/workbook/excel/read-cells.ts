import type { Cell } from '../../../src/tags/written-value';
import type { Area, SheetContent, Workbook } from '../workbook';
import { errorCode, rangeOf, type Run } from './session';

/** Ordinary cells come to under 2 MB, and Excel on the web answers with at most 5. */
const CELLS_IN_A_BLOCK = 125_000;
const ROWS_ASKED_IF_HIDDEN = 50_000;
const FIRST_DAY_OF_2000_FROM_1900 = 36_526;

type ReadOptions = NonNullable<Parameters<Workbook['read']>[1]>;

/** Excel gives a constant as its own formula, and a custom function by an inner name until the add-in has loaded. */
function ownFormula(formula: Cell, value: Cell | undefined): string {
  return typeof formula === 'string' && formula.startsWith('=') && formula !== value
    ? formula.replace(/_xldudf_FUND_(?=[A-Z]+\()/g, 'FUND.')
    : '';
}

async function readBlocks(sheet: Excel.Worksheet, area: Area, options: ReadOptions) {
  const cells: Cell[][] = [];
  const formulas: string[][] = [];
  let someHidden = false;
  let blockRows = Math.ceil(CELLS_IN_A_BLOCK / area.columns / (options.formulas ? 2 : 1));
  while (cells.length < area.rows) {
    options.signal?.throwIfAborted();
    const rows = Math.min(blockRows, area.rows - cells.length);
    const range = rangeOf(sheet, { ...area, row: area.row + cells.length, rows });
    range.load(['values', 'rowHidden', ...(options.formulas ? ['formulas'] : [])]);
    try {
      await sheet.context.sync();
    } catch (error) {
      // How long the cells' text is cannot be known before it is read.
      if (errorCode(error) !== 'ResponsePayloadSizeLimitExceeded' || rows === 1) throw error;
      blockRows = Math.ceil(rows / 4);
      continue;
    }
    const values = range.values as Cell[][];
    for (const row of values) cells.push(row);
    if (options.formulas)
      for (const [at, row] of (range.formulas as Cell[][]).entries())
        formulas.push(row.map((formula, column) => ownFormula(formula, values[at]?.[column])));
    // It is null when only some of the rows are hidden.
    someHidden ||= range.rowHidden !== false;
    options.onProgress?.(cells.length / area.rows);
  }
  return { cells, formulas, someHidden };
}

async function hiddenRowsOf(sheet: Excel.Worksheet, area: Area): Promise<number[]> {
  const hidden: number[] = [];
  for (let row = area.row; row < area.row + area.rows; row += ROWS_ASKED_IF_HIDDEN) {
    const rows = Math.min(ROWS_ASKED_IF_HIDDEN, area.row + area.rows - row);
    const answer = rangeOf(sheet, { ...area, row, rows }).getRowProperties({ rowHidden: true });
    await sheet.context.sync();
    for (const [at, { rowHidden }] of answer.value.entries()) if (rowHidden) hidden.push(row + at);
  }
  return hidden;
}

async function readCells(
  context: Excel.RequestContext,
  id: string,
  options: ReadOptions,
  knownSystem?: SheetContent['dateSystem'],
): Promise<SheetContent> {
  options.signal?.throwIfAborted();
  const sheet = context.workbook.worksheets.getItem(id);
  // No requirement set tells the date system, but the serial of a known day does.
  const knownDay = knownSystem ? undefined : context.workbook.functions.date(2000, 1, 1).load('value');
  let { area } = options;
  if (!area) {
    const used = sheet.getUsedRangeOrNullObject(true).load('rowIndex,columnIndex,rowCount,columnCount');
    await context.sync();
    const [rows, columns] = used.isNullObject
      ? [0, 0]
      : [used.rowIndex + used.rowCount, used.columnIndex + used.columnCount];
    area = { row: 0, column: 0, rows, columns };
  }
  if (area.columns === 0) area = { ...area, rows: 0 };
  const { cells, formulas, someHidden } = await readBlocks(sheet, area, options);
  // This sends nothing unless an empty area left the question about dates unsent.
  await context.sync();
  return {
    cells,
    ...(options.formulas && { formulas }),
    hiddenRows: someHidden ? await hiddenRowsOf(sheet, area) : [],
    dateSystem: knownSystem ?? (knownDay?.value === FIRST_DAY_OF_2000_FROM_1900 ? 1900 : 1904),
  };
}

/**
 * office.js counts the question about dates as a change, which may empty the user's undo list. So it is asked
 * with each whole sheet, and not with the small areas that are read as the user types.
 */
export function createRead(run: Run): Workbook['read'] {
  let dateSystem: SheetContent['dateSystem'] | undefined;
  return (id, options = {}) =>
    run(async (context) => {
      const content = await readCells(context, id, options, options.area && dateSystem);
      dateSystem = content.dateSystem;
      return content;
    });
}
