// Checking as you type: `checkKeyed`, run again only on the rows that changed and those related to them.
import type { Book } from '../../src/books/book';
import type { CachedBooks } from '../../src/client/table-cache';
import { batchBalanceFindings, batchTotals, type BatchTotals } from '../../src/edits/batch-balance';
import { clearingAmount, clearingFindings } from '../../src/edits/document-balance';
import { inRowOrder, type Finding } from '../../src/edits/finding';
import { closedPeriodFinding, readHeader } from '../../src/edits/header';
import { checkKeyed, type KeyedCheck } from '../../src/posting/check-keyed';
import type { EditedLine } from '../../src/posting/edit-line';
import type { KeyedHeader, KeyedLine } from '../../src/tags/keyed-line';
import type { Transfer } from '../workbook/workbook';
import { breaths } from './breaths';
import { fingerprintOf } from './fingerprint';
import { RelatedLines } from './related-lines';

const LINES_AT_A_TIME = 400;

interface CheckedRow {
  readonly fingerprint: string;
  /** Its group's first row and size. With every member unchanged, these say that the group is. */
  readonly leader: number;
  readonly groupSize: number;
  /** Several when stored coding splits the row. */
  readonly edited: EditedLine[];
  readonly findings: Finding[];
  totals?: BatchTotals;
  clearing?: boolean;
}

export interface SheetCheck extends Omit<KeyedCheck, 'lines'> {
  /** How many rows had to be edited this time. */
  readonly editedRows: number;
  readonly linesOf: (row: number) => readonly EditedLine[];
}

export class LiveCheck {
  private rows = new Map<number, CheckedRow>();
  private basis: readonly unknown[] = [];
  private related: RelatedLines | undefined;

  constructor(private readonly book: Book) {}

  private isCurrent(group: readonly KeyedLine[]): boolean {
    return group.every(({ row, fields }) => {
      const checked = this.rows.get(row);
      return (
        checked?.fingerprint === fingerprintOf(fields) &&
        checked.leader === group[0]?.row &&
        checked.groupSize === group.length
      );
    });
  }

  private edit(books: CachedBooks, header: KeyedHeader, groups: readonly KeyedLine[][]): void {
    const { lines, findings } = checkKeyed(this.book, books.today, books, header, groups.flat());
    for (const group of groups) {
      const [leader, groupSize] = [group[0]?.row ?? 0, group.length];
      for (const { row, fields } of group)
        this.rows.set(row, {
          fingerprint: fingerprintOf(fields),
          leader,
          groupSize,
          edited: [],
          findings: [],
        });
    }
    for (const line of lines) this.rows.get(line.source.row)?.edited.push(line);
    // Journal entries balance over the whole batch, and not within these few lines.
    const partial = new Set(clearingFindings(this.book, lines).map(({ message }) => message));
    for (const found of findings) {
      if (found.row !== null && !partial.has(found.message)) this.rows.get(found.row)?.findings.push(found);
    }
  }

  async run(
    books: CachedBooks,
    keyedHeader: KeyedHeader,
    lines: readonly KeyedLine[],
    { signal, onProgress }: Transfer = {},
  ): Promise<SheetCheck> {
    const { book } = this;
    const { tables, documents, today } = books;
    const firstTc = lines[0]?.fields.tc ?? '';
    const slip = readHeader(keyedHeader, { book, today, tables, generated: false, firstTc });
    const basis = [tables, documents, JSON.stringify([today, books.settings, slip.header])];
    if (!this.related || basis.some((part, place) => part !== this.basis[place])) {
      [this.basis, this.rows] = [basis, new Map<number, CheckedRow>()];
      this.related = new RelatedLines(book, tables);
    }

    const breathe = breaths(signal);
    const stale = this.related.groups(lines).filter((group) => !this.isCurrent(group));
    let [waiting, editedRows, done]: [KeyedLine[][], number, number] = [[], 0, 0];
    for (const [place, group] of stale.entries()) {
      waiting.push(group);
      editedRows += group.length;
      if (editedRows - done < LINES_AT_A_TIME && place < stale.length - 1) continue;
      if (editedRows >= LINES_AT_A_TIME) await breathe();
      this.edit(books, { ...keyedHeader, type: slip.header.type }, waiting);
      [waiting, done] = [[], editedRows];
      onProgress?.((place + 1) / stale.length);
    }

    const totals = { count: 0, amount: 0n, net: 0n };
    const [findings, clearing]: [Finding[], EditedLine[]] = [[], []];
    const { rows } = this;
    for (const { row } of lines) {
      const checked = rows.get(row);
      if (!checked) continue;
      checked.totals ??= batchTotals(checked.edited.map(({ source }) => source));
      checked.clearing ??= checked.edited.some((line) => clearingAmount(line) !== undefined);
      totals.count += checked.totals.count;
      totals.amount += checked.totals.amount;
      totals.net += checked.totals.net;
      for (const found of checked.findings) findings.push(found);
      if (checked.clearing) clearing.push(...checked.edited);
    }
    // A row that comes back must not be taken for a member of the group that it left.
    if (rows.size > lines.length) {
      const present = new Set(lines.map(({ row }) => row));
      for (const row of rows.keys()) if (!present.has(row)) rows.delete(row);
    }
    const closed = closedPeriodFinding(book, today, slip.header.period, books);
    return {
      header: slip.header,
      totals,
      editedRows,
      linesOf: (row) => rows.get(row)?.edited ?? [],
      findings: inRowOrder(
        slip.findings.concat(
          batchBalanceFindings(keyedHeader, totals),
          closed ?? [],
          findings,
          clearingFindings(book, clearing),
        ),
      ),
    };
  }
}
