// Everything that a close will do, and whatever in the balances and tables stops it.
import { finding, type Finding } from '../edits/finding';
import { groupedDecimal, type Cents } from '../money/cents';
import { isPurged } from '../tables/definition';
import { allotmentEntries, budgetEntries, newYearActivity } from './appropriations';
import { planDocuments } from './documents';
import type { Entry } from './entries';
import { gapFinding, NewYearCoding, type TableGap } from './new-year-coding';
import { nominalEntries } from './nominal-accounts';
import { appropriationName, standingsOf, type Standing, type YearBooks } from './year-books';

export const PURGED = 'Purged';

export interface ClosePlan {
  readonly books: YearBooks;
  /** The appropriations of the funding years that have ended. */
  readonly ended: readonly Standing[];
  /** The reverting ones that have new-year activity, by measure. */
  readonly active: readonly { standing: Standing; activity: readonly [string, Cents][] }[];
  readonly gaps: readonly TableGap[];
  readonly entries: readonly Entry[];
  readonly findings: readonly Finding[];
}

/** A project or grant that is marked for the purge is kept while the new year still needs it. */
function purgeEntries({ tables, documents, newYear }: YearBooks, dropped: ReadonlySet<string>): Entry[] {
  return (['project', 'grant'] as const).flatMap((field) =>
    tables
      .all(field)
      .filter((record) => record.purge === 'yes' && !isPurged(record))
      .map(({ code = '', active }): Entry => {
        const open = documents.find(({ doc, coding }) => coding[field] === code && !dropped.has(doc));
        const naming = (table: string) =>
          tables.all(table).find((record) => (record.year ?? '') >= newYear && record[field] === code);
        const [pca, index] = [naming('pca'), naming('index')];
        const reason =
          (open && `document ${open.doc} is open`) ??
          (pca && `PCA ${pca.code} of ${pca.year} names it`) ??
          (index && `index ${index.code} of ${index.year} names it`);
        return {
          part: 'project',
          fields: { [field]: code },
          active,
          message: reason ? `Kept, since ${reason}` : PURGED,
        };
      }),
  );
}

export const activityText = (activity: readonly [string, Cents][]) =>
  activity.map(([measure, amount]) => `${groupedDecimal(amount)} ${measure}`).join(', ');

export function planClose(books: YearBooks): ClosePlan {
  const coding = new NewYearCoding(books);
  const ended = standingsOf(books).filter(({ year }) => year < books.newYear);
  const active = ended
    .filter(({ fate }) => fate === 'reverts')
    .map((standing) => ({ standing, activity: newYearActivity(books, standing) }))
    .filter(({ activity }) => activity.length > 0);
  const documents = planDocuments(books, coding);
  const entries = [
    ...nominalEntries(books),
    ...ended.flatMap((standing) => budgetEntries(books, standing, coding)),
    ...ended.flatMap((standing) => allotmentEntries(books, standing, coding)),
    ...documents.entries,
    ...purgeEntries(books, documents.dropped),
  ];
  const { gaps } = coding;
  const findings = [
    ...active.map(({ standing, activity }) =>
      finding(
        'Y11',
        `${appropriationName(standing)} is set to revert, but the new year has posted to it: ${activityText(activity)}.`,
      ),
    ),
    ...gaps.map(gapFinding),
    ...documents.findings,
  ];
  return { books, ended, active, gaps, entries, findings };
}
