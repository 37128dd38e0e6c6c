// Candidates in which several items of one side add up to one of the other.
import { absolute, type Cents } from '../money/cents';
import { filedBy, MOST_OFFERS, totalOf, type Candidate, type Entry, type Sides } from './items';

const MOST_PARTS = 4;

/** Among more items than this, some few would add up to nearly any amount by chance. */
const MOST_SEARCHED = 16;

const dated = (entries: readonly Entry[]) =>
  entries.filter(({ day, amount }) => !Number.isNaN(day) && amount !== 0n);

const dayAndSign = (day: number, amount: Cents) => day * 2 + (amount < 0n ? 1 : 0);
const bySize = (a: Entry, b: Entry) => Number(absolute(a.amount) - absolute(b.amount));

/** Sets of up to MOST_PARTS that add up to `target`. The pool is of one sign, smallest first. */
function combinations(pool: readonly Entry[], target: Cents): Entry[][] {
  const sizes = pool.map(({ amount }) => absolute(amount));
  const largest = sizes.at(-1) ?? 0n;
  const found: Entry[][] = [];
  const extend = (chosen: readonly number[], left: Cents) => {
    if (left > largest * BigInt(MOST_PARTS - chosen.length)) return;
    for (let next = (chosen.at(-1) ?? -1) + 1; next < sizes.length && found.length < MOST_OFFERS; next++) {
      const size = sizes[next] ?? 0n;
      if (size > left) return;
      if (size === left) found.push(pool.filter((_, place) => place === next || chosen.includes(place)));
      else if (chosen.length + 1 < MOST_PARTS) extend([...chosen, next], left - size);
    }
  };
  extend([], absolute(target));
  return found;
}

function sumsTo(singles: readonly Entry[], parts: readonly Entry[], days: number) {
  const byDay = filedBy(parts, ({ day, amount }) => [dayAndSign(day, amount)]);
  for (const list of byDay.values()) list.sort(bySize);
  const batches = filedBy(parts, ({ item, day }) => (item.batch ? [`${day} ${item.batch}`] : []));
  const wholes = [
    ...[...batches.values()].map((members) => ({ members, what: 'of one batch' })),
    ...[...byDay.values()].map((members) => ({ members, what: 'of one day' })),
  ].filter(({ members }) => members.length > 1);
  const byTotal = new Map(
    [...filedBy(wholes, ({ members }) => [totalOf(members)])].map(([total, alike]) => [
      total,
      filedBy(alike, ({ members }) => [members[0]?.day]),
    ]),
  );

  return singles.flatMap((single) => {
    const size = absolute(single.amount);
    const totals = byTotal.get(single.amount);
    const found: typeof wholes = [];
    const pool: Entry[] = [];
    for (let day = single.day - days; day <= single.day + days; day++) {
      found.push(...(totals?.get(day)?.slice(0, MOST_OFFERS) ?? []));
      for (const part of byDay.get(dayAndSign(day, single.amount)) ?? []) {
        if (pool.length > MOST_SEARCHED || absolute(part.amount) >= size) break;
        pool.push(part);
      }
    }
    if (pool.length <= MOST_SEARCHED)
      for (const members of combinations(pool.sort(bySize), single.amount))
        found.push({ members, what: `within ${days} ${days === 1 ? 'day' : 'days'}` });
    return found.slice(0, 2 * MOST_OFFERS).map((sum) => ({ single, ...sum }));
  });
}

/** Both directions are searched together, so that neither can take an item that the other might want. */
export function severalToOne(open: Sides<Entry>, days: number): Candidate[] {
  const [ours, theirs] = [dated(open.ours), dated(open.theirs)];
  return [
    ...sumsTo(theirs, ours, days).map(({ single, members, what }) => ({
      ours: members,
      theirs: [single],
      reason: `${members.length} of ours ${what} add up to one of theirs`,
    })),
    ...sumsTo(ours, theirs, days).map(({ single, members, what }) => ({
      ours: [single],
      theirs: members,
      reason: `${members.length} of theirs ${what} add up to one of ours`,
    })),
  ];
}
