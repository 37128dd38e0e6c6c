import type { Sheet } from '../../src/reading/sheet';
import { shortHash } from '../../src/reports/short-hash';
import { areaAddress } from '../workbook/address';
import { WorkbookRefusal, type Area, type Transfer, type Workbook } from '../workbook/workbook';

export interface SelectedStatement {
  readonly sheet: string;
  /** `Bank!A3:D40` */
  readonly address: string;
  readonly area: Area;
  readonly content: Sheet;
}

export const hashOfCells = ({ content }: SelectedStatement) => shortHash(JSON.stringify(content.cells));

async function statementOf(workbook: Workbook, sheet: string, area: Area, content: Sheet) {
  const name = (await workbook.sheets()).find(({ id }) => id === sheet)?.name ?? '';
  return { sheet, address: `${name}!${areaAddress(area)}`, area, content };
}

/** One selected cell stands for its whole sheet. Whole columns end where the values do. */
export async function readSelection(workbook: Workbook, transfer: Transfer): Promise<SelectedStatement> {
  const { sheet, area } = await workbook.selection();
  const { cells: all, dateSystem } = await workbook.read(sheet, transfer);
  const whole = area.rows === 1 && area.columns === 1;
  const { row, column } = whole ? { row: 0, column: 0 } : area;
  const cells = whole
    ? all
    : all.slice(row, row + area.rows).map((one) => one.slice(column, column + area.columns));
  const columns = cells[0]?.length ?? 0;
  if (cells.length < 2 || columns < 2)
    throw new WorkbookRefusal(
      'The selection holds no statement. Select its headings and its rows, or any one cell of its sheet.',
    );
  const filled = { row, column, rows: cells.length, columns };
  return statementOf(workbook, sheet, filled, { cells, habits: { dateSystem } });
}

/** The cells as they are now, since the user may have put one right. */
export async function readArea(
  workbook: Workbook,
  { sheet, area }: Pick<SelectedStatement, 'sheet' | 'area'>,
  transfer: Transfer,
): Promise<SelectedStatement> {
  const { cells, dateSystem } = await workbook.read(sheet, { area, ...transfer });
  return statementOf(workbook, sheet, area, { cells, habits: { dateSystem } });
}
