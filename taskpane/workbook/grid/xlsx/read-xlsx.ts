// An .xlsx file, as a workbook for the grid. Nothing in the grid is touched until the whole file has been read.
import {
  DataValidationErrorStyle,
  DateSystem,
  type IRange,
  type IStyleData,
  type IWorkbookData,
  type IWorksheetData,
} from '@univerjs/presets';
import ExcelJS from 'exceljs';
import JSZip from 'jszip';
import { newId } from '../../../../src/client/api';
import { unpacksOverTheLimit } from '../../../../src/reading/unpacked-size';
import { WorkbookRefusal } from '../../workbook';
import { MOST_ROWS, workbookOf } from '../blank';
import { dropDownRule } from '../drop-down';
import { formulaInCell } from './formula-text';
import { readParts, type FileParts, type ListRule } from './read-parts';
import { rangeOf, readSheet } from './read-sheet';
import { gridStyle } from './styles';
import { SHEET_ID_PROPERTY } from './write-parts';

const MOST_BYTES = 50 * 1024 * 1024;

/** exceljs is given cells and styles alone. It fails on many ordinary drawings, comments and tables. */
const PARTS_READ =
  /^(\[Content_Types\]\.xml|_rels\/\.rels|xl\/(_rels\/)?(workbook|styles|sharedStrings)\.xml.*|xl\/worksheets\/[^/]+)$/;
const NODES_SKIPPED = [
  'dataValidations',
  'conditionalFormatting',
  'drawing',
  'picture',
  'tableParts',
  'hyperlinks',
  'extLst',
];

export interface OpenedFile {
  readonly workbook: Partial<IWorkbookData>;
  readonly activeSheet?: string;
  readonly leftOut: readonly string[];
}

type Sheet = Partial<IWorksheetData> & { id: string };

async function unpacked(file: File): Promise<JSZip> {
  if (file.size > MOST_BYTES) throw new WorkbookRefusal(`${file.name} is larger than the limit of 50 MB.`);
  const zip = await JSZip.loadAsync(await file.arrayBuffer()).catch(() => undefined);
  if (!zip?.file('xl/workbook.xml'))
    throw new WorkbookRefusal(
      `${file.name} is not an .xlsx workbook, or is damaged, or has a password. Save it from Excel as .xlsx with no password.`,
    );
  // A damaged part is reported when it is read.
  if (await unpacksOverTheLimit(zip).catch(() => false))
    throw new WorkbookRefusal(`${file.name} unpacks to more than the limit of 500 MB.`);
  return zip;
}

async function cellsAndStyles(zip: JSZip): Promise<ExcelJS.Workbook> {
  const plain = new JSZip();
  for (const part of zip.file(PARTS_READ)) {
    const text = await part.async('string');
    // exceljs would list every cell of a named range, and knows only one way to write "true".
    const ofWorkbook = () =>
      text.replace(/<definedNames>[^]*<\/definedNames>/, '').replace('date1904="true"', 'date1904="1"');
    plain.file(part.name, part.name === 'xl/workbook.xml' ? ofWorkbook() : text);
  }
  const bytes = await plain.generateAsync({ type: 'arraybuffer' });
  return new ExcelJS.Workbook().xlsx.load(bytes, { ignoreNodes: NODES_SKIPPED });
}

function within({ rowCount = 1, columnCount = 1 }: Partial<Sheet>, address: string): IRange[] {
  const range = rangeOf(address);
  if (range.startRow >= rowCount || range.startColumn >= columnCount) return [];
  return [
    {
      ...range,
      endRow: Math.min(range.endRow, rowCount - 1),
      endColumn: Math.min(range.endColumn, columnCount - 1),
    },
  ];
}

function ruleOf(sheet: Sheet, { ranges, source, strict }: ListRule) {
  const values = /^"([^]*)"$/.exec(source)?.[1]?.replace(/""/g, '"');
  return {
    ...dropDownRule(
      values ?? formulaInCell(source),
      ranges.flatMap((address) => within({ ...sheet, rowCount: MOST_ROWS }, address)),
    ),
    ...(strict && { showErrorMessage: true, errorStyle: DataValidationErrorStyle.STOP }),
  };
}

/** What Univer's plug-ins keep beside the sheets. */
function resourcesOf(sheets: readonly Sheet[], parts: FileParts): IWorkbookData['resources'] {
  const partsOf = (sheet: Sheet) => parts.sheets.get(sheet.name ?? '');
  const lists = sheets.map((sheet) => [
    sheet.id,
    partsOf(sheet)?.lists.map((list) => ruleOf(sheet, list)) ?? [],
  ]);
  const filters = sheets.flatMap((sheet) => {
    const filter = partsOf(sheet)?.filter;
    return filter ? within(sheet, filter).map((ref) => [sheet.id, { ref }]) : [];
  });
  const names = parts.names.map(({ name, formula, sheet }) => {
    const localSheetId = sheets.find((candidate) => candidate.name === sheet)?.id ?? 'AllDefaultWorkbook';
    const id = newId();
    return [id, { id, name, formulaOrRefString: formulaInCell(formula), localSheetId }];
  });
  return Object.entries({
    SHEET_DATA_VALIDATION_PLUGIN: lists,
    SHEET_FILTER_PLUGIN: filters,
    SHEET_DEFINED_NAME_PLUGIN: names,
  }).map(([name, entries]) => ({ name, data: JSON.stringify(Object.fromEntries(entries)) }));
}

export async function readXlsx(file: File): Promise<OpenedFile> {
  const zip = await unpacked(file);
  const [parts, source] = await Promise.all([readParts(zip), cellsAndStyles(zip)]).catch(() => []);
  if (!parts || !source?.worksheets.length)
    throw new WorkbookRefusal(
      `The sheets in ${file.name} cannot be read. Open it in Excel, and save it again.`,
    );

  const styles: Record<string, IStyleData> = {};
  const styleIds = new Map<string, string | undefined>();
  const styleId = (style: Partial<ExcelJS.Style>) => {
    const key = JSON.stringify(style);
    if (!styleIds.has(key)) {
      const [id, look] = [`file${styleIds.size}`, gridStyle(style, parts.theme)];
      if (Object.keys(look).length > 0) styles[id] = look;
      styleIds.set(key, styles[id] && id);
    }
    return styleIds.get(key);
  };
  const dateSystem = source.properties.date1904 ? 1904 : 1900;
  const sheets: Sheet[] = [];
  for (const worksheet of source.worksheets) {
    const sheet = readSheet(worksheet, dateSystem, styleId);
    const properties = parts.sheets.get(worksheet.name)?.properties ?? new Map<string, string>();
    const savedId = properties.get(SHEET_ID_PROPERTY) ?? '';
    properties.delete(SHEET_ID_PROPERTY);
    const usable = /^[\w-]{20,40}$/.test(savedId) && !sheets.some(({ id }) => id === savedId);
    sheets.push({ ...sheet, id: usable ? savedId : sheet.id, custom: { properties: [...properties] } });
  }
  const unread = [...parts.sheets.keys()].filter((name) => !sheets.some((sheet) => sheet.name === name));
  const activeName = [...parts.sheets.keys()][
    (source.views as ExcelJS.WorkbookView[] | undefined)?.[0]?.activeTab ?? 0
  ];
  return {
    workbook: {
      ...workbookOf(file.name.replace(/\.xls[xm]$/i, ''), sheets),
      styles,
      dateSystem: dateSystem === 1904 ? DateSystem.Date1904 : DateSystem.Date1900,
      resources: resourcesOf(sheets, parts),
    },
    activeSheet: sheets.find(({ name }) => name === activeName)?.id,
    leftOut: [...parts.leftOut, ...unread.map((name) => `the sheet “${name}”`)],
  };
}
