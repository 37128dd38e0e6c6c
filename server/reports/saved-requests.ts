// Requests saved by name for the whole organization, and their schedules.
import type { ReportRequest, SavedReport, Schedule } from '../../src/api/reports';
import { addDays, daysBetween } from '../../src/calendar/dates';
import { fiscalYearOf, periodOn } from '../../src/calendar/periods';
import { findingText } from '../../src/edits/finding';
import { Refusal, refusal } from '../refusal';
import { hasRole, requireRole, type Context } from '../site';
import { replacing } from '../store/store';
import { keep } from './kept-results';
import { tidyRequest } from './read-request';
import { openReport } from './run-report';

const MOST_NAME_LENGTH = 60;
const A_MONDAY = '2001-01-01';

const savedRows = ({ store, org }: Context) =>
  store.db.selectFrom('saved_report').selectAll().where('org', '=', org).orderBy('name');

/** A removed request is still listed while it has kept results, with nobody as its saver. */
export async function listSaved(context: Context): Promise<SavedReport[]> {
  const kept = await context.store.db
    .selectFrom('kept_report')
    .select(['id', 'name', 'date', 'rows'])
    .where('org', '=', context.org)
    .orderBy('id', 'desc')
    .execute();
  const saved = new Map<string, SavedReport>();
  for (const { name, request, schedule, saved_by } of await savedRows(context).execute())
    saved.set(name, {
      name,
      request: JSON.parse(request) as ReportRequest,
      schedule: schedule as Schedule,
      saved_by,
      results: [],
    });
  for (const { id, name, date, rows } of kept) {
    const holder: SavedReport = saved.get(name) ?? {
      name,
      request: { id: '', kept: id },
      schedule: 'none',
      saved_by: '',
      results: [],
    };
    saved.set(name, holder);
    holder.results.push({ kept: id, date, rows });
  }
  return [...saved.values()];
}

async function ownRequest(context: Context, name: string) {
  const row = await savedRows(context).where('name', '=', name).executeTakeFirst();
  if (row && row.saved_by !== context.actor.name && !hasRole(context, 'release'))
    throw refusal('S03', `"${name}" was saved by ${row.saved_by}.`, {
      remedy: 'Choose another name, or ask someone who runs the cycle to change it.',
    });
  return row;
}

export async function saveRequest(
  context: Context,
  { name: typed, request: given, schedule }: { name: string; request: ReportRequest; schedule: Schedule },
): Promise<{ name: string }> {
  const name = typed.trim();
  if (name === '' || name.length > MOST_NAME_LENGTH || /\p{Cc}/u.test(name))
    throw refusal('Q02', `A saved request needs a name of 1 to ${MOST_NAME_LENGTH} characters on one line.`);
  // What is scheduled costs the cycle time and the database room every night.
  if (schedule !== 'none' && !hasRole(context, 'release')) requireRole(context, 'prepare');
  await ownRequest(context, name);
  const { id } = (await openReport(context, given)).head;
  const request = JSON.stringify({ ...tidyRequest(given), id });
  const columns = ['org', 'name', 'request', 'schedule', 'saved_by'];
  await context.store.insert(
    'saved_report',
    columns,
    [[context.org, name, request, schedule, context.actor.name]],
    replacing(['org', 'name'], columns),
  );
  return { name };
}

export async function removeRequest(context: Context, name: string): Promise<{ name: string }> {
  if (!(await ownRequest(context, name))) throw refusal('Q01', `No request is saved as "${name}".`);
  await context.store.db
    .deleteFrom('saved_report')
    .where('org', '=', context.org)
    .where('name', '=', name)
    .execute();
  return { name };
}

function slotOf({ today, book }: Context, schedule: Schedule): string | undefined {
  return {
    none: undefined,
    daily: today,
    weekly: `week of ${addDays(today, -(daysBetween(A_MONDAY, today) % 7))}`,
    monthly: today.slice(0, 7),
    yearly: String(fiscalYearOf(periodOn(book.calendar, today))),
  }[schedule];
}

/** Each scheduled request runs in the first cycle of its day, week, month or fiscal year. */
export async function runScheduled(context: Context): Promise<string[]> {
  const sentences: string[] = [];
  for (const { name, request, schedule } of await savedRows(context).execute()) {
    const slot = slotOf(context, schedule as Schedule);
    if (!slot) continue;
    const done = await context.store.db
      .selectFrom('kept_report')
      .select('id')
      .where('org', '=', context.org)
      .where('name', '=', name)
      .where('slot', '=', slot)
      .executeTakeFirst();
    if (done) continue;
    const report = await openReport(context, JSON.parse(request) as ReportRequest).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      sentences.push(`The report "${name}" could not be run: ${error.findings.map(findingText).join(' ')}`);
    });
    if (!report) continue;
    const rows = await keep(context, name, slot, report);
    sentences.push(`Kept the report "${name}", with ${rows} ${rows === 1 ? 'row' : 'rows'}.`);
  }
  return sentences;
}
