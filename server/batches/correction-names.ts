// What a name or number in a correction stands for.
import type { Book } from '../../src/books/book';
import { fieldNamed } from '../../src/reading/batch-sheet';
import { headingKey } from '../../src/reading/headed-rows';
import { FIELDS, type Field } from '../../src/tags/fields';
import { HEADER_FIELDS, type HeaderField } from '../../src/tags/keyed-line';

export type LineTarget = { readonly field: Field; readonly part?: 'main' | 'suffix' };
export type Target = LineTarget | { readonly header: HeaderField } | 'fund segment' | 'delete';

/** A book that numbers a code's first part as on the left numbers its second part as on the right. */
const SUFFIX_NUMBERS: Partial<Record<Field, Readonly<Record<string, string>>>> = {
  object: { '26': '27', '12': '06' },
  source: { '28': '29' },
  fund: { '20': '23' },
  doc: { '14': '15' },
  ref_doc: { '47': '48' },
  project: { '44': '45' },
  grant: { '28': '29' },
};

/** These share one series with the lines' numbers, so they hold only in a book that leaves them all free. */
const OTHER_NUMBERS: Readonly<Record<string, Target>> = {
  '03': { header: 'date' },
  '08': { header: 'fm' },
  '09': { header: 'claim_schedule' },
  '10': { header: 'count' },
  '11': { header: 'amount' },
  '16': { header: 'fm' },
  '17': 'fund segment',
};

const NAMES: readonly (readonly [string, Target])[] = [
  ['delete del', 'delete'],
  ['fundsegment fundseg', 'fund segment'],
  ['bd', { header: 'date' }],
  ['bfm batchfmo fiscalmonth batchfiscalmonth', { header: 'fm' }],
  ['bcs batchclaimnbr', { header: 'claim_schedule' }],
  ['bc', { header: 'count' }],
  ['ba', { header: 'amount' }],
  ['od objectdetail objdtl comptrollerobject', { field: 'object', part: 'main' }],
  ['ao agencyobject', { field: 'object', part: 'suffix' }],
  ['src sourcecode', { field: 'source', part: 'main' }],
  ['agysrc agencysource', { field: 'source', part: 'suffix' }],
  ['fd funddetail', { field: 'fund', part: 'suffix' }],
  ['wp workphase projectphase', { field: 'project', part: 'suffix' }],
  ['grantphase', { field: 'grant', part: 'suffix' }],
];

function numbered(book: Book, number: string): Target | undefined {
  for (const field of FIELDS) {
    for (const own of book.fields[field].numbers ?? []) {
      const suffix = SUFFIX_NUMBERS[field]?.[own];
      if (number === own) return { field, part: suffix ? 'main' : undefined };
      if (number === suffix) return { field, part: 'suffix' };
    }
  }
  const clashes = FIELDS.some((field) => book.fields[field].numbers?.some((own) => own in OTHER_NUMBERS));
  return clashes ? undefined : OTHER_NUMBERS[number];
}

function named(book: Book, key: string): Target | undefined {
  if (/^\d{1,2}$/.test(key)) return numbered(book, key.padStart(2, '0'));
  const listed = NAMES.find(([names]) => names.split(' ').includes(key));
  if (listed) return listed[1];
  // Alone, `amount` and `description` are the lines'.
  const bare = key.replace(/^(batch|header)/, '');
  const header = HEADER_FIELDS.find((field) => headingKey(field) === bare);
  if (header && (bare !== key || (header !== 'amount' && header !== 'description'))) return { header };
  const field = fieldNamed(book, key);
  return field && { field };
}

export function correctionTarget(book: Book, typed: string): Target | undefined {
  const key = headingKey(typed);
  return named(book, key) ?? named(book, key.replace(/^(group|gr(?=\d))/, ''));
}
