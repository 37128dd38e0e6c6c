// Formats, widths, frozen rows and drop-downs.
import {
  SetColHiddenMutation,
  SetColVisibleMutation,
  SetFrozenMutation,
  SetWorksheetColWidthMutation,
  SetWorksheetRowAutoHeightMutation,
  SheetInterceptorService,
} from '@univerjs/preset-sheets-core';
import { AddSheetDataValidationCommand } from '@univerjs/preset-sheets-data-validation';
import {
  BorderStyleTypes,
  HorizontalAlign,
  WrapStrategy,
  type IBorderData,
  type IRange,
  type IStyleData,
} from '@univerjs/presets';
import { columnLetters } from '../address';
import type { Area, Format, Layout } from '../workbook';
import { toPixels } from './blank';
import { growToHold } from './cells';
import { dropDownRule } from './drop-down';
import { toRange, type Grid } from './grid';
import { styleAt } from './number-formats';

const ALIGNMENTS = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};
const LINE = { s: BorderStyleTypes.THIN, cl: { rgb: '#8A8886' } };

/** A format for more rows than a batch holds means "the whole column", and stops at the sheet's last row. */
const MOST_ROWS_GROWN = 101_000;
const MOST_ROWS_FITTED = 200;

function styleOf({ numberFormat, bold, italic, fontSize, color, fill, align, wrap }: Format): IStyleData {
  return {
    ...(numberFormat !== undefined && { n: { pattern: numberFormat } }),
    ...(bold !== undefined && { bl: Number(bold) }),
    ...(italic !== undefined && { it: Number(italic) }),
    ...(fontSize !== undefined && { fs: fontSize }),
    ...(color !== undefined && { cl: { rgb: color } }),
    ...(fill !== undefined && { bg: { rgb: fill } }),
    ...(align !== undefined && { ht: ALIGNMENTS[align] }),
    ...(wrap !== undefined && { tb: wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW }),
  };
}

/** Sets the style alone. Univer's own commands would also turn the text `0010` into 10 under a number format. */
function restyle(grid: Grid, id: string, area: Area, style: IStyleData): void {
  if (Object.keys(style).length === 0) return;
  const sheet = grid.sheet(id).getSheet();
  const styles = grid.book.getWorkbook().getStyles();
  const matrix = sheet.getCellMatrix();
  const merged = new Map<unknown, string | undefined>();
  for (let row = area.row; row < Math.min(area.row + area.rows, sheet.getRowCount()); row++)
    for (let column = area.column; column < area.column + area.columns; column++) {
      const cell = matrix.getValue(row, column);
      if (!merged.has(cell?.s)) {
        const before = styles.getStyleByCell(cell);
        const borders = style.bd && { bd: { ...before?.bd, ...style.bd } };
        merged.set(cell?.s, styles.setValue({ ...before, ...style, ...borders }) ?? undefined);
      }
      matrix.setValue(row, column, { ...cell, s: merged.get(cell?.s) });
    }
}

function edgesOf({ area, border }: Format): [Area, IBorderData][] {
  const top: [Area, IBorderData] = [{ ...area, rows: 1 }, { t: LINE }];
  const bottom: [Area, IBorderData] = [{ ...area, row: area.row + area.rows - 1, rows: 1 }, { b: LINE }];
  if (border !== 'box') return border ? [border === 'top' ? top : bottom] : [];
  return [
    top,
    bottom,
    [{ ...area, columns: 1 }, { l: LINE }],
    [{ ...area, column: area.column + area.columns - 1, columns: 1 }, { r: LINE }],
  ];
}

/** Gives the columns a number format, and leaves the cells above the area as they were. */
function formatColumns(grid: Grid, id: string, area: Area, n: IStyleData['n']): void {
  const sheet = grid.sheet(id).getSheet();
  const s = grid.book.getWorkbook().getStyles().setValue({ n });
  for (let column = area.column; column < area.column + area.columns; column++) {
    const data = sheet.getColumnManager().getColumnOrCreate(column);
    const cell = (row: number) => ({ row, column, rows: 1, columns: 1 });
    for (let row = 0; row < area.row; row++)
      if (!styleAt(grid, id, row, column).n) restyle(grid, id, cell(row), { n: { pattern: 'General' } });
    for (let row = area.row; row < Math.min(area.row + area.rows, sheet.getRowCount()); row++)
      if (sheet.getCellRaw(row, column)) restyle(grid, id, cell(row), { n });
    data.s = s;
  }
}

function applyFormat(grid: Grid, id: string, format: Format): void {
  const { area, columnsHidden } = format;
  const style = styleOf(format);
  const wholeColumns = format.forEntry === true && style.n !== undefined;
  growToHold(grid, id, wholeColumns || area.rows > MOST_ROWS_GROWN ? { ...area, rows: 1 } : area);
  if (wholeColumns) formatColumns(grid, id, area, style.n);
  else restyle(grid, id, area, style);
  for (const [edge, bd] of edgesOf(format)) restyle(grid, id, edge, { bd });
  if (columnsHidden !== undefined)
    grid.mutate((columnsHidden ? SetColHiddenMutation : SetColVisibleMutation).id, id, {
      ranges: [toRange({ ...area, row: 0, rows: grid.sheet(id).getMaxRows() })],
    });
}

/** All at once, since Univer lays the sheet out again after each change of width. */
function setWidths(grid: Grid, id: string, formats: readonly Format[]): void {
  const colWidth: Record<number, number> = {};
  const ranges = formats.flatMap(({ area, width }) => {
    if (width === undefined) return [];
    growToHold(grid, id, { ...area, row: 0, rows: 1 });
    for (let column = area.column; column < area.column + area.columns; column++)
      colWidth[column] = toPixels(width);
    return toRange({ ...area, row: 0, rows: grid.sheet(id).getMaxRows() });
  });
  if (ranges.length > 0) grid.mutate(SetWorksheetColWidthMutation.id, id, { ranges, colWidth });
}

/** Makes room for wrapped text and large type, near the top of each area: measuring text is slow. */
export function fitRows(grid: Grid, id: string, areas: readonly Area[]): void {
  const matrix = grid.sheet(id).getSheet().getCellMatrix();
  const styles = grid.book.getWorkbook().getStyles();
  const ranges: IRange[] = [];
  for (const area of areas)
    for (let row = area.row; row < area.row + Math.min(area.rows, MOST_ROWS_FITTED); row++)
      for (let column = area.column; column < area.column + area.columns; column++) {
        const cell = matrix.getValue(row, column);
        const style = cell?.v ? styles.getStyleByCell(cell) : undefined;
        if (style?.tb === WrapStrategy.WRAP || (style?.fs ?? 0) > 12)
          ranges.push(toRange({ row, column, rows: 1, columns: 1 }));
      }
  if (ranges.length === 0) return;
  const { redos } = grid.services
    .get(SheetInterceptorService)
    .generateMutationsOfAutoHeight({ unitId: grid.book.getId(), subUnitId: id, ranges });
  for (const { id: mutation, params } of redos)
    if (mutation === SetWorksheetRowAutoHeightMutation.id) grid.mutate(mutation, id, params);
}

function reference(sheetName: string, area: Area): string {
  const corner = (row: number, column: number) => `$${columnLetters(column)}$${row + 1}`;
  const { endRow, endColumn } = toRange(area);
  return `='${sheetName.replace(/'/g, "''")}'!${corner(area.row, area.column)}:${corner(endRow, endColumn)}`;
}

export function layOutSheet(
  grid: Grid,
  id: string,
  { formats = [], frozenRows, dropDowns = [] }: Layout,
): void {
  const sheet = grid.sheet(id);
  const used = formats.filter(({ area }) => area.rows > 0);
  setWidths(grid, id, used);
  for (const format of used) applyFormat(grid, id, format);
  if (frozenRows !== undefined)
    grid.mutate(SetFrozenMutation.id, id, {
      ...sheet.getFreeze(),
      ySplit: frozenRows,
      startRow: frozenRows || -1,
    });
  for (const { area, sourceSheet, source } of dropDowns) {
    const rule = dropDownRule(reference(grid.sheet(sourceSheet).getSheetName(), source), [toRange(area)]);
    grid.mutate(AddSheetDataValidationCommand.id, id, { rule });
  }
  if (dropDowns.length > 0) grid.forgetUndo();
  grid.redraw(id);
  fitRows(
    grid,
    id,
    formats.filter(({ wrap, fontSize }) => wrap ?? fontSize).map(({ area }) => area),
  );
  grid.edited();
}
