import type { Sheet } from '../../src/reading/sheet';
import { areaAddress } from '../workbook/address';
import type { Transfer, Workbook } from '../workbook/workbook';

export interface SelectedStatement {
  readonly sheet: string;
  /** `Bank!A3:D40` */
  readonly address: string;
  readonly row: number;
  readonly column: number;
  readonly content: Sheet;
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
    throw new Error(
      'The selection holds no statement. Select its headings and its rows, or any one cell of its sheet.',
    );
  const name = (await workbook.sheets()).find(({ id }) => id === sheet)?.name ?? '';
  return {
    sheet,
    address: `${name}!${areaAddress({ row, column, rows: cells.length, columns })}`,
    row,
    column,
    content: { cells, habits: { dateSystem } },
  };
}

/** The same rows and columns as they are now, since the user may have put a cell right. */
export async function readAgain(
  workbook: Workbook,
  selected: SelectedStatement,
  transfer: Transfer,
): Promise<Sheet> {
  const { sheet, row, column, content } = selected;
  const area = { row, column, rows: content.cells.length, columns: content.cells[0]?.length ?? 0 };
  return { ...content, cells: (await workbook.read(sheet, { area, ...transfer })).cells };
}
