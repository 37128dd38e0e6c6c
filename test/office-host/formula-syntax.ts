// Reads a formula into a tree, and rewrites the references in one.
import { addressOf, areaOf } from './areas';
import { fail } from './excel-error';

const TEXT = /"(?:[^"]|"")*"/.source;
const REFERENCE =
  /(?:(?<sheet>'(?:[^']|'')+'|[\w.]+)!)?(?<address>\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3})(?![\w.(])/
    .source;
const TOKEN = new RegExp(
  `(?<text>${TEXT})|${REFERENCE}|(?<number>\\d*\\.?\\d+(?:e[-+]?\\d+)?)|(?<error>#REF!|#N/A)|(?<name>[A-Z_][\\w.]*)|<>|<=|>=|\\S`,
  'gi',
);
const OPERATORS = [['=', '<>', '<', '>', '<=', '>='], ['&'], ['+', '-'], ['*', '/'], ['^']];

const sheetNamed = (written) => written?.replace(/^'|'$/g, '').replaceAll("''", "'");

export function parseFormula(formula) {
  const tokens = [...formula.slice(1).matchAll(TOKEN)];
  const refuse = () => fail('InvalidArgument', `There is a problem with the formula ${formula}`);
  const next = (...symbols) => symbols.includes(tokens[0]?.[0]);
  const take = (...symbols) => next(...symbols) && tokens.shift()[0];

  function list(item, separator) {
    const items = [item()];
    while (take(separator)) items.push(item());
    return items;
  }

  function closed(node, symbol) {
    return take(symbol) ? node : refuse();
  }

  function operand() {
    const sign = take('-', '+');
    if (sign) return { operator: sign, left: { value: 0 }, right: operand() };
    if (take('(')) return closed(expression(), ')');
    if (take('{')) return closed({ rows: list(() => list(operand, ','), ';') }, '}');
    const { text, sheet, address, number, error, name } = tokens.shift()?.groups ?? refuse();
    if (text) return { value: text.slice(1, -1).replaceAll('""', '"') };
    if (address) return { sheet: sheetNamed(sheet), area: areaOf(address) };
    if (number) return { value: Number(number) };
    if (error) return { error };
    if (!name) return refuse();
    if (!take('('))
      return /^(true|false)$/i.test(name) ? { value: /true/i.test(name) } : { name: name.toLowerCase() };
    const args = next(')') ? [] : list(() => (next(',', ')') ? { value: null } : expression()), ',');
    return closed({ call: name.toUpperCase(), args }, ')');
  }

  function expression(level = 0) {
    if (level === OPERATORS.length) return operand();
    let left = expression(level + 1);
    for (let operator; (operator = take(...OPERATORS[level]));)
      left = { operator, left, right: expression(level + 1) };
    return left;
  }

  const tree = expression();
  return tokens.length > 0 ? refuse() : tree;
}

/** `move` gets each reference's area, sheet name and address, and gives its new area, or none if it is gone. */
export function moveReferences(formula, move) {
  return formula.replace(TOKEN, (token, ...rest) => {
    const { sheet, address } = rest.at(-1);
    if (!address) return token;
    const area = areaOf(address);
    const moved = move(area, sheetNamed(sheet), address);
    if (!moved) return '#REF!';
    if (addressOf(moved) === addressOf(area)) return token;
    const dollars = address.match(/\$?(?:[A-Z]+|\d+)/gi).map((part) => (part[0] === '$' ? '$' : ''));
    const written = addressOf(moved).replace(/[A-Z]+|\d+/g, (part) => (dollars.shift() ?? '') + part);
    return sheet ? `${sheet}!${written}` : written;
  });
}
