// Candidates that pair items of equal amount.
import { MOST_OFFERS, sharing, type Candidate, type Entry, type Sides } from './items';

/** `rivals` could be matched too, though there were too many of them to offer. */
export interface Search {
  readonly candidates: Candidate[];
  readonly rivals?: readonly Entry[];
}

/** The first place, in entries sorted by day, that is on or after this day. */
function placeOf(entries: readonly Entry[], day: number): number {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((entries[middle]?.day ?? 0) < day) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function byReferenceAndAmount(open: Sides<Entry>): Search {
  const candidates: Candidate[] = [];
  const rivals: Entry[] = [];
  const reason = 'Same reference and amount';
  for (const { ours, theirs } of sharing(open, ({ keys, amount }) => keys.map((key) => `${key} ${amount}`))) {
    // With as many on each side, nothing is left over whichever way they pair.
    if (ours.length === theirs.length) {
      candidates.push({
        ours,
        theirs,
        reason: ours.length === 1 ? reason : `${reason}, ${ours.length} times on each side`,
      });
      continue;
    }
    for (const our of ours) rivals.push(our);
    for (const their of theirs)
      for (const our of ours.slice(0, MOST_OFFERS))
        candidates.push({ ours: [our], theirs: [their], reason, doubtful: true });
  }
  return { candidates, rivals };
}

/** Two numbers of one length are likely of one series, as checks 1041 and 1042 are. */
const contradict = (our: Entry, their: Entry) =>
  their.keys.some(
    (key) => /^\d+$/.test(key) && our.keys.some((own) => own.length === key.length && /^\d+$/.test(own)),
  ) && !their.keys.some((key) => our.keys.includes(key));

const apartText = (days: number) =>
  days === 0 ? 'on the same day' : `${days} ${days === 1 ? 'day' : 'days'} apart`;

export function byAmountAndDate(open: Sides<Entry>, days: number): Search {
  const candidates: Candidate[] = [];
  const rivals: Entry[] = [];
  for (const alike of sharing(open, ({ day, amount }) => (Number.isNaN(day) ? [] : [amount]))) {
    const [ours = [], theirs = []] = [alike.ours, alike.theirs].map((side) =>
      side.toSorted((a, b) => a.day - b.day),
    );
    for (const our of ours)
      if (placeOf(theirs, our.day - days) < placeOf(theirs, our.day + days + 1)) rivals.push(our);
    for (const their of theirs) {
      const [from, to] = [placeOf(ours, their.day - days), placeOf(ours, their.day + days + 1)];
      const middle = placeOf(ours, their.day);
      const gap = (our: Entry) => Math.abs(our.day - their.day);
      const nearest = ours
        .slice(Math.max(from, middle - MOST_OFFERS), Math.min(to, middle + MOST_OFFERS))
        .sort((a, b) => gap(a) - gap(b))
        .slice(0, MOST_OFFERS);
      for (const our of nearest) {
        const contradicted = contradict(our, their);
        const suitors = placeOf(theirs, our.day + days + 1) - placeOf(theirs, our.day - days);
        candidates.push({
          ours: [our],
          theirs: [their],
          reason: `Same amount, ${apartText(gap(our))}${contradicted ? ', but another reference' : ''}`,
          doubtful: contradicted || to - from > 1 || suitors > 1,
        });
      }
    }
  }
  return { candidates, rivals };
}
