// What a report looks like in any spreadsheet: a pulled sheet or an xlsx file.
import type { GridColumn } from '../api/reports';
import type { Term } from './outline';

export const INK = { header: '#1F3864', headerText: '#FFFFFF', quiet: '#595959', repeated: '#767676' };

export const NUMBER_FORMATS: Readonly<Record<GridColumn['kind'], string>> = {
  code: '@',
  text: '@',
  date: 'yyyy-mm-dd',
  amount: '#,##0.00;-#,##0.00',
  count: '#,##0',
  percent: '0.0%',
};

const WIDTHS = { code: 8, text: 32, date: 11, amount: 17, count: 8, percent: 8 };

const WIDEST_UNWRAPPED_TITLE = 13;

/** In characters. A long title wraps between its words. */
export function columnWidth({ kind, title, width }: GridColumn): number {
  const parts = title.length > WIDEST_UNWRAPPED_TITLE ? title.split(' ') : [title];
  return Math.max(width ?? WIDTHS[kind], ...parts.map((part) => part.length + 2));
}

export const END_OF_REPORT = 'End of report.';

export function endLine(rows: number): string {
  if (rows === 0) return `${END_OF_REPORT} Nothing matches the request.`;
  return `${END_OF_REPORT} ${rows.toLocaleString('en-US')} ${rows === 1 ? 'row' : 'rows'}.`;
}

/** With no `=` in front. `rowOf` gives a line's row number on the sheet. */
export function subtotalFormula(letters: string, terms: readonly Term[], rowOf: (line: number) => number) {
  const written = terms.map(
    ({ sign, from, to }) =>
      `${sign < 0 ? '-' : '+'}SUBTOTAL(9,${letters}${rowOf(from)}:${letters}${rowOf(to)})`,
  );
  return written.join('').replace(/^\+/, '') || '0';
}

/** A figure as a cell holds it. A percentage is a fraction there. */
export function cellNumber({ kind }: GridColumn, cell: string): number {
  return Number(kind === 'percent' ? `${cell}e-2` : cell);
}
