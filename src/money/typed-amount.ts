// Amounts as people type them and as spreadsheets hold them.
import { parseCents, type Cents } from './cents';

export type DecimalMark = '.' | ',';

const DIGITS: Record<DecimalMark, RegExp> = {
  '.': /^(\d{1,3}(?:[, ']\d{3})+|\d*)(?:\.(\d*))?$/,
  ',': /^(\d{1,3}(?:[. ']\d{3})+|\d*)(?:,(\d*))?$/,
};

/** A float counts as whole cents when only binary rounding separates it from them. */
function fromFloat(value: number): Cents | undefined {
  const scaled = value * 100;
  const nearest = Math.round(scaled);
  if (!Number.isSafeInteger(nearest)) return undefined;
  const tolerance = Math.max(1e-6, Math.abs(scaled) * 4 * Number.EPSILON);
  return Math.abs(scaled - nearest) <= tolerance ? BigInt(nearest) : undefined;
}

function withoutSign(text: string): { digits: string; negative: boolean } {
  const signed = /^\((.*)\)$/.exec(text) ?? /^-(.*)$/.exec(text) ?? /^(.*)-$/.exec(text);
  return { digits: (signed?.[1] ?? text.replace(/^\+/, '')).trim(), negative: signed !== null };
}

/** Gives undefined for anything that is not a whole number of cents. */
export function readAmount(typed: string | number, mark: DecimalMark = '.'): Cents | undefined {
  if (typeof typed === 'number') return fromFloat(typed);
  const plain = mark === '.' ? parseCents(typed) : undefined;
  if (plain !== undefined) return plain;

  const tidy = typed
    .replace(/[−–]/g, '-')
    .replace(/\s/g, ' ')
    .replace(/\$|USD/i, '')
    .trim();
  const { digits, negative } = withoutSign(tidy);
  const match = DIGITS[mark].exec(digits);
  if (!match || !/\d/.test(digits)) return undefined;
  const whole = (match[1] ?? '').replace(/\D/g, '') || '0';
  const fraction = (match[2] ?? '').replace(/0+$/, '');
  // A float that was saved as text shows its binary rounding from about the tenth place on.
  const amount =
    fraction.length >= 9
      ? fromFloat(Number(`${whole}.${fraction}`))
      : parseCents(`${whole}.${fraction || '0'}`);
  return amount !== undefined && negative ? -amount : amount;
}
