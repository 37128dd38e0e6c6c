// One worksheet's contents.
import { areaAfterShift, count, holds } from './areas';

/** A format on more cells than this is kept as a layer, so that whole columns cost nothing. */
const CELLS_FORMATTED_SINGLY = 500;

export class Sheet {
  /** Sparse. A cell has a `value` or a `formula`, and a `style` that lies over the layers. */
  rows = [];
  layers = [];
  spilled = new Map();
  hiddenRows = new Set<number>();
  filteredRows = new Set<number>();
  hiddenColumns = new Set<number>();
  columnWidths = new Map();
  conditionalFormats = [];
  validations = [];
  charts = [];
  properties = new Map();
  names = new Map<string, string>();
  selection = { row: 0, column: 0, rows: 1, columns: 1 };
  frozenRows = 0;
  printTitleRows = '';
  hidden = false;
  protected = false;

  constructor(
    public id: string,
    public name: string,
  ) {}

  eachCell(visit, area?) {
    this.rows.forEach((cells, row) => {
      if (area && !holds(area, row, area.column)) return;
      cells.forEach(
        (cell, column) => cell && (!area || holds(area, row, column)) && visit(cell, row, column),
      );
    });
  }

  put(row, column, cell) {
    (this.rows[row] ??= [])[column] = cell;
  }

  isFilled(row, column) {
    const cell = this.rows[row]?.[column];
    return cell?.formula !== undefined || cell?.value !== undefined;
  }

  isRowHidden(row) {
    return this.hiddenRows.has(row) || this.filteredRows.has(row);
  }

  styleAt(row, column, name) {
    const own = this.rows[row]?.[column]?.style?.[name];
    if (own !== undefined) return own;
    return this.layers.findLast(
      (layer) => (layer.name === name || layer.name === undefined) && holds(layer.area, row, column),
    )?.value;
  }

  styleCell(row, column, name, value) {
    const cell = ((this.rows[row] ??= [])[column] ??= {});
    (cell.style ??= {})[name] = value;
  }

  style(area, name, value) {
    if (area.rows * area.columns > CELLS_FORMATTED_SINGLY) {
      this.eachCell((cell) => delete cell.style?.[name], area);
      this.layers.push({ area, name, value });
    } else {
      for (const row of count(area.row, area.rows))
        for (const column of count(area.column, area.columns)) this.styleCell(row, column, name, value);
    }
  }

  clear(area) {
    this.eachCell((_, row, column) => this.put(row, column, undefined), area);
    this.layers.push({ area });
    const outside = ({ row, column, rows, columns }) =>
      !holds(area, row, column) || !holds(area, row + rows - 1, column + columns - 1);
    this.validations = this.validations.filter((validation) => outside(validation.area));
    this.keepConditionalFormats((areas) => areas.filter(outside));
  }

  /** The smallest area that holds every value, or every value and format. */
  usedArea(valuesOnly) {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    const reach = (row, column) => {
      [top, left] = [Math.min(top, row), Math.min(left, column)];
      [bottom, right] = [Math.max(bottom, row), Math.max(right, column)];
    };
    this.eachCell((_, row, column) => (!valuesOnly || this.isFilled(row, column)) && reach(row, column));
    for (const [row, values] of this.spilled) reach(row, values.length - 1);
    return bottom < 0
      ? undefined
      : { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }

  /** Opens or closes `gap`, along `row` or `column`. */
  shift(gap, along, opening) {
    const after = (area) => areaAfterShift(area, gap, along, opening);
    const cells = [];
    this.eachCell((cell, row, column) => cells.push([cell, after({ row, column, rows: 1, columns: 1 })]));
    this.rows = [];
    for (const [cell, place] of cells) if (place) this.put(place.row, place.column, cell);

    const moved = (items) =>
      items.map((item) => ({ ...item, area: after(item.area) })).filter(({ area }) => area);
    this.layers = moved(this.layers);
    this.validations = moved(this.validations);
    this.keepConditionalFormats((areas) => areas.map(after).filter(Boolean));
  }

  private keepConditionalFormats(areasOf) {
    for (const format of this.conditionalFormats) format.areas = areasOf(format.areas);
    this.conditionalFormats = this.conditionalFormats.filter(({ areas }) => areas.length > 0);
  }
}
