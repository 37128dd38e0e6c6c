// Works out every formula of a workbook, and asks the add-in for those that are custom functions.
import { gridOf, LAST_ROW } from './areas';
import { BUILT_IN, CellError, OPERATIONS, raise, single } from './built-in-functions';
import { parseFormula } from './formula-syntax';

/** The codes of office.js's custom-function runtime. Only these two errors show a message. */
const ERRORS_WITH_A_MESSAGE = { 1: '#N/A', 7: '#VALUE!' };
/** A spill is seen by other formulas in the next pass. */
const MOST_PASSES = 4;

export class Calculation {
  /** How a blank cell reaches a custom function. Excel has used 0, null and "". */
  blankArgument: unknown = 0;
  /** The add-in's function metadata, by the name that a formula uses. */
  functions = new Map();
  invocations = 0;
  private calls = new WeakMap();
  private results = new Map();
  private readonly unanswered = new Map();
  private outgoing = [];
  private stale = true;

  constructor(
    private readonly book,
    private readonly invoke: (invocations) => void,
  ) {}

  /** With `full`, custom functions run again even though their arguments are the same. */
  touch({ full = false } = {}) {
    if (full) this.calls = new WeakMap();
    this.stale = true;
  }

  /** Takes what the runtime sends: ID, success, value and error code. */
  answer([id, succeeded, value, code]) {
    const call = this.unanswered.get(id);
    this.unanswered.delete(id);
    if (!call) return;
    const known = ERRORS_WITH_A_MESSAGE[code];
    const ragged =
      Array.isArray(value) && (!value[0]?.length || value.some((row) => row.length !== value[0].length));
    if (!succeeded) call.result = new CellError(known ?? '#VALUE!', known && value);
    else if (ragged || Array.isArray(value) !== call.spills) call.result = new CellError('#VALUE!');
    else call.result = value ?? 0;
    this.touch();
  }

  /** Null for a blank. */
  valueAt(sheet, row, column) {
    const cell = sheet.rows[row]?.[column];
    if (cell?.formula) return single(this.resultOf(sheet, cell)) ?? 0;
    return cell?.value ?? sheet.spilled.get(row)?.[column] ?? null;
  }

  run() {
    if (!this.stale) return;
    this.stale = false;
    for (let pass = 0, moved = true; moved && pass < MOST_PASSES; pass += 1) {
      this.results = new Map();
      moved = this.book.sheets.map((sheet) => this.spill(sheet)).includes(true);
    }
    if (this.outgoing.length > 0) this.invoke(this.outgoing.splice(0));
  }

  private spill(sheet) {
    const spilled = new Map();
    sheet.eachCell((cell, top, left) => {
      const result = cell.formula && this.resultOf(sheet, cell);
      if (!Array.isArray(result)) return;
      const taken = (row, column) => sheet.isFilled(row, column) || spilled.get(row)?.[column] !== undefined;
      if (
        result.some((line, down) =>
          line.some((_, right) => down + right > 0 && taken(top + down, left + right)),
        )
      )
        return void this.results.set(cell, new CellError('#SPILL!'));
      for (const [down, line] of result.entries()) {
        if (!spilled.has(top + down)) spilled.set(top + down, []);
        for (const [right, value] of line.entries()) spilled.get(top + down)[left + right] = value ?? 0;
      }
    });
    const moved = JSON.stringify([...spilled]) !== JSON.stringify([...sheet.spilled]);
    sheet.spilled = spilled;
    return moved;
  }

  private resultOf(sheet, cell) {
    if (!this.results.has(cell)) {
      // A circular reference sees 0.
      this.results.set(cell, 0);
      if (cell.parsed?.formula !== cell.formula)
        cell.parsed = { formula: cell.formula, tree: parseFormula(cell.formula) };
      try {
        this.results.set(cell, this.evaluate(cell.parsed.tree, sheet, cell));
      } catch (error) {
        if (!(error instanceof CellError)) throw error;
        this.results.set(cell, error);
      }
    }
    return this.results.get(cell);
  }

  private evaluate(node, sheet, cell, inSubtotal = false) {
    const valueOf = (part) => this.evaluate(part, sheet, cell, node.call === 'SUBTOTAL');
    if ('value' in node) return node.value;
    if (node.error) raise(node.error);
    if (node.name)
      return valueOf(
        parseFormula(sheet.names.get(node.name) ?? this.book.names.get(node.name) ?? raise('#NAME?')),
      );
    if (node.rows) return node.rows.map((row) => row.map(valueOf));
    if (node.operator) return OPERATIONS[node.operator](valueOf(node.left), valueOf(node.right));
    if (node.area) return this.referenced(node, sheet, inSubtotal);
    if (node.call === 'IF')
      return valueOf(node.args[single(valueOf(node.args[0])) ? 1 : 2] ?? { value: false });
    if (node.call === 'IFERROR') {
      try {
        return valueOf(node.args[0]);
      } catch (error) {
        if (error.text === '#BUSY!') throw error;
        return valueOf(node.args[1]);
      }
    }
    if (BUILT_IN[node.call]) return BUILT_IN[node.call](...node.args.map(valueOf));
    return this.custom(this.functions.get(node.call) ?? raise('#NAME?'), node.args.map(valueOf), cell);
  }

  private referenced({ sheet: name, area }, home, inSubtotal) {
    const sheet = name ? (this.book.sheetNamed(name) ?? raise('#REF!')) : home;
    const rows = area.rows === LAST_ROW ? Math.max(1, sheet.rows.length) : area.rows;
    return gridOf({ ...area, rows }, (row, column) => {
      const skipped = () =>
        sheet.filteredRows.has(row) || /SUBTOTAL\(/i.test(sheet.rows[row]?.[column]?.formula);
      const value = inSubtotal && skipped() ? null : this.valueAt(sheet, row, column);
      if (value instanceof CellError) throw value;
      return value;
    });
  }

  private custom({ id, parameters, result }, args, cell) {
    const tooMany = args.length > parameters.length && !parameters.at(-1)?.repeating;
    if (tooMany || parameters.slice(args.length).some(({ optional, repeating }) => !optional && !repeating))
      raise('#VALUE!');
    const parameterValues = parameters.map(({ dimensionality, repeating }, at) => {
      const shaped = (value) => {
        if (value === null || value === undefined) return null;
        const grid = Array.isArray(value) ? value : [[value]];
        const filled = grid.map((row) => row.map((item) => item ?? this.blankArgument));
        return dimensionality === 'matrix' ? filled : filled[0][0];
      };
      return repeating ? args.slice(at).map(shaped) : shaped(args[at]);
    });
    if (!this.calls.has(cell)) this.calls.set(cell, new Map());
    const [calls, key] = [this.calls.get(cell), id + JSON.stringify(parameterValues)];
    if (!calls.has(key)) {
      calls.set(key, { result: new CellError('#BUSY!'), spills: result?.dimensionality === 'matrix' });
      this.invocations += 1;
      this.unanswered.set(this.invocations, calls.get(key));
      this.outgoing.push({ invocationId: this.invocations, functionName: id, parameterValues, flags: 0 });
    }
    const answer = calls.get(key).result;
    if (answer instanceof CellError) throw answer;
    return answer;
  }
}
