// A document as flat text, for the API and the pane's cache.
import { cents, plainDecimal } from '../money/cents';
import type { TableRecord } from '../tables/definition';
import { DOCUMENT_FIGURES, documentBalance, type DocumentFigures, type LedgerDocument } from './documents';
import { BLANK_FIELDS, codingOf } from './line';

export function documentRecord(document: LedgerDocument): TableRecord {
  const { doc, account, vendor, description, createdOn, docDate, dueDate, lastPostedOn } = document;
  const figures = Object.fromEntries(
    DOCUMENT_FIGURES.map((figure) => [figure, plainDecimal(document[figure])]),
  );
  const values = {
    doc,
    account,
    vendor,
    description,
    ...document.coding,
    ...figures,
    balance: plainDecimal(documentBalance(document)),
    side: document.side === 1 ? 'debit' : 'credit',
    created_on: createdOn,
    doc_date: docDate,
    due_date: dueDate,
    last_posted_on: lastPostedOn,
    status: document.closed ? 'closed' : 'open',
    saved: document.saved ? 'yes' : '',
  };
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== ''));
}

export function documentFromRecord(record: TableRecord): LedgerDocument {
  const text = (column: string) => record[column] ?? '';
  return {
    ...(Object.fromEntries(
      DOCUMENT_FIGURES.map((figure) => [figure, cents(text(figure))]),
    ) as DocumentFigures),
    doc: text('doc'),
    account: text('account'),
    vendor: text('vendor'),
    description: text('description'),
    side: record.side === 'credit' ? -1 : 1,
    coding: codingOf({ ...BLANK_FIELDS, ...record }),
    createdOn: text('created_on'),
    docDate: text('doc_date'),
    dueDate: text('due_date'),
    lastPostedOn: text('last_posted_on'),
    closed: record.status === 'closed',
    saved: record.saved === 'yes',
  };
}
