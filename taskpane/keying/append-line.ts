import { cellText } from '../../src/reading/sheet';
import type { Field } from '../../src/tags/fields';
import type { KeyedFields } from '../../src/tags/keyed-line';
import type { Block } from '../workbook/workbook';
import { cellFor, numberFormatOf, READY_ROWS } from './batch-sheet';
import type { SheetSession } from './sheet-session';
import { firstFreeColumn, writtenIds } from './status-cells';

/** Adds a line under the last, and above a totals row. A field with no column gets one. Gives the row. */
export async function appendLine(session: SheetSession, fields: KeyedFields): Promise<number> {
  const { book, sheet } = session;
  const { workbook } = session.pane;
  const reading = await sheet.read();
  if (reading.headingRow === 0)
    throw new Error('The sheet has lost its row of headings, so the line has nowhere to go.');
  const row = Math.max(
    reading.lines.at(-1)?.row ?? reading.headingRow,
    [...writtenIds(reading).keys()].at(-1) ?? 0,
  );
  const free = firstFreeColumn(reading);
  if (reading.content.cells[row]?.some((cell) => cellText(cell) !== ''))
    await workbook.shift(sheet.id, { row, column: 0, rows: 1, columns: free }, 'insert');

  const headings: Block[] = [];
  const cells = (Object.keys(fields) as Field[]).map((field) => {
    const column = reading.columns.get(field) ?? free + headings.length;
    if (column >= free)
      headings.push({ row: reading.headingRow - 1, column, cells: [[book.fields[field].label]] });
    return { field, row, column, cells: [[cellFor(field, fields[field])]] };
  });
  const formats = cells
    .filter(({ column }) => column >= free)
    .map(({ field, column }) => ({
      area: { row, column, rows: READY_ROWS, columns: 1 },
      forEntry: true,
      numberFormat: numberFormatOf(field),
    }));
  if (formats.length > 0) await workbook.layOut(sheet.id, { formats });
  await workbook.write(sheet.id, [...headings, ...cells]);
  await session.show();
  return row + 1;
}
