// What a new sheet and a new workbook hold.
import { VerticalAlign, type IWorkbookData, type IWorksheetData } from '@univerjs/presets';
import { newId } from '../../../src/client/api';

export const MOST_ROWS = 1_048_576;
export const MOST_COLUMNS = 16_384;
export const SPARE_ROWS = 1000;
export const FIRST_COLUMNS = 40;

/** Widths are given in characters, as in Excel. */
export const toPixels = (characters: number): number => Math.round(characters * 7.5 + 9);
export const toCharacters = (pixels: number): number => Math.round(((pixels - 9) / 7.5) * 100) / 100;

export function blankSheet(name: string): Partial<IWorksheetData> & { id: string } {
  return {
    id: newId(),
    name,
    rowCount: SPARE_ROWS,
    columnCount: FIRST_COLUMNS,
    defaultRowHeight: 22,
    defaultColumnWidth: 88,
    defaultStyle: { fs: 10, vt: VerticalAlign.MIDDLE, pd: { l: 4, r: 4, t: 1, b: 1 } },
  };
}

export function workbookOf(
  name: string,
  sheets: readonly (Partial<IWorksheetData> & { id: string })[] = [blankSheet('Sheet1')],
): Partial<IWorkbookData> {
  return {
    id: newId(),
    name,
    sheetOrder: sheets.map(({ id }) => id),
    sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id, sheet])),
  };
}
