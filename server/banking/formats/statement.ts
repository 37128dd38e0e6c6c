// What every format is read into. Amounts are the account holder's: money in is positive.
import type { IsoDate } from '../../../src/calendar/dates';
import { finding, type Finding } from '../../../src/edits/finding';
import { absolute, groupedDecimal, LARGEST_LINE, sum, type Cents } from '../../../src/money/cents';
import { maskOf } from '../../tables/secret-box';

export interface BankItem {
  readonly line: number;
  readonly date: IsoDate;
  readonly amount: Cents;
  /** The number that we would know it by: a check's or a deposit's. */
  readonly reference: string;
  /** The bank's own ID for it. */
  readonly bankReference: string;
  readonly description: string;
  /** The bank says that it is a paid check. */
  readonly check: boolean;
}

export interface Statement {
  readonly line: number;
  /** A secret. Blank where the file does not give it. */
  readonly number: string;
  readonly currency: string;
  readonly from?: IsoDate;
  /** The day of the closing balance. */
  readonly to?: IsoDate;
  readonly opening?: Cents;
  readonly closing?: Cents;
  readonly items: readonly BankItem[];
}

export interface Reading {
  readonly statements: readonly Statement[];
  readonly findings: readonly Finding[];
}

const MOST_QUOTED = 40;

/** When fields slip, an account number lands in another's place. So no long number is quoted whole. */
export function quoted(text: string): string {
  const shown = text.replace(/\d{7,}/g, (digits) =>
    /^(19|20)\d{6}$/.test(digits) ? digits : maskOf(digits),
  );
  return `"${shown.slice(0, MOST_QUOTED).replace(/\p{Cc}/gu, ' ')}${shown.length > MOST_QUOTED ? '…' : ''}"`;
}

export const atLine = (code: 'K01' | 'K02' | 'K05', line: number, message: string): Finding =>
  finding(code, `Line ${line}: ${message}`, { row: line });

/** Ends the reading of one record or item. */
export class Malformed extends Error {}

/** Reports what is malformed, so that the reading can go on and name every fault at once. */
export function attempt<Result>(findings: Finding[], line: number, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    findings.push(atLine('K01', line, error.message));
    return undefined;
  }
}

export function required<Value>(value: Value | undefined, text: string, what: string): Value {
  if (value === undefined)
    throw new Malformed(text === '' ? `${what} is missing.` : `${quoted(text)} cannot be ${what}.`);
  return value;
}

export const withinLimit = (amount: Cents | undefined) =>
  amount !== undefined && absolute(amount) <= LARGEST_LINE ? amount : undefined;

export const netOf = (items: readonly { readonly amount: Cents }[]) => sum(items.map(({ amount }) => amount));
export const creditsOf = (items: readonly BankItem[]) => netOf(items.filter(({ amount }) => amount > 0n));
export const debitsOf = (items: readonly BankItem[]) => -netOf(items.filter(({ amount }) => amount < 0n));

export function balanceProblem({ opening, closing, items }: Statement): string | undefined {
  if (opening === undefined || closing === undefined || opening + netOf(items) === closing) return undefined;
  const [before, after, given] = [opening, opening + netOf(items), closing].map(groupedDecimal);
  return `the opening balance of ${before} and the items come to ${after}, but the closing balance is ${given}.`;
}

/** Gives the line of any place in the text. Ask in rising order. */
export function lineCounter(text: string): (place: number) => number {
  let [line, next] = [1, text.indexOf('\n')];
  return (place) => {
    for (; next !== -1 && next < place; next = text.indexOf('\n', next + 1)) line++;
    return line;
  };
}

const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: ' ',
};

export const withoutEntities = (text: string) =>
  !text.includes('&')
    ? text
    : text.replace(
        /&(?:(amp|lt|gt|quot|apos|nbsp)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g,
        (_, name?: string, code?: string) =>
          name ? (ENTITIES[name] ?? '') : String.fromCodePoint(Number(`0${code}`)),
      );
