// The monthly purge takes settled documents off the active lists. It hides them, and changes nothing else.
import { sql, type SqlBool } from 'kysely';
import { addDays } from '../../src/calendar/dates';
import { firstDayOf, periodOn } from '../../src/calendar/periods';
import { plainDecimal } from '../../src/money/cents';
import type { Context } from '../site';
import { column, type ReportDefinition } from './definition';

const DAYS_KEPT = 90;

/** A condition on the `document` table. */
export const NOT_PURGED = sql<SqlBool>`not exists (
  select 1 from document_purge as purge
  where purge.org = document.org and purge.doc = document.doc and purge.position = document.position)`;

/**
 * Purges as of the latest month's end, so a missed night is made up and a repeat finds nothing.
 * A closed document that still has a balance stays, since its control account still holds that balance.
 */
export async function purgeDocuments({ store, org, book, today }: Context): Promise<string[]> {
  const monthEnd = addDays(firstDayOf(book.calendar, periodOn(book.calendar, addDays(today, 1))), -1);
  const due = await store.db
    .selectFrom('document')
    .select(['doc', 'position'])
    .where('org', '=', org)
    .where('saved', '=', 0)
    .where('last_posted_on', '<=', addDays(monthEnd, -DAYS_KEPT))
    .where(sql<SqlBool>`original + adjustments = liquidations`)
    .where(NOT_PURGED)
    .execute();
  if (due.length === 0) return [];
  const period = periodOn(book.calendar, monthEnd);
  await store.insert(
    'document_purge',
    ['org', 'doc', 'position', 'period', 'purged_on'],
    due.map(({ doc, position }) => [org, doc, position, period, today]),
  );
  return [`Purged ${due.length} settled ${due.length === 1 ? 'document' : 'documents'} as of ${monthEnd}.`];
}

export const purgedDocuments: ReportDefinition = {
  id: 'CSB053',
  title: 'Purged documents',
  family: 'Documents',
  purpose: 'The settled documents that the purge at a month’s end took off the active lists.',
  period: 'PM',
  async run({ context: { store, org }, span }) {
    const rows = await store.db
      .selectFrom('document_purge as purge')
      .innerJoin('document', (join) =>
        join.onRef('document.org', '=', 'purge.org').onRef('document.doc', '=', 'purge.doc'),
      )
      .select([
        'account',
        'document.doc',
        'vendor',
        'description',
        'last_posted_on',
        'purged_on',
        'original',
        'adjustments',
        'liquidations',
      ])
      .where('purge.org', '=', org)
      .where('purge.period', '>=', span.from)
      .where('purge.period', '<=', span.to)
      .orderBy('account')
      .orderBy('document.doc')
      .execute();
    return {
      columns: [
        column('account', 'Account', 'code'),
        column('doc', 'Document', 'code', 14),
        column('vendor', 'Vendor', 'text', 15),
        column('description', 'Description', 'text'),
        column('last_posted_on', 'Last posted', 'date'),
        column('purged_on', 'Purged', 'date'),
        column('original', 'Original', 'amount'),
        column('adjustments', 'Adjustments', 'amount'),
        column('liquidations', 'Liquidations', 'amount'),
      ],
      groups: [{ column: 'account' }],
      untotalled: true,
      rows: rows.map((row) => [
        ...[row.account, row.doc, row.vendor, row.description, row.last_posted_on, row.purged_on],
        ...[row.original, row.adjustments, row.liquidations].map(plainDecimal),
      ]),
    };
  },
};
