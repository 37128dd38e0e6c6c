// Posted lines that wait for the cycle to carry them on. A line leaves the queue only in the transaction that posts
// what follows it, and the journal takes that once, so none is lost and none is doubled.
import type { IsoDate } from '../../src/calendar/dates';
import { isFatal } from '../../src/edits/finding';
import { cents } from '../../src/money/cents';
import { MOST_LINES_IN_A_BATCH, type KeyedFields, type KeyedHeader } from '../../src/tags/keyed-line';
import { submitBatch } from '../batches/submit';
import { linesNumbered, transactionId, type PostedLine } from '../journal/posted-lines';
import type { Context } from '../site';
import { linesFor, recordGenerated, type StepRecord } from './step';

export interface FollowUp {
  readonly line: PostedLine;
  readonly due: IsoDate;
}

export async function dueFollowUps({ store, org, today }: Context, kind: string): Promise<FollowUp[]> {
  const rows = await store.db
    .selectFrom('follow_up')
    .select(['line', 'due'])
    .where('org', '=', org)
    .where('kind', '=', kind)
    .where('due', '<=', today)
    .execute();
  const dues = new Map(rows.map(({ line, due }) => [line, due]));
  return (await linesNumbered(store, org, [...dues.keys()])).map((line) => ({
    line,
    due: dues.get(line.number) ?? today,
  }));
}

export interface Successor {
  readonly of: PostedLine;
  readonly fields: KeyedFields;
}

/** The posted coding under another TC. What was said of the first line alone, such as an override, is left behind. */
export function successorOf(of: PostedLine, changes: KeyedFields): Successor {
  const fields = { ...of.fields, ...changes };
  for (const field of ['modifier', 'override', 'doc_amount'] as const) delete fields[field];
  return { of, fields };
}

export function groupedBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Lines that post together or wait together. */
type Group = readonly Successor[];

/** Fills batches with whole groups. Only a group that is itself over the limit is divided. */
export function inBatches<Item>(
  groups: readonly (readonly Item[])[],
  most = MOST_LINES_IN_A_BATCH,
): (readonly Item[])[][] {
  const batches: (readonly Item[])[][] = [];
  let room = 0;
  for (const group of groups) {
    for (let start = 0; start < group.length; start += most) {
      const piece = group.slice(start, start + most);
      if (piece.length > room) {
        batches.push([]);
        room = most;
      }
      batches.at(-1)?.push(piece);
      room -= piece.length;
    }
  }
  return batches;
}

export interface Generation {
  /** The kind of follow-up, which is also the batch's source. */
  readonly kind: string;
  readonly header: KeyedHeader;
  readonly groups: readonly Group[];
}

/** Posts the groups that pass every edit. The others stay in the queue, with their findings on the run's record. */
export async function postSuccessors(
  context: Context,
  record: StepRecord,
  { kind, header, groups }: Generation,
): Promise<string[]> {
  const sentences: string[] = [];
  let waiting = groups.flat().length;
  for (let left of inBatches(groups)) {
    while (left.length > 0) {
      const successors = left.flat();
      const lines = successors.map(({ of, fields }, place) => ({
        row: place + 1,
        fields,
        origin: { line: of.number, kind },
      }));
      const result = await submitBatch(context, {
        header,
        lines,
        source: kind,
        action: 'release',
        approved: true,
      });
      if (result.status !== 'refused') {
        recordGenerated(record, kind, result);
        sentences.push(`Batch ${result.batch}: ${linesFor(result.count, cents(result.amount))} posted.`);
        waiting -= result.count;
        break;
      }
      const blamed = new Set<Successor | undefined>();
      for (const found of result.findings.filter(isFatal)) {
        const successor = successors[(found.row ?? 0) - 1];
        const place = successor
          ? `Transaction ${transactionId(successor.of.batch, successor.of.sequence)}: `
          : '';
        blamed.add(successor);
        record.findings.push({ ...found, row: null, line: undefined, message: place + found.message });
      }
      // A finding that names no line stops them all.
      left = blamed.has(undefined)
        ? []
        : left.filter((group) => !group.some((successor) => blamed.has(successor)));
    }
  }
  return waiting === 0
    ? sentences
    : [...sentences, `${waiting} ${waiting === 1 ? 'line waits' : 'lines wait'} for a later run.`];
}
