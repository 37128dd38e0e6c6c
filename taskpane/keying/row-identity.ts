// Decides which of a sheet's rows have been sent, whatever has been sorted, copied or cleared since.
//
// A row ID is `seed-fingerprint-n`: the sheet's seed, the row's content, and which of the identical rows it is.
// So an ID that a sort left behind finds its row again, an edit shows, and a copy of the sheet made before any ID
// was written arrives at the same IDs. The server takes each ID once.
import { finding, type Finding } from '../../src/edits/finding';
import type { KeyedFields, KeyedLine } from '../../src/tags/keyed-line';
import { fingerprintOf } from './fingerprint';

/** Where a sent row went. One in the outbox has no transaction yet. */
export interface Whereabouts {
  readonly status: 'waiting' | 'held' | 'released' | 'suspended' | 'posted';
  readonly transaction: string;
}

/** Why only the user can say whether a row is a new transaction. */
export type Doubt = 'edited' | 'copy' | 'unmarked' | 'shuffled';

export interface TrackedRow {
  readonly line: KeyedLine;
  readonly id: string;
  /** With a doubt, that of the row which it may repeat. */
  readonly sent?: Whereabouts;
  readonly doubt?: Doubt;
}

const ROW_ID = /^[0-9a-z]{1,24}-([0-9a-f]{16})-\d{1,6}$/;

export const isRowId = (text: string): boolean => ROW_ID.test(text);

const fingerprintIn = (id: string) => id.substr(id.indexOf('-') + 1, 16);

/** Building and hashing 10,000 strings again would be most of the cost of re-checking one row. */
const firstIds = new WeakMap<KeyedFields, string>();

export function rowIdOf(seed: string, { fields }: KeyedLine, occurrence: number): string {
  const known = occurrence === 1 ? firstIds.get(fields) : undefined;
  if (known?.startsWith(seed) && known[seed.length] === '-') return known;
  const id = [seed, fingerprintOf(fields), occurrence].join('-');
  if (occurrence === 1) firstIds.set(fields, id);
  return id;
}

export const isUnsent = ({ sent, doubt }: TrackedRow): boolean => !sent && !doubt;

/** `written` holds the IDs in the sheet by row, those beside no line too. */
export function trackRows(
  seed: string,
  lines: readonly KeyedLine[],
  written: ReadonlyMap<number, string>,
  whereabouts: (id: string) => Whereabouts | undefined,
): TrackedRow[] {
  const claimed = new Set<string>();
  const ids = lines.map(({ row, fields }) => {
    const id = written.get(row);
    if (id === undefined || claimed.has(id) || fingerprintIn(id) !== fingerprintOf(fields)) return undefined;
    claimed.add(id);
    return id;
  });

  const strays = new Map<string, string[]>();
  for (const id of written.values()) {
    if (!claimed.has(id) && !strays.get(fingerprintIn(id))?.push(id)) strays.set(fingerprintIn(id), [id]);
  }
  let shuffled = false;
  const sentContent = new Map<string, Whereabouts>();
  for (const [place, { fields }] of written.size === 0 ? [] : lines.entries()) {
    const fingerprint = fingerprintOf(fields);
    if (ids[place] === undefined) {
      // A sent ID goes first, so that it is not left over when one of two identical rows was deleted.
      const free = strays.get(fingerprint)?.filter((id) => !claimed.has(id));
      const stray = free?.find(whereabouts) ?? free?.[0];
      if (stray === undefined) continue;
      claimed.add((ids[place] = stray));
      shuffled = true;
    }
    const sent = whereabouts(ids[place] ?? '');
    if (sent) sentContent.set(fingerprint, sent);
  }
  // After a sort that left the IDs behind, a sent ID that fits no row could be that of any changed one.
  const lost = shuffled ? [...written.values()].find((id) => !claimed.has(id) && whereabouts(id)) : undefined;

  const occurrences = new Map<string, number>();
  return lines.map((line, place): TrackedRow => {
    const own = ids[place];
    if (own !== undefined) return { line, id: own, sent: whereabouts(own) };
    const fingerprint = fingerprintOf(line.fields);
    let occurrence = occurrences.get(fingerprint) ?? 0;
    let id: string;
    do id = rowIdOf(seed, line, (occurrence += 1));
    while (claimed.has(id));
    occurrences.set(fingerprint, occurrence);

    const beside = written.get(line.row);
    const before = beside === undefined || claimed.has(beside) ? undefined : whereabouts(beside);
    const [earlier, twin] = [whereabouts(id), sentContent.get(fingerprint)];
    if (earlier) return { line, id, sent: earlier, doubt: 'unmarked' };
    if (lost) return { line, id, sent: whereabouts(lost), doubt: 'shuffled' };
    if (before) return { line, id, sent: before, doubt: 'edited' };
    return twin ? { line, id, sent: twin, doubt: 'copy' } : { line, id };
  });
}

const AS_NEW = 'If it is a new transaction, choose “Treat as new”.';

const DOUBTS: Readonly<Record<Doubt, (other: string) => readonly [message: string, remedy: string]>> = {
  edited: (other) => [
    `This row was changed after it was sent as ${other}. The change has not reached the books.`,
    `Undo the change or delete the row, and correct or reverse the batch from its own screen. ${AS_NEW}`,
  ],
  copy: (other) => [
    `This row is the same as another here, which was sent as ${other}.`,
    `Change or delete it. ${AS_NEW}`,
  ],
  unmarked: (other) => [
    `The same row was sent from this sheet, or from a copy of it, as ${other}.`,
    `If this is that row, choose “Mark as sent”. ${AS_NEW}`,
  ],
  shuffled: (other) => [
    `The rows were moved without their IDs, and no row now matches ${other}. This one may be it, changed.`,
    `Undo the change or delete the row. ${AS_NEW}`,
  ],
};

export function doubtFindings(rows: readonly TrackedRow[]): Finding[] {
  return rows
    .filter((row) => row.doubt)
    .map(({ line, sent, doubt = 'copy' }) => {
      const [message, remedy] = DOUBTS[doubt](
        sent?.transaction ? `transaction ${sent.transaction}` : 'part of a batch in the outbox',
      );
      return finding('E21', message, { row: line.row, remedy });
    });
}
