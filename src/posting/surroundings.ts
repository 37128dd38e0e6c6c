// Everything outside a batch that its edits look at. The server reads it from the database, the pane from its cache.
import type { Book } from '../books/book';
import type { IsoDate } from '../calendar/dates';
import type { Period } from '../calendar/periods';
import type { Settings } from '../tables/settings';
import type { Tables } from '../tables/tables';
import type { DocumentFile } from './documents';
import type { Totals } from './totals';

export interface OrganizationBooks {
  readonly code: string;
  readonly settings: Settings;
  readonly tables: Tables;
  readonly documents: DocumentFile;
  /** Absent in the pane, which leaves fund edits to the server and may not know every document. */
  readonly totals?: Totals;
  /** Earlier lines by `invoiceKey`, each with words that say where it is. */
  readonly invoices?: Map<string, string>;
}

export interface BatchHeader {
  readonly date: IsoDate;
  readonly type: string;
  readonly number: string;
  readonly period: Period;
  readonly editMode: 0 | 1 | 2;
  readonly claimSchedule: string;
}

export interface Surroundings {
  readonly book: Book;
  readonly today: IsoDate;
  readonly header: BatchHeader;
  /** The batch's own organization. */
  readonly home: OrganizationBooks;
  /** Others that its lines name. Absent in the pane, which leaves their lines to the server. */
  readonly others?: ReadonlyMap<string, OrganizationBooks>;
  /** One of Fundsheet's own processes built the batch, so it may use TCs that cannot be keyed. */
  readonly generated: boolean;
}
