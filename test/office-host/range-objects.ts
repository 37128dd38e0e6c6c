// Range and what hangs from it, under the names that office.js sends. A member that is not here is refused.
import { addressOf, areaOf, count, gridOf, LAST_COLUMN, LAST_ROW } from './areas';
import { fail } from './excel-error';

const MOST_CELLS_READ = 5_000_000;
const LONGEST_INLINE_LIST = 255;
const LONGEST_ADDRESS = 8192;
const EDGES = ['EdgeTop', 'EdgeBottom', 'EdgeLeft', 'EdgeRight'];

export function unlessProtected(owner) {
  if (owner.protected) fail('AccessDenied', 'You cannot perform the requested operation.');
}

/** An object whose named properties can only be set. */
export function settable(names, set, others = {}) {
  for (const name of names) Object.defineProperty(others, name, { set: (value) => set(name, value) });
  return others;
}

const inSheet = (sheet, area) =>
  `${/^\w+$/.test(sheet.name) ? sheet.name : `'${sheet.name.replaceAll("'", "''")}'`}!${addressOf(area)}`;

function conditionalFormat(sheet, format) {
  const paint = (part) => settable(['Color'], (_, color) => (format[part] = color));
  return {
    // As in Excel, the ID is the rule's place in the list.
    Id: String(sheet.conditionalFormats.indexOf(format)),
    Type: format.type,
    get Custom() {
      if (format.type !== 'Custom') fail('InvalidOperation', 'The rule is of another type.');
      const Rule = {
        get Formula() {
          return format.formula;
        },
        set Formula(formula) {
          format.formula = formula;
        },
      };
      return { Rule, Format: { Fill: paint('fill'), Font: paint('font') } };
    },
    GetRanges: () => ({ Address: format.areas.map((area) => inSheet(sheet, area)).join(',') }),
    Delete() {
      unlessProtected(sheet);
      sheet.conditionalFormats = sheet.conditionalFormats.filter((other) => other !== format);
    },
  };
}

function conditionalFormats(sheet, areas) {
  return {
    items: () => sheet.conditionalFormats.map((format) => conditionalFormat(sheet, format)),
    GetItem: (id) => conditionalFormat(sheet, sheet.conditionalFormats[id] ?? fail('ItemNotFound', id)),
    Add(type) {
      unlessProtected(sheet);
      sheet.conditionalFormats.unshift({ type, areas });
      return conditionalFormat(sheet, sheet.conditionalFormats[0]);
    },
  };
}

export function rangeAreas(sheet, addresses) {
  if (addresses.length > LONGEST_ADDRESS) fail('InvalidArgument', 'The address is too long.');
  return { ConditionalFormats: conditionalFormats(sheet, addresses.split(',').map(areaOf)) };
}

export class Range {
  constructor(
    private readonly book,
    private readonly sheet,
    readonly area,
  ) {
    const { row, column, rows, columns } = area;
    const inside = row >= 0 && column >= 0 && row + rows <= LAST_ROW && column + columns <= LAST_COLUMN;
    if (!inside || rows < 1 || columns < 1 || ![row, column, rows, columns].every(Number.isInteger))
      fail('InvalidArgument', `There is no range ${JSON.stringify(area)}.`);
    Object.assign(this, { RowIndex: row, ColumnIndex: column, RowCount: rows, ColumnCount: columns });
  }

  private get rows() {
    return count(this.area.row, this.area.rows);
  }

  private get columns() {
    return count(this.area.column, this.area.columns);
  }

  private readable() {
    if (this.area.rows * this.area.columns > MOST_CELLS_READ) fail('RangeExceedsLimit', 'Too many cells.');
    return this.area;
  }

  /** Across filtered rows, Excel starts the block again at each run of shown rows, and skips the others. */
  private setEach(grid, set) {
    unlessProtected(this.sheet);
    this._ValidateArraySize(grid.length, ...grid.map((line) => line.length));
    let from = 0;
    for (const row of this.rows) {
      if (this.area.rows > 1 && this.sheet.filteredRows.has(row)) from = 0;
      else grid[from++].forEach((entry, at) => entry !== null && set(row, this.area.column + at, entry));
    }
  }

  private style(name, value) {
    unlessProtected(this.sheet);
    this.sheet.style(this.area, name, value);
  }

  private shift(direction, expected, opening) {
    unlessProtected(this.sheet);
    if (direction !== expected) fail('InvalidArgument', `The stand-in does not shift ${direction}.`);
    if (this.sheet.filteredRows.size > 0 && this.area.columns < LAST_COLUMN)
      fail('FilteredRangeConflict', 'Cells in a filtered range cannot be moved.');
    this.book.shift(this.sheet, this.area, 'row', opening);
    return this;
  }

  _ValidateArraySize(rows, ...widths) {
    if (rows !== this.area.rows || widths.some((width) => width !== this.area.columns))
      fail('InvalidArgument', 'The number of rows or columns in the input array does not match the range.');
  }

  get Values() {
    return this.book.values(this.sheet, this.readable());
  }

  set Values(grid) {
    this.setEach(grid, (row, column, entry) => this.book.enter(this.sheet, row, column, entry));
    this.book.changed(this.sheet, this.area);
  }

  get Formulas() {
    return gridOf(this.readable(), (row, column) => {
      const cell = this.sheet.rows[row]?.[column];
      return cell?.formula ?? cell?.value ?? '';
    });
  }

  set Formulas(grid) {
    this.Values = grid;
  }

  get NumberFormat() {
    return gridOf(
      this.readable(),
      (row, column) => this.sheet.styleAt(row, column, 'NumberFormat') ?? 'General',
    );
  }

  set NumberFormat(grid) {
    if (grid.length === 1 && grid[0].length === 1) this.style('NumberFormat', grid[0][0]);
    else
      this.setEach(grid, (row, column, format) => this.sheet.styleCell(row, column, 'NumberFormat', format));
  }

  get RowHidden() {
    const hidden = this.rows.filter((row) => this.sheet.isRowHidden(row)).length;
    return hidden === 0 ? false : hidden === this.area.rows || null;
  }

  set ColumnHidden(hidden) {
    unlessProtected(this.sheet);
    for (const column of this.columns) this.sheet.hiddenColumns[hidden ? 'add' : 'delete'](column);
  }

  get Format() {
    const styling = (prefix) => (name, value) => this.style(prefix + name, value);
    const size = (_, points) => this.columns.forEach((column) => this.sheet.columnWidths.set(column, points));
    const parts = {
      Font: settable(['Bold', 'Italic', 'Size', 'Color'], styling('Font')),
      Fill: settable(['Color'], styling('Fill')),
      Borders: {
        GetItem: (edge) =>
          EDGES.includes(edge) ? settable(['Style'], styling(edge)) : fail('InvalidArgument', edge),
      },
    };
    return settable(['ColumnWidth'], size, settable(['HorizontalAlignment', 'WrapText'], styling(''), parts));
  }

  get DataValidation() {
    const { sheet, area } = this;
    const here = (validation) => addressOf(validation.area) === addressOf(area);
    const set = (name, value) => {
      unlessProtected(sheet);
      if (value.list?.source.length > LONGEST_INLINE_LIST) fail('InvalidArgument', 'The list is too long.');
      if (!sheet.validations.some(here)) sheet.validations.push({ area });
      sheet.validations.find(here)[name] = value;
    };
    const Clear = () => void (sheet.validations = sheet.validations.filter((other) => !here(other)));
    return settable(['Rule', 'ErrorAlert'], set, { Clear });
  }

  get ConditionalFormats() {
    return conditionalFormats(this.sheet, [this.area]);
  }

  GetRowProperties() {
    return this.rows.map((row) => ({ rowHidden: this.sheet.isRowHidden(row) }));
  }

  GetColumnProperties() {
    return this.columns.map((column) => ({ columnHidden: this.sheet.hiddenColumns.has(column) }));
  }

  /** office.js itself cuts a large write into rows with this and the next. */
  GetRow(at) {
    return new Range(this.book, this.sheet, { ...this.area, row: this.area.row + at, rows: 1 });
  }

  GetBoundingRect({ area }) {
    return new Range(this.book, this.sheet, { ...this.area, rows: area.row + area.rows - this.area.row });
  }

  Clear(what) {
    unlessProtected(this.sheet);
    if (what !== 'All') fail('InvalidArgument', `The stand-in does not clear ${what}.`);
    this.sheet.clear(this.area);
    this.book.changed(this.sheet, this.area);
  }

  Insert(direction) {
    return this.shift(direction, 'Down', true);
  }

  Delete(direction) {
    this.shift(direction, 'Up', false);
  }

  Select() {
    this.book.select(this.sheet, this.area);
  }
}
