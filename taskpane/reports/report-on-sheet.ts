// Finds a pulled report on its sheet, however the user has moved it or added to it.
import type { Grid } from '../../src/api/reports';
import { isTotalled, type OutlineLine } from '../../src/reports/outline';
import { END_OF_REPORT } from '../../src/reports/presentation';
import type { Cell } from '../../src/tags/written-value';
import { WorkbookRefusal, type SheetContent } from '../workbook/workbook';

export type Shape = Pick<Grid, 'columns' | 'groups'> & {
  readonly flat: boolean;
  /** From `fingerprintOf`. Without it, the report's rows are told from the user's by their look alone. */
  readonly written?: string;
};

export interface SheetRow {
  /** `other` is the user's own row, or a blank one. */
  readonly kind: OutlineLine['kind'] | 'other';
  /** The column of a heading's or a total's label. */
  readonly level: number;
  /** In the report's order of columns. */
  readonly values: readonly Cell[];
  /** The user has something of their own in this row. */
  readonly annotated: boolean;
}

export interface ReportOnSheet {
  readonly headerRow: number;
  /** The sheet column of each of the report's. */
  readonly columns: readonly number[];
  /** From just under the header. */
  readonly rows: readonly SheetRow[];
  /** Whether the closing line follows those rows. */
  readonly ended: boolean;
}

const isBlank = (cell: Cell | undefined) => cell === '' || cell === null || cell === undefined;

function columnsIn(cells: readonly Cell[], { columns }: Shape): number[] {
  const taken: number[] = [];
  for (const { title } of columns)
    taken.push(cells.findIndex((cell, at) => cell === title && !taken.includes(at)));
  return taken;
}

function isGroupLabel({ columns, groups = [], flat }: Shape, level: number, label: string): boolean {
  const group = groups[level];
  if (flat || !group) return false;
  const title = columns[level]?.title ?? '';
  if (group.named) return !group.titles || Object.hasOwn(group.titles, label);
  return label.startsWith(`${title} `) || label.toLowerCase() === `no ${title.toLowerCase()}`;
}

function kindOf(
  shape: Shape,
  values: readonly Cell[],
  formulas: readonly string[],
  level: number,
): SheetRow['kind'] {
  const filled = values.filter((value) => !isBlank(value)).length;
  if (filled === 0) return 'other';
  if (!shape.flat && formulas.some((formula) => /^=(-?SUBTOTAL\(9,|0$)/i.test(formula))) return 'total';
  if (filled === 1) return isGroupLabel(shape, level, String(values[level])) ? 'group' : 'other';
  const figures = shape.columns.flatMap((column, place) => (isTotalled(column) ? [place] : []));
  const pulled = (place: number) => typeof values[place] === 'number' && !formulas[place];
  const coded = shape.columns.every(({ kind }, place) => kind !== 'code' || !isBlank(values[place]));
  return coded || (figures.length > 0 && figures.every(pulled)) ? 'detail' : 'other';
}

export function findReport({ cells, formulas = [] }: SheetContent, shape: Shape): ReportOnSheet {
  const headerRow = cells.findIndex((row) => !columnsIn(row, shape).includes(-1));
  if (headerRow < 0)
    throw new WorkbookRefusal(
      'One of the report’s column titles has been changed or deleted. Put it back, or pull the report into a new sheet.',
    );
  const columns = columnsIn(cells[headerRow] ?? [], shape);
  const own = new Set(columns);
  const below = cells.slice(headerRow + 1);
  const end = below.findIndex((row) => String(row[columns[0] ?? 0]).startsWith(END_OF_REPORT));
  const gap = below.findIndex((row) => columns.every((column) => isBlank(row[column])));
  const rows = below
    .slice(
      0,
      [end, gap].find((at) => at >= 0),
    )
    .map((row, at): SheetRow => {
      const written = formulas[headerRow + 1 + at] ?? [];
      const values = columns.map((column) => row[column] ?? '');
      const level = values.findIndex((value) => !isBlank(value));
      const ownFormulas = columns.map((column) => written[column] ?? '');
      return {
        kind: kindOf(shape, values, ownFormulas, level),
        level,
        values,
        annotated: row.some(
          (cell, column) => !own.has(column) && (!isBlank(cell) || Boolean(written[column])),
        ),
      };
    });
  return { headerRow, columns, rows, ended: end >= 0 };
}
