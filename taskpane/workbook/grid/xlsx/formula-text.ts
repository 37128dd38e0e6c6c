// A formula is spelled differently in a file than in a cell.
import { NAMESPACE } from '../../../../src/client/formulas/definitions';

/** The commoner of the functions newer than Excel 2007, which a file must mark as such. */
const NEWER =
  /(?<![\w.])(?=(CONCAT|DAYS|IFNA|IFS|MAXIFS|MINIFS|SWITCH|TEXTJOIN|XLOOKUP|XMATCH|XOR|UNIQUE|SEQUENCE|SORTBY|TEXTBEFORE|TEXTAFTER|TEXTSPLIT|VSTACK|HSTACK|TAKE|DROP|CHOOSECOLS|CHOOSEROWS|NUMBERVALUE)\()/gi;
const NEWER_ON_SHEETS = /(?<![\w.])(?=(FILTER|SORT)\()/gi;
const ADD_IN = new RegExp(`_xldudf_${NAMESPACE}_`, 'gi');

function outsideQuotes(formula: string, change: (code: string) => string): string {
  return formula.replace(/"[^"]*"|'[^']*'|([^"']+)/g, (part, code?: string) => (code ? change(code) : part));
}

export function formulaInFile(formula: string): string {
  return outsideQuotes(formula.replace(/^=/, ''), (code) =>
    code.replace(NEWER, '_xlfn.').replace(NEWER_ON_SHEETS, '_xlfn._xlws.'),
  );
}

export function formulaInCell(formula: string): string {
  return `=${outsideQuotes(formula, (code) => code.replace(/_xl(fn|ws|pm)\./gi, '').replace(ADD_IN, `${NAMESPACE}.`))}`;
}
