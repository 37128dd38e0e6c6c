// The pane's check: every edit that cached tables can settle, with no call to the server.
import type { Book } from '../books/book';
import type { IsoDate } from '../calendar/dates';
import { batchBalanceFindings, batchTotals, type BatchTotals } from '../edits/batch-balance';
import { inRowOrder, type Finding } from '../edits/finding';
import { readHeader } from '../edits/header';
import { renewSuggestions } from '../edits/suggestion';
import type { KeyedHeader, KeyedLine } from '../tags/keyed-line';
import { numberDocuments, typesToNumber } from './document-numbers';
import type { EditedLine } from './edit-line';
import { planPosting } from './plan';
import { applyStoredCoding } from './stored-coding';
import type { BatchHeader, OrganizationBooks } from './surroundings';

export interface KeyedCheck {
  readonly header: BatchHeader;
  readonly totals: BatchTotals;
  readonly findings: readonly Finding[];
  /** The lines with their looked-up coding. */
  readonly lines: readonly EditedLine[];
}

/** Stands for a number that only the server can give. It is far above any in use. */
const PROVISIONAL_NUMBER = 900_000;

export function checkKeyed(
  book: Book,
  today: IsoDate,
  home: OrganizationBooks,
  keyedHeader: KeyedHeader,
  keyed: readonly KeyedLine[],
): KeyedCheck {
  const { tables } = home;
  renewSuggestions(tables);
  const stored = applyStoredCoding(book, tables, keyed);
  const last = new Map(typesToNumber(stored.lines).map((type) => [type, PROVISIONAL_NUMBER]));
  const numbered = last.size === 0 ? stored.lines : numberDocuments(book, tables, stored.lines, last);
  const lines = numbered.map((line, position) => ({ ...line, sequence: position + 1 }));
  const { header, findings } = readHeader(keyedHeader, {
    book,
    today,
    tables,
    generated: false,
    firstTc: lines[0]?.fields.tc ?? '',
  });
  const totals = batchTotals(lines);
  const plan = planPosting(lines, { book, today, header, home, generated: false });
  // The cached documents may be older than the server's, so what they show is only advice.
  const planned = plan.findings.map((found): Finding =>
    found.code.startsWith('F') ? { ...found, severity: 'warning' } : found,
  );
  return {
    header,
    totals,
    lines: plan.edited,
    findings: inRowOrder([
      ...findings,
      ...batchBalanceFindings(keyedHeader, totals),
      ...stored.findings,
      ...planned,
    ]),
  };
}
