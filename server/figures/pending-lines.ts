// The shadow file: what the released batches that wait for the cycle would post.
import type { Period } from '../../src/calendar/periods';
import type { PlannedLine } from '../../src/posting/planned-line';
import { inPostingSequence, releasedBatches } from '../cycle/released-batches';
import type { Context } from '../site';

export interface PendingLine {
  readonly batch: string;
  readonly period: Period;
  readonly line: PlannedLine;
}

/** Planned just as the cycle plans them. A document that would fail is left out. */
export async function pendingLines(context: Context): Promise<PendingLine[]> {
  return [...inPostingSequence(await releasedBatches(context))].flatMap(({ released, clean }) =>
    clean
      .flatMap((plan) => plan.organizations)
      .flatMap((part) => part.lines)
      .filter((line) => line.org === context.org)
      .map((line) => ({ batch: released.batch.id, period: released.surroundings.header.period, line })),
  );
}
