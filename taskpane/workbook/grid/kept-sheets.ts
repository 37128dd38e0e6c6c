// The workbook, kept in the browser from one visit to the next.
import { SetWorksheetActiveOperation } from '@univerjs/preset-sheets-core';
import type { IWorkbookData } from '@univerjs/presets';
import Dexie, { type Table } from 'dexie';
import type { Grid } from './grid';

/** `blocked`: the browser stores nothing. `overtaken`: another tab has since kept its own sheets. */
export type Keeping = 'kept' | 'keeping' | 'blocked' | 'overtaken';

interface Stored {
  readonly site: string;
  readonly revision: number;
  /** Univer's snapshot, as JSON. */
  readonly workbook: string;
}

const SHORTEST_PAUSE = 250;

export class KeptSheets {
  private readonly database = new Dexie('fundsheet workbench');
  private readonly table: Table<Stored, string>;
  /** Apart from the workbook, so that looking at another sheet is no edit. */
  private readonly activeSheets: Table<string, string>;
  private readonly listeners = new Set<() => void>();
  private current: Keeping = 'kept';
  private revision = 0;
  private edits = 0;
  private editsKept = 0;
  private pause = SHORTEST_PAUSE;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private turn: Promise<void> = Promise.resolve();
  /** What could not be read is never written over. */
  private unreadable = false;

  constructor(private readonly site: string) {
    this.database.version(1).stores({ workbooks: 'site', activeSheets: '' });
    this.table = this.database.table('workbooks');
    this.activeSheets = this.database.table('activeSheets');
  }

  readonly state = (): Keeping => this.current;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  async load(): Promise<{ workbook: IWorkbookData; activeSheet?: string } | undefined> {
    try {
      const stored = await this.table.get(this.site);
      this.revision = stored?.revision ?? 0;
      return (
        stored && {
          workbook: JSON.parse(stored.workbook) as IWorkbookData,
          activeSheet: await this.activeSheets.get(this.site),
        }
      );
    } catch {
      this.unreadable = true;
      this.become('blocked');
      return undefined;
    }
  }

  /** Keeps the grid's workbook shortly after each edit. */
  follow(grid: Grid): void {
    const keep = () => {
      clearTimeout(this.timer);
      this.timer = undefined;
      this.turn = this.turn.then(() => this.keep(grid));
    };
    grid.onEdit(() => {
      this.edits += 1;
      if (this.current === 'kept') this.become('keeping');
      this.timer ??= setTimeout(keep, this.pause);
    });
    grid.onCommand(({ id }) => {
      if (id === SetWorksheetActiveOperation.id) this.rememberActiveSheet(grid);
    });
    document.addEventListener('visibilitychange', keep);
    window.addEventListener('beforeunload', (event) => {
      if (this.edits === this.editsKept) return;
      keep();
      event.preventDefault();
    });
  }

  private async keep(grid: Grid): Promise<void> {
    const { site, edits } = this;
    if (edits === this.editsKept || this.unreadable || this.current === 'overtaken') return;
    try {
      const began = performance.now();
      const workbook = JSON.stringify(grid.book.save());
      // A large workbook is kept less often, so that typing in it stays smooth.
      this.pause = Math.max(SHORTEST_PAUSE, 10 * (performance.now() - began));
      const written = await this.database.transaction('rw', this.table, async () => {
        const before = await this.table.get(site);
        if (before && before.revision !== this.revision) return false;
        await this.table.put({ site, revision: this.revision + 1, workbook });
        return true;
      });
      if (!written) return this.become('overtaken');
      this.revision += 1;
      this.editsKept = edits;
      this.become(this.edits === edits ? 'kept' : 'keeping');
    } catch {
      this.become('blocked');
    }
  }

  private rememberActiveSheet(grid: Grid): void {
    // Where nothing can be stored, the next edit says so.
    this.activeSheets.put(grid.book.getActiveSheet().getSheetId(), this.site).catch(() => undefined);
  }

  private become(state: Keeping): void {
    this.current = state;
    for (const listener of this.listeners) listener();
  }
}
