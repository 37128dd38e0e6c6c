import { FORMULA_NAMES, type FormulaName, type Formulas } from '../src/client/formulas/formula';
import { answerFrom } from './ask';
import * as functions from './functions';

/** An ID is the formula's name, and never changes: saved workbooks hold it. */
export function registerFunctions(started: Promise<{ formulas: Formulas }>): void {
  answerFrom(started);
  for (const name of FORMULA_NAMES)
    CustomFunctions.associate(name, functions[name.toLowerCase() as Lowercase<FormulaName>]);
}
