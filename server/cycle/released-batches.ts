// Posts the released batches: budgets of every batch first, then revenue, then expenditure, then the rest.
import { periodOn } from '../../src/calendar/periods';
import { batchTotals } from '../../src/edits/batch-balance';
import { inRowOrder, type Finding } from '../../src/edits/finding';
import type { BatchLine } from '../../src/posting/line';
import type { Plan } from '../../src/posting/plan';
import type { BatchHeader, Surroundings } from '../../src/posting/surroundings';
import { planUnits, unitsOf, type Unit } from '../../src/posting/units';
import {
  batchOf,
  deleteUnpostedLines,
  KEYED,
  logBatch,
  readUnpostedLines,
  updateBatch,
  type Batch,
} from '../batches/batch-store';
import { readBatchHeader } from '../batches/edit-batch';
import { postPlans } from '../batches/post';
import { loadSurroundings } from '../batches/surroundings';
import { byCheckStage } from '../paying/checks/check-batches';
import type { Context } from '../site';
import { linesFor, type StepRecord } from './step';

export interface ReleasedBatch {
  readonly batch: Batch;
  readonly lines: readonly BatchLine[];
  readonly surroundings: Surroundings;
  readonly units: readonly Unit[];
}

type ReadBatch = Pick<ReleasedBatch, 'batch' | 'lines'> & Pick<Surroundings, 'header' | 'generated'>;

/** In the order of their release. They share one copy of the books, so each is planned on top of the others. */
export async function releasedBatches(
  context: Context,
  months: 'all' | 'earliest' = 'all',
): Promise<ReleasedBatch[]> {
  const { store, org, book, today } = context;
  const rows = await store.db
    .selectFrom('batch')
    .selectAll()
    .where('org', '=', org)
    .where('status', '=', 'released')
    .orderBy('changed_at')
    .orderBy('id')
    .execute();
  const read: ReadBatch[] = [];
  for (const batch of rows.map(batchOf)) {
    const [lines, generated] = [await readUnpostedLines(context, batch.id), batch.source !== KEYED];
    read.push({
      batch,
      lines,
      generated,
      header: (await readBatchHeader(context, batch.header, lines, generated)).header,
    });
  }
  const monthOf = ({ period }: BatchHeader) => Math.max(period, periodOn(book.calendar, today));
  // Automated checks will post, but only when the check writer releases them.
  const open = months === 'all' ? read : (await byCheckStage(context, read)).others;
  const [first] = [...open].sort((a, b) => monthOf(a.header) - monthOf(b.header));
  if (!first) return [];
  const taken = open.filter(({ header }) => months === 'all' || monthOf(header) === monthOf(first.header));
  const shared = await loadSurroundings(
    context,
    first.header,
    taken.flatMap(({ lines }) => lines),
    false,
  );
  return taken.map(({ batch, lines, header, generated }) => {
    const surroundings = { ...shared, header, generated };
    return { batch, lines, surroundings, units: unitsOf(lines, surroundings) };
  });
}

export interface PlannedPart {
  readonly released: ReleasedBatch;
  readonly clean: readonly Plan[];
  readonly failed: readonly BatchLine[];
  readonly findings: readonly Finding[];
}

/** Each batch's part of each posting sequence, in the order in which they post. */
export function* inPostingSequence(batches: readonly ReleasedBatch[]): Generator<PlannedPart> {
  const sequences = new Set(batches.flatMap(({ units }) => units.map((unit) => unit.postingSequence)));
  for (const sequence of [...sequences].sort()) {
    for (const released of batches) {
      const units = released.units.filter((unit) => unit.postingSequence === sequence);
      if (units.length > 0) yield { released, ...planUnits(units, released.surroundings) };
    }
  }
}

/** A finding about the whole batch, such as a closed month, comes back from each of its documents. */
function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const seen = new Set<string>();
  return inRowOrder(
    findings.filter(({ row, message }) => row !== null || (!seen.has(message) && seen.add(message))),
  );
}

async function postBatches(
  context: Context,
  record: StepRecord,
  batches: readonly ReleasedBatch[],
): Promise<string[]> {
  const outcomes = new Map(
    batches.map((released) => [released, [] as Pick<PlannedPart, 'failed' | 'findings'>[]]),
  );
  for (const { released, clean, failed, findings } of inPostingSequence(batches)) {
    if (clean.length > 0)
      await postPlans(context, released.batch.id, released.surroundings.header.period, clean);
    outcomes.get(released)?.push({ failed, findings });
  }

  const sentences = [];
  for (const [{ batch, lines, surroundings }, parts] of outcomes) {
    const failed = new Set(parts.flatMap((part) => part.failed));
    const findings = withoutRepeats(parts.flatMap((part) => part.findings));
    const postedLines = lines.filter((line) => !failed.has(line));
    const [all, posted] = [batchTotals(lines), batchTotals(postedLines)];
    const status = failed.size > 0 ? 'suspended' : 'posted';
    const waiting = linesFor(failed.size, all.amount - posted.amount);
    await deleteUnpostedLines(context, batch.id, postedLines);
    if (failed.size > 0) await logBatch(context, batch.id, 'suspended', [waiting]);
    await updateBatch(context, batch, { status, findings, period: surroundings.header.period });
    record.batches.push({
      batch: batch.id,
      source: batch.source,
      status,
      findings,
      suspended: [...failed].sort((a, b) => a.sequence - b.sequence),
      count: all.count,
      amount: all.amount,
      posted_count: posted.count,
      posted_amount: posted.amount,
    });
    const results = [
      ...(posted.count > 0 ? [`${linesFor(posted.count, posted.amount)} posted`] : []),
      ...(failed.size > 0 ? [`${waiting} went to error suspense`] : []),
    ];
    sentences.push(`Batch ${batch.id}: ${results.join(', and ')}.`);
  }
  return sentences;
}

/** Each future month posts in a turn of its own, after those before it, so that its budget cannot be spent early. */
export async function releasedBatchStep(context: Context, record: StepRecord): Promise<string[]> {
  const sentences: string[] = [];
  for (;;) {
    const batches = await releasedBatches(context, 'earliest');
    if (batches.length === 0) return sentences;
    sentences.push(...(await postBatches(context, record, batches)));
  }
}
