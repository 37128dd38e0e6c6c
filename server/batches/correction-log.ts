// Every change to a stored batch, with what it was before: field by field for the reports, and in words in its log.
import { FIELD_FACTS, isField } from '../../src/tags/fields';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { lastRun } from '../cycle/runs';
import type { Context } from '../site';
import { logBatch } from './batch-store';

const MOST_SENTENCES = 200;
const MOST_RANGES = 12;

export interface LoggedChange {
  readonly kind: 'header' | 'line' | 'group' | 'mass' | 'added' | 'deleted';
  readonly sequence: number;
  readonly field: string;
  readonly before: string;
  readonly after: string;
}

export const lineText = (fields: KeyedFields) =>
  Object.entries(fields)
    .map(([field, value]) => `${field} ${value}`)
    .join(', ');

/** `Lines 1-3, 7` */
function linesText(sequences: readonly number[]): string {
  const ranges: [number, number][] = [];
  for (const sequence of [...sequences].sort((a, b) => a - b)) {
    const last = ranges.at(-1);
    if (last?.[1] === sequence - 1) last[1] = sequence;
    else ranges.push([sequence, sequence]);
  }
  if (ranges.length > MOST_RANGES) return `${sequences.length} lines`;
  const list = ranges.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join(', ');
  return `${sequences.length === 1 ? 'Line' : 'Lines'} ${list}`;
}

function changeText({ kind, field, before, after }: LoggedChange): string {
  if (kind === 'added' || kind === 'deleted') return ` ${kind}: ${before}${after}`;
  const name = kind !== 'header' && isField(field) ? FIELD_FACTS[field].title : field.replace('_', ' ');
  return `: ${name} from ${before || 'blank'} to ${after || 'blank'}`;
}

export async function logChanges(
  context: Context,
  batch: string,
  changes: readonly LoggedChange[],
): Promise<void> {
  const { store, org, now, actor } = context;
  const last = await store.db
    .selectFrom('correction')
    .select('number')
    .where('org', '=', org)
    .where('batch', '=', batch)
    .orderBy('number', 'desc')
    .limit(1)
    .executeTakeFirst();
  const cycle = ((await lastRun(context))?.number ?? 0) + 1;
  await store.insert(
    'correction',
    ['org', 'batch', 'number', 'cycle', 'at', 'user', 'kind', 'sequence', 'field', 'before', 'after'],
    changes.map(({ kind, sequence, field, before, after }, place) => [
      org,
      batch,
      (last?.number ?? 0) + place + 1,
      cycle,
      now,
      actor.name,
      kind,
      sequence,
      field,
      before,
      after,
    ]),
  );

  const alike = new Map<string, number[]>();
  const ofHeader: string[] = [];
  for (const change of changes) {
    const text = changeText(change);
    if (change.kind === 'header') ofHeader.push(`Header${text}`);
    else if (!alike.get(text)?.push(change.sequence)) alike.set(text, [change.sequence]);
  }
  const sentences = [...alike].slice(0, MOST_SENTENCES).map(([text, lines]) => linesText(lines) + text);
  const rest = alike.size - sentences.length;
  await logBatch(context, batch, 'corrected', [
    ...ofHeader,
    ...sentences,
    ...(rest > 0 ? [`${rest} more changes, kept in the record of corrections`] : []),
  ]);
}

/** The highest sequence number that a change has named, so that a deleted line's is not given out again. */
export async function lastCorrectedSequence({ store, org }: Context, batch: string): Promise<number> {
  const row = await store.db
    .selectFrom('correction')
    .select('sequence')
    .where('org', '=', org)
    .where('batch', '=', batch)
    .orderBy('sequence', 'desc')
    .limit(1)
    .executeTakeFirst();
  return row?.sequence ?? 0;
}
