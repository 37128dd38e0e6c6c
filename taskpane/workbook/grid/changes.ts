// What Univer's commands mean to the pane.
import { ObjectMatrix, type ICommandInfo, type IObjectMatrixPrimitiveType } from '@univerjs/presets';
import type { SheetChange } from '../workbook';
import { toArea } from './grid';

const REARRANGING = new Set(
  [
    'insert-row',
    'insert-col',
    'remove-rows',
    'remove-col',
    'move-rows',
    'move-columns',
    'move-range',
    'reorder-range',
  ].map((name) => `sheet.mutation.${name}`),
);

interface Target {
  readonly subUnitId?: string;
  readonly cellValue?: IObjectMatrixPrimitiveType<unknown>;
  readonly from?: { readonly subUnitId: string };
  readonly to?: { readonly subUnitId: string };
}

export function changesOf({ id, params }: ICommandInfo): SheetChange[] {
  const { subUnitId, cellValue, from, to }: Target = params ?? {};
  if (REARRANGING.has(id))
    return [...new Set([subUnitId, from?.subUnitId, to?.subUnitId])].flatMap((sheet) =>
      sheet ? { sheet } : [],
    );
  if (id !== 'sheet.mutation.set-range-values' || !subUnitId || !cellValue) return [];
  const area = toArea(new ObjectMatrix(cellValue).getStartEndScope());
  return area.row >= 0 && area.rows > 0 && area.columns > 0 ? [{ sheet: subUnitId, area }] : [];
}
