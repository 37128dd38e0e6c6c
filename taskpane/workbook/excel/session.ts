// How every call reaches Excel: in turn, after any cell edit, and with Excel's refusals put into words.
import { WorkbookRefusal, type Area } from '../workbook';

export type Run = <Result>(work: (context: Excel.RequestContext) => Promise<Result>) => Promise<Result>;

const REFUSALS: Readonly<Record<string, string>> = {
  AccessDenied: 'Excel does not allow this change. The sheet or workbook may be protected or read-only.',
  FilteredRangeConflict: 'Excel cannot move cells in a filtered range. Clear the filter, and try again.',
  InsertDeleteConflict: 'Excel cannot move these cells, because a table or a filter is in the way.',
  InvalidOperationInCellEditMode: 'A cell is being edited. Press Enter or Esc, and try again.',
  ItemNotFound: 'That sheet is no longer in the workbook.',
  MergedRangeConflict: 'Merged cells are in the way. Unmerge them, and try again.',
  NonBlankCellOffSheet: 'There is no room at the end of the sheet for more rows.',
};

export function errorCode(error: unknown): string {
  return error instanceof OfficeExtension.Error ? error.code : '';
}

/** Calls take turns, because most look at a sheet in one request and change it in the next. */
export function createRun(): Run {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const turn = last
      .then(() => Excel.run({ delayForCellEdit: true }, work))
      .catch((error: unknown) => {
        const refusal = REFUSALS[errorCode(error)];
        throw refusal ? new WorkbookRefusal(refusal, { cause: error }) : error;
      });
    last = turn.catch(() => undefined);
    return turn;
  };
}

/** Good for one request. Excel slows down when it must keep track of thousands of ranges. */
export function rangeOf(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns).untrack();
}

/** Asks about protection with the next sync. Call what it returns after that, and before any change. */
export function askProtection(sheet: Excel.Worksheet): () => void {
  sheet.load('name');
  sheet.protection.load('protected');
  return () => {
    if (sheet.protection.protected)
      throw new WorkbookRefusal(
        `The sheet "${sheet.name}" is protected. Choose Review, Unprotect Sheet, and try again.`,
      );
  };
}

export async function unprotectedSheet(context: Excel.RequestContext, id: string): Promise<Excel.Worksheet> {
  const sheet = context.workbook.worksheets.getItem(id);
  const refuseIfProtected = askProtection(sheet);
  await context.sync();
  refuseIfProtected();
  return sheet;
}
