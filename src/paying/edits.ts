// The special edits of a check's line.
import type { Edit } from '../edits/edit';
import { groupedDecimal, type Cents } from '../money/cents';
import type { Tables } from '../tables/tables';
import { boxOf } from './payees';

export const LARGEST_CHECK: Cents = 99_999_999_999n;

export const checkKindOf = (tables: Tables, tc: string) => tables.get('check_tc', tc)?.kind;

const checkEdit: Edit = ({ fields, amount, source, unreadable }, context, report) => {
  const { book, books, profile, surroundings } = context;
  const kind = checkKindOf(books.tables, fields.tc);
  if (source.origin || !kind) return;
  if (books.code !== surroundings.home.code)
    report('P02', 'org', `A check cannot be drawn on organization ${books.code}.`);
  if (amount > LARGEST_CHECK)
    report(
      'EC5',
      'amount',
      `${groupedDecimal(amount)} is over the limit of ${groupedDecimal(LARGEST_CHECK)}.`,
    );
  if (fields.vendor === '' && !unreadable.includes('vendor') && !profile.indicators.has('vendor')) {
    if (fields.vendor_name === '')
      report('E80', 'vendor', 'A check needs a vendor number, or a name and an address.');
    else if (boxOf(book, books.tables, fields))
      report(
        'ER3',
        'vendor',
        `The check to "${fields.vendor_name}" is reportable, and has no vendor number.`,
      );
  }

  if (kind === 'automated') {
    if (fields.check !== '')
      report('E41', 'check', `The check writer gives the check number, but the line has "${fields.check}".`);
    if (fields.due_date !== '')
      report('EC4', 'due_date', `The check writer dates the check, but the line has "${fields.due_date}".`);
    if (amount < 0n)
      report('EC2', fields.reverse ? 'reverse' : 'amount', 'An automated check cannot be reversed.');
    return;
  }
  if (fields.due_date > surroundings.today)
    report('ED3', 'due_date', `A manual check cannot be dated ${fields.due_date}, which is after today.`);
  if (fields.message !== '')
    report('EM2', 'message', `A manual check prints no message, but the line has "${fields.message}".`);
  if (fields.check + fields.doc + fields.ref_doc === '' && profile.documents.length > 0)
    report(
      'W02',
      'doc',
      'The manual check has no document or check number, so no document will follow its advance.',
    );
  if (fields.check === '' && !unreadable.includes('check'))
    report(
      'P05',
      'check',
      'The manual check has no check number, so it will not be in the payment register.',
    );
};

export const PAYING_EDITS: readonly Edit[] = [checkEdit];
