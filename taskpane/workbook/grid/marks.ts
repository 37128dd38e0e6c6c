// Marks are painted as a cell is drawn. They are in no cell, so they cost nothing and disturb no format.
import { INTERCEPTOR_POINT, SheetInterceptorService } from '@univerjs/preset-sheets-core';
import { InterceptorEffectEnum, type ICommandInfo, type IRange } from '@univerjs/presets';
import type { Mark } from '../workbook';
import { MOST_COLUMNS } from './blank';
import type { Grid } from './grid';

const COLORS = {
  fatal: { fill: '#FDD5D8', corner: '#C50F1F' },
  warning: { fill: '#FFF1B8', corner: '#BC7A00' },
};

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
      priority: -1,
      handler: (cell, { subUnitId, row, col }, next) => {
        const mark = this.bySheet.get(subUnitId)?.get(row * MOST_COLUMNS + col);
        if (!mark) return next(cell);
        const { fill, corner } = COLORS[mark.severity];
        return next({
          ...cell,
          interceptorStyle: { ...cell?.interceptorStyle, bg: { rgb: fill } },
          markers: { ...cell?.markers, tr: { size: 7, color: corner } },
        });
      },
    });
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
