// What Univer shows while a FUND formula is being typed.
import { FunctionType, type IFunctionInfo, type IFunctionParam } from '@univerjs/preset-sheets-core';
import {
  FORMULA_DEFINITIONS,
  NAMESPACE,
  PAIR_PARAMETERS,
  type FormulaParameter,
} from '../../../src/client/formulas/definitions';

const described = ({ name, help, optional }: FormulaParameter, repeats: boolean): IFunctionParam => ({
  name,
  detail: help,
  example: name,
  require: Number(!optional),
  repeat: Number(repeats),
});

export const FORMULA_HELP: IFunctionInfo[] = FORMULA_DEFINITIONS.map(
  ({ name, help, parameters, pairs, example }) => ({
    functionName: `${NAMESPACE}.${name}`,
    functionType: FunctionType.User,
    abstract: help,
    description: `${help}. For example: ${example}`,
    functionParameter: [
      ...parameters.map((parameter) => described(parameter, false)),
      ...(pairs ? PAIR_PARAMETERS.map((parameter) => described(parameter, true)) : []),
    ],
  }),
);
