// What bears interest on one part of a receivable, and from which days.
import type { IsoDate } from '../../../src/calendar/dates';
import type { BalanceChange } from '../../../src/collecting/interest';
import type { Move, Part, Receivable } from '../receivables';

/** The part, and those that the year-end close moved it from or to. They are one debt. */
export function sameDebt({ principal }: Receivable, part: Part): Part[] {
  const debt = new Set([part]);
  for (const { moves } of debt) {
    const lines = new Set(moves.flatMap(({ what, line }) => (what === 'reclassified' ? line.number : [])));
    if (lines.size === 0) continue;
    for (const each of principal) if (each.moves.some(({ line }) => lines.has(line.number))) debt.add(each);
  }
  return [...debt];
}

/** A reversed line, or a payment that was returned, is undone from its own date. */
function datesOf(moves: readonly Move[]): Map<Move, IsoDate> {
  const standing: Move[] = [];
  const dates = new Map<Move, IsoDate>();
  for (const move of moves) {
    const { origin } = move.line;
    const returned = move.what === 'collected' && move.amount > 0n;
    const place = standing.findLastIndex(({ line, what, amount }) =>
      origin?.kind === 'reversal'
        ? line.number === origin.line
        : returned && what === 'collected' && amount === -move.amount,
    );
    const [undone] = place < 0 ? [] : standing.splice(place, 1);
    if (!undone) standing.push(move);
    dates.set(move, (undone ?? move).date);
  }
  return dates;
}

/**
 * The changes that the next charge is worked from. What the last charge knew of counts from that day. What has posted
 * since counts from its own date, which puts right the days that were charged without it.
 */
export function changesToCharge(
  parts: readonly Part[],
  due: IsoDate,
  last: { readonly charged_on: IsoDate; readonly position: number } | undefined,
): BalanceChange[] {
  const moves = parts
    .flatMap((part) => part.moves)
    .filter(({ what }) => what !== 'reclassified')
    .sort((a, b) => a.line.number - b.line.number);
  return [...datesOf(moves)].map(([move, own]) => {
    // A receivable that was keyed late was still owed from its due date.
    const date = move === moves[0] ? due : own;
    const known = last && move.line.number <= last.position && date < last.charged_on;
    return { date: known ? last.charged_on : date, amount: move.amount };
  });
}
