// One sheet of an .xlsx file, as Univer holds it.
import { deserializeRangeWithSheet } from '@univerjs/preset-sheets-core';
import type { ICellData, IRange, IWorksheetData } from '@univerjs/presets';
import ExcelJS from 'exceljs';
import { blankSheet, FIRST_COLUMNS, MOST_ROWS, SPARE_ROWS, toPixels } from '../blank';
import { toCellData } from '../cells';
import { formulaInCell } from './formula-text';

const MILLISECONDS_IN_A_DAY = 86_400_000;
const SERIAL_OF_1970 = { 1900: 25_569, 1904: 24_107 };
const PIXELS_IN_A_POINT = 4 / 3;

/** Files often give all 16,384 columns one width. */
const MOST_EMPTY_COLUMNS = 256;

export function rangeOf(address: string): IRange {
  const { startRow, startColumn, endRow, endColumn } = deserializeRangeWithSheet(address).range;
  return { startRow, startColumn, endRow, endColumn };
}

function plainValue(value: ExcelJS.CellValue, dateSystem: 1900 | 1904): string | number | boolean {
  if (value === null || value === undefined) return '';
  if (typeof value !== 'object') return value;
  // exceljs turns a number with a date's format into a Date. This turns it back.
  if (value instanceof Date)
    return (value.getTime() + SERIAL_OF_1970[dateSystem] * MILLISECONDS_IN_A_DAY) / MILLISECONDS_IN_A_DAY;
  if ('richText' in value) return value.richText.map(({ text }) => text).join('');
  if ('error' in value) return value.error;
  return plainValue('text' in value ? value.text : value.result, dateSystem);
}

export function readSheet(
  source: ExcelJS.Worksheet,
  dateSystem: 1900 | 1904,
  styleId: (style: Partial<ExcelJS.Style>) => string | undefined,
): Partial<IWorksheetData> & { id: string } {
  const cellData: Record<number, Record<number, ICellData>> = {};
  const rowData: IWorksheetData['rowData'] = {};
  const spills: IRange[] = [];
  for (let row = 0; row < source.rowCount; row++) {
    const line = source.findRow(row + 1);
    if (!line) continue;
    if (line.hidden || line.height)
      rowData[row] = {
        hd: Number(line.hidden),
        ...(line.height > 0 && { h: line.height * PIXELS_IN_A_POINT, ia: 0 }),
      };
    for (let column = 0; column < line.cellCount; column++) {
      const cell = line.findCell(column + 1);
      if (!cell) continue;
      const { value } = cell;
      const { v, t } = toCellData(cell.type === ExcelJS.ValueType.Merge ? '' : plainValue(value, dateSystem));
      const f = cell.type === ExcelJS.ValueType.Formula ? formulaInCell(cell.formula) : undefined;
      (cellData[row] ??= {})[column] = {
        ...(v !== null && { v, t }),
        ...(f && { f }),
        s: styleId(cell.style),
      };
      if (f && value && typeof value === 'object' && 'ref' in value && 'shareType' in value)
        if (value.shareType === 'array') spills.push(rangeOf(String(value.ref)));
    }
  }
  // The file holds what a formula spilled as values, which would be in its way when it spills again.
  for (const { startRow, endRow, startColumn, endColumn } of spills)
    for (let row = startRow; row <= Math.min(endRow, source.rowCount); row++)
      for (let column = startColumn; column <= endColumn; column++) {
        const cells = cellData[row];
        if (cells?.[column] && !cells[column]?.f) cells[column] = { s: cells[column]?.s };
      }

  const rowCount = Math.min(source.rowCount + SPARE_ROWS, MOST_ROWS);
  // exceljs has no list of columns for a sheet that gives none a width.
  const columns = ((source.columns as Partial<ExcelJS.Column>[] | null) ?? []).slice(
    0,
    Math.max(source.columnCount, MOST_EMPTY_COLUMNS),
  );
  const columnData = columns.map(({ width, hidden, style = {} }) => ({
    w: width ? toPixels(width) : undefined,
    hd: Number(Boolean(hidden)),
    s: styleId(style),
  }));

  const [view] = (source.views as Partial<ExcelJS.WorksheetView>[] | null) ?? [];
  const { xSplit = 0, ySplit = 0 } = view?.state === 'frozen' ? view : {};
  return {
    ...blankSheet(source.name),
    hidden: Number(source.state === 'hidden' || source.state === 'veryHidden'),
    rowCount,
    columnCount: Math.max(source.columnCount, columns.length, FIRST_COLUMNS),
    cellData,
    rowData,
    columnData: { ...columnData },
    mergeData: source.model.merges.map(rangeOf),
    freeze: { xSplit, ySplit, startRow: ySplit || -1, startColumn: xSplit || -1 },
    showGridlines: Number(view?.showGridLines !== false),
  };
}
