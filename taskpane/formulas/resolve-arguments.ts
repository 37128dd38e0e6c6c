// Works out the values that a call's arguments have, as the spreadsheet did when it ran the formula.
import { rowsOf } from '../../src/client/formulas/arguments';
import type { FormulaAnswer, FormulaArgument } from '../../src/client/formulas/formula';
import type { Cell } from '../../src/tags/written-value';
import type { Pane } from '../shell/pane-context';
import { hasRelativeReference, soleCall, splitOutside, unquoted, type FormulaCall } from './formula-text';

type Host = Pick<Pane, 'workbook' | 'formulas'>;

const REFERENCE =
  /^(?:(?:'((?:[^']|'')+)'|([^'!"()\s]+))!)?\$?([A-Z]{1,3})(?:\$?(\d+))?(?::\$?([A-Z]{1,3})(?:\$?(\d+))?)?$/i;

const NAME = /^[\p{L}_\\][\p{L}\p{N}_.]*$/u;

const columnOf = (letters: string) =>
  [...letters.toUpperCase()].reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0) - 1;

async function readReference({ workbook }: Host, home: string, text: string): Promise<Cell[][] | undefined> {
  const [, quotedName, bareName, left, top, right, bottom] = REFERENCE.exec(text) ?? [];
  if (!left || (right ? !top !== !bottom : !top)) return undefined;
  const name = (quotedName?.replaceAll("''", "'") ?? bareName)?.toLowerCase();
  const sheet = name ? (await workbook.sheets()).find((info) => info.name.toLowerCase() === name)?.id : home;
  if (!sheet) return undefined;
  const columns = [columnOf(left), columnOf(right ?? left)];
  const [column, lastColumn] = [Math.min(...columns), Math.max(...columns)];
  if (!top) return (await workbook.read(sheet)).cells.map((row) => row.slice(column, lastColumn + 1));
  const rows = [Number(top) - 1, Number(bottom ?? top) - 1];
  const row = Math.min(...rows);
  const area = { row, column, rows: Math.max(...rows) - row + 1, columns: lastColumn - column + 1 };
  return (await workbook.read(sheet, { area })).cells;
}

function literal(text: string): Cell | undefined {
  if (text === '') return null;
  if (/^(true|false)(\(\))?$/i.test(text)) return /^t/i.test(text);
  return /^[-+]?\d+(\.\d+)?$/.test(text) ? Number(text) : unquoted(text);
}

/** `within` holds the names being worked out, so that a name defined by itself comes to an end. */
async function resolve(
  host: Host,
  sheet: string,
  text: string,
  within: readonly string[],
): Promise<FormulaArgument> {
  const plain = literal(text);
  if (plain !== undefined) return plain;
  const joined = splitOutside(text, '&').pieces;
  if (joined.length > 1) {
    const parts = await Promise.all(
      joined.map(async (piece) => rowsOf(await resolve(host, sheet, piece, within)).flat()),
    );
    if (parts.every((cells) => cells.length === 1)) return parts.flat().join('');
  }
  if (/^\{.*\}$/.test(text)) {
    const rows = splitOutside(text.slice(1, -1), ';').pieces;
    return rows.map((row) => splitOutside(row, ',').pieces.map((piece) => literal(piece) ?? null));
  }
  const inner = soleCall(text);
  if (inner) {
    const { answer } = await answerCall(host, sheet, inner, within);
    if ('error' in answer) throw new Error(answer.message);
    return answer.cells;
  }
  const cells = await readReference(host, sheet, text);
  if (cells) return cells;
  const meaning = NAME.test(text) && !within.includes(text) && (await host.workbook.definedName(sheet, text));
  // A name with a relative reference stands for another cell wherever it is used.
  if (meaning && !hasRelativeReference(meaning)) return resolve(host, sheet, meaning, [...within, text]);
  throw new Error(`The pane cannot work out ${text}. Put it in a cell of its own, and refer to that cell.`);
}

export interface AnsweredCall {
  readonly args: readonly FormulaArgument[];
  readonly answer: FormulaAnswer;
}

/** It follows constants, cell references, defined names, `&` and nested Fundsheet calls. Anything else is refused by name. */
export async function answerCall(
  host: Host,
  sheet: string,
  call: FormulaCall,
  within: readonly string[] = [],
): Promise<AnsweredCall> {
  const args = await Promise.all(call.args.map((text) => resolve(host, sheet, text, within)));
  return { args, answer: await host.formulas.evaluate(call.name, args) };
}
