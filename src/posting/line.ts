// A line on its way from the keyed text to the journal.
import type { Cents } from '../money/cents';
import { FIELDS, type Field } from '../tags/fields';
import type { KeyedLine } from '../tags/keyed-line';
import type { Effect } from './effects';

/** The dimensions that balances are kept by. */
export const CODING_FIELDS = [
  'year',
  'fund',
  'appropriation',
  'index',
  'pca',
  'object',
  'source',
  'project',
  'grant',
  'subsidiary',
  'fund_source',
  'method',
  'budget_sequence',
  'pca_activity',
  'location',
] as const satisfies readonly Field[];

export type CodingField = (typeof CODING_FIELDS)[number];
export type Coding = Readonly<Record<CodingField, string>>;

/** Every field in its written form, blank where it has no value. */
export type LineFields = Record<Field, string>;

/** V8 lays a parsed object out in one piece, and copies of it are then smaller and quicker. */
function blanks<Name extends string>(names: readonly Name[]): Record<Name, string> {
  return JSON.parse(JSON.stringify(Object.fromEntries(names.map((name) => [name, ''])))) as Record<
    Name,
    string
  >;
}

export const BLANK_FIELDS: Readonly<LineFields> = blanks(FIELDS);

/**
 * Marks a line that carries on from a posted one. The journal takes each kind once for each line, and
 * the line keeps the posted coding whatever the tables say now.
 */
export interface Origin {
  readonly line: number;
  readonly kind: string;
  /**
   * Set by the year-end close, whose lines sum many posted ones and so have `line` 0. They move a closed
   * document too. With `recode`, the document takes the line's coding, so its balance must be zero before.
   */
  readonly document?: 'move' | 'recode';
  /** For a reversal: the posted effects and the amount liquidated, so that it undoes just those. */
  readonly undo?: {
    readonly effects: readonly Effect[];
    readonly liquidated: string;
    readonly closed: boolean;
  };
}

/** A line of a batch. Only the server sets more than the keyed part. */
export interface BatchLine extends KeyedLine {
  readonly sequence: number;
  readonly origin?: Origin;
}

export function codingKey(coding: Coding): string {
  let key = '';
  for (const field of CODING_FIELDS) key += `${coding[field]}|`;
  return key;
}

const BLANK_CODING: Coding = blanks(CODING_FIELDS);

export function codingOf(fields: Coding): Coding {
  const coding = { ...BLANK_CODING };
  for (const field of CODING_FIELDS) coding[field] = fields[field];
  return coding;
}

export function codingFromKey(key: string): Coding {
  const coding = { ...BLANK_CODING };
  const values = key.split('|');
  CODING_FIELDS.forEach((field, position) => (coding[field] = values[position] ?? ''));
  return coding;
}

export interface ReadLine {
  readonly source: BatchLine;
  /** Keyed values first, then what was looked up. A value that could not be read is blank. */
  readonly fields: LineFields;
  /** Negative when reversed. */
  readonly amount: Cents;
  readonly keyed: readonly Field[];
  readonly unreadable: readonly Field[];
}
