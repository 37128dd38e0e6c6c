// One organization's tables and open documents, kept in the browser so that checking needs no server.
import Dexie, { type Table } from 'dexie';
import { cacheApi } from '../api/cache';
import type { IsoDate } from '../calendar/dates';
import { documentFromRecord } from '../posting/document-record';
import { DocumentFile } from '../posting/documents';
import type { OrganizationBooks } from '../posting/surroundings';
import type { TableRecord } from '../tables/definition';
import { withDefaults } from '../tables/settings';
import { Tables, type RecordChange } from '../tables/tables';
import type { Api } from './api';

interface Mark {
  readonly version: number;
  readonly position: number;
  readonly today: IsoDate;
  readonly settings: TableRecord;
  readonly syncedAt: number;
}

export interface CachedBooks extends OrganizationBooks, Omit<Mark, 'settings'> {
  /** The documents as flat records, for searching. */
  readonly documentRecords: readonly TableRecord[];
}

/** Documents are kept as one more table. */
const DOCUMENTS = '(documents)';

export class TableCache {
  private readonly database: Dexie & {
    records: Table<RecordChange, [string, string]>;
    marks: Table<Mark, string>;
  };
  private books: CachedBooks | undefined;

  constructor(
    name: string,
    private readonly org: string,
  ) {
    this.database = new Dexie(name) as typeof this.database;
    this.database.version(1).stores({ records: '[table+key]', marks: '' });
  }

  private apply(mark: Mark, changes: readonly RecordChange[]): CachedBooks {
    const before = this.books;
    const tables =
      before && changes.length === 0 ? before.tables : (before?.tables ?? new Tables()).with(changes);
    const documentRecords = tables.all(DOCUMENTS);
    const documents =
      before?.tables.byKey(DOCUMENTS) === tables.byKey(DOCUMENTS)
        ? before.documents
        : new DocumentFile(documentRecords.map(documentFromRecord));
    return (this.books = {
      ...mark,
      code: this.org,
      settings: withDefaults(mark.settings),
      tables,
      documents,
      documentRecords,
    });
  }

  async open(): Promise<CachedBooks | undefined> {
    const mark = await this.database.marks.get('mark');
    return mark && this.apply(mark, await this.database.records.toArray());
  }

  async sync(api: Api): Promise<CachedBooks> {
    const { records, marks } = this.database;
    const { changes, documents, ...rest } = await api.call(cacheApi.changes, {
      query: { version: this.books?.version ?? 0, position: this.books?.position ?? 0 },
    });
    const mark = { ...rest, syncedAt: Date.now() };
    const all = [
      ...changes,
      ...documents.map((record) => ({ table: DOCUMENTS, key: record.doc ?? '', record })),
    ];
    await this.database.transaction('rw', records, marks, async () => {
      await records.bulkPut(all.filter((change) => change.record));
      await records.bulkDelete(all.filter((change) => !change.record).map(({ table, key }) => [table, key]));
      await marks.put(mark, 'mark');
    });
    return this.apply(mark, all);
  }

  erase(): Promise<void> {
    return this.database.delete();
  }
}
