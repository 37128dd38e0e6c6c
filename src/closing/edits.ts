// What keeps the closing entries, and the documents that they move, from being disturbed.
import { fundingYearOf, isClosingPeriod, periodOf, periodText } from '../calendar/periods';
import type { Edit } from '../edits/edit';
import { groupedDecimal } from '../money/cents';
import { documentBalance } from '../posting/documents';
import { weightIn } from '../posting/totals';
import { CLOSED_YEAR } from '../tables/settings';
import { appropriationName, fateOf } from './year-books';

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

/** A cancelled payment or a refund leaves a reverted appropriation a balance, which fund control would let be spent. */
const revertedEdit: Edit = ({ fields, amount, source }, { book, books, profile }, report) => {
  const closed = Number(books.settings[CLOSED_YEAR]);
  if (!closed || source.origin || amount <= 0n) return;
  const newYear = String(fundingYearOf(book.calendar, periodOf(closed + 1, 1)));
  if (fateOf({ tables: books.tables, newYear }, fields) !== 'reverts') return;
  const weights = profile.files.AP.map(
    ({ sign, balanceType }) => sign * weightIn(book, { spent: 1, encumbered: 1 }, balanceType),
  );
  if (weights.reduce((net, weight) => net + weight, 0) > 0)
    report('Y22', 'year', `${appropriationName(fields)} has reverted.`);
};

export const CLOSING_EDITS: readonly Edit[] = [closingMonthEdit, carriedDocumentEdit, revertedEdit];
