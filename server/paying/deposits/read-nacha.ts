// Reads any NACHA file, and proves it against its own control records. No message quotes a record, which may hold an account.
import { sum, type Cents } from '../../../src/money/cents';
import { decodeText } from '../../files/decode';
import { refusal, Refusal } from '../../refusal';
import { entryHash, RECORD_LENGTH } from './write-nacha';

export interface ReadEntry {
  readonly row: number;
  readonly routing: string;
  readonly account: string;
  readonly amount: Cents;
  readonly debit: boolean;
  addenda: number;
  /** A return (R01) or a notification of change (C01), with the trace number of the entry that it answers. */
  answer?: { readonly code: string; readonly trace: string; readonly corrected: string };
}

/** The record types that may follow each. */
const NEXT: Readonly<Record<string, string>> = {
  start: '1',
  1: '59',
  5: '68',
  6: '678',
  7: '678',
  8: '59',
  9: '',
};

export function nachaTotals(entries: readonly ReadEntry[]) {
  const side = (debit: boolean) => sum(entries.map((entry) => (entry.debit === debit ? entry.amount : 0n)));
  return { hash: entryHash(entries), debits: side(true), credits: side(false) };
}

/** A field's place is counted in bytes, so a name in some unknown code page harms no figure and is no cause to refuse the file. */
export function decodeNacha(bytes: Buffer, name: string): string {
  try {
    return decodeText(bytes, name);
  } catch (error) {
    if (error instanceof Refusal) return bytes.toString('latin1');
    throw error;
  }
}

/** Some banks send no line ends at all. */
function recordsOf(text: string): string[] {
  const lines = text
    .replace(/^\uFEFF/, '')
    .replaceAll('\x1a', '')
    .trimEnd()
    .split(/\r\n|\r|\n/);
  return lines.length === 1 ? (lines[0]?.match(/.{1,94}/g) ?? []) : lines;
}

export function readNacha(text: string, name: string): ReadEntry[] {
  const entries: ReadEntry[] = [];
  let [last, batchStart, batches] = ['start', 0, 0];
  for (const [at, line] of recordsOf(text).entries()) {
    const record = line.trimEnd().padEnd(RECORD_LENGTH);
    if (record.trim() === '' || (last === '9' && /^9+\s*$/.test(record))) continue;
    const [row, type] = [at + 1, record.charAt(0)];
    const malformed = (fault: string) => refusal('P10', `${name}: record ${row} ${fault}.`, { row });
    const figure = (from: number, length: number, what: string) => {
      const field = record.slice(from, from + length);
      if (!/^\d+$/.test(field)) throw malformed(`has no number for its ${what}`);
      return BigInt(field);
    };
    const prove = (from: number, length: number, what: string, computed: bigint | number) => {
      const stated = figure(from, length, what);
      if (stated !== BigInt(computed))
        throw malformed(`gives its ${what} as ${stated}, and the records make it ${computed}`);
    };
    const proveTotals = (from: number, countLength: number, own: readonly ReadEntry[]) => {
      const { hash, debits, credits } = nachaTotals(own);
      prove(
        from,
        countLength,
        'entry count',
        own.reduce((count, { addenda }) => count + 1 + addenda, 0),
      );
      prove(from + countLength, 10, 'entry hash', hash);
      prove(from + countLength + 10, 12, 'debits in cents', debits);
      prove(from + countLength + 22, 12, 'credits in cents', credits);
    };
    if (!NEXT[last]?.includes(type))
      throw malformed(last === 'start' ? 'is not a NACHA file header' : 'is out of order');
    if (record.length > RECORD_LENGTH)
      throw malformed(`has ${record.length} characters, not ${RECORD_LENGTH}`);
    last = type;

    const entry = entries.at(-1);
    if (type === '5') [batchStart, batches] = [entries.length, batches + 1];
    if (type === '6') {
      figure(3, 9, 'routing number');
      const [amount, debit] = [figure(29, 10, 'amount'), figure(1, 2, 'transaction code') % 10n >= 5n];
      entries.push({
        row,
        routing: record.slice(3, 12),
        account: record.slice(12, 29).trim(),
        amount,
        debit,
        addenda: 0,
      });
    }
    if (type === '7' && entry) {
      entry.addenda += 1;
      if (/^79[89]/.test(record)) {
        if (!/^7(99R|98C)\d{17}/.test(record)) throw malformed('has no reason code or trace number');
        entry.answer = {
          code: record.slice(3, 6),
          trace: record.slice(6, 21),
          corrected: record.slice(35, 64),
        };
      }
    }
    if (type === '8') proveTotals(4, 6, entries.slice(batchStart));
    if (type === '9') {
      prove(1, 6, 'batch count', batches);
      proveTotals(13, 8, entries);
    }
  }
  if (last !== '9') throw refusal('P10', `${name} ends before its file control record.`);
  return entries;
}
