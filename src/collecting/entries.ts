// Each kind of receipt and receivable entry, by the name that the pane and the command line give it.
import type { Field } from '../tags/fields';
import { DOCUMENT_TYPES, type CollectingRules } from './rules';

export interface EntryKind {
  readonly title: string;
  readonly hint: string;
  /** The fields that its form shows. `revenue` is the book's revenue field. */
  readonly asks: readonly (Field | 'revenue')[];
  /** It works on a receivable, or on an unidentified receipt, which `ref_doc` names. */
  readonly on?: 'receivable' | 'unidentified';
  /** The type of the document that it takes when none is keyed. */
  readonly documentType: string;
  /** Its TC, where that does not depend on a document. */
  readonly tc?: (rules: CollectingRules) => string;
}

const { receivable, receipt, adjustment, unidentified, dishonored } = DOCUMENT_TYPES;
const EARNED = ['year', 'pca', 'fund', 'revenue'] as const;
const SPENT = ['year', 'pca', 'object', 'vendor'] as const;
const DATES = ['doc', 'doc_date', 'due_date'] as const;
const DEPOSITED = ['deposit', 'check', 'doc_date'] as const;

const kinds = {
  collect: {
    title: 'Collect a receivable',
    hint: 'Pays fees, then interest, then principal. A blank amount is all that is owed.',
    asks: DEPOSITED,
    on: 'receivable',
    documentType: receipt,
  },
  receipt: {
    title: 'Receipt of revenue',
    hint: 'Money for which there was no receivable.',
    asks: [...EARNED, ...DEPOSITED],
    documentType: receipt,
    tc: (rules) => rules.receipt,
  },
  bill: {
    title: 'Receivable with no invoice',
    hint: 'An amount that a customer owes.',
    asks: [...EARNED, 'vendor', ...DATES],
    documentType: receivable,
    tc: (rules) => rules.kinds.revenue.opens[0],
  },
  adjust: {
    title: 'Adjust a receivable',
    hint: 'A negative amount lowers it.',
    asks: [],
    on: 'receivable',
    documentType: adjustment,
  },
  'write-off': {
    title: 'Write off a receivable',
    hint: 'Charges the allowance. A blank amount is all that is owed, with its interest and fees.',
    asks: [],
    on: 'receivable',
    documentType: adjustment,
  },
  allowance: {
    title: 'Provide for uncollectible accounts',
    hint: 'Lowers revenue, and raises the allowance that write-offs are charged to.',
    asks: EARNED,
    documentType: adjustment,
    tc: (rules) => rules.allowance,
  },
  'dishonor-collection': {
    title: 'Dishonored check, on a receivable',
    hint: 'Takes the cash out again, and the customer owes it again.',
    asks: ['check', 'doc_date'],
    on: 'receivable',
    documentType: receipt,
  },
  'dishonored-check': {
    title: 'Dishonored check, other',
    hint: 'Takes the cash out again, and opens a receivable from the payer.',
    asks: ['year', 'fund', 'vendor', 'check', 'doc_date'],
    documentType: dishonored,
    tc: (rules) => rules.kinds.dishonored.opens[0],
  },
  unidentified: {
    title: 'Unidentified receipt',
    hint: 'Held until you know what it pays.',
    asks: ['year', 'fund', ...DEPOSITED],
    documentType: unidentified,
    tc: (rules) => rules.unidentified,
  },
  identify: {
    title: 'Clear an unidentified receipt',
    hint: 'Name the receivable that it pays, or code it as revenue. A blank amount is all of it.',
    asks: EARNED,
    on: 'unidentified',
    documentType: receipt,
    tc: (rules) => rules.receipt,
  },
  refund: {
    title: 'Refund of expenditure',
    hint: 'Money back from a vendor. It lowers what was spent.',
    asks: [...SPENT, ...DEPOSITED],
    documentType: receipt,
    tc: (rules) => rules.refund,
  },
  'bill-refund': {
    title: 'Refund of expenditure that is owed',
    hint: 'Lowers what was spent, and opens a receivable from the vendor.',
    asks: [...SPENT, ...DATES],
    documentType: receivable,
    tc: (rules) => rules.kinds.refund.opens[0],
  },
  defer: {
    title: 'Receipt of deferred revenue',
    hint: 'Money that has not been earned yet.',
    asks: ['year', 'fund', 'vendor', ...DEPOSITED],
    documentType: receipt,
    tc: (rules) => rules.deferred.receive,
  },
  earn: {
    title: 'Earn deferred revenue',
    hint: 'Moves money that was received in advance to revenue.',
    asks: EARNED,
    documentType: adjustment,
    tc: (rules) => rules.deferred.earn,
  },
  accrue: {
    title: 'Unbilled receivable',
    hint: 'Revenue that is earned and not billed. A negative amount lowers it.',
    asks: EARNED,
    documentType: adjustment,
    tc: (rules) => rules.unbilled.accrue,
  },
  'bill-unbilled': {
    title: 'Bill an unbilled receivable',
    hint: 'Moves it to a customer’s document. Revenue does not change.',
    asks: [...EARNED, 'vendor', ...DATES],
    documentType: receivable,
    tc: (rules) => rules.kinds.revenue.opens[0],
  },
  'collect-unbilled': {
    title: 'Collect an unbilled receivable',
    hint: 'Money for revenue that was accrued and never billed.',
    asks: [...EARNED, ...DEPOSITED],
    documentType: receipt,
    tc: (rules) => rules.unbilled.collect,
  },
  'write-off-unbilled': {
    title: 'Write off an unbilled receivable',
    hint: 'Charges the allowance.',
    asks: ['year', 'fund'],
    documentType: adjustment,
    tc: (rules) => rules.unbilled.writeOff,
  },
} as const satisfies Record<string, EntryKind>;

export type EntryName = keyof typeof kinds;

export const ENTRY_KINDS: Readonly<Record<EntryName, EntryKind>> = kinds;
export const ENTRY_NAMES = Object.keys(kinds) as [EntryName, ...EntryName[]];
export const isEntryName = (name: string): name is EntryName => Object.hasOwn(kinds, name);
