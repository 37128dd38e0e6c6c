// The special edits of an automated check's line.
import type { Edit } from '../edits/edit';
import { groupedDecimal, type Cents } from '../money/cents';
import type { Tables } from '../tables/tables';
import { fieldPhrase } from '../tags/fields';

export const LARGEST_CHECK: Cents = 99_999_999_999n;

export const checkKindOf = (tables: Tables, tc: string) => tables.get('check_tc', tc)?.kind;

const automatedCheckEdit: Edit = ({ fields, amount, source }, { books, surroundings }, report) => {
  if (source.origin || checkKindOf(books.tables, fields.tc) !== 'automated') return;
  for (const field of ['check', 'due_date'] as const) {
    if (fields[field] !== '')
      report(
        'P02',
        field,
        `The check writer fills in the ${fieldPhrase(field)}, but the line has "${fields[field]}".`,
      );
  }
  if (amount < 0n)
    report('P02', fields.reverse ? 'reverse' : 'amount', 'An automated check cannot be reversed.');
  if (books.code !== surroundings.home.code)
    report('P02', 'org', `An automated check cannot be drawn on organization ${books.code}.`);
  if (amount > LARGEST_CHECK)
    report(
      'P05',
      'amount',
      `${groupedDecimal(amount)} is over the limit of ${groupedDecimal(LARGEST_CHECK)}.`,
    );
};

export const PAYING_EDITS: readonly Edit[] = [automatedCheckEdit];
