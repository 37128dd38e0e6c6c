// What becomes of each open document: dropped, reclassified, moved into the new funding year, or left.
import { closingPeriodOf, type Period } from '../calendar/periods';
import { finding, type Finding } from '../edits/finding';
import { lesser, type Cents } from '../money/cents';
import { documentBalance, type LedgerDocument } from '../posting/documents';
import { mainPart } from '../tags/codes';
import type { KeyedFields } from '../tags/keyed-line';
import { entriesFor, filledFields, noteOn, type Entry } from './entries';
import type { NewYearCoding } from './new-year-coding';
import { fateOf, listed, type YearBooks } from './year-books';

export interface DocumentPlan {
  readonly entries: readonly Entry[];
  readonly findings: readonly Finding[];
  /** Those that the close leaves with no balance under any suffix. */
  readonly dropped: ReadonlySet<string>;
}

/** From the highest suffix down, out of the way of those that people key. */
function freeSuffix({ book }: YearBooks, doc: string, taken: Set<string>): string | undefined {
  const digits = book.fields.doc.suffix ?? 0;
  for (let suffix = 10 ** digits - 1; suffix > 0; suffix--) {
    const code = `${mainPart(book, 'doc', doc)}-${String(suffix).padStart(digits, '0')}`;
    if (taken.has(code)) continue;
    taken.add(code);
    return code;
  }
  return undefined;
}

export function planDocuments(books: YearBooks, coding: NewYearCoding): DocumentPlan {
  const { book, tables, settings, newYear, current } = books;
  const { commitments, dropObligation, reclassified, rolled } = book.closing;
  const period = closingPeriodOf(books.year);
  const [findings, dropped, taken] = [[] as Finding[], new Set<string>(), new Set(books.takenDocuments)];
  const [revolving, revolvingFund] = [listed(rolled.revolvingAccounts), listed(rolled.revolvingFunds)];
  const uncleared = listed(rolled.unclearedAccounts);

  function entriesOf(document: LedgerDocument): Entry[] {
    const {
      doc,
      account,
      coding: { year, fund },
    } = document;
    const balance = documentBalance(document);
    const ofOldYear = lesser(books.heldAtYearEnd.get(doc) ?? 0n, balance);
    const old = { ...filledFields(document.coding), account, ref_doc: doc };
    const closing = document.closed ? old : { ...old, modifier: 'C' };
    const kind = tables.get('account', account)?.documents ?? '';
    const fate = fateOf(books, document.coding);
    const drop = (tc: string, amount: Cents, message: string) => {
      if (amount === balance) dropped.add(doc);
      const fields = { ...(amount === balance ? closing : old), tc };
      return entriesFor(amount, { part: 'document', period, fields, message });
    };
    const moving = { period: current, together: doc };
    const recoded = (tc: string) => ({ ...coding.of(old, `document ${doc}`), tc });

    if (kind === 'obligation') return drop(dropObligation, ofOldYear, 'Obligation dropped');
    if (year >= newYear) return [];

    const tcs = commitments[kind];
    if (tcs) {
      if (fate === 'stays') return noteOn('document', old, balance, `Stays in ${year}`);
      if (fate === 'reverts') return drop(tcs.lower, balance, 'Dropped, since its appropriation reverted');
      const [fields, message] = [{ ...old, tc: tcs.lower }, `Carried to ${newYear}`];
      return [
        ...entriesFor(balance, { ...moving, part: 'lowered', fields, message }),
        ...entriesFor(balance, {
          ...moving,
          part: 'raised',
          fields: recoded(tcs.raise),
          message: `Carried from ${year}`,
          recodes: true,
        }),
      ];
    }

    const reclassify = (amount: Cents, month: Period, fromOld: KeyedFields) => {
      if (amount === 0n) return [];
      const successor = freeSuffix(books, doc, taken);
      if (!successor) {
        findings.push(finding('Y21', `Document ${doc} has no free suffix.`));
        return [];
      }
      const { vendor, docDate: doc_date, dueDate: due_date } = document;
      const fields = { ...fromOld, tc: reclassified.move, doc: successor, vendor, doc_date, due_date };
      const message = `Reclassified from ${doc} to ${successor}, in account ${reclassified.account}`;
      return entriesFor(amount, { part: 'document', period: month, fields, message });
    };
    // What the new year has added, such as July's interest, must stay out of the old year's balance sheet.
    if (kind === 'receivable' && fate === 'reverts' && account !== reclassified.account)
      return [
        ...reclassify(ofOldYear, period, ofOldYear === balance ? closing : old),
        ...reclassify(balance - ofOldYear, current, closing),
      ];

    const setting = uncleared(account)
      ? 'roll-uncleared-collections'
      : revolving(account) || revolvingFund(mainPart(book, 'fund', fund))
        ? 'roll-revolving-fund'
        : undefined;
    if (!setting) return [];
    if (settings[setting] !== 'yes')
      return noteOn('document', old, balance, `Not rolled, so it stays in ${year}`);
    const tc = document.side > 0 ? rolled.debit : rolled.credit;
    const rolling = { ...moving, part: 'document' } as const;
    return [
      ...entriesFor(balance, { ...rolling, fields: { ...old, tc }, message: `Rolled to ${newYear}` }),
      ...entriesFor(-balance, {
        ...rolling,
        fields: recoded(tc),
        message: `Rolled from ${year}`,
        recodes: true,
      }),
    ];
  }

  return { entries: books.documents.flatMap(entriesOf), findings, dropped };
}
