// Reads what a year end needs from the stored balances, so its time does not grow with the journal.
import { sql, type SqlBool } from 'kysely';
import {
  ADJUSTMENT_MONTH,
  CLOSING_MONTH,
  firstDayOf,
  fiscalYearOf,
  fundingYearOf,
  periodOf,
  periodOn,
  periodText,
} from '../../src/calendar/periods';
import type { WaitingBatch } from '../../src/closing/checklist';
import {
  addTo,
  appropriationName,
  fateOf,
  type YearBooks,
  type YearSum,
  type YearSums,
} from '../../src/closing/year-books';
import { plainDecimal, type Cents } from '../../src/money/cents';
import { mainPart } from '../../src/tags/codes';
import { known, readCodings } from '../journal/dimensions';
import { documentOf, readDocuments, selectDocuments } from '../journal/document-store';
import { unpostedBatches } from '../month-end/unposted-batches';
import type { Context } from '../site';
import { oneOf } from '../store/store';
import { loadTables } from '../tables/table-store';

export const priorYear = ({ book, today }: Context) => fiscalYearOf(periodOn(book.calendar, today)) - 1;

export async function readYearSums(context: Context, year = priorYear(context)): Promise<YearSums> {
  const { store, org, book } = context;
  const [adjustments, closing] = [sql.lit(ADJUSTMENT_MONTH), sql.lit(CLOSING_MONTH)];
  const through = sql<number>`case when period % 100 = ${closing} then period else period / 100 * 100 + ${adjustments} end`;
  const rows = await store.db
    .selectFrom('balance')
    .select([
      'ledger',
      'bucket',
      'coding',
      through.as('through'),
      sql<bigint>`sum(debits - credits)`.as('total'),
    ])
    .where('org', '=', org)
    .where('ledger', 'in', ['GL', 'AP'])
    .groupBy(['ledger', 'bucket', 'coding', through])
    .execute();
  const codings = await readCodings(store, org);
  const sums = (wanted: string): YearSum[] =>
    rows
      .filter(({ ledger }) => ledger === wanted)
      .map((row) => ({
        bucket: row.bucket,
        coding: known(codings, row.coding),
        period: Number(row.through),
        amount: BigInt(row.total),
      }));
  return {
    book,
    tables: await loadTables(context),
    year,
    newYear: String(fundingYearOf(book.calendar, periodOf(year + 1, 1))),
    ledger: sums('GL'),
    appropriations: sums('AP'),
  };
}

async function chargedSince({ store, org, book }: Context, year: number): Promise<Map<string, Cents>> {
  const rows = await selectDocuments(store, org)
    .innerJoin('finance_charge as charge', (join) =>
      join.onRef('charge.org', '=', 'document.org').onRef('charge.charge_doc', '=', 'document.doc'),
    )
    .select('charge.amount')
    .where('charge.charged_on', '>=', firstDayOf(book.calendar, periodOf(year + 1, 1)))
    .execute();
  const charged = new Map<string, Cents>();
  for (const row of rows) addTo(charged, appropriationName(documentOf(row).coding), row.amount);
  return charged;
}

export async function readYearBooks(context: Context): Promise<YearBooks> {
  const { store, org, book, today, organization } = context;
  const sums = await readYearSums(context);
  const rows = await selectDocuments(store, org)
    .where(sql<SqlBool>`original + adjustments <> liquidations`)
    .orderBy('document.doc')
    .execute();
  const documents = rows.map(documentOf);
  const reverting = documents.filter(({ coding }) => fateOf(sums, coding) === 'reverts');
  const obligations = documents.filter(
    ({ account }) => sums.tables.get('account', account)?.documents === 'obligation',
  );
  const held = await store.db
    .selectFrom('document_balance')
    .select(['doc', sql<bigint>`sum(original + adjustments - liquidations)`.as('total')])
    .where('org', '=', org)
    .where(
      oneOf(
        store,
        'doc',
        [...obligations, ...reverting].map(({ doc }) => doc),
      ),
    )
    .where('period', '<', periodOf(sums.year + 1, 1))
    .groupBy('doc')
    .execute();
  const taken = await readDocuments(
    store,
    org,
    reverting.map(({ doc }) => mainPart(book, 'doc', doc)),
  );
  return {
    ...sums,
    settings: organization.settings,
    current: periodOn(book.calendar, today),
    documents,
    heldAtYearEnd: new Map(held.map(({ doc, total }) => [doc, BigInt(total)])),
    chargedSince: await chargedSince(context, sums.year),
    takenDocuments: new Set(taken.map(({ doc }) => doc)),
  };
}

/** Those for June and month 13. A batch that names no month posts to whichever is current, so it is not the year's. */
export async function waitingBatches(context: Context, year: number): Promise<WaitingBatch[]> {
  const span = { from: periodOf(year, 12), to: periodOf(year, ADJUSTMENT_MONTH) };
  return (await unpostedBatches(context, span))
    .filter(({ header }) => header.fm)
    .map(({ id, status, period, amount, checks }) => ({
      id,
      status,
      month: periodText(period),
      amount: plainDecimal(amount),
      checks,
    }));
}
