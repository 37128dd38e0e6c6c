// Marks are painted as a cell is drawn. They are in no cell, so they cost nothing and disturb no format.
import { INTERCEPTOR_POINT, SheetInterceptorService } from '@univerjs/preset-sheets-core';
import {
  InterceptorEffectEnum,
  type ICellCustomRender,
  type ICommandInfo,
  type IRange,
} from '@univerjs/presets';
import type { Mark } from '../workbook';
import { MOST_COLUMNS } from './blank';
import type { Grid } from './grid';

function wash(color: string, strength: number): ICellCustomRender {
  return {
    drawWith(canvas, { primaryWithCoord: { startX, startY, endX, endY } }) {
      canvas.save();
      canvas.fillStyle = canvas.strokeStyle = color;
      canvas.strokeRect(startX + 1, startY + 1, endX - startX - 2, endY - startY - 2);
      canvas.globalAlpha = strength;
      canvas.fillRect(startX, startY, endX - startX, endY - startY);
      canvas.restore();
    },
  };
}

const PAINT = { fatal: wash('#E0202E', 0.2), warning: wash('#E8A200', 0.25) };

interface Rearrangement {
  readonly subUnitId?: string;
  readonly range?: IRange;
  /** For a sort: each row, and the row that its content came from. */
  readonly order?: Record<number, number>;
}

/** Where a mark goes when cells move, or nothing when its cell is gone. */
function follower(id: string, { range, order = {} }: Rearrangement): ((mark: Mark) => Mark[]) | undefined {
  if (!range) return undefined;
  const along = (axis: 'row' | 'column', first: number, last: number, sign: 1 | -1) => (mark: Mark) => {
    if (mark[axis] < first) return [mark];
    return sign < 0 && mark[axis] <= last
      ? []
      : [{ ...mark, [axis]: mark[axis] + sign * (last - first + 1) }];
  };
  switch (id) {
    case 'sheet.mutation.insert-row':
      return along('row', range.startRow, range.endRow, 1);
    case 'sheet.mutation.remove-rows':
      return along('row', range.startRow, range.endRow, -1);
    case 'sheet.mutation.insert-col':
      return along('column', range.startColumn, range.endColumn, 1);
    case 'sheet.mutation.remove-col':
      return along('column', range.startColumn, range.endColumn, -1);
    case 'sheet.mutation.reorder-range': {
      const wentTo = new Map(Object.entries(order).map(([to, from]) => [from, Number(to)]));
      return (mark) =>
        mark.column < range.startColumn || mark.column > range.endColumn
          ? [mark]
          : [{ ...mark, row: wentTo.get(mark.row) ?? mark.row }];
    }
    default:
      return undefined;
  }
}

export class Marks {
  private readonly bySheet = new Map<string, Map<number, Mark>>();

  constructor(private readonly grid: Grid) {
    grid.services.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
      effect: InterceptorEffectEnum.Style,
      priority: 1,
      handler: (cell, { subUnitId, row, col }, next) => {
        const mark = this.bySheet.get(subUnitId)?.get(row * MOST_COLUMNS + col);
        if (!mark) return next(cell);
        return next({ ...cell, customRender: [...(cell?.customRender ?? []), PAINT[mark.severity]] });
      },
    });
    grid.onShow(() => this.bySheet.clear());
    grid.onCommand((command) => this.follow(command));
  }

  replace(sheet: string, marks: readonly Mark[]): void {
    const placed = new Map<number, Mark>();
    for (const mark of marks) {
      const key = mark.row * MOST_COLUMNS + mark.column;
      if (placed.get(key)?.severity !== 'fatal') placed.set(key, mark);
    }
    if (placed.size === 0 && !this.bySheet.get(sheet)?.size) return;
    this.bySheet.set(sheet, placed);
    this.grid.redraw(sheet);
  }

  on(sheet: string): Mark[] {
    return [...(this.bySheet.get(sheet)?.values() ?? [])];
  }

  private follow({ id, params }: ICommandInfo): void {
    const rearrangement: Rearrangement = params ?? {};
    const sheet = rearrangement.subUnitId;
    const move = sheet && this.bySheet.has(sheet) && follower(id, rearrangement);
    if (move) this.replace(sheet, this.on(sheet).flatMap(move));
  }
}
