// Finds Fundsheet's calls in a cell's formula, and splits their arguments.
import { NAMESPACE } from '../../src/client/formulas/definitions';
import { FORMULA_NAMES, type FormulaName } from '../../src/client/formulas/formula';

export interface FormulaCall {
  readonly name: FormulaName;
  /** As written. */
  readonly text: string;
  readonly args: readonly string[];
}

/** The same length, with the insides of strings and quoted sheet names hidden. */
const masked = (text: string) =>
  text.replace(/"(?:[^"]|"")*"|'(?:[^']|'')*'/g, (quoted) => '_'.repeat(quoted.length));

/** The pieces between separators that lie outside all quotes and brackets. It stops at a bracket that closes nothing. */
export function splitOutside(text: string, separators: string): { pieces: string[]; length: number } {
  const plain = masked(text);
  const pieces = [];
  let [depth, start, end] = [0, 0, 0];
  for (; end < plain.length; end++) {
    const letter = plain.charAt(end);
    if ('({['.includes(letter)) depth++;
    else if (')}]'.includes(letter) && --depth < 0) break;
    else if (depth === 0 && separators.includes(letter)) {
      pieces.push(text.slice(start, end).trim());
      start = end + 1;
    }
  }
  return { pieces: [...pieces, text.slice(start, end).trim()], length: end };
}

/** Excel writes the second form when it has a workbook open without the add-in. */
const CALL = new RegExp(
  `(?<![\\w.])(?:${NAMESPACE}\\.|_xldudf_${NAMESPACE}_)(${FORMULA_NAMES.join('|')})\\(`,
  'gi',
);

export function callsIn(formula: string): FormulaCall[] {
  return [...masked(formula).matchAll(CALL)].map(({ 0: opening, 1: name = '', index }) => {
    const { pieces, length } = splitOutside(formula.slice(index + opening.length), ',');
    return {
      name: name.toUpperCase() as FormulaName,
      text: formula.slice(index, index + opening.length + length + 1),
      args: pieces.join('') === '' ? [] : pieces,
    };
  });
}

/** The call, when the formula is nothing else. */
export function soleCall(formula: string): FormulaCall | undefined {
  const [call] = callsIn(formula);
  return call?.text === formula.replace(/^=\s*/, '').trim() ? call : undefined;
}

/** Whether any cell address in it lacks one of its dollar signs. */
export const hasRelativeReference = (formula: string): boolean =>
  /(?<![\w.$])(?:[A-Z]{1,3}\$?\d+|\$[A-Z]{1,3}\d+|[A-Z]{1,3}:[A-Z]{1,3})(?![\w.(!])/i.test(masked(formula));

export const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** The text of a string literal. Undefined for anything else. */
export function unquoted(text: string): string | undefined {
  return /^"((?:[^"]|"")*)"$/.exec(text)?.[1]?.replaceAll('""', '"');
}
