// The stand-in's workbook: what both a user and an add-in can do to it, and the events that follow.
import { addressOf, areaAfterShift, count, gridOf, LAST_COLUMN, LAST_ROW } from './areas';
import { CellError } from './built-in-functions';
import { Calculation } from './calculation';
import { coerce, impliedFormat } from './coercion';
import { fail } from './excel-error';
import { moveReferences } from './formula-syntax';
import { Sheet } from './sheet';

/** The numbers by which office.js knows them. */
export const EVENTS = {
  DataChanged: 10,
  Activated: 11,
  SelectionChanged: 14,
  RowSorted: 19,
  ColumnSorted: 20,
  RowHiddenChanged: 22,
};
const WORKBOOK_EVENT = 65_536;
const [FUNCTION_MESSAGE, INVOCATION] = [1, 1000];

export class Book {
  /** Defined names, in lower case, each with its formula. A sheet has its own too. */
  names = new Map<string, string>();
  sheets: Sheet[] = [];
  active: Sheet;
  dateSystem = 1900;
  protected = false;
  chartSelected = false;
  /** Excel misses some edits. While this is set, it misses all. */
  deaf = false;
  /** The events that the add-in has asked for since it loaded. */
  registered = new Set();
  /** Messages that wait to go to the add-in. */
  outbox = [];
  readonly calculation = new Calculation(this, (invocations) => {
    for (const invocation of invocations)
      this.outbox.push([FUNCTION_MESSAGE, INVOCATION, '', JSON.stringify(invocation), '']);
  });
  private sheetsMade = 0;

  constructor() {
    this.active = this.addSheet('Sheet1');
  }

  tell(event, sheet, details = {}) {
    if (this.deaf || !this.registered.has(event)) return;
    const message = JSON.stringify({ worksheetId: sheet.id, source: 'Local', ...details });
    this.outbox.push([WORKBOOK_EVENT, EVENTS[event], 'Workbook', message, '']);
  }

  changed(sheet, area, changeType = 'RangeEdited') {
    this.calculation.touch();
    this.tell('DataChanged', sheet, { address: addressOf(area), changeType });
  }

  sheetNamed(name) {
    return this.sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
  }

  addSheet(name) {
    if (!name || name.length > 31 || /[\\/?*[\]:]|^'|'$|^history$/i.test(name))
      fail('InvalidArgument', `A sheet cannot be named ${name}`);
    if (this.sheetNamed(name)) fail('ItemAlreadyExists', `A sheet is already named ${name}`);
    this.sheetsMade += 1;
    const sheet = new Sheet(
      `{00000000-0001-0000-${String(this.sheetsMade).padStart(4, '0')}-000000000000}`,
      name,
    );
    this.sheets.push(sheet);
    return sheet;
  }

  copySheet(sheet, name) {
    const copy = this.addSheet(name);
    // A structured clone would be made of another realm's arrays, which Jest takes for different.
    const clone = (value) => {
      if (value instanceof Set) return new Set(value);
      if (value instanceof Map) return new Map([...value].map(clone));
      if (Array.isArray(value)) return value.map(clone);
      if (typeof value !== 'object' || !value) return value;
      return Object.fromEntries(Object.entries(value).map(clone));
    };
    Object.assign(copy, clone(sheet), { id: copy.id, name });
    this.calculation.touch();
    this.activate(copy);
  }

  deleteSheet(sheet) {
    const others = this.sheets.filter((other) => other !== sheet);
    const shown =
      others.findLast(({ hidden }) => !hidden) ?? fail('InvalidOperation', 'One sheet must show.');
    this.sheets = others;
    this.calculation.touch();
    if (this.active === sheet) this.activate(shown);
  }

  activate(sheet) {
    if (sheet.hidden) fail('InvalidOperation', 'A hidden sheet cannot be activated.');
    if (this.active === sheet) return;
    this.active = sheet;
    this.tell('Activated', sheet);
  }

  select(sheet, area) {
    this.activate(sheet);
    sheet.selection = area;
    this.chartSelected = false;
    this.tell('SelectionChanged', sheet, { address: addressOf(area) });
  }

  enter(sheet, row, column, entry) {
    if (entry === null) return;
    const content =
      entry === '' ? {} : coerce(entry, sheet.styleAt(row, column, 'NumberFormat'), this.dateSystem);
    sheet.put(row, column, { style: sheet.rows[row]?.[column]?.style, ...content });
    const implied = typeof content.value === 'number' && impliedFormat(entry);
    if (implied && (sheet.styleAt(row, column, 'NumberFormat') ?? 'General') === 'General')
      sheet.styleCell(row, column, 'NumberFormat', implied);
  }

  values(sheet, area) {
    this.calculation.run();
    return gridOf(area, (row, column) => {
      const value = this.calculation.valueAt(sheet, row, column);
      return value instanceof CellError ? value.text : (value ?? '');
    });
  }

  usedArea(sheet, valuesOnly) {
    this.calculation.run();
    return sheet.usedArea(valuesOnly);
  }

  shift(sheet, gap, along, opening) {
    sheet.shift(gap, along, opening);
    const whole = along === 'row' ? gap.columns === LAST_COLUMN : gap.rows === LAST_ROW;
    for (const lines of whole ? (along === 'row' ? ['hiddenRows', 'filteredRows'] : ['hiddenColumns']) : []) {
      const after = (at) => areaAfterShift({ ...gap, [along]: at, [`${along}s`]: 1 }, gap, along, opening);
      sheet[lines] = new Set([...sheet[lines]].flatMap((at) => after(at)?.[along] ?? []));
    }
    for (const home of this.sheets) {
      home.eachCell((cell) => {
        cell.formula &&= moveReferences(cell.formula, (area, name) =>
          (name ? this.sheetNamed(name) : home) === sheet ? areaAfterShift(area, gap, along, opening) : area,
        );
      });
    }
    // Excel runs custom functions again when rows are inserted.
    this.calculation.touch({ full: true });
    const what = whole ? { row: 'Row', column: 'Column' }[along] : 'Cell';
    this.changed(sheet, gap, what + (opening ? 'Inserted' : 'Deleted'));
  }

  /** Numbers come before text, and blanks always last. Conditional formats stay where they were. */
  sort(sheet, area, keyColumn, descending) {
    const columns = count(area.column, area.columns);
    const lines = this.values(sheet, area).map((values, at) => ({
      key: values[keyColumn],
      from: area.row + at,
      cells: columns.map((column) => sheet.rows[area.row + at]?.[column]),
    }));
    const order = (a, b) => {
      if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1;
      return typeof a === 'string' ? a.localeCompare(b, 'en', { sensitivity: 'base' }) : a - b;
    };
    lines.sort(
      ({ key: a }, { key: b }) => Number(a === '') - Number(b === '') || order(a, b) * (descending ? -1 : 1),
    );
    for (const [at, { from, cells }] of lines.entries()) {
      for (const [offset, cell] of cells.entries()) {
        if (cell?.formula)
          cell.formula = moveReferences(cell.formula, (target, _, address) =>
            /\$\d/.test(address) ? target : { ...target, row: target.row + area.row + at - from },
          );
        sheet.put(area.row + at, area.column + offset, cell);
      }
    }
    this.calculation.touch();
    this.tell('RowSorted', sheet, { address: addressOf({ ...area, column: 0, columns: LAST_COLUMN }) });
  }
}
