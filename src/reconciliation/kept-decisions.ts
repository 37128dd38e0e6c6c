// Decisions name a statement's items by row. Kept for another day, they go by content, so that rows may move.
import type { ReconcileRequest, StatementItem } from '../api/reconciliation';

export type Decisions = Required<Pick<ReconcileRequest, 'accepted' | 'declined'>>;

export const NO_DECISIONS: Decisions = { accepted: [], declined: [] };

export const decisionCount = ({ accepted = [], declined = [] }: Partial<Decisions>) =>
  accepted.length + declined.length;

/** Each item's ID, and what it says, with which of the identical ones it is. */
function contents(items: readonly StatementItem[]): [string, string][] {
  const seen = new Map<string, number>();
  return items.map(({ id, date, reference, amount, description }) => {
    const content = JSON.stringify([date, reference, amount, description]);
    seen.set(content, (seen.get(content) ?? 0) + 1);
    return [id, `${content}${seen.get(content)}`];
  });
}

/** A decision falls away with any of its items. */
function renamed(
  { accepted = [], declined = [] }: Partial<Decisions>,
  names: Map<string, string>,
): Decisions {
  const namesOf = (ids: readonly string[]) => ids.flatMap((id) => names.get(id) ?? []);
  return {
    accepted: accepted.flatMap(({ ours, theirs }) =>
      theirs.every((id) => names.has(id)) ? { ours, theirs: namesOf(theirs) } : [],
    ),
    declined: namesOf(declined),
  };
}

export const byContent = (decisions: Partial<Decisions>, items: readonly StatementItem[]) =>
  renamed(decisions, new Map(contents(items)));

export const byRow = (kept: Decisions, items: readonly StatementItem[]) =>
  renamed(kept, new Map(contents(items).map(([id, content]) => [content, id])));

/** A new decision takes the place of any earlier one about the same items. */
export function withDecisions(earlier: Partial<Decisions>, later: Partial<Decisions>): Decisions {
  const { accepted, declined } = { ...NO_DECISIONS, ...later };
  const ours = new Set(accepted.flatMap((match) => match.ours));
  const theirs = new Set([...accepted.flatMap((match) => match.theirs), ...declined]);
  const stands = (match: Decisions['accepted'][number]) =>
    !match.ours.some((id) => ours.has(id)) && !match.theirs.some((id) => theirs.has(id));
  return {
    accepted: [...(earlier.accepted ?? []).filter(stands), ...accepted],
    declined: [...(earlier.declined ?? []).filter((id) => !theirs.has(id)), ...declined],
  };
}
