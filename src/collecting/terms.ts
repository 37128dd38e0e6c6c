// The terms that hold for one receivable: its document type's, and its own exemptions and rate.
import type { Book } from '../books/book';
import { addDays, type IsoDate } from '../calendar/dates';
import type { LedgerDocument } from '../posting/documents';
import { accountAt, type Profile } from '../posting/profile';
import type { TableRecord } from '../tables/definition';
import type { Tables } from '../tables/tables';
import { mainPart, writtenCode } from '../tags/codes';

export const termsOf = (tables: Tables, doc: string): TableRecord | undefined =>
  tables.get('receivable_terms', doc.slice(0, 2));

export function exceptionOf(book: Book, tables: Tables, doc: string): TableRecord | undefined {
  const first = writtenCode(book, 'doc', mainPart(book, 'doc', doc));
  return tables.get('receivable_exception', doc) ?? tables.get('receivable_exception', first);
}

export function defaultDueDate(tables: Tables, doc: string, docDate: IsoDate): IsoDate | undefined {
  const days = termsOf(tables, doc)?.due_days;
  return days === undefined ? undefined : addDays(docDate, Number(days));
}

/** One that was posted with no due date takes its type's terms as they are now, or else was due at once. */
export function dueDateOf(tables: Tables, { doc, docDate, dueDate }: LedgerDocument): IsoDate {
  return dueDate || (defaultDueDate(tables, doc, docDate) ?? docDate);
}

export function opensReceivable(tables: Tables, profile: Profile, keyedAccount: string): boolean {
  return profile.documents.some(
    ({ target, match, position }) =>
      target === 'doc' &&
      match !== 'M' &&
      tables.get('account', accountAt(profile, position, keyedAccount))?.documents === 'receivable',
  );
}
