// One batch sheet, kept read, checked and marked while the user types. Nothing here calls the server.
import type { Book } from '../../src/books/book';
import type { CachedBooks } from '../../src/client/table-cache';
import { inRowOrder, isFatal, type Finding } from '../../src/edits/finding';
import type { KeyedLine } from '../../src/tags/keyed-line';
import type { Area, Mark, Transfer, Workbook } from '../workbook/workbook';
import { alteredCodeFindings } from './altered-codes';
import { breaths } from './breaths';
import { likeRowFindings } from './like-rows';
import { LiveCheck, type SheetCheck } from './live-check';
import { doubtFindings, isUnsent, trackRows, type TrackedRow, type Whereabouts } from './row-identity';
import { withServerFindings, type ServerFindings } from './server-findings';
import type { SheetNote } from './sheet-note';
import { placeOf, readSheet, withRows, type SheetReading } from './sheet-reading';
import { claimsOf, writtenIds } from './status-cells';

export interface TrackedSheet {
  readonly reading: SheetReading;
  readonly written: ReadonlyMap<number, string>;
  readonly claims: ReadonlyMap<string, Whereabouts>;
  readonly rows: readonly TrackedRow[];
  /** The rows that a submission would send. */
  readonly unsent: readonly TrackedRow[];
}

export interface SheetView extends TrackedSheet {
  readonly check: SheetCheck;
  /** Those that the server cannot see for itself, since they are about the sheet. A fatal one stops any sending. */
  readonly sheetFindings: readonly Finding[];
  readonly findings: readonly Finding[];
}

export type LookUp = (claims: ReadonlyMap<string, Whereabouts>) => (id: string) => Whereabouts | undefined;

/** Up to this many rows, reading the whole sheet is as quick as reading one row. */
const SMALL_SHEET = 300;

/** A stored line's split has already been made, and must not be made again by the check. */
const asStored = (line: KeyedLine): KeyedLine =>
  line.fields.rti ? { ...line, fields: { ...line.fields, rti: '' } } : line;

/** The unsent rows that are hidden or filtered out, as the user would number them. */
export function hiddenRowsOf({ reading, unsent }: TrackedSheet): number[] {
  const hidden = new Set(reading.content.hiddenRows);
  return hidden.size === 0 ? [] : unsent.map(({ line }) => line.row).filter((row) => hidden.has(row - 1));
}

export class WatchedSheet {
  view: SheetView | undefined;
  serverFindings: ServerFindings | undefined;
  /** By fingerprint, the transactions that the server last said were like the unsent rows. */
  likeRows: ReadonlyMap<string, string> = new Map();
  private readonly liveCheck: LiveCheck;
  private marked: string | undefined;

  constructor(
    private readonly workbook: Workbook,
    private readonly book: Book,
    readonly id: string,
    public note: SheetNote,
    private readonly lookUp: LookUp,
  ) {
    this.liveCheck = new LiveCheck(book);
  }

  async read(transfer: Transfer = {}): Promise<SheetReading> {
    const breathe = breaths(transfer.signal);
    const content = await this.workbook.read(this.id, transfer);
    await breathe();
    const reading = readSheet(this.book, this.note, content);
    await breathe();
    const altered = await alteredCodeFindings(this.workbook, this.id, reading);
    return altered.length === 0
      ? reading
      : { ...reading, findings: inRowOrder(reading.findings.concat(altered)) };
  }

  /** Reads only the rows of a small edit in a large sheet. Gives nothing when the whole sheet should be read. */
  async readEdited({ row, rows }: Area): Promise<SheetReading | undefined> {
    const before = this.view?.reading;
    if (!before || before.lines.length <= SMALL_SHEET || rows > SMALL_SHEET || row < before.headingRow)
      return undefined;
    if (this.note.own?.endsAbove !== undefined && row + rows > before.lastRow) return undefined;
    const columns = before.content.cells[0]?.length ?? 1;
    const { cells } = await this.workbook.read(this.id, { area: { row, column: 0, rows, columns } });
    return withRows(this.book, this.note, before, row, cells);
  }

  track(reading: SheetReading): TrackedSheet {
    // A correction replaces the stored lines whole, so every row is sent each time.
    const written = this.note.correcting ? new Map<number, string>() : writtenIds(reading);
    const claims = claimsOf(reading, written);
    const rows = trackRows(this.note.seed, reading.lines, written, this.lookUp(claims));
    return { reading, written, claims, rows, unsent: rows.filter(isUnsent) };
  }

  async check(books: CachedBooks, reading: SheetReading, transfer: Transfer = {}): Promise<SheetView> {
    const breathe = breaths(transfer.signal);
    const tracked = this.track(reading);
    await breathe();
    const { header } = reading.slip;
    const lines = tracked.unsent.map(({ line }) => (this.note.correcting ? asStored(line) : line));
    const check = await this.liveCheck.run(books, header, lines, transfer);
    const sheetFindings = reading.findings.concat(
      doubtFindings(tracked.rows),
      likeRowFindings(tracked, this.likeRows),
    );
    // With nothing to send, the slip has nothing to disagree with.
    const local = lines.length === 0 ? sheetFindings : sheetFindings.concat(check.findings);
    const findings = withServerFindings(local, this.serverFindings, header, tracked.unsent);
    return (this.view = { ...tracked, check, sheetFindings, findings });
  }

  /** The host may have moved the marks with the cells. */
  forgetMarks(): void {
    this.marked = undefined;
  }

  async mark(): Promise<boolean> {
    if (!this.view) return false;
    const marks = new Map<string, Mark>();
    for (const found of this.view.findings) {
      const place = placeOf(this.view.reading, found);
      const key = `${place?.row} ${place?.column}`;
      if (place && (isFatal(found) || !marks.has(key)))
        marks.set(key, { ...place, severity: found.severity });
    }
    const wanted = Array.from(marks, ([key, { severity }]) => key + severity).join();
    if (wanted === this.marked) return false;
    await this.workbook.mark(this.id, [...marks.values()]);
    this.marked = wanted;
    return true;
  }
}
