import type { BankMatching, BankReading, ImportResult } from '../api/banking';
import { cents, groupedDecimal } from '../money/cents';
import { counted } from '../words';

export const STATUS_TITLES = {
  N: 'Not reconciled',
  Y: 'Matched by the bank',
  M: 'Released by hand',
  A: 'Corrections that net to zero',
} as const;

export const FORMAT_TITLES = { bai2: 'BAI2', camt: 'camt.053', ofx: 'OFX', sheet: 'Sheet' } as const;

const grouped = (amount: string) => groupedDecimal(cents(amount));

export const readingText = ({ format, count, credits, debits }: BankReading) =>
  `${FORMAT_TITLES[format]}: ${counted(count, 'item')}, credits ${grouped(credits)}, debits ${grouped(debits)}.`;

export const matchingText = ({ released, released_amount, cleared }: BankMatching) =>
  `${counted(released, 'deposit')} matched, for ${grouped(released_amount)}. ${counted(cleared, 'check')} cleared.`;

export function importText(result: ImportResult): string {
  const { added, repeated, new_accounts: codes } = result;
  const accounts = codes.length > 0 ? ` Added to Bank accounts: ${codes.join(', ')}.` : '';
  return `${counted(added, 'new item')}, ${repeated.toLocaleString('en-US')} imported before. ${matchingText(result)}${accounts}`;
}
