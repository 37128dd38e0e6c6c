// What a year-end step does, as a list that is previewed, posted and kept for its reports.
import type { Period } from '../calendar/periods';
import { absolute, LARGEST_LINE, lesser, plainDecimal, type Cents } from '../money/cents';
import { CODING_FIELDS, type Coding } from '../posting/line';
import type { KeyedFields } from '../tags/keyed-line';

/** Each part of the work has a report of its own. */
export const PARTS = {
  nominal: { report: 'CFY047', title: 'Nominal accounts closed' },
  appropriation: { report: 'CSY045', title: 'Appropriations reverted and carried forward' },
  allotment: { report: 'CSY044', title: 'Allotments lapsed and carried forward' },
  document: { report: 'CSY046', title: 'Documents dropped, reclassified and rolled' },
  lowered: { report: 'CSY050', title: 'Continuing encumbrances closed in the old year' },
  raised: { report: 'CSY051', title: 'Continuing encumbrances opened in the new year' },
  project: { report: 'CSY054', title: 'Projects and grants purged' },
  accrual: { report: 'CFY061', title: 'Month 13 accruals reversed' },
} as const;

export type Part = keyof typeof PARTS;

export interface Entry {
  readonly part: Part;
  /** Absent where nothing posts, and the entry only tells what becomes of something. */
  readonly period?: Period;
  /** The amount is a plain decimal, negative for a reversed line. */
  readonly fields: KeyedFields;
  readonly message: string;
  /** The line gives its document the new funding year's coding. */
  readonly recodes?: boolean;
  /** Entries that share this post in one batch. */
  readonly together?: string;
  /** Once it has posted. An accrual's reversal has it in the preview too. */
  readonly batch?: string;
  /** The transaction that it reverses. */
  readonly of?: string;
  /** Whether a purged project was active. */
  readonly active?: string;
}

export function filledFields(coding: Coding): KeyedFields {
  const fields: KeyedFields = {};
  for (const field of CODING_FIELDS) if (coding[field] !== '') fields[field] = coding[field];
  return fields;
}

/** No entry for no amount, and several for more than a line holds. */
export function entriesFor(amount: Cents, entry: Entry): Entry[] {
  const entries: Entry[] = [];
  for (let left = absolute(amount); left > 0n; left -= LARGEST_LINE) {
    const piece = lesser(left, LARGEST_LINE);
    entries.push({
      ...entry,
      fields: { ...entry.fields, amount: plainDecimal(amount < 0n ? -piece : piece) },
    });
  }
  return entries;
}

export function noteOn(part: Part, fields: KeyedFields, amount: Cents, message: string): Entry[] {
  return amount === 0n ? [] : [{ part, fields: { ...fields, amount: plainDecimal(amount) }, message }];
}
