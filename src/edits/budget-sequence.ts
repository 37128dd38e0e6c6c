// A budget sequence that is kept for one reference or fund serves no other.
import type { TableRecord } from '../tables/definition';
import { mainPart } from '../tags/codes';
import type { Edit } from './edit';

const forWhat = ({ reference, fund }: Partial<TableRecord>) =>
  [reference && `reference ${reference}`, fund && `fund ${fund}`].filter(Boolean).join(' and ');

/** One that is not in the table at all is reported with the other unknown codes. */
export const budgetSequenceEdit: Edit = (
  { fields, source },
  { book, books: { tables }, profile },
  report,
) => {
  const { year, budget_sequence: code } = fields;
  if (source.origin || code === '' || profile.indicators.get('budget_sequence') === 'N') return;
  if (tables.get('budget_sequence', year, code)) return;
  const kept = tables.all('budget_sequence').filter((record) => record.year === year && record.code === code);
  const reference = tables.get('appropriation', year, fields.appropriation)?.reference;
  const fund = mainPart(book, 'fund', fields.fund);
  const serves = (record: TableRecord) =>
    (!record.reference || record.reference === reference) &&
    (!record.fund || mainPart(book, 'fund', record.fund) === fund);
  if (kept.length === 0 || kept.some(serves)) return;
  const others = [...new Set(kept.map(forWhat))];
  report(
    'EX4',
    'budget_sequence',
    `Budget sequence ${code} of ${year} is for ${others.slice(0, 3).join(', or ')}${others.length > 3 ? ', or others' : ''}. This line has ${reference ? '' : 'no reference, and '}${forWhat({ reference, fund }) || 'no fund'}.`,
  );
};
