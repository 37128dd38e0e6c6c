// Typed into a cell that is not text, an invoice 1-2 becomes the number 46024. Only the cell's format shows it.
import { finding, type Finding } from '../../src/edits/finding';
import { showsADate, showsAnExponent } from '../../src/reading/number-format';
import { FIELD_FACTS } from '../../src/tags/fields';
import type { Workbook } from '../workbook/workbook';
import type { SheetReading } from './sheet-reading';

/** Any date since 1927 is a larger number, so most columns of codes need no second look. */
const SMALLEST_SUSPECT = 10_000;

export async function alteredCodeFindings(
  workbook: Workbook,
  sheet: string,
  { columns, lines, content }: SheetReading,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [field, column] of columns) {
    const { kind, title } = FIELD_FACTS[field];
    if ((kind !== 'code' && kind !== 'text') || field === 'description') continue;
    const rows = lines.flatMap(({ row }) => {
      const cell = content.cells[row - 1]?.[column];
      return typeof cell === 'number' && cell >= SMALLEST_SUSPECT ? row : [];
    });
    const [first, last] = [rows[0], rows.at(-1)];
    if (!first || !last) continue;
    const formats = await workbook.numberFormats(sheet, {
      row: first - 1,
      column,
      rows: last - first + 1,
      columns: 1,
    });
    for (const row of rows) {
      const format = formats[row - first]?.[0] ?? '';
      const became = showsADate(format) ? 'date' : showsAnExponent(format) && 'rounded number';
      if (became)
        findings.push(
          finding('T10', `${title} is a code that Excel turned into a ${became}.`, { row, field }),
        );
    }
  }
  return findings;
}
