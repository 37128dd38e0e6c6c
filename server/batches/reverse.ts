// Reverses posted lines in a new batch that undoes exactly what they did, whatever the tables say now.
import type { BatchResult } from '../../src/api/batches';
import type { Reversal } from '../../src/api/corrections';
import { periodOn, periodText } from '../../src/calendar/periods';
import { finding } from '../../src/edits/finding';
import { plainDecimal } from '../../src/money/cents';
import { mainPart } from '../../src/tags/codes';
import { followersOf } from '../journal/followers';
import { linesOfBatch, type PostedLine } from '../journal/posted-lines';
import { refusal, Refusal } from '../refusal';
import { needLocks, requireRole, type Context } from '../site';
import { loadTables } from '../tables/table-store';
import type { NewLine } from './admit-lines';
import { KEYED, logBatch, readBatch } from './batch-store';
import { reversalRowId, rowStatuses } from './row-keys';
import { submitBatch } from './submit';

const REVERSAL = 'reversal';

/** The named lines, with the lines generated beside them and the other sides of their transfers and journal entries. */
async function withOtherSides(
  context: Context,
  id: string,
  posted: readonly PostedLine[],
  sequences: readonly number[],
) {
  const present = new Set(posted.map((line) => line.sequence));
  const missing = sequences.find((sequence) => !present.has(sequence));
  if (missing !== undefined) throw refusal('Q01', `Batch ${id} has no posted line ${missing}.`);

  const tables = await loadTables(context);
  const entryOf = ({ fields: { tc = '', doc = '' }, effects }: PostedLine) => {
    const partner = tables.get('tc', tc)?.balancing_tc;
    const clears = effects.some(
      ({ ledger, bucket }) => ledger === 'GL' && tables.get('account', bucket)?.type === 'clearing',
    );
    const sides = partner ? [tc, partner].sort().join('/') : clears ? 'journal' : undefined;
    return sides && `${mainPart(context.book, 'doc', doc)} ${sides}`;
  };
  const chosen = new Set(sequences);
  const entries = new Set(
    posted.filter((line) => chosen.has(line.sequence)).flatMap((line) => entryOf(line) ?? []),
  );
  for (const line of posted) if (entries.has(entryOf(line) ?? '')) chosen.add(line.sequence);
  return posted.filter((line) => chosen.has(line.sequence));
}

/** What the cycle may have done with a line since, each of which rules out its reversal. */
const CARRIED_ON: Readonly<Record<string, { done: string; remedy: string }>> = {
  payment: {
    done: 'paid out',
    remedy: 'Key a credit against the vendor, or a transfer that corrects the coding.',
  },
  accrual: { done: 'reversed by the cycle', remedy: 'Nothing is left of it in this month.' },
  deposit: {
    done: 'confirmed by the bank',
    remedy: 'Key it reversed, and again as it should be, under the same deposit number.',
  },
  settlement: { done: 'settled', remedy: 'Key the payroll line reversed. That is settled in its turn.' },
};

async function refuseCarriedOn({ store }: Context, lines: readonly PostedLine[]): Promise<void> {
  const followers = await followersOf(store, lines);
  const findings = lines.flatMap((posted) => {
    const [next, { row, sequence: line }] = [followers.get(posted), posted];
    if (!next) return [];
    const { done, remedy } = CARRIED_ON[next.kind] ?? {
      done: 'carried on',
      remedy: 'Key a correcting line.',
    };
    const message = `Line ${line} has been ${done}, in transaction ${next.transaction}.`;
    return [finding('Q03', message, { row, line, remedy })];
  });
  if (findings.length > 0) throw new Refusal(findings);
}

export function reversingLine(home: string, line: PostedLine, override: boolean): NewLine {
  const fields = { ...line.fields };
  const closed = fields.modifier === 'F' || fields.modifier === 'C';
  for (const field of ['modifier', 'override', 'doc_amount', 'reverse'] as const) delete fields[field];
  return {
    row: line.row,
    rowId: reversalRowId(line),
    fields: {
      ...fields,
      ...(line.amount >= 0n && { reverse: 'R' }),
      ...(line.org !== home && { org: line.org }),
      ...(override && { override: 'W' }),
    },
    origin: {
      line: line.number,
      kind: REVERSAL,
      undo: { effects: line.effects, liquidated: plainDecimal(line.liquidated), closed },
    },
  };
}

/** The cycle posts out of keyed order, so it is the journal's order that is run backwards. */
export function reversingLines(home: string, lines: readonly PostedLine[], override: boolean): NewLine[] {
  return [...lines]
    .sort((a, b) => a.org.localeCompare(b.org) || b.number - a.number)
    .map((line) => reversingLine(home, line, override));
}

export async function reverseBatch(
  context: Context,
  id: string,
  { lines: sequences, fm, reason, override = false }: Reversal = {},
  action: 'check' | 'release' = 'release',
): Promise<BatchResult> {
  const { store, org, book, today } = context;
  requireRole(context, 'prepare');
  const batch = await readBatch(context, id);
  if (batch.source !== KEYED)
    throw refusal(
      'Q03',
      `Batch ${batch.id} was generated (${batch.source}), so it cannot be reversed in one step.`,
      {
        remedy: 'Key the lines that put it right.',
      },
    );
  const posted = await linesOfBatch(store, org, batch.id);
  if (posted.length === 0)
    throw refusal('Q03', `Nothing of batch ${batch.id} has posted.`, {
      remedy: 'Correct it or delete it instead.',
    });
  const chosen = sequences ? await withOtherSides(context, batch.id, posted, sequences) : posted;
  needLocks(context, [...new Set(chosen.map((line) => line.org))]);

  const earlier = await rowStatuses(context, chosen.map(reversalRowId));
  const taken = new Set(earlier.map((reversal) => reversal.rowId));
  const lines = chosen.filter((line) => !taken.has(reversalRowId(line)));
  if (lines.length === 0) {
    const places = new Set(earlier.map((reversal) => `batch ${reversal.batch} (${reversal.status})`));
    throw refusal('Q03', `That has been reversed already, in ${[...places].join(' and ')}.`, {
      remedy: 'Look at the reversing batch. While it has not posted, it can be deleted.',
    });
  }
  await refuseCarriedOn(context, lines);

  // What was posted ahead is undone in its own month.
  const latest = lines.reduce((most, line) => Math.max(most, line.period), 0);
  const result = await submitBatch(context, {
    header: {
      fm: fm?.trim() || (latest > periodOn(book.calendar, today) ? periodText(latest) : undefined),
      claim_schedule: batch.header.claim_schedule,
      description: `Reversal of ${batch.id}${reason?.trim() ? `: ${reason.trim()}` : ''}`,
    },
    lines: reversingLines(org, lines, override),
    source: REVERSAL,
    action,
  });
  const count = `${lines.length} ${lines.length === 1 ? 'line' : 'lines'}`;
  if (result.batch) await logBatch(context, batch.id, 'reversal', [`${count}, in batch ${result.batch}`]);
  return result;
}
