// What the user does in the workbook. Excel forgets handlers at each reload, so they are added at each start.
import type { Area, Selected, SheetChange, Unsubscribe, Workbook } from '../workbook';
import { errorCode, type Run } from './session';

const columnNumber = (letters: string) =>
  [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1;

/** Whole rows, whole columns and lists of areas have none. */
function areaAt(address: string): Area | undefined {
  const match = /^([A-Z]+)(\d+)(?::([A-Z]+)(\d+))?$/.exec(address);
  if (!match) return undefined;
  const [, left = '', top = '', right = left, bottom = top] = match;
  const [row, column] = [Number(top) - 1, columnNumber(left)];
  return { row, column, rows: Number(bottom) - row, columns: columnNumber(right) - column + 1 };
}

/** The first area, when several are selected. The first cell, when a chart is. */
export async function readSelection(context: Excel.RequestContext): Promise<Selected> {
  const activeSheet = () => context.workbook.worksheets.getActiveWorksheet().load('id');
  try {
    const sheet = activeSheet();
    const range = context.workbook.getSelectedRanges().areas.getItemAt(0);
    range.load('rowIndex,columnIndex,rowCount,columnCount');
    await context.sync();
    const { rowIndex: row, columnIndex: column, rowCount: rows, columnCount: columns } = range;
    return { sheet: sheet.id, area: { row, column, rows, columns } };
  } catch (error) {
    if (errorCode(error) !== 'InvalidSelection') throw error;
    const sheet = activeSheet();
    await context.sync();
    return { sheet: sheet.id, area: { row: 0, column: 0, rows: 1, columns: 1 } };
  }
}

function channel<Message>() {
  const listeners = new Set<(message: Message) => void>();
  return {
    listen: (listener: (message: Message) => void): Unsubscribe => {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    tell: (message: Message): Promise<void> => {
      for (const listener of [...listeners]) listener(message);
      return Promise.resolve();
    },
  };
}

export function watchWorkbook(run: Run): Pick<Workbook, 'onChange' | 'onSelect'> {
  const changes = channel<SheetChange>();
  const selections = channel<Selected>();
  const moved = ({ worksheetId }: { worksheetId: string }) => changes.tell({ sheet: worksheetId });
  const askSelection = async () => selections.tell(await run(readSelection));
  run((context) => {
    const sheets = context.workbook.worksheets;
    sheets.onChanged.add((event) => {
      const area = event.changeType === Excel.DataChangeType.rangeEdited && areaAt(event.address);
      return area ? changes.tell({ sheet: event.worksheetId, area }) : moved(event);
    });
    // Sorting and hiding do not count as changes in Excel.
    sheets.onRowSorted.add(moved);
    sheets.onColumnSorted.add(moved);
    sheets.onRowHiddenChanged.add(moved);
    sheets.onSelectionChanged.add(({ worksheetId, address }) => {
      const area = areaAt(address);
      return area ? selections.tell({ sheet: worksheetId, area }) : askSelection();
    });
    sheets.onActivated.add(askSelection);
    return context.sync();
  }).catch(reportError);
  return { onChange: changes.listen, onSelect: selections.listen };
}
