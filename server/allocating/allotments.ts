// Generates allotments from the schedules. Each posts to its own month, and cannot be spent before it.
import { dueAllotments, type DueAllotment } from '../../src/allocating/allotments';
import { totalOf, type Cost } from '../../src/allocating/costs';
import { signed } from '../../src/allocating/lines';
import type { Allotment } from '../../src/api/allocating';
import { fiscalYearOf, periodOf, periodOn, periodText } from '../../src/calendar/periods';
import { isFatal } from '../../src/edits/finding';
import { plainDecimal } from '../../src/money/cents';
import { submitBatch } from '../batches/submit';
import { groupedBy } from '../cycle/follow-ups';
import { linesFor, recordGenerated, type StepRecord } from '../cycle/step';
import type { Context } from '../site';
import { loadTables } from '../tables/table-store';
import { inTheirWords } from './allocate';
import { measureOf } from './appropriation-file';

const ALLOTMENT = 'allotment';
const STORED = ['year', 'appropriation', 'period', 'budget', 'scheduled', 'amount'] as const;

type Due = DueAllotment & Pick<Allotment, 'year' | 'appropriation' | 'title'>;

const keyOf = ({ year, appropriation }: Pick<Due, 'year' | 'appropriation'>) => `${year} ${appropriation}`;
const byAppropriation = (costs: readonly Cost[]) => groupedBy(costs, ({ coding }) => keyOf(coding));

/** From the current month to the last that takes postings, in order. */
async function allDue(context: Context): Promise<Due[]> {
  const { store, org, book, today } = context;
  const tables = await loadTables(context);
  const schedules = tables.all('allotment_schedule').filter(({ active }) => active !== 'no');
  if (schedules.length === 0) return [];
  const current = periodOn(book.calendar, today);
  const last = periodOf(fiscalYearOf(current) + 1, 12);
  const budgets = byAppropriation(await measureOf(context, 'budget', { from: 0, to: last }));
  const allotments = byAppropriation(await measureOf(context, 'allotted', { from: 0, to: last }));
  const generated = groupedBy(
    await store.db.selectFrom('generated_allotment').select(STORED).where('org', '=', org).execute(),
    keyOf,
  );
  return schedules
    .flatMap((schedule) => {
      const { year = '', code: appropriation = '' } = schedule;
      const key = keyOf({ year, appropriation });
      const history = {
        budget: budgets.get(key) ?? [],
        allotted: allotments.get(key) ?? [],
        generated: generated.get(key) ?? [],
      };
      const title = tables.get('appropriation', year, appropriation)?.title ?? '';
      return dueAllotments(book, schedule, history, [current, last]).map((due) => ({
        ...due,
        year,
        appropriation,
        title,
      }));
    })
    .sort((a, b) => a.period - b.period || keyOf(a).localeCompare(keyOf(b)));
}

export async function waitingAllotments(context: Context): Promise<Allotment[]> {
  return (await allDue(context)).map(({ year, appropriation, title, period, amount }) => ({
    year,
    appropriation,
    title,
    period: periodText(period),
    amount: plainDecimal(amount),
  }));
}

/** Gives the allotments that were refused, and none once the batch has posted. */
async function postMonth(context: Context, record: StepRecord, fm: string, month: readonly Due[]) {
  const { store, org, book } = context;
  const { tc, documentType: doc } = book.allocating.allotment;
  const lines = month.map(({ year, appropriation, amount }, place) => ({
    row: place + 1,
    fields: {
      tc,
      doc,
      year,
      appropriation,
      ...signed(amount),
      description: `Allotment of ${appropriation} for ${fm}`,
    },
  }));
  const header = { fm, description: `Scheduled allotments for ${fm}` };
  const result = await submitBatch(context, {
    header,
    lines,
    source: ALLOTMENT,
    action: 'release',
    approved: true,
  });
  const { batch } = result;
  if (batch) {
    recordGenerated(record, ALLOTMENT, result);
    const rows = month.map((due, place) => [org, batch, place + 1, ...STORED.map((column) => due[column])]);
    await store.insert('generated_allotment', ['org', 'batch', 'sequence', ...STORED], rows);
    return { batch, refused: [] };
  }
  const fatal = result.findings.filter(isFatal);
  record.findings.push(...inTheirWords(fatal, lines));
  return {
    batch,
    refused: month.filter((_, place) => fatal.some(({ row }) => row === null || row === place + 1)),
  };
}

/** An appropriation that is refused in one month waits in the later ones too, since each builds on the last. */
export async function allotmentStep(context: Context, record: StepRecord): Promise<string[]> {
  const sentences: string[] = [];
  const stuck = new Set<string>();
  for (const [fm, due] of groupedBy(await allDue(context), ({ period }) => periodText(period))) {
    for (;;) {
      const month = due.filter((one) => !stuck.has(keyOf(one)));
      if (month.length === 0) break;
      const { batch, refused } = await postMonth(context, record, fm, month);
      for (const one of refused) {
        stuck.add(keyOf(one));
        sentences.push(`The allotments of appropriation ${one.appropriation} (${one.year}) wait from ${fm}.`);
      }
      if (!batch) continue;
      sentences.push(`Batch ${batch}: ${linesFor(month.length, totalOf(month))} allotted in ${fm}.`);
      break;
    }
  }
  return sentences;
}
