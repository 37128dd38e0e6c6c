import type { Book } from '../../src/books/book';
import { DOCUMENT_FIGURES, type LedgerDocument } from '../../src/posting/documents';
import { codingFromKey, codingKey } from '../../src/posting/line';
import { mainPart } from '../../src/tags/codes';
import type { DocumentRow } from '../store/migrations/002-journal';
import { oneOf, replacing, type Store } from '../store/store';
import { known } from './dimensions';

/** The start of a query whose rows `documentOf` reads. */
export function selectDocuments(store: Store, org: string) {
  return store.db
    .selectFrom('document')
    .innerJoin('coding', (join) =>
      join.onRef('coding.org', '=', 'document.org').onRef('coding.id', '=', 'document.coding'),
    )
    .selectAll('document')
    .select('coding.key')
    .where('document.org', '=', org);
}

export function documentOf(row: DocumentRow & { key: string }): LedgerDocument {
  const { doc, account, vendor, description, original, adjustments, liquidations, payments } = row;
  return {
    doc,
    account,
    vendor,
    description,
    original,
    adjustments,
    liquidations,
    payments,
    side: row.side < 0 ? -1 : 1,
    coding: codingFromKey(row.key),
    createdOn: row.created_on,
    docDate: row.doc_date,
    dueDate: row.due_date,
    lastPostedOn: row.last_posted_on,
    closed: row.closed === 1,
    saved: row.saved === 1,
  };
}

/** Every suffix of each of these document numbers. */
export async function readDocuments(
  store: Store,
  org: string,
  numbers: readonly string[],
): Promise<LedgerDocument[]> {
  if (numbers.length === 0) return [];
  return (
    await selectDocuments(store, org)
      .where(oneOf(store, 'document.number', numbers))
      .execute()
  ).map(documentOf);
}

const COLUMNS = [
  'org',
  'doc',
  'number',
  'account',
  'side',
  'coding',
  'vendor',
  'description',
  'created_on',
  'doc_date',
  'due_date',
  'last_posted_on',
  'closed',
  'saved',
  'position',
  ...DOCUMENT_FIGURES,
];

export interface DocumentPlace {
  readonly book: Book;
  readonly org: string;
  readonly position: number;
  readonly codingIds: ReadonlyMap<string, number>;
}

export function writeDocuments(
  store: Store,
  { book, org, position, codingIds }: DocumentPlace,
  documents: readonly LedgerDocument[],
): Promise<void> {
  const rows = documents.map((document) => [
    org,
    document.doc,
    mainPart(book, 'doc', document.doc),
    document.account,
    document.side,
    known(codingIds, codingKey(document.coding)),
    document.vendor,
    document.description,
    document.createdOn,
    document.docDate,
    document.dueDate,
    document.lastPostedOn,
    Number(document.closed),
    Number(document.saved),
    position,
    ...DOCUMENT_FIGURES.map((figure) => document[figure]),
  ]);
  return store.insert('document', COLUMNS, rows, replacing(['org', 'doc'], COLUMNS));
}
