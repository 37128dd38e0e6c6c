// The pane's work on one batch sheet, one step at a time, with the state that the screens show.
import type { BatchDetail, BatchResult } from '../../src/api/batches';
import type { Book } from '../../src/books/book';
import { Unreachable } from '../../src/client/api';
import type { CachedBooks } from '../../src/client/table-cache';
import type { Pane } from '../shell/pane-context';
import { WorkbookRefusal, type Area, type SheetChange, type Transfer } from '../workbook/workbook';
import { SentRows } from './sent-rows';
import { writeNote, type SheetNote } from './sheet-note';
import type { SheetReading } from './sheet-reading';
import { WatchedSheet, type SheetView } from './watched-sheet';

/** What the last preview or submission came to. */
export type Outcome =
  | { readonly kind: 'preview'; readonly result: BatchResult; readonly content: string }
  | { readonly kind: 'accepted'; readonly result: BatchResult }
  | { readonly kind: 'refused' };

export interface SessionState {
  readonly view?: SheetView;
  readonly work?: { readonly label: string; readonly done?: number; readonly cancel?: () => void };
  readonly failure?: Error;
  /** Why the marks or the statuses could not be written, as on a protected sheet. */
  readonly unwritable?: string;
  readonly outcome?: Outcome;
  /** For a correction: the stored batch as it last stood. */
  readonly stored?: BatchDetail;
}

export interface Work extends Transfer {
  /** From here on the work cannot be cancelled. */
  readonly commit: (label: string) => void;
}

const MILLISECONDS = { afterAnEdit: 60, untilAFullReading: 1500 };

export class SheetSession {
  readonly sheet: WatchedSheet;
  readonly sent: SentRows;
  private current: SessionState = {};
  private readonly listeners = new Set<() => void>();
  private readonly stops: (() => void)[];
  private turns: Promise<unknown> = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private edited: Area | 'unknown' | undefined;
  private checkedWith: CachedBooks | undefined;
  private closed = false;

  constructor(
    readonly pane: Pane,
    readonly book: Book,
    id: string,
    note: SheetNote,
  ) {
    this.sent = new SentRows(pane.client, note.org);
    this.sheet = new WatchedSheet(pane.workbook, book, id, note, (claims) => this.sent.lookUp(claims));
    this.stops = [
      pane.workbook.onChange((change) => change.sheet === id && this.noteEdit(change)),
      pane.client.subscribe(() => this.noteBooks()),
    ];
  }

  readonly state = (): SessionState => this.current;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  change(changes: Partial<SessionState>): void {
    this.current = { ...this.current, ...changes };
    for (const listener of this.listeners) listener();
  }

  onClose(stop: () => void): void {
    this.stops.push(stop);
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.timer);
    for (const stop of this.stops) stop();
  }

  books(): CachedBooks {
    const { books } = this.pane.client.state();
    if (this.closed || books?.code !== this.sheet.note.org)
      throw new Error(`This sheet belongs to organization ${this.sheet.note.org}, which is no longer open.`);
    return books;
  }

  private inTurn<Result>(step: () => Promise<Result>): Promise<Result> {
    const turn = this.turns.then(step);
    this.turns = turn.catch(() => undefined);
    return turn;
  }

  /** Work that nobody asked for. The frame already says when the server is down. */
  quietly(step: () => Promise<unknown>): Promise<unknown> {
    return this.inTurn(() => (this.closed ? Promise.resolve() : step())).catch((error: Error) => {
      if (!(error instanceof Unreachable)) this.change({ failure: error });
    });
  }

  /** Work that shows its progress and can be cancelled. A second click while it runs does nothing. */
  async perform(label: string, step: (work: Work) => Promise<unknown>): Promise<void> {
    if (this.current.work) return;
    const cancelled = new AbortController();
    const cancel = () => cancelled.abort();
    this.change({ work: { label, cancel }, failure: undefined });
    const work: Work = {
      signal: cancelled.signal,
      onProgress: (done) => this.current.work?.cancel && this.change({ work: { label, done, cancel } }),
      commit: (next) => {
        cancelled.signal.throwIfAborted();
        this.change({ work: { label: next } });
      },
    };
    try {
      await this.inTurn(() => step(work));
    } catch (error) {
      if (!cancelled.signal.aborted) this.change({ failure: error as Error });
    } finally {
      this.change({ work: undefined });
    }
  }

  /** Findings and results still show in the pane when the sheet cannot be written. `write` gives false if it had no need to. */
  async ifWritable(write: () => Promise<unknown>): Promise<void> {
    try {
      const wrote = (await write()) !== false;
      if (wrote && this.current.unwritable) this.change({ unwritable: undefined });
    } catch (error) {
      if (!(error instanceof WorkbookRefusal)) throw error;
      this.change({ unwritable: error.message });
    }
  }

  /** Checks and marks a reading, by default a fresh one. */
  async show(reading?: SheetReading, transfer: Transfer = {}): Promise<SheetView> {
    const read = reading ?? (await this.sheet.read(transfer));
    const view = await this.sheet.check((this.checkedWith = this.books()), read, transfer);
    this.change({ view });
    await this.ifWritable(() => this.sheet.mark());
    return view;
  }

  async keepNote(changes: Partial<SheetNote>): Promise<void> {
    const note = { ...this.sheet.note, ...changes };
    await writeNote(this.pane.workbook, this.sheet.id, note);
    this.sheet.note = note;
    this.change({});
  }

  private noteBooks(): void {
    const [before, { books }] = [this.checkedWith, this.pane.client.state()];
    if (!before || !books || books === before) return;
    this.checkedWith = books;
    if (
      books.version !== before.version ||
      books.position !== before.position ||
      books.today !== before.today
    )
      void this.quietly(() => this.show(this.sheet.view?.reading));
  }

  private noteEdit({ area }: SheetChange): void {
    this.pane.client.noteActivity();
    this.edited = this.edited === undefined && area ? area : 'unknown';
    // A paste, a sort or an undo can carry marks along with the cells.
    if (!area || area.rows * area.columns > 1) this.sheet.forgetMarks();
    this.recheckAfter(MILLISECONDS.afterAnEdit);
  }

  private recheckAfter(milliseconds: number): void {
    clearTimeout(this.timer);
    const recheck = async () => {
      const { edited } = this;
      this.edited = undefined;
      const partial = typeof edited === 'object' ? await this.sheet.readEdited(edited) : undefined;
      await this.show(partial);
      if (partial && !this.edited) this.recheckAfter(MILLISECONDS.untilAFullReading);
    };
    if (!this.closed) this.timer = setTimeout(() => void this.quietly(recheck), milliseconds);
  }
}
