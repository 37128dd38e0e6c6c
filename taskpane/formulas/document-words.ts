import type { TableRecord } from '../../src/tables/definition';
import { DOCUMENT_KINDS } from '../../src/tables/definitions/account';
import type { Tables } from '../../src/tables/tables';

export function documentKind(tables: Tables, { account = '' }: TableRecord): string {
  return DOCUMENT_KINDS[tables.get('account', account)?.documents ?? ''] ?? 'Document';
}

/** The line under a document's number in a list. */
export function documentDetail(tables: Tables, record: TableRecord): string {
  return [
    documentKind(tables, record),
    record.status === 'closed' && 'Closed',
    tables.get('vendor', record.vendor ?? '')?.name,
    record.description,
  ]
    .filter(Boolean)
    .join(' · ');
}
