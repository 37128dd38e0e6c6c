// The table cache as the browser stores it: pages of changes, replayed in order.
// One row for each page, since IndexedDB takes seconds to write 50,000 vendors one by one.
import Dexie, { type Table } from 'dexie';
import type { IsoDate } from '../calendar/dates';
import type { TableRecord } from '../tables/definition';
import type { RecordChange } from '../tables/tables';

export interface Mark {
  /** Of the tables. */
  readonly version: number;
  /** Of the journal. */
  readonly position: number;
  readonly today: IsoDate;
  readonly settings: TableRecord;
  /** Milliseconds since 1970, by the browser's clock. */
  readonly syncedAt: number;
}

interface Page {
  readonly books: string;
  readonly changes: readonly RecordChange[];
}

const PAGE_SIZE = 2000;
const MOST_PAGES = 500;

const sameMoment = (a: Mark | undefined, b: Mark | undefined) =>
  a !== undefined && a.version === b?.version && a.position === b.position;

/** Holds every organization's cache, so that signing out can clear them all. */
export class StoredTables {
  private readonly database: Dexie & { pages: Table<Page, number>; marks: Table<Mark, string> };

  constructor(
    name: string,
    private readonly blocked: () => void,
  ) {
    this.database = new Dexie(name) as typeof this.database;
    this.database.version(1).stores({ pages: '++, books', marks: '' });
  }

  private async attempt<Result>(mode: 'r' | 'rw', work: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await this.database.transaction(mode, this.database.pages, this.database.marks, work);
    } catch {
      // The copy in memory serves until the page is closed.
      this.blocked();
      return undefined;
    }
  }

  load(books: string): Promise<{ mark: Mark; changes: RecordChange[] } | undefined> {
    const { pages, marks } = this.database;
    return this.attempt('r', async () => {
      const mark = await marks.get(books);
      const stored = await pages.where({ books }).toArray();
      return mark && { mark, changes: stored.flatMap((page) => page.changes) };
    });
  }

  /** Adds the changes since `from`. If another window has stored something else, `everything` replaces it. */
  async save(
    books: string,
    { from, to }: { readonly from: Mark | undefined; readonly to: Mark },
    changes: readonly RecordChange[],
    everything: () => readonly RecordChange[],
  ): Promise<void> {
    const { pages, marks } = this.database;
    await this.attempt('rw', async () => {
      const stored = await marks.get(books);
      if (!from || !sameMoment(stored, to)) {
        const follows = sameMoment(stored, from) && (await pages.where({ books }).count()) < MOST_PAGES;
        if (!follows) await pages.bulkDelete(await pages.where({ books }).primaryKeys());
        const added = follows ? changes : everything();
        for (let start = 0; start < added.length; start += PAGE_SIZE)
          await pages.add({ books, changes: added.slice(start, start + PAGE_SIZE) });
      }
      await marks.put(to, books);
    });
  }

  async erase(): Promise<void> {
    await this.attempt('rw', () => Promise.all([this.database.pages.clear(), this.database.marks.clear()]));
  }

  close(): void {
    this.database.close();
  }
}
