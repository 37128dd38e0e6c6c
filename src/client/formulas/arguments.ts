// Reads a formula's arguments as a host passes them.
import { MEASURES, type FigureQuery } from '../../api/figures';
import { badValue, type FigureError } from '../../balances/filters';
import { addDays } from '../../calendar/dates';
import { isField } from '../../tags/fields';
import type { Cell } from '../../tags/written-value';
import { definitionOf } from './definitions';
import type { FormulaArgument, FormulaName } from './formula';

export type Named = Record<string, string>;

/** Excel hands over a blank cell as 0, null or "". A code of zeros must be given as text. */
export function isBlank(cell: Cell | undefined): boolean {
  return (
    cell === null || cell === undefined || cell === 0 || (typeof cell === 'string' && cell.trim() === '')
  );
}

export function rowsOf(argument: FormulaArgument | undefined): readonly (readonly Cell[])[] {
  return typeof argument === 'object' && argument !== null ? argument : [[argument ?? null]];
}

const valuesOf = (argument: FormulaArgument | undefined) =>
  rowsOf(argument)
    .flat()
    .filter((cell) => !isBlank(cell));

/** A range of cells reads as a list. */
export function textOf(argument: FormulaArgument | undefined): string {
  return valuesOf(argument)
    .map((cell) => String(cell).trim())
    .join(',');
}

const DAY_BEFORE_SERIALS = '1899-12-30';
const SERIALS = { from: 20_000, to: 290_000 };

/** The two ways in which a spreadsheet spoils `2026/03`: as a date in a cell, and as a division in a formula. */
function spoiledPeriod(argument: FormulaArgument | undefined): FigureError | undefined {
  const [value] = valuesOf(argument);
  if (typeof value !== 'number') return undefined;
  if (value >= SERIALS.from && value <= SERIALS.to) {
    const date = addDays(DAY_BEFORE_SERIALS, Math.floor(value));
    return badValue(
      `The period is a date (${date}). If you typed ${date.slice(0, 4)}/${date.slice(5, 7)}, the sheet turned it into one: format the cell as text and type it again. Month 01 is July.`,
    );
  }
  return value < 1900 || !Number.isInteger(value)
    ? badValue(`The period is the number ${Number(value.toFixed(2))}. Write it in quotes, as "2026/03".`)
    : undefined;
}

const nameOf = (argument: FormulaArgument | undefined) => textOf(argument).toLowerCase().replace(/\s+/g, '_');

/** The arguments by name. A name whose value is blank is kept, since dropping it would widen the figure. */
export function namedArguments(
  formula: FormulaName,
  args: readonly FormulaArgument[],
): { readonly named: Named } | FigureError {
  const { parameters, pairs } = definitionOf(formula);
  const lastFixed = nameOf(args[parameters.length - 1]);
  // No period looks like a name, so the period's place may be left out altogether.
  const periodLeftOut = pairs && (isField(lastFixed) || lastFixed === 'pending' || lastFixed === 'closing');
  const fixed = periodLeftOut ? parameters.slice(0, -1) : parameters;
  const named = new Map<string, string>();
  for (const [place, { name, optional }] of fixed.entries()) {
    const spoiled = name === 'period' && spoiledPeriod(args[place]);
    if (spoiled) return spoiled;
    const text = textOf(args[place]);
    if (text !== '' || !optional) named.set(name, text);
  }

  const rest = args.slice(fixed.length);
  if (!pairs && rest.some((argument) => textOf(argument) !== ''))
    return badValue(`${formula} takes no more than ${parameters.length} arguments.`);
  for (let place = 0; place < rest.length; place += 2) {
    const [name, value] = [nameOf(rest[place]), textOf(rest[place + 1])];
    if (name === '' && value === '') continue;
    if (name === '') return badValue(`The value ${value.slice(0, 60)} has no name before it.`);
    if (place + 1 === rest.length) return badValue(`The name "${name}" has no value after it.`);
    if (named.has(name)) return badValue(`"${name}" is given twice. Give its codes once, as a list.`);
    const spoiled = name === 'period' && spoiledPeriod(rest[place + 1]);
    if (spoiled) return spoiled;
    named.set(name, value);
  }
  return { named: Object.fromEntries(named) };
}

/** The measure that a formula gives, or whose lines it gives. */
export function measureOf(formula: FormulaName): FigureQuery['measure'] | undefined {
  return formula === 'LINES' ? 'balance' : MEASURES.find((measure) => measure === formula.toLowerCase());
}
