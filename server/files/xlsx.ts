import ExcelJS from 'exceljs';
import JSZip from 'jszip';
import type { Sheet } from '../../src/reading/sheet';
import type { Cell } from '../../src/tags/written-value';
import { Refusal, refusal } from '../refusal';

const MOST_BYTES_UNPACKED = 500 * 1024 * 1024;

/** Unpacks and counts, keeping nothing. The sizes that an archive declares need not be true. */
async function refuseIfTooLarge(bytes: Buffer, name: string): Promise<void> {
  let unpacked = 0;
  for (const entry of Object.values((await JSZip.loadAsync(bytes)).files)) {
    await new Promise((resolve, reject) => {
      const stream = entry.nodeStream().on('end', resolve).on('error', reject);
      stream.on('data', (chunk: Buffer) => {
        unpacked += chunk.length;
        if (unpacked <= MOST_BYTES_UNPACKED) return;
        stream.pause();
        reject(refusal('Q06', `${name} unpacks to more than the limit of 500 MB.`));
      });
    });
  }
}

/** A date comes as its ISO text, so that one in a column of codes is seen for what it is. */
function cellOf(value: ExcelJS.CellValue): Cell {
  if (value === null || value === undefined) return null;
  if (typeof value !== 'object') return value;
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? '#VALUE!' : value.toISOString().slice(0, 10);
  if ('richText' in value) return value.richText.map((run) => run.text).join('');
  if ('error' in value) return value.error;
  return 'hyperlink' in value ? cellOf(value.text) : cellOf(value.result);
}

function sheetOf(worksheet: ExcelJS.Worksheet, dateSystem: 1900 | 1904): Sheet {
  const cells: Cell[][] = [];
  const dateRows = new Map<number, Set<number>>();
  worksheet.eachRow((row, number) => {
    const values: Cell[] = [];
    row.eachCell((cell, column) => {
      // `value` drops a formula's result when that is 0, and repeats a merged cell over its whole range.
      if (cell.type === ExcelJS.ValueType.Formula) values[column - 1] = cellOf(cell.result);
      else if (cell.type !== ExcelJS.ValueType.Merge) values[column - 1] = cellOf(cell.value);
      if (cell.type === ExcelJS.ValueType.Date)
        dateRows.set(column - 1, (dateRows.get(column - 1) ?? new Set<number>()).add(number));
    });
    cells[number - 1] = Array.from(values, (value) => value ?? null);
  });
  return {
    name: worksheet.name,
    cells: Array.from(cells, (row) => row ?? []),
    habits: { dateSystem },
    dateRows,
  };
}

export async function xlsxSheet(bytes: Buffer, name: string): Promise<Sheet> {
  const workbook = new ExcelJS.Workbook();
  try {
    await refuseIfTooLarge(bytes, name);
    // A drop-down over a whole column would be expanded into a million entries.
    await workbook.xlsx.load(new Uint8Array(bytes).buffer, {
      ignoreNodes: ['dataValidations', 'conditionalFormatting', 'drawing', 'picture', 'extLst'],
    });
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : refusal('R05', `${name} is damaged, or is not an xlsx workbook.`);
  }
  const dateSystem = workbook.properties.date1904 ? 1904 : 1900;
  const [first, ...others] = workbook.worksheets
    .filter(({ state }) => state !== 'hidden' && state !== 'veryHidden')
    .map((worksheet) => sheetOf(worksheet, dateSystem));
  if (!first) throw refusal('R05', `${name} is not an xlsx workbook with a visible sheet.`);
  return { ...first, others };
}
