// The shadow file: what the released batches that wait for the cycle would post.
import type { Period } from '../../src/calendar/periods';
import type { PlannedLine } from '../../src/posting/planned-line';
import { inPostingSequence, releasedBatches } from '../cycle/released-batches';
import { heldFunds } from '../paying/checks/held-funds';
import type { Context } from '../site';

export interface PendingLine {
  readonly batch: string;
  readonly period: Period;
  readonly line: PlannedLine;
}

/** Planned just as the cycle plans them. A document that would fail is left out. */
export async function pendingLines(context: Context): Promise<PendingLine[]> {
  const batches = await releasedBatches(context);
  // The printed checks are among these batches, so their hold would count twice.
  batches[0]?.surroundings.home.totals?.addAll(await heldFunds(context.store, context.org, -1n));
  return [...inPostingSequence(batches)].flatMap(({ released, clean }) =>
    clean
      .flatMap((plan) => plan.organizations)
      .flatMap((part) => part.lines)
      .filter((line) => line.org === context.org)
      .map((line) => ({ batch: released.batch.id, period: released.surroundings.header.period, line })),
  );
}
