// The grid's workbook as an .xlsx file.
import { FormulaDataModel, type FWorksheet } from '@univerjs/preset-sheets-core';
import { DataValidationErrorStyle, DataValidationType, DateSystem, type IRange } from '@univerjs/presets';
import ExcelJS from 'exceljs';
import { areaAddress } from '../../address';
import { toCharacters } from '../blank';
import { readCells } from '../cells';
import { toArea, type Grid } from '../grid';
import { propertiesOf } from '../sheet-properties';
import { formulaInFile } from './formula-text';
import { fileStyle } from './styles';
import { SHEET_ID_PROPERTY, withParts } from './write-parts';

const POINTS_IN_A_PIXEL = 0.75;
const FILE_ERRORS = ['#N/A', '#REF!', '#NAME?', '#DIV/0!', '#NULL!', '#VALUE!', '#NUM!'] as const;

const addressOf = (range: IRange) => areaAddress(toArea(range));

/** In a file, `_x0041_` stands for `A` unless its first character is itself spelled that way. */
const literal = (text: string) => text.replace(/_(?=x[\dA-F]{4}_)/g, '_x005F_');

function writeValues(grid: Grid, id: string, target: ExcelJS.Worksheet): void {
  const { cells, formulas = [] } = readCells(grid, id, undefined, true);
  const spills = grid.services.get(FormulaDataModel).getArrayFormulaRange()[grid.book.getId()]?.[id];
  for (const [row, values] of cells.entries())
    for (const [column, value] of values.entries()) {
      const formula = formulas[row]?.[column];
      if (!formula && value === '') continue;
      const cell = target.getCell(row + 1, column + 1);
      if (!formula) {
        cell.value = typeof value === 'string' ? literal(value) : value;
        continue;
      }
      const error = FILE_ERRORS.find((text) => text === value);
      const spill = spills?.[row]?.[column];
      cell.value = {
        formula: formulaInFile(formula),
        result: error ? { error } : (value ?? ''),
        ...(spill && { shareType: 'array', ref: addressOf(spill) }),
      };
    }
}

function writeLooks(grid: Grid, sheet: FWorksheet, target: ExcelJS.Worksheet): void {
  const { columnData, rowData, mergeData } = sheet.getSheet().getConfig();
  const styles = grid.book.getWorkbook().getStyles();
  const converted = new Map<unknown, Partial<ExcelJS.Style>>();
  const styleOf = (style: Parameters<typeof styles.get>[0]) => {
    const look = converted.get(style) ?? fileStyle(styles.get(style) ?? {});
    converted.set(style, look);
    return look;
  };
  for (let column = 0; column < sheet.getMaxColumns(); column++) {
    const { hd, s } = columnData[column] ?? {};
    Object.assign(target.getColumn(column + 1), {
      width: toCharacters(sheet.getColumnWidth(column)),
      hidden: Boolean(hd),
      ...(s && { style: styleOf(s) }),
    });
  }
  for (const range of mergeData) target.mergeCells(addressOf(range));
  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((row, column, cell) => {
      if (cell) target.getCell(row + 1, column + 1).style = styleOf(cell.s ?? columnData[column]?.s);
    });
  for (const key in rowData) {
    const { h, ah, hd } = rowData[Number(key)] ?? {};
    if (!h && !ah && !hd) continue;
    const row = target.getRow(Number(key) + 1);
    row.height = (sheet.getRowHeight(Number(key)) || (h ?? 22)) * POINTS_IN_A_PIXEL;
    row.hidden = Boolean(hd);
  }
}

function writeDropDowns(sheet: FWorksheet, target: ExcelJS.Worksheet): void {
  // exceljs's types leave out the sheet's own list, which is the only way to give a rule a whole range.
  const { dataValidations } = target as unknown as {
    dataValidations: { add(range: string, rule: ExcelJS.DataValidation): void };
  };
  for (const { rule } of sheet.getDataValidations()) {
    const { type, formula1 = '', errorStyle } = rule;
    if (type !== (DataValidationType.LIST as string)) continue;
    const values = () => (formula1.startsWith('[') ? (JSON.parse(formula1) as string[]).join(',') : formula1);
    const source = formula1.startsWith('=') ? formulaInFile(formula1) : `"${values().replace(/"/g, '""')}"`;
    for (const range of rule.ranges as IRange[])
      dataValidations.add(addressOf(range), {
        type: 'list',
        formulae: [source],
        allowBlank: true,
        showErrorMessage: errorStyle === DataValidationErrorStyle.STOP,
      });
  }
}

async function writePictures(sheet: FWorksheet, target: ExcelJS.Worksheet): Promise<void> {
  for (const image of sheet.getImages()) {
    const { source, sheetTransform, transform } = await image.toBuilder().buildAsync();
    const picture = Object.assign(new Image(), { src: source });
    await picture.decode();
    const { width = picture.width, height = picture.height } = transform ?? {};
    // Twice the size, so that a chart's words stay sharp.
    const canvas = Object.assign(document.createElement('canvas'), { width: width * 2, height: height * 2 });
    canvas.getContext('2d')?.drawImage(picture, 0, 0, canvas.width, canvas.height);
    target.addImage(target.workbook.addImage({ base64: canvas.toDataURL(), extension: 'png' }), {
      tl: { row: sheetTransform?.from.row ?? 0, col: sheetTransform?.from.column ?? 0 },
      ext: { width, height },
    });
  }
}

export async function writeXlsx(grid: Grid): Promise<Blob> {
  const file = new ExcelJS.Workbook();
  file.creator = file.lastModifiedBy = 'Fundsheet';
  file.properties.date1904 = grid.book.getWorkbook().getDateSystem() === DateSystem.Date1904;
  const activeTab = grid.book.getActiveSheet().getIndex();
  file.views = [{ x: 0, y: 0, width: 24000, height: 14000, firstSheet: 0, activeTab, visibility: 'visible' }];
  const properties = new Map<string, Map<string, string>>();
  for (const sheet of grid.book.getSheets()) {
    const { xSplit, ySplit } = sheet.getFreeze();
    const showGridLines = !sheet.hasHiddenGridLines();
    const target = file.addWorksheet(sheet.getSheetName(), {
      state: sheet.isSheetHidden() ? 'hidden' : 'visible',
      views: [xSplit + ySplit > 0 ? { state: 'frozen', xSplit, ySplit, showGridLines } : { showGridLines }],
    });
    writeValues(grid, sheet.getSheetId(), target);
    writeLooks(grid, sheet, target);
    writeDropDowns(sheet, target);
    await writePictures(sheet, target);
    const filter = sheet.getFilter();
    if (filter) target.autoFilter = addressOf(filter.getRange().getRange());
    properties.set(
      target.name,
      propertiesOf(sheet.getSheet().getConfig()).set(SHEET_ID_PROPERTY, sheet.getSheetId()),
    );
  }
  const names = grid.book.getDefinedNames().map((named) => ({
    name: named.getName(),
    formula: formulaInFile(named.getFormulaOrRefString()),
    sheet: grid.book.getSheetBySheetId(named.getLocalSheetId() ?? '')?.getSheetName(),
  }));
  return withParts(await file.xlsx.writeBuffer({ zip: { compression: 'STORE' } }), properties, names);
}
