// The few worksheet functions and operators that Fundsheet's sheets use. Any other gives #NAME?.

/** An error value. It is thrown, since it spreads to whatever uses it. */
export class CellError {
  constructor(
    readonly text: string,
    readonly message = '',
  ) {}
}

export function raise(text, message?): never {
  throw new CellError(text, message);
}

export const single = (value) => (Array.isArray(value) ? value[0][0] : value);

function number(value) {
  const figure = Number(single(value));
  return Number.isNaN(figure) || single(value) === '' ? raise('#VALUE!') : figure;
}

const text = (value) => String(single(value) ?? '');
const numbers = (values) => values.flat(2).filter((value) => typeof value === 'number');
/** Excel keeps 15 digits. */
const kept = (figure) => Number(figure.toPrecision(15));
const sum = (values) => kept(numbers(values).reduce((total, figure) => total + figure, 0));

function compare(left, right) {
  const [a, b] = [
    [left, right],
    [right, left],
  ].map(([one, other]) => single(one) ?? (typeof single(other) === 'string' ? '' : 0));
  if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1;
  return typeof a === 'string' ? a.toLowerCase().localeCompare(b.toLowerCase()) : a - b;
}

export const OPERATIONS = {
  '+': (a, b) => kept(number(a) + number(b)),
  '-': (a, b) => kept(number(a) - number(b)),
  '*': (a, b) => kept(number(a) * number(b)),
  '/': (a, b) => (number(b) === 0 ? raise('#DIV/0!') : number(a) / number(b)),
  '^': (a, b) => number(a) ** number(b),
  '&': (a, b) => text(a) + text(b),
  '=': (a, b) => compare(a, b) === 0,
  '<>': (a, b) => compare(a, b) !== 0,
  '<': (a, b) => compare(a, b) < 0,
  '>': (a, b) => compare(a, b) > 0,
  '<=': (a, b) => compare(a, b) <= 0,
  '>=': (a, b) => compare(a, b) >= 0,
};

export const BUILT_IN = {
  SUM: (...values) => sum(values),
  SUBTOTAL: (kind, ...values) => (kind === 9 ? sum(values) : raise('#VALUE!')),
  COUNT: (...values) => numbers(values).length,
  COUNTA: (...values) => values.flat(2).filter((value) => value !== null).length,
  MIN: (...values) => Math.min(...numbers(values)),
  MAX: (...values) => Math.max(...numbers(values)),
  ABS: (value) => Math.abs(number(value)),
  ROUND: (value, digits) => {
    const scale = 10 ** number(digits);
    return (Math.sign(number(value)) * Math.round(kept(Math.abs(number(value)) * scale))) / scale + 0;
  },
  HYPERLINK: (address, label) => single(label ?? address),
};
