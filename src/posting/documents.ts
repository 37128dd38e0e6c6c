// The document file: encumbrances, receivables, advances and the like, each with its open balance.
import type { DocumentFigure } from '../books/book';
import type { IsoDate } from '../calendar/dates';
import type { Cents } from '../money/cents';
import type { Coding } from './line';

export type DocumentFigures = Readonly<Record<DocumentFigure, Cents>>;

export const DOCUMENT_FIGURES: readonly DocumentFigure[] = [
  'original',
  'adjustments',
  'liquidations',
  'payments',
];
export const NO_FIGURES: DocumentFigures = { original: 0n, adjustments: 0n, liquidations: 0n, payments: 0n };

export interface LedgerDocument extends DocumentFigures {
  /** With its suffix. */
  readonly doc: string;
  /** The control account, and whether the open balance is a debit (1) or a credit (-1) in it. */
  readonly account: string;
  readonly side: 1 | -1;
  readonly coding: Coding;
  readonly vendor: string;
  readonly description: string;
  readonly createdOn: IsoDate;
  readonly docDate: IsoDate;
  readonly dueDate: string;
  readonly lastPostedOn: IsoDate;
  readonly closed: boolean;
  /** Modifier S keeps it from being purged. */
  readonly saved: boolean;
}

export function documentBalance(figures: DocumentFigures): Cents {
  return figures.original + figures.adjustments - figures.liquidations;
}

const numberOf = (doc: string) => doc.slice(0, doc.lastIndexOf('-'));

/** The documents that a posting can see. A draft's changes reach its parent only when it is kept. */
export class DocumentFile {
  private readonly byNumber = new Map<string, Map<string, LedgerDocument>>();
  readonly changed = new Map<string, LedgerDocument>();

  constructor(
    documents: Iterable<LedgerDocument> = [],
    private readonly parent?: DocumentFile,
  ) {
    for (const document of documents) this.hold(document);
  }

  private hold(document: LedgerDocument): void {
    const number = numberOf(document.doc);
    this.byNumber.set(
      number,
      (this.byNumber.get(number) ?? new Map<string, LedgerDocument>()).set(document.doc, document),
    );
  }

  get(doc: string): LedgerDocument | undefined {
    return this.byNumber.get(numberOf(doc))?.get(doc) ?? this.parent?.get(doc);
  }

  /** Every suffix of a document number, as whole codes. */
  codesOf(number: string): string[] {
    return [
      ...new Set([...(this.parent?.codesOf(number) ?? []), ...(this.byNumber.get(number)?.keys() ?? [])]),
    ].sort();
  }

  put(document: LedgerDocument): void {
    this.hold(document);
    this.changed.set(document.doc, document);
  }

  draft(): DocumentFile {
    return new DocumentFile([], this);
  }

  keep(): void {
    for (const document of this.changed.values()) this.parent?.put(document);
  }
}
