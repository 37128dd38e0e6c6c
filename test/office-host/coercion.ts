// What Excel, set to US English, makes of an entry, whether it is typed or written by an add-in.
import { fail } from './excel-error';
import { parseFormula } from './formula-syntax';

const MOST_CHARACTERS = 32_767;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
/** A date typed with no year falls in this one, so that no test depends on the clock. */
const THIS_YEAR = 2026;

export const serialOf = (year, month, day, dateSystem) =>
  (Date.UTC(year, month - 1, day) - Date.UTC(1899, 11, 30)) / 86_400_000 - (dateSystem === 1904 ? 1462 : 0);

function numberIn(text) {
  const match = /^([-+(]?)\$?((?:\d{1,3}(?:,\d{3})+|\d*)\.?\d*(?:e[-+]?\d+)?)(%?)(\)?)$/i.exec(text);
  if (!match || !/^[.,]?\d/.test(match[2]) || (match[1] === '(') !== (match[4] === ')')) return undefined;
  const size = Number(Number(match[2].replaceAll(',', '')).toPrecision(15)) / (match[3] ? 100 : 1);
  return Number.isFinite(size) ? (/[-(]/.test(match[1]) ? 0 - size : size) : undefined;
}

function dateIn(text, dateSystem) {
  const named = text.replace(/^(\d+)[- ]([a-z]{3})\b/i, (_, day, month) => {
    return `${MONTHS.indexOf(month.toLowerCase()) + 1}/${day}`;
  });
  if (!/^\d{1,4}([-/]\d{1,4}){1,2}$/.test(named)) return undefined;
  const parts = named.split(/[-/]/).map(Number);
  const [typedYear, month, day = 1] = parts[0] >= 1900 ? parts : [parts[2] ?? THIS_YEAR, parts[0], parts[1]];
  const year = typedYear < 100 ? typedYear + (typedYear < 30 ? 2000 : 1900) : typedYear;
  const real =
    year >= 1900 && new Date(Date.UTC(year, month - 1, day)).getUTCMonth() === month - 1 && day < 32;
  return real ? serialOf(year, month, day, dateSystem) : undefined;
}

/** The format that a General cell takes on from what is typed into it. */
export function impliedFormat(entry) {
  if (typeof entry !== 'string') return undefined;
  if (numberIn(entry.trim()) !== undefined) return /e/i.test(entry) ? '0.00E+00' : undefined;
  return dateIn(entry.trim(), 1900) === undefined ? undefined : 'm/d/yyyy';
}

/** Gives `{ value }` or `{ formula }`. */
export function coerce(entry, numberFormat, dateSystem) {
  if (typeof entry === 'object') fail('InvalidArgument', 'A cell takes text, a number or a boolean.');
  if (typeof entry !== 'string') return { value: numberFormat === '@' ? String(entry).toUpperCase() : entry };
  if (entry.length > MOST_CHARACTERS) fail('InvalidArgument', 'The text is too long for a cell.');
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  if (numberFormat === '@') return { value: entry };
  const text = entry.trim();
  const figure = numberIn(text) ?? dateIn(text, dateSystem);
  if (figure !== undefined) return { value: figure };
  if (/^(true|false)$/i.test(text)) return { value: /true/i.test(text) };
  if (!/^[=+-]./.test(entry)) return { value: entry };
  const formula = entry.startsWith('=') ? entry : `=${entry}`;
  parseFormula(formula);
  return { formula };
}
