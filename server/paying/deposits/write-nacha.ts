// A NACHA file of credits: records of 94 characters, in blocks of ten.
import type { IsoDate } from '../../../src/calendar/dates';
import { sum, type Cents } from '../../../src/money/cents';
import { plainLetters } from '../../../src/tags/plain-letters';
import { groupedBy } from '../../cycle/follow-ups';

export const RECORD_LENGTH = 94;
const [BLOCK, CREDITS_ONLY] = [10, '220'];

export interface NachaHeading {
  readonly bank_name: string;
  readonly bank_routing: string;
  readonly company_name: string;
  readonly company_id: string;
  readonly date: IsoDate;
  readonly time: string;
  /** Tells one day's files apart. */
  readonly modifier: string;
  readonly effective: IsoDate;
}

export interface NachaEntry {
  readonly trace: number;
  readonly entry_class: string;
  readonly routing: string;
  readonly account: string;
  readonly account_type: string;
  readonly amount: Cents;
  /** The payment's. A person's vendor number may hold a Social Security number, so it is never sent. */
  readonly number: string;
  readonly name: string;
}

/** Accents are dropped, and anything else outside plain ASCII becomes a space. */
export const nachaText = (text: string): string =>
  plainLetters(text)
    .replace(/[‘’]/g, "'")
    .replace(/[^ -~]/gu, ' ')
    .toUpperCase();

const alpha = (text: string, length: number) => nachaText(text).slice(0, length).padEnd(length);
const shortDate = (date: IsoDate) => date.replaceAll('-', '').slice(2);

function digits(value: bigint | number, length: number): string {
  if (String(value).length > length)
    throw new Error(`${value} does not fit a NACHA field of ${length} digits.`);
  return String(value).padStart(length, '0');
}

export const entryHash = (entries: readonly { readonly routing: string }[]): bigint =>
  sum(entries.map(({ routing }) => BigInt(routing.slice(0, 8)))) % 10n ** 10n;

const totals = (entries: readonly NachaEntry[]) =>
  digits(entryHash(entries), 10) + digits(0, 12) + digits(sum(entries.map(({ amount }) => amount)), 12);

export function writeNacha(heading: NachaHeading, entries: readonly NachaEntry[]): string {
  const { bank_routing, bank_name, company_id, company_name, date, time, modifier, effective } = heading;
  const bank = bank_routing.slice(0, 8);
  const batches = [...groupedBy(entries, (entry) => entry.entry_class)].map(([entryClass, own], at) => [
    `5${CREDITS_ONLY}${alpha(company_name, 36)}${company_id}${entryClass}${alpha('PAYMENT', 16)}${shortDate(effective)}   1${bank}${digits(at + 1, 7)}`,
    ...own.map(
      ({ amount, routing, account, account_type, number, name, trace }) =>
        `6${account_type === 'savings' ? 3 : 2}${amount === 0n ? 3 : 2}${routing}${alpha(account, 17)}${digits(amount, 10)}${alpha(number, 15)}${alpha(name, 22)}  0${bank}${digits(trace, 7)}`,
    ),
    `8${CREDITS_ONLY}${digits(own.length, 6)}${totals(own)}${alpha(company_id, 35)}${bank}${digits(at + 1, 7)}`,
  ]);
  const blocks = Math.ceil((batches.flat().length + 2) / BLOCK);
  const records = [
    `101 ${bank_routing}${company_id}${shortDate(date)}${time}${modifier}094101${alpha(bank_name, 23)}${alpha(company_name, 31)}`,
    ...batches.flat(),
    `9${digits(batches.length, 6)}${digits(blocks, 6)}${digits(entries.length, 8)}${totals(entries)}`.padEnd(
      RECORD_LENGTH,
    ),
  ];
  while (records.length % BLOCK !== 0) records.push('9'.repeat(RECORD_LENGTH));
  return records.map((record) => `${record}\r\n`).join('');
}
