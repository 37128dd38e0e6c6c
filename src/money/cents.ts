// Money is integer cents inside and a plain decimal string on the wire.

export type Cents = bigint;

export const LARGEST_LINE: Cents = 9_999_999_999_999n;

const PLAIN_DECIMAL = /^-?\d+(\.\d{1,2})?$/;

/** Reads the wire form, such as `-1234.5`. Anything else gives undefined. */
export function parseCents(text: string): Cents | undefined {
  if (!PLAIN_DECIMAL.test(text)) return undefined;
  const point = text.indexOf('.');
  if (point < 0) return BigInt(text) * 100n;
  return BigInt(text.slice(0, point) + text.slice(point + 1).padEnd(2, '0'));
}

/** For decimals that the program itself wrote or has already checked. */
export function cents(text: string): Cents {
  const amount = parseCents(text);
  if (amount === undefined) throw new Error(`Not a plain decimal: ${text}`);
  return amount;
}

export function absolute(amount: Cents): Cents {
  return amount < 0n ? -amount : amount;
}

export function lesser(first: Cents, second: Cents): Cents {
  return first < second ? first : second;
}

export function sum(amounts: Iterable<Cents>): Cents {
  let total = 0n;
  for (const amount of amounts) total += amount;
  return total;
}

/** `-1234.50` */
export function plainDecimal(amount: Cents): string {
  const digits = absolute(amount).toString().padStart(3, '0');
  return `${amount < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

/** `-1,234.50` */
export function groupedDecimal(amount: Cents): string {
  return plainDecimal(amount).replace(/\B(?=(\d{3})+\.)/g, ',');
}
