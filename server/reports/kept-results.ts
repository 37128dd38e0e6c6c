// The results of scheduled requests, kept just as they came out.
import { refusal } from '../refusal';
import type { Context } from '../site';
import type { Rows } from './definition';
import type { OpenReport, ReportHead } from './run-report';

/** Gives the number of rows kept. */
export async function keep(
  { store, org, today }: Context,
  name: string,
  slot: string,
  report: OpenReport,
): Promise<number> {
  const last = await store.db
    .selectFrom('kept_report')
    .select('id')
    .where('org', '=', org)
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
  const id = (last?.id ?? 0) + 1;
  let [page, rows] = [0, 0];
  for await (const cells of report.pages) {
    rows += cells.length;
    await store.db
      .insertInto('kept_report_page')
      .values({ org, id, page: page++, rows: JSON.stringify(cells) })
      .execute();
  }
  const head = JSON.stringify(report.head);
  await store.db.insertInto('kept_report').values({ org, id, name, slot, date: today, head, rows }).execute();
  return rows;
}

async function* keptPages({ store, org }: Context, id: number): AsyncGenerator<Rows> {
  const pages = store.db
    .selectFrom('kept_report_page')
    .select('rows')
    .where('org', '=', org)
    .where('id', '=', id);
  for (let page = 0; ; page++) {
    const row = await pages.where('page', '=', page).executeTakeFirst();
    if (!row) return;
    yield JSON.parse(row.rows) as Rows;
  }
}

export async function openKept(context: Context, id: number): Promise<OpenReport> {
  const row = await context.store.db
    .selectFrom('kept_report')
    .select('head')
    .where('org', '=', context.org)
    .where('id', '=', id)
    .executeTakeFirst();
  if (!row) throw refusal('Q01', `There is no kept result ${id}.`);
  const head = JSON.parse(row.head) as ReportHead;
  return { head: { ...head, request: { ...head.request, kept: id } }, pages: keptPages(context, id) };
}
