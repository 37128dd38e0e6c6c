// Journal entries that would bring the ledger to the statement.
import type { ListedItem, Reconciliation } from '../api/reconciliation';
import type { Book } from '../books/book';
import { formatProblem } from '../edits/format';
import { absolute, cents, plainDecimal, sum, type Cents } from '../money/cents';
import type { KeyedFields } from '../tags/keyed-line';

export interface CorrectionChoices {
  readonly theirs: boolean;
  readonly differing: boolean;
  /** Most of these are only late in reaching the statement, and need no entry. */
  readonly ours: boolean;
  /** The account of each entry's other line. Blank leaves it to be keyed. */
  readonly offset: string;
  readonly year: string;
}

const totalOf = (items: readonly ListedItem[]) => sum(items.map(({ amount }) => cents(amount)));
const ifOneCode = (filter: string) => (/^\w+(-\w+)?$/.test(filter) ? filter : '');

export function correctingLines(
  book: Book,
  result: Reconciliation,
  choices: CorrectionChoices,
): KeyedFields[] {
  const entry = (amount: Cents, item: ListedItem, why: string, own?: ListedItem): KeyedFields[] => {
    // The date and the reference let the next reconciliation match the entry.
    const reference = item === own ? (item.reference.split(', ')[0] ?? '') : item.reference;
    const common = {
      year: choices.year,
      amount: plainDecimal(absolute(amount)),
      // A document type alone takes the next number, one for each pair of lines that nets to zero.
      doc: book.journal.documentType,
      fund: own?.fund ?? ifOneCode(result.fund),
      doc_date: item.date,
      invoice: formatProblem(book, 'invoice', reference) ? '' : reference,
      description: [why, item.description]
        .filter(Boolean)
        .join(': ')
        .replace(/\s+/g, ' ')
        .slice(0, book.fields.description.length),
    };
    const { debit, credit } = book.journal;
    return [
      { ...common, tc: amount > 0n ? debit : credit, account: own?.account ?? ifOneCode(result.account) },
      { ...common, tc: amount > 0n ? credit : debit, account: choices.offset },
    ];
  };
  const { unmatched, differing } = result;
  return [
    ...(choices.theirs ? unmatched.theirs : []).map((item) =>
      entry(cents(item.amount), item, 'Per statement'),
    ),
    ...(choices.differing ? differing : []).map(({ ours, theirs }) =>
      theirs[0] ? entry(totalOf(theirs) - totalOf(ours), theirs[0], 'Corrected to statement', ours[0]) : [],
    ),
    ...(choices.ours ? unmatched.ours : []).map((item) =>
      entry(-cents(item.amount), item, 'Not on statement', item),
    ),
  ].flat();
}
