// The TCs that collecting uses in a book.

/** A TC with an open side is given the document's account. */
export interface ReceivableKind {
  readonly title: string;
  /** The TCs that open one. Forms use the first. */
  readonly opens: readonly [string, ...string[]];
  readonly adjust: string;
  readonly collect: string;
  readonly writeOff: string;
}

export type KindName = 'revenue' | 'federal' | 'refund' | 'dishonored' | 'interest';

export interface BillingTcs {
  readonly bill: string;
  /** Turns money held in advance into revenue. Reversed, it holds a credit that no open bill can take. */
  readonly earn: string;
}

export interface CollectingRules {
  /** The field that classifies revenue. */
  readonly revenueField: 'source' | 'object';
  readonly kinds: Readonly<Record<KindName, ReceivableKind> & Record<string, ReceivableKind>>;
  readonly invoice: string;
  readonly receipt: string;
  readonly refund: string;
  readonly unidentified: string;
  /** Where collections wait for the bank, this takes a reversed one out of cash itself. */
  readonly returnedCheck?: string;
  readonly allowance: string;
  readonly deferred: { readonly receive: string; readonly earn: string };
  readonly unbilled: { readonly accrue: string; readonly collect: string; readonly writeOff: string };
  readonly billing: { readonly federal: BillingTcs; readonly other: BillingTcs };
}

/** The types of the documents that are numbered automatically. */
export const DOCUMENT_TYPES = {
  receivable: 'AR',
  receipt: 'CR',
  adjustment: 'AJ',
  unidentified: 'UR',
  dishonored: 'DC',
  charge: 'FC',
  billing: 'GB',
} as const;
