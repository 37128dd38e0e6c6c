// Settles posted payroll: the cash leaves each fund that was charged, and goes to the payroll office if it is in these books.
import { totalOf } from '../../src/allocating/costs';
import { signed } from '../../src/allocating/lines';
import type { UnsettledPayroll } from '../../src/api/allocating';
import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import { isFatal } from '../../src/edits/finding';
import { plainDecimal } from '../../src/money/cents';
import { MOST_LINES_IN_A_BATCH } from '../../src/tags/keyed-line';
import type { NewLine } from '../batches/admit-lines';
import { submitBatch } from '../batches/submit';
import { groupedBy, inBatches, successorOf } from '../cycle/follow-ups';
import { linesFor, recordGenerated, type StepRecord } from '../cycle/step';
import { notFollowed } from '../journal/followers';
import { postedLinesOf, selectLines, type PostedLine } from '../journal/posted-lines';
import type { Context } from '../site';
import { loadTables } from '../tables/table-store';
import { inTheirWords } from './allocate';

export const SETTLEMENT = 'settlement';

/** A line with no due date is due once it has posted. */
export const dueDateOf = ({ fields, postedOn }: PostedLine) => fields.due_date ?? postedOn;

/** A line that was reversed before it was settled needs no settling, and nor does its reversal. */
export async function unsettledLines(context: Context): Promise<PostedLine[]> {
  const { store, org, book } = context;
  const { charge } = book.allocating.payroll;
  const owedIn = (await loadTables(context)).get('tc', charge)?.credit1 ?? '';
  // The journal has no index by TC, so it is searched only where the account has ever been used.
  const used = await store.db
    .selectFrom('balance')
    .select('period')
    .where('org', '=', org)
    .where('ledger', '=', 'GL')
    .where('bucket', '=', owedIn)
    .limit(1)
    .executeTakeFirst();
  if (!used) return [];
  const rows = await selectLines(store, org)
    .where('tc', '=', charge)
    .where(notFollowed(org, SETTLEMENT))
    .orderBy('number')
    .execute();
  const numbers = new Set(rows.map(({ number }) => number));
  const cancelled = new Set(
    rows.flatMap(({ number, origin_line }) => (numbers.has(origin_line) ? [number, origin_line] : [])),
  );
  return postedLinesOf(
    store,
    org,
    rows.filter(({ number }) => !cancelled.has(number)),
  );
}

export function byBatch(lines: readonly PostedLine[]): UnsettledPayroll[] {
  return [...groupedBy(lines, (line) => `${line.batch} ${dueDateOf(line)}`)].map(([key, own]) => {
    const [batch = '', due = ''] = key.split(' ');
    return { batch, due, lines: own.length, amount: plainDecimal(totalOf(own)) };
  });
}

export const unsettledPayroll = async (context: Context) => byBatch(await unsettledLines(context));

async function settlementOf(context: Context, payroll: readonly PostedLine[]): Promise<NewLine[]> {
  const { book, today, org } = context;
  const { settle, receive } = book.allocating.payroll;
  const description = `Payroll batch ${payroll[0]?.batch}`;
  const lines: Omit<NewLine, 'row'>[] = payroll.map((line) => ({
    fields: successorOf(line, { tc: settle, description, org: '' }).fields,
    origin: { line: line.number, kind: SETTLEMENT },
  }));
  const [office] = (await loadTables(context)).all('payroll_office');
  if (office && totalOf(payroll) !== 0n)
    lines.push({
      fields: {
        tc: receive,
        org: office.code,
        year: String(fundingYearOf(book.calendar, periodOn(book.calendar, today))),
        fund: office.to_fund,
        account: office.to_account,
        description: `${description} of organization ${org}`,
        ...signed(totalOf(payroll)),
      },
    });
  return lines.map((line, place) => ({ ...line, row: place + 1 }));
}

/** Each payroll batch is settled whole, in the current month, or waits with its findings. */
export async function payrollStep(context: Context, record: StepRecord): Promise<string[]> {
  const due = (await unsettledLines(context)).filter((line) => dueDateOf(line) <= context.today);
  const sentences: string[] = [];
  for (const [id, payroll] of groupedBy(due, ({ batch }) => batch)) {
    for (const part of inBatches([payroll], MOST_LINES_IN_A_BATCH - 1).map((groups) => groups.flat())) {
      const lines = await settlementOf(context, part);
      const header = { description: `Settlement of payroll batch ${id}` };
      const result = await submitBatch(context, {
        header,
        lines,
        source: SETTLEMENT,
        action: 'release',
        approved: true,
      });
      recordGenerated(record, SETTLEMENT, result);
      record.findings.push(...inTheirWords(result.findings.filter(isFatal), lines));
      const outcome = result.batch ? `settled by batch ${result.batch}` : 'could not be settled';
      sentences.push(`Payroll batch ${id}: ${linesFor(part.length, totalOf(part))} ${outcome}.`);
    }
  }
  return sentences;
}
