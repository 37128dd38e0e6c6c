// Between Excel's way of calling a function and the formulas that both hosts share.
import type { FormulaArgument, FormulaName, Formulas } from '../src/client/formulas/formula';
import type { Cell } from '../src/tags/written-value';

/** Every parameter is declared as a range, so that any may be given one. An omitted one is null. */
type Given = Cell[][] | null | undefined;
type Shown = string | number | boolean;

let answering: Promise<{ formulas: Formulas }> | undefined;

export function answerFrom(started: Promise<{ formulas: Formulas }>): void {
  answering = started;
}

function plain(given: Given): FormulaArgument {
  if (!given) return null;
  return given.length === 1 && given[0]?.length === 1 ? (given[0][0] ?? null) : given;
}

/** Excel shows a message only with these two errors, and only if it is thrown as its own kind. */
function cellError(error: '#N/A' | '#VALUE!', message: string): CustomFunctions.Error {
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(error === '#N/A' ? notAvailable : invalidValue, message);
}

/* eslint-disable @typescript-eslint/only-throw-error -- Microsoft's CustomFunctions.Error does not extend Error. */
export async function askTable(
  name: FormulaName,
  fixed: Given[],
  pairs?: Given[] | null,
): Promise<Shown[][]> {
  const args = [...fixed, ...(pairs ?? [])].map(plain);
  // Excel may pass one omitted value for a repeating parameter that was given none.
  if (args.length === fixed.length + 1 && args.at(-1) === null) args.pop();
  const answer = await answering
    ?.then(({ formulas }) => formulas.evaluate(name, args))
    .catch((error: Error) => ({ error: '#N/A' as const, message: error.message }));
  if (!answer) throw cellError('#N/A', 'Fundsheet has not started.');
  if ('error' in answer) throw cellError(answer.error, answer.message);
  return answer.cells.map((row) => [...row]);
}

/** A single value, unlike a range of one cell, may stand in an Excel table. */
export async function ask(name: FormulaName, fixed: Given[], pairs?: Given[] | null): Promise<Shown> {
  return (await askTable(name, fixed, pairs))[0]?.[0] ?? '';
}
