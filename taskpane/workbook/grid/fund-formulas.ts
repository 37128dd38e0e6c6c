// The FUND formulas in Univer. It runs asynchronous functions one at a time, so ours answer at once: with the
// figure if it is known, else with a placeholder. When the calculation ends, all that was missing is asked
// for together, and the sheet is calculated again.
import {
  ArrayValueObject,
  BaseFunction,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  FormulaCalculationSessionService,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
} from '@univerjs/preset-sheets-core';
import { CommandType } from '@univerjs/presets';
import { NAMESPACE } from '../../../src/client/formulas/definitions';
import {
  FORMULA_NAMES,
  type FormulaAnswer,
  type FormulaArgument,
  type FormulaName,
  type Formulas,
} from '../../../src/client/formulas/formula';
import type { Cell } from '../../../src/tags/written-value';
import type { Place } from '../workbook';
import { growToHold } from './cells';
import { changesOf } from './changes';
import { FORMULA_HELP } from './formula-help';
import type { Grid } from './grid';

type Call = readonly [FormulaName, readonly FormulaArgument[]];

/** Univer starts to calculate 10 ms after an edit. */
const CALCULATION_DELAY = 12;
const WAITING = ErrorValueObject.create(ErrorType.CONNECT);

const isRange = (value: BaseValueObject): value is ArrayValueObject => value.isArray();
const cellsOf = (value: BaseValueObject) => (isRange(value) ? value.getArrayValue() : [[value]]);

function toArgument(value: BaseValueObject): FormulaArgument {
  if (!isRange(value)) return value.isNull() ? null : value.getValue();
  return Array.from({ length: value.getRowCount() }, (_, row) =>
    Array.from({ length: value.getColumnCount() }, (_, column): Cell => {
      const cell = value.get(row, column);
      return !cell || cell.isNull() ? '' : cell.getValue();
    }),
  );
}

/** By type, since Univer would take the code `1110` for a number and a title such as `1-2` for a date. */
function toValue(cell: string | number | boolean): BaseValueObject {
  if (typeof cell === 'string') return StringValueObject.create(cell);
  return typeof cell === 'number' ? NumberValueObject.create(cell) : BooleanValueObject.create(cell);
}

class FundFunction extends BaseFunction {
  constructor(
    name: FormulaName,
    private readonly work: (values: BaseValueObject[], sheet: string, place: Place) => BaseValueObject,
  ) {
    super(`${NAMESPACE}.${name}`);
  }

  override calculate(...values: BaseValueObject[]): BaseValueObject {
    return this.work(values, this.subUnitId ?? '', { row: this.row, column: this.column });
  }
}

export class FundFormulas {
  private readonly wanted = new Map<string, Call>();
  /** Every answer since the last refresh, even one that `formulas` does not keep, so that asking ends. */
  private answers = new Map<string, FormulaAnswer>();
  private readonly messages = new Map<string, string>();
  /** For each sheet, the far corner of its spills. */
  private readonly reach = new Map<string, Place>();
  /** Counts the commands that may yet lead to a calculation. */
  private stirred = 0;
  private asking: Promise<void> | undefined;

  constructor(
    private readonly grid: Grid,
    private readonly formulas: Formulas,
  ) {
    grid.services
      .get(IFunctionService)
      .registerExecutors(
        ...FORMULA_NAMES.map((name) => new FundFunction(name, (...call) => this.calculate(name, ...call))),
      );
    grid.services.get(IDescriptionService).registerDescriptions(FORMULA_HELP);
    grid.api.getFormula().calculationEnd(() => queueMicrotask(() => this.followUp()));
    formulas.onRefresh(() => void this.recalculate());
    grid.onShow(() => void this.recalculate());
    grid.onCommand((command) => {
      if (command.type === CommandType.MUTATION) this.stirred += 1;
      // Messages are kept by place, so they are made again when cells move.
      if (this.messages.size > 0 && changesOf(command).some(({ area }) => !area))
        queueMicrotask(() => this.calculateAll());
    });
  }

  /** Why a FUND formula in this cell last gave an error. */
  message(sheet: string, { row, column }: Place): string | undefined {
    return this.messages.get(`${sheet} ${row} ${column}`);
  }

  async recalculate(): Promise<void> {
    this.answers = new Map();
    this.calculateAll();
    await this.answered();
  }

  /** Settles when Univer has nothing left to calculate. */
  async calculated(): Promise<void> {
    const sessions = this.grid.services.get(FormulaCalculationSessionService);
    while (this.stirred) {
      const stirs = this.stirred;
      await sessions.waitForLatestApplied(undefined, CALCULATION_DELAY);
      if (this.stirred === stirs) this.stirred = 0;
    }
  }

  /** Settles when, as well, no cell is waiting for the server. */
  async answered(): Promise<void> {
    do {
      await this.asking;
      await this.calculated();
      this.followUp();
    } while (this.asking);
  }

  private calculateAll(): void {
    this.stirred += 1;
    this.messages.clear();
    this.grid.api.getFormula().executeCalculation();
  }

  private calculate(
    name: FormulaName,
    values: BaseValueObject[],
    sheet: string,
    place: Place,
  ): BaseValueObject {
    const errors = values.flatMap((value) => cellsOf(value).flat()).filter((cell) => cell?.isError());
    if (errors.some((error) => error?.getValue() === ErrorType.CONNECT)) return WAITING;
    // Checking a row that holds an error is CHECK's job.
    if (errors[0] && name !== 'CHECK') return errors[0];

    const call: Call = [name, values.map(toArgument)];
    const key = JSON.stringify(call);
    const answer = this.formulas.known(...call) ?? this.answers.get(key);
    const at = `${sheet} ${place.row} ${place.column}`;
    if (!answer) {
      this.messages.delete(at);
      this.wanted.set(key, call);
      return WAITING;
    }
    if ('error' in answer) {
      this.messages.set(at, answer.message);
      return ErrorValueObject.create(answer.error === '#N/A' ? ErrorType.NA : ErrorType.VALUE);
    }
    const calculateValueList = answer.cells.map((row) => row.map(toValue));
    const [rowCount, columnCount] = [answer.cells.length, answer.cells[0]?.length ?? 0];
    if (rowCount * columnCount <= 1) return calculateValueList[0]?.[0] ?? toValue('');
    const far = this.reach.get(sheet) ?? place;
    this.reach.set(sheet, {
      row: Math.max(far.row, place.row + rowCount - 1),
      column: Math.max(far.column, place.column + columnCount - 1),
    });
    const nowhere = { unitId: '', sheetId: '', row: -1, column: -1 };
    return ArrayValueObject.create({ calculateValueList, rowCount, columnCount, ...nowhere });
  }

  /** A spill past a sheet's last row is an error, and Univer's sheets are short. */
  private makeRoom(): boolean {
    const short = [...this.reach].filter(([id, { row, column }]) => {
      const sheet = this.grid.book.getSheetBySheetId(id);
      return sheet && (row >= sheet.getMaxRows() || column >= sheet.getMaxColumns());
    });
    this.reach.clear();
    for (const [id, far] of short) growToHold(this.grid, id, { ...far, rows: 1, columns: 1 });
    return short.length > 0;
  }

  private followUp(): void {
    if (!this.makeRoom() && this.wanted.size === 0) return;
    // An answer that arrives after a refresh goes into the map that the refresh threw away.
    const { answers } = this;
    const calls = [...this.wanted].map(async ([key, call]) =>
      answers.set(key, await this.formulas.evaluate(...call)),
    );
    this.wanted.clear();
    const asking = Promise.all([this.asking, ...calls]).then(() => {
      if (this.asking !== asking) return;
      this.asking = undefined;
      this.calculateAll();
    });
    this.asking = asking;
  }
}
