// The shadow file: what the released batches that wait for the cycle would post.
import type { Period } from '../../src/calendar/periods';
import type { PlannedLine } from '../../src/posting/planned-line';
import { planUnits, unitsOf } from '../../src/posting/units';
import { batchOf, KEYED, readUnpostedLines } from '../batches/batch-store';
import { readBatchHeader } from '../batches/edit-batch';
import { loadSurroundings } from '../batches/surroundings';
import type { Context } from '../site';

export interface PendingLine {
  readonly batch: string;
  readonly period: Period;
  readonly line: PlannedLine;
}

/** Each batch is planned on top of the ones before it. A document that would fail is left out. */
export async function pendingLines(context: Context): Promise<PendingLine[]> {
  const { store, org } = context;
  const rows = await store.db
    .selectFrom('batch')
    .selectAll()
    .where('org', '=', org)
    .where('status', '=', 'released')
    .orderBy('changed_at')
    .orderBy('id')
    .execute();
  const batches = [];
  for (const batch of rows.map(batchOf)) {
    const lines = await readUnpostedLines(context, batch.id);
    const generated = batch.source !== KEYED;
    batches.push({
      id: batch.id,
      lines,
      generated,
      header: (await readBatchHeader(context, batch.header, lines, generated)).header,
    });
  }
  const [first] = batches;
  if (!first) return [];
  const shared = await loadSurroundings(
    context,
    first.header,
    batches.flatMap((batch) => batch.lines),
    false,
  );
  return batches.flatMap(({ id, lines, header, generated }) => {
    const surroundings = { ...shared, header, generated };
    const planned = planUnits(unitsOf(lines, surroundings), surroundings)
      .clean.flatMap((plan) => plan.organizations)
      .flatMap((part) => part.lines);
    return planned
      .filter((line) => line.org === org)
      .map((line) => ({ batch: id, period: header.period, line }));
  });
}
