// A workbook written as its rows come, so that its size does not matter.
import { once } from 'node:events';
import type { Writable } from 'node:stream';
import type { Style, Worksheet } from 'exceljs';
import type { GridColumn } from '../../../src/api/reports';
import { daysBetween, isIsoDate } from '../../../src/calendar/dates';
import { dateOfSerial } from '../../../src/calendar/typed-date';
import { isFigure, Outline, type OutlineLine } from '../../../src/reports/outline';
import {
  cellNumber,
  columnWidth,
  endLine,
  INK,
  NUMBER_FORMATS,
  subtotalFormula,
} from '../../../src/reports/presentation';
import { refusal } from '../../refusal';
import type { Rows } from '../definition';
import type { OpenReport } from '../run-report';
import { fittedWidths } from './fitted-widths';
import { wrapped } from './printed-text';

const MOST_SHEET_ROWS = 1_048_576;
/** Widths come first in the file, so a longer report keeps the declared ones. */
const MOST_ROWS_FITTED = 5000;
const ROW_POINTS = 15;
const FONT = { name: 'Calibri', size: 11 };
const color = (hex: string) => ({ argb: `FF${hex.slice(1)}` });

/** XML cannot hold control characters, and Excel reads `_x0041_` as a letter unless it is escaped. */
const xmlText = (text: string) =>
  text.replace(/[^\P{Cc}\t\n]|[\ufffe\uffff]/gu, ' ').replace(/_(?=x[0-9A-F]{4}_)/gi, '_x005F_');

function valueOf(column: GridColumn, cell: string): string | number | null {
  if (cell === '') return null;
  if (column.kind === 'date' && isIsoDate(cell)) return daysBetween(dateOfSerial(0), cell);
  return isFigure(column) ? cellNumber(column, cell) : xmlText(cell);
}

interface Piped {
  readonly stream?: { readonly pipes?: (Writable & { _writableState?: { needDrain?: boolean } })[] };
}

/** The library never waits for its compressor, so without this look inside it the whole sheet's XML piles up in memory. */
async function compressed(sheet: Worksheet): Promise<void> {
  for (const pipe of (sheet as Piped).stream?.pipes ?? [])
    if (pipe._writableState?.needDrain) await once(pipe, 'drain');
}

export async function writeXlsx({ head, pages }: OpenReport, stream: Writable): Promise<void> {
  const { default: ExcelJS } = await import('exceljs');
  const { columns, heading = [], title } = head;
  const headerRow = heading.length + 3;
  const reading = pages[Symbol.asyncIterator]();
  const first: Rows = [];
  let next = await reading.next();
  for (; !next.done && first.length < MOST_ROWS_FITTED; next = await reading.next())
    first.push(...next.value);
  const widths = next.done ? fittedWidths({ ...head, rows: first }) : columns.map(columnWidth);
  const workbook = new ExcelJS.stream.xlsx.WorkbookWriter({ stream, useStyles: true });
  workbook.creator = workbook.lastModifiedBy = 'Fundsheet';
  const sheet = workbook.addWorksheet(head.id, {
    views: [{ state: 'frozen', ySplit: headerRow, showGridLines: false }],
    pageSetup: {
      orientation: 'landscape',
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: 0,
      printTitlesRow: `1:${headerRow}`,
      margins: { left: 0.5, right: 0.5, top: 0.6, bottom: 0.7, header: 0.3, footer: 0.3 },
    },
    headerFooter: { oddFooter: '&CPage &P of &N' },
  });
  sheet.columns = widths.map((width) => ({ width: width + 1 }));

  // Cells share these objects, which spares the library working out a style for each cell.
  const stylesOf = (more: Partial<Style>) =>
    columns.map((column): Partial<Style> => ({
      font: FONT,
      numFmt: NUMBER_FORMATS[column.kind],
      alignment: { horizontal: isFigure(column) ? 'right' : 'left' },
      ...more,
    }));
  const quiet = { ...FONT, color: color(INK.repeated) };
  const bold = { ...FONT, bold: true };
  const styles = {
    detail: stylesOf({}).map((style, place) =>
      place < (head.groups?.length ?? 0) ? { ...style, font: quiet } : style,
    ),
    group: stylesOf({ font: bold }),
    total: stylesOf({ font: bold, border: { top: { style: 'thin' } } }),
  };
  const note = (text: string, font: Style['font']) => {
    const row = sheet.addRow([xmlText(text)]);
    row.getCell(1).style = { font: { ...FONT, ...font } };
    row.commit();
  };
  const put = (line: OutlineLine) => {
    const row = sheet.addRow([]);
    if (row.number > MOST_SHEET_ROWS - 2)
      throw refusal('Q06', `${head.id} has more rows than a worksheet holds.`, {
        remedy: 'Narrow the request, or take it as CSV.',
      });
    const start = line.kind === 'detail' ? 0 : Math.max(line.level, 0);
    for (const [place, column] of columns.entries()) {
      const text = line.kind === 'group' ? '' : (line.cells[place] ?? '');
      if (place < start || (text === '' && line.kind === 'detail')) continue;
      const cell = row.getCell(place + 1);
      if (line.kind === 'detail') cell.value = valueOf(column, text);
      else if (line.kind === 'total' && text !== '') {
        const formula = subtotalFormula(
          sheet.getColumn(place + 1).letter,
          line.terms,
          (at) => headerRow + 1 + at,
        );
        cell.value = { formula, result: Number(text) };
      } else if (place === start) cell.value = xmlText(line.label);
      cell.style = styles[line.kind][place] ?? {};
    }
    row.commit();
  };

  note(title, { bold: true, size: 14 });
  for (const [label, value] of heading) note(`${label}: ${value}`, { color: color(INK.quiet) });
  sheet.addRow([]).commit();
  const header = sheet.addRow(columns.map((column) => xmlText(column.title)));
  for (const [place, column] of columns.entries())
    header.getCell(place + 1).style = {
      font: { ...bold, color: color(INK.headerText) },
      fill: { type: 'pattern', pattern: 'solid', fgColor: color(INK.header) },
      alignment: { horizontal: isFigure(column) ? 'right' : 'left', vertical: 'bottom', wrapText: true },
    };
  // Not every reader makes a row taller for wrapped text.
  const depths = columns.map(
    (column, place) => wrapped(column.title, (widths[place] ?? 0) - 1, ({ length }) => length).length,
  );
  header.height = ROW_POINTS * Math.max(...depths) + 2;
  header.commit();

  const outline = new Outline(head);
  let count = first.length;
  outline.add(first).forEach(put);
  for (; !next.done; next = await reading.next()) {
    count += next.value.length;
    outline.add(next.value).forEach(put);
    await compressed(sheet);
  }
  outline.finish().forEach(put);
  sheet.addRow([]).commit();
  note(endLine(count), { italic: true, color: color(INK.quiet) });
  sheet.commit();
  await workbook.commit();
}
