// Number formats as Excel has them: a column's format holds for its cells, and pasted text takes the cell's.
import { ISheetClipboardService, SetRangeValuesMutation } from '@univerjs/preset-sheets-core';
import {
  CellValueType,
  ICommandService,
  ObjectMatrix,
  type ICellData,
  type IMutationInfo,
  type IStyleData,
  type Nullable,
} from '@univerjs/presets';
import type { Grid } from './grid';

interface Setting {
  readonly subUnitId?: string;
  readonly cellValue?: Record<number, Record<number, Nullable<ICellData>>>;
}

const EDITING = 'sheet.operation.set-cell-edit-visible';

/** A cell's own style, laid over its column's. */
export function styleAt(grid: Grid, id: string, row: number, column: number): IStyleData {
  const sheet = grid.sheet(id).getSheet();
  const styles = grid.book.getWorkbook().getStyles();
  return {
    ...styles.get(sheet.getConfig().columnData[column]?.s),
    ...styles.get(sheet.getCellRaw(row, column)?.s),
  };
}

/** Univer's editor and its display look only at a cell's own number format, so a cell takes its column's when it is first used. */
function adoptColumnFormats(grid: Grid, id: string): (row: number, column: number) => void {
  const sheet = grid.sheet(id).getSheet();
  const { columnData } = sheet.getConfig();
  const styles = grid.book.getWorkbook().getStyles();
  const adopted = new Map<unknown, Nullable<string>>();
  return (row, column) => {
    const ofColumn = columnData[column]?.s;
    if (!ofColumn) return;
    const cell = sheet.getCellRaw(row, column);
    if (styles.get(cell?.s)?.n || !styles.get(ofColumn)?.n) return;
    if (!adopted.has(ofColumn)) adopted.set(ofColumn, styles.setValue(styles.get(ofColumn)));
    const s = cell?.s ? styles.setValue(styleAt(grid, id, row, column)) : adopted.get(ofColumn);
    sheet.getCellMatrix().setValue(row, column, { ...cell, s });
  };
}

/** `bare` gives what was pasted into a cell, unless that brought a number format of its own. */
function keepFormats(
  grid: Grid,
  redos: readonly IMutationInfo[],
  bare: (row: number, column: number) => Nullable<ICellData>,
): void {
  for (const { id, params } of redos) {
    const { subUnitId, cellValue }: Setting = params;
    if (id !== SetRangeValuesMutation.id || !subUnitId || !cellValue) continue;
    new ObjectMatrix(cellValue).forValue((row, column, cell) => {
      const [pasted, style] = [bare(row, column), styleAt(grid, subUnitId, row, column)];
      if (!cell || !pasted || !style.n) return;
      cell.s = style;
      if (style.n.pattern === '@' && typeof pasted.v === 'string' && pasted.v !== '')
        Object.assign(cell, { v: pasted.v, t: CellValueType.STRING, f: null, p: null });
    });
  }
}

function pasteIntoFormats(grid: Grid): void {
  const hooks = grid.services.get(ISheetClipboardService).getClipboardHooks();
  for (const hook of hooks) {
    const [pasteCells, pasteText] = [hook.onPasteCells?.bind(hook), hook.onPastePlainText?.bind(hook)];
    if (pasteCells)
      hook.onPasteCells = (from, to, data, payload) => {
        const mutations = pasteCells(from, to, data, payload);
        const rows = new Map(to.range.rows.map((row, place) => [row, place]));
        if (!from)
          keepFormats(grid, mutations.redos, (row, column) => {
            const cell = data.getValue(rows.get(row) ?? -1, to.range.cols.indexOf(column));
            return typeof cell?.s === 'object' && cell.s?.n ? undefined : cell;
          });
        return mutations;
      };
    if (pasteText)
      hook.onPastePlainText = (to, text, payload) => {
        const mutations = pasteText(to, text, payload);
        keepFormats(grid, mutations.redos, () => ({ v: text }));
        return mutations;
      };
  }
}

export function makeNumberFormatsLikeExcel(grid: Grid): void {
  pasteIntoFormats(grid);
  grid.services.get(ICommandService).beforeCommandExecuted(({ id, params }) => {
    const { subUnitId, cellValue }: Setting = params ?? {};
    if (id === EDITING) {
      const cell = grid.book.getActiveSheet().getActiveCell();
      if (cell) adoptColumnFormats(grid, cell.getSheetId())(cell.getRow(), cell.getColumn());
    } else if (id === SetRangeValuesMutation.id && subUnitId && grid.book.getSheetBySheetId(subUnitId)) {
      new ObjectMatrix(cellValue).forValue(adoptColumnFormats(grid, subUnitId));
    }
  });
}
