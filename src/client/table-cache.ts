// One organization's tables and open documents, kept in the browser so that checking needs no server.
import { cacheApi } from '../api/cache';
import { documentFromRecord } from '../posting/document-record';
import { DocumentFile } from '../posting/documents';
import type { OrganizationBooks } from '../posting/surroundings';
import type { TableRecord } from '../tables/definition';
import { withDefaults } from '../tables/settings';
import { Tables, type RecordChange } from '../tables/tables';
import type { Api } from './api';
import type { Mark, StoredTables } from './stored-tables';

export interface CachedBooks extends OrganizationBooks, Omit<Mark, 'settings'> {
  /** The documents as flat records, for searching. */
  readonly documentRecords: readonly TableRecord[];
}

/** Documents are kept as one more table. */
const DOCUMENTS = '(documents)';

const PATIENCE = { forChanges: 30_000, forEverything: 300_000 };

export class TableCache {
  private books: CachedBooks | undefined;
  private mark: Mark | undefined;
  private readonly tableNames = new Set<string>();
  private readonly name: string;
  private closed = false;

  constructor(
    private readonly stored: StoredTables,
    site: string,
    private readonly org: string,
  ) {
    this.name = `${site} ${org}`;
  }

  /** What did not change stays the same object, so that work based on it need not be done again. */
  private apply(before: CachedBooks | undefined, mark: Mark, changes: readonly RecordChange[]): CachedBooks {
    for (const { table } of changes) this.tableNames.add(table);
    const tables =
      before && changes.length === 0 ? before.tables : (before?.tables ?? new Tables()).with(changes);
    const sameDocuments = before?.tables.byKey(DOCUMENTS) === tables.byKey(DOCUMENTS);
    const documentRecords = sameDocuments ? before.documentRecords : tables.all(DOCUMENTS);
    this.mark = mark;
    return (this.books = {
      ...mark,
      code: this.org,
      settings: withDefaults(mark.settings),
      tables,
      documents: sameDocuments ? before.documents : new DocumentFile(documentRecords.map(documentFromRecord)),
      documentRecords,
    });
  }

  async open(): Promise<CachedBooks | undefined> {
    const stored = await this.stored.load(this.name);
    return stored && this.apply(undefined, stored.mark, stored.changes);
  }

  async sync(api: Api): Promise<CachedBooks> {
    const ask = (since: Mark | undefined) =>
      api.call(cacheApi.changes, {
        org: this.org,
        query: { version: since?.version ?? 0, position: since?.position ?? 0 },
        patience: since ? PATIENCE.forChanges : PATIENCE.forEverything,
      });
    let from = this.mark;
    let answer = await ask(from);
    // Books that have gone backward were restored from a backup. Ones that were restored and have
    // since caught up look like any others, so each new day starts afresh too.
    if (
      from &&
      (answer.version < from.version || answer.position < from.position || answer.today !== from.today)
    )
      answer = await ask((from = undefined));

    const { changes, documents, ...moment } = answer;
    const to = { ...moment, syncedAt: Date.now() };
    const all = changes.concat(
      documents.map((record) => ({ table: DOCUMENTS, key: record.doc ?? '', record })),
    );
    const books = this.apply(from && this.books, to, all);
    const everything = () =>
      [...this.tableNames].flatMap((table) =>
        Array.from(books.tables.byKey(table), ([key, record]) => ({ table, key, record })),
      );
    if (!this.closed) await this.stored.save(this.name, { from, to }, all, everything);
    return books;
  }

  /** An answer that is still on its way will not be stored. */
  close(): void {
    this.closed = true;
  }
}
