// Decides from whole columns whether a file writes decimal commas, and whether the day comes first.
import { fiveDigitDates } from '../calendar/typed-date';
import { finding, type Finding } from '../edits/finding';
import { readAmount } from '../money/typed-amount';
import type { Habits } from '../tags/written-value';
import type { DataRow, Sheet } from './sheet';

type Places = readonly (readonly [field: string, place: number])[];

interface Value {
  readonly row: number;
  readonly field: string;
  readonly text: string;
}

/** Sorts text cells by what they show: the usual way, the other way, or either. */
function evidence(
  rows: readonly DataRow[],
  places: Places,
  judge: (text: string) => 'usual' | 'other' | 'either' | undefined,
) {
  const found: { usual?: Value; other?: Value; either: Value[] } = { either: [] };
  for (const { row, cells } of rows) {
    for (const [field, place] of places) {
      const text = cells[place];
      const verdict = typeof text === 'string' ? judge(text) : undefined;
      if (verdict === 'either') found.either.push({ row, field, text: String(text).trim() });
      else if (verdict) found[verdict] ??= { row, field, text: String(text).trim() };
    }
  }
  return found;
}

function judgeAmount(text: string) {
  const digits = text.replace(/[^\d.,]/g, '');
  const last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
  if (last < 0) return undefined;
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits) && !/\d[\s']\d/.test(text)) return 'either';
  const mark = digits.charAt(last);
  const groups = digits.indexOf(mark) !== last;
  if ((mark === '.') !== groups) return 'usual';
  return readAmount(text.trim(), ',') === undefined ? undefined : 'other';
}

function judgeDate(text: string) {
  const match = /^\s*(\d\d?)[-/.] ?(\d\d?)[-/.] ?\d\d/.exec(text);
  const [first, second] = [Number(match?.[1]), Number(match?.[2])];
  if (!match || first === second || (first > 12 && second > 12)) return undefined;
  return first > 12 ? 'other' : second > 12 ? 'usual' : 'either';
}

const judgeFiveDigits = (text: string) =>
  /^\s*\d{5}\s*$/.test(text) && fiveDigitDates(text.trim()).length > 1 ? 'either' : undefined;

function unsettled(
  values: readonly Value[],
  ways: string,
  { usual, other }: { usual?: Value; other?: Value },
): Finding[] {
  const reason =
    usual && other
      ? `rows ${usual.row} ("${usual.text}") and ${other.row} ("${other.text}") disagree`
      : 'no other value settles it';
  return values.map(({ row, field, text }) =>
    finding('R04', `"${text}" may have ${ways}, and ${reason}.`, { row, field }),
  );
}

/**
 * With no sign to the contrary, a file is written as in the United States. A semicolon between fields, a decimal
 * comma or a dotted date is such a sign, and then a value that nothing settles is refused.
 */
export function columnHabits(
  sheet: Sheet,
  rows: readonly DataRow[],
  amounts: Places,
  dates: Places,
): { habits: Habits; findings: Finding[] } {
  const marks = evidence(rows, amounts, judgeAmount);
  const decimalComma = marks.other !== undefined && !marks.usual;
  const foreign = decimalComma || sheet.delimiter === ';';
  const marksSettled = (marks.usual === undefined) !== (marks.other === undefined);
  // Without such a sign, 1,234 is plain and 12.345 is no amount. Only 1.230 could be either.
  const openAmounts = marksSettled
    ? []
    : marks.either.filter(({ text }) => foreign || marks.other || /\.\d\d0/.test(text));
  // One slip, such as 1,00 for 1,000, must not turn every 2,500 into 2.50, or pass unseen.
  const comma = decimalComma ? marks.other : undefined;
  const thousands = comma ? marks.either.filter(({ text }) => text.includes(',')) : [];
  const toldComma = comma && sheet.delimiter !== ';' ? [comma] : [];

  const order = evidence(rows, dates, judgeDate);
  const dayFirst = order.other !== undefined && !order.usual;
  const orderSettled = (order.usual === undefined) !== (order.other === undefined);
  const openDates = orderSettled
    ? []
    : order.either.filter(({ text }) => foreign || order.other || /^\d+\./.test(text));
  const told = dayFirst && order.other && order.either.length > 0 ? [order.other] : [];

  return {
    habits: { decimalMark: decimalComma ? ',' : '.', dayFirst, ...sheet.habits },
    findings: [
      ...unsettled(openAmounts, 'a decimal mark or a thousands separator', marks),
      ...thousands.map(({ row, field, text }) =>
        finding(
          'R04',
          `"${text}" seems to have a thousands separator, but row ${comma?.row} ("${comma?.text}") has a decimal comma.`,
          { row, field },
        ),
      ),
      ...toldComma.map(({ row, field, text }) =>
        finding('R09', `"${text}" has a decimal comma, so every amount was read that way.`, { row, field }),
      ),
      ...unsettled(openDates, 'the day or the month first', order),
      ...unsettled(
        evidence(rows, dates, judgeFiveDigits).either,
        'lost a leading zero or be a date serial',
        {},
      ),
      ...told.map(({ row, field, text }) =>
        finding('R09', `"${text}" has the day first, so every date was read that way.`, { row, field }),
      ),
    ],
  };
}
