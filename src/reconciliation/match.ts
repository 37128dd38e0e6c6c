// Matches two lists of items, on the strongest evidence first. Every item ends in exactly one place.
import type { Cents } from '../money/cents';
import {
  entryOf,
  filedBy,
  gapOf,
  sharing,
  totalOf,
  type Candidate,
  type Entry,
  type Item,
  type Match,
  type Sides,
} from './items';
import { byAmountAndDate, byReferenceAndAmount, type Search } from './one-to-one';
import { severalToOne } from './several-to-one';

export interface MatchOptions {
  /** How far apart two dates may be, where no reference ties the items. */
  readonly days: number;
  /** The user's own matches, by ID. Check them first with `decisionProblem`. */
  readonly accepted?: readonly Sides<string>[];
  /** IDs of their items that the user says have no match. */
  readonly declined?: readonly string[];
}

export interface Matching<Member> {
  readonly matched: readonly Match<Member>[];
  /** They belong together, and their amounts differ. */
  readonly differing: readonly Match<Member>[];
  readonly unmatched: Sides<Member>;
  /** They could be matched in more than one way, or only doubtfully. */
  readonly undecided: Sides<Member>;
  /** Ways to match undecided items. These alone may share items. */
  readonly offers: readonly Match<Member>[];
}

/** Why the user's decisions cannot be applied to these items, if they cannot. */
export function decisionProblem(
  items: Sides<Item>,
  { accepted = [], declined = [] }: MatchOptions,
): string | undefined {
  if (accepted.some(({ ours, theirs }) => ours.length === 0 || theirs.length === 0))
    return 'An accepted match needs an item of each side.';
  for (const [side, whose] of [
    ['ours', 'Our'],
    ['theirs', 'Their'],
  ] as const) {
    const free = new Set(items[side].map(({ id }) => id));
    if (free.size < items[side].length) return `${whose} items do not each have an ID of their own.`;
    for (const id of [...accepted.flatMap((match) => match[side]), ...(side === 'theirs' ? declined : [])])
      if (!free.delete(id)) return `${whose} item ${id} is not among those compared, or is used twice.`;
  }
  return undefined;
}

const membersOf = ({ ours, theirs }: Sides<Entry>) => [...ours, ...theirs];
const inOrder = (entries: readonly Entry[]) => entries.toSorted((a, b) => a.place - b.place);

/** The same items can be found twice, as by a check number and by a document number. */
function distinct(candidates: readonly Candidate[]): Candidate[] {
  const byItems = new Map<string, Candidate>();
  for (const candidate of candidates) {
    const key = inOrder(membersOf(candidate)).reduce((text, { place }) => `${text} ${place}`, '');
    if (!byItems.has(key)) byItems.set(key, candidate);
  }
  return [...byItems.values()];
}

const take = (match: Match<Entry>) => {
  for (const entry of membersOf(match)) entry.state = 'taken';
  return match;
};

export function matchItems<Member extends Item>(
  items: Sides<Member>,
  { days, accepted = [], declined = [] }: MatchOptions,
): Matching<Member> {
  const ours = items.ours.map(entryOf);
  const theirs = items.theirs.map((item, place) => entryOf(item, ours.length + place));
  const matches: Match<Entry>[] = [];
  const offers: Match<Entry>[] = [];
  const keptApart = new Set(declined);
  const open = (): Sides<Entry> => ({
    ours: ours.filter(({ state }) => state === 'open'),
    theirs: theirs.filter(({ state, item }) => state === 'open' && !keptApart.has(item.id)),
  });

  /** A candidate becomes a match only if no other wants any of its items. Weaker evidence never settles the rest. */
  const settle = (search: Search) => {
    const candidates = distinct(search.candidates);
    const wanted = new Uint32Array(ours.length + theirs.length);
    for (const candidate of candidates)
      for (const { place } of membersOf(candidate)) wanted[place] = (wanted[place] ?? 0) + 1;
    for (const entry of search.rivals ?? []) entry.state = 'undecided';
    for (const candidate of candidates) {
      const members = membersOf(candidate);
      if (!candidate.doubtful && members.every(({ place }) => wanted[place] === 1)) {
        matches.push(take(candidate));
      } else {
        for (const entry of members) entry.state = 'undecided';
        offers.push(candidate);
      }
    }
  };
  const byReference = (reason: string, fits: (group: Sides<Entry>) => boolean): Search => ({
    candidates: sharing(open(), ({ keys }) => keys)
      .filter(fits)
      .map((group) => ({ ...group, reason })),
  });

  if (accepted.length > 0) {
    const [ourIds, theirIds] = [ours, theirs].map((side) => filedBy(side, ({ item }) => [item.id]));
    for (const ids of accepted)
      matches.push(
        take({
          ours: ids.ours.flatMap((id) => ourIds?.get(id) ?? []),
          theirs: ids.theirs.flatMap((id) => theirIds?.get(id) ?? []),
          reason: 'Accepted by the user',
        }),
      );
  }
  settle(byReferenceAndAmount(open()));
  // References come before bare amounts, or a check cashed for the wrong amount could pass for another check.
  settle(byReference('Same reference, and the same total', (group) => gapOf(group) === 0n));
  settle(
    byReference(
      'Same reference, another amount',
      (group) => group.ours.length === 1 || group.theirs.length === 1,
    ),
  );
  settle(byAmountAndDate(open(), days));
  settle({ candidates: severalToOne(open(), days) });
  for (const group of filedBy(open().ours, ({ keys }) => keys).values())
    if (totalOf(group) === 0n && group.every(({ state }) => state === 'open'))
      matches.push(take({ ours: group, theirs: [], reason: 'Same reference, and they cancel each other' }));

  const all = [...items.ours, ...items.theirs];
  const given = (entries: readonly Entry[]) => inOrder(entries).flatMap(({ place }) => all[place] ?? []);
  const firstPlace = (match: Sides<Entry>) => match.theirs[0]?.place ?? all.length;
  const listed = (list: readonly Match<Entry>[]) =>
    list
      .toSorted((a, b) => firstPlace(a) - firstPlace(b))
      .map((match) => ({ reason: match.reason, ours: given(match.ours), theirs: given(match.theirs) }));
  const left = (state: Entry['state']) => ({
    ours: given(ours.filter((entry) => entry.state === state)),
    theirs: given(theirs.filter((entry) => entry.state === state)),
  });
  return {
    matched: listed(matches.filter((match) => gapOf(match) === 0n)),
    differing: listed(matches.filter((match) => gapOf(match) !== 0n)),
    unmatched: left('open'),
    undecided: left('undecided'),
    offers: listed(offers),
  };
}

/** From `only_ours` on, each figure is a share of the difference. */
export type Proof = Record<
  'ours' | 'theirs' | 'difference' | 'only_ours' | 'only_theirs' | 'differing' | 'undecided' | 'unexplained',
  Cents
>;

/** The two totals must come from elsewhere than the matching, so that an item lost or doubled on the way shows. */
export function proofOf(
  { unmatched, differing, undecided }: Matching<Item>,
  ours: Cents,
  theirs: Cents,
): Proof {
  const shares = {
    only_ours: totalOf(unmatched.ours),
    only_theirs: -totalOf(unmatched.theirs),
    differing: differing.reduce((total, match) => total + gapOf(match), 0n),
    undecided: gapOf(undecided),
  };
  const difference = ours - theirs;
  const unexplained = Object.values(shares).reduce((left, share) => left - share, difference);
  return { ours, theirs, difference, ...shares, unexplained };
}
