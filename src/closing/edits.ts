// What keeps the closing entries, and the documents that they move, from being disturbed.
import { isClosingPeriod, periodText } from '../calendar/periods';
import type { Edit } from '../edits/edit';
import { groupedDecimal } from '../money/cents';
import { documentBalance } from '../posting/documents';

/** The origin of a close's lines and of those that undo them, and the source of their batches. */
export const [CLOSE, UNDO_CLOSE] = ['close', 'undo close'];

const closingMonthEdit: Edit = ({ source }, { surroundings: { header } }, report) => {
  if (isClosingPeriod(header.period) && ![CLOSE, UNDO_CLOSE].includes(source.origin?.kind ?? ''))
    report('Y17', 'tc', `Only the year-end close posts to month ${periodText(header.period)}.`);
};

/** Either line would leave an encumbrance in one funding year and its document in another. */
const carriedDocumentEdit: Edit = ({ fields, source: { origin } }, { moved, book, books }, report) => {
  if (!origin || !moved || moved.coding.year === fields.year) return;
  const now = `Document ${moved.doc} is now in funding year ${moved.coding.year}`;
  if (origin.document === 'recode') {
    const left = documentBalance(moved);
    if (left !== 0n) report('Y18', 'ref_doc', `${now}, and has gained ${groupedDecimal(left)} there.`);
  } else if (
    origin.undo &&
    book.closing.commitments[books.tables.get('account', moved.account)?.documents ?? '']
  )
    report('Y18', 'year', `${now}, and the line was posted to ${fields.year}.`);
};

export const CLOSING_EDITS: readonly Edit[] = [closingMonthEdit, carriedDocumentEdit];
