// Turns scheduled entries into batches. A day is marked as dealt with in the transaction that stores its batch.
import type { BatchResult } from '../../src/api/batches';
import type { DueEntry, Generated } from '../../src/api/cycle';
import { ROLES } from '../../src/api/roles';
import type { IsoDate } from '../../src/calendar/dates';
import { isFatal, type Finding } from '../../src/edits/finding';
import { cents } from '../../src/money/cents';
import { unkeyableFindings } from '../batches/admit-lines';
import { readBatch, updateBatch } from '../batches/batch-store';
import { submitBatch, type Submission } from '../batches/submit';
import { refusal, Refusal } from '../refusal';
import { requireRole, type Context } from '../site';
import { dueEntries } from './due-entries';
import { entryAuthors } from './entry-authors';
import { groupedBy, inBatches } from './follow-ups';
import { linesFor, recordGenerated, type StepRecord } from './step';

const SOURCE = 'recurring';

function markDealtWith(
  { store, org, now, actor }: Context,
  entries: readonly DueEntry[],
  batch: string,
): Promise<void> {
  const rows = entries.map(({ code, date }) => [org, code, date, batch, now, actor.name]);
  return store.insert('recurrence', ['org', 'code', 'date', 'batch', 'at', 'user'], rows);
}

/** Gives the stored batch, or the findings that kept it from being stored. */
async function submitEntries(
  context: Context,
  entries: readonly DueEntry[],
  action: Submission['action'],
  editMode: string,
): Promise<BatchResult | Finding[]> {
  // The lines of one entry share a row, which keeps those with no document together in the cycle.
  const lines = entries.flatMap((entry, place) => entry.lines.map((fields) => ({ row: place + 1, fields })));
  const unkeyable = await unkeyableFindings(context, lines);
  if (unkeyable.length > 0) return unkeyable;
  const [first] = entries;
  const name = entries.length === 1 ? `Recurring entry ${first?.code}` : 'Recurring entries';
  const header = { edit_mode: editMode, description: `${name} for ${first?.date}` };
  const result = await submitBatch(context, { header, lines, action, source: SOURCE });
  if (result.batch === null) return result.findings.filter(isFatal);
  await markDealtWith(context, entries, result.batch);
  return result;
}

/** An entry that cannot be released is held, so that it can be corrected like any batch. */
async function releaseOrHold(context: Context, entry: DueEntry, editMode: string) {
  const released = await submitEntries(context, [entry], 'release', editMode);
  return Array.isArray(released) ? submitEntries(context, [entry], 'hold', editMode) : released;
}

/** The batch posts at once, or when someone who is not among `authors` releases it. */
async function prepareEntry(context: Context, entry: DueEntry, authors: readonly string[]) {
  const result = await releaseOrHold(context, entry, '2');
  if (Array.isArray(result) || result.batch === null || result.status !== 'held') return result;
  const batch = await readBatch(context, result.batch);
  await updateBatch(context, batch, { preparers: [...new Set([...batch.preparers, ...authors])] });
  return result;
}

/** The cycle, with its rights but without the operator's freedom from the two-person rule. */
const underTheRule = (context: Context): Context => ({
  ...context,
  actor: { name: context.actor.name, operator: false, roles: { [context.org]: ROLES } },
});

function sentenceOf(date: IsoDate, { batch, count, amount, status, awaiting_release }: BatchResult): string {
  const state =
    status !== 'held' ? `is ${status}` : awaiting_release ? 'waits for release' : 'is held for correction';
  return `Batch ${batch}, for ${date}, ${state}: ${linesFor(count, cents(amount))}.`;
}

/**
 * Under the two-person rule, an entry that a user wrote gives a batch that waits for release. Any other is released
 * in edit mode 0, so it posts in sequence with the rest, or goes to error suspense.
 */
export async function recurringStep(context: Context, record: StepRecord): Promise<string[]> {
  const due = await dueEntries(context);
  const twoPeople = due.length > 0 && context.organization.settings['two-person-release'] === 'yes';
  const authorsOf = twoPeople ? await entryAuthors(context) : () => [];
  const sentences: string[] = [];
  const stuck = new Set<string>();
  const stored = (date: IsoDate, result: BatchResult) => {
    recordGenerated(record, SOURCE, result);
    sentences.push(sentenceOf(date, result));
  };
  const storedAlone = ({ code, date }: DueEntry, result: BatchResult | Finding[]) => {
    if (!Array.isArray(result)) return stored(date, result);
    // Its later days wait too, or this one would be passed over.
    stuck.add(code);
    sentences.push(`Entry ${code}, for ${date}, could not be generated and waits for a later run.`);
    record.findings.push(
      ...result.map((found) => ({ ...found, row: null, message: `Entry ${code}: ${found.message}` })),
    );
  };
  for (const [date, ofDay] of groupedBy(
    due.filter((entry) => entry.run === 'generate'),
    (entry) => entry.date,
  )) {
    const free: DueEntry[] = [];
    for (const entry of ofDay.filter(({ code }) => !stuck.has(code))) {
      const authors = authorsOf(entry.code);
      if (authors.length === 0) free.push(entry);
      else storedAlone(entry, await prepareEntry(underTheRule(context), entry, authors));
    }
    for (const pieces of inBatches(free.map((entry) => entry.lines.map(() => entry)))) {
      const entries = [...new Set(pieces.flat())];
      const together = await submitEntries(context, entries, 'release', '0');
      if (!Array.isArray(together)) stored(date, together);
      else for (const entry of entries) storedAlone(entry, await releaseOrHold(context, entry, '0'));
    }
  }
  const proofs = groupedBy(
    due.filter((entry) => entry.run === 'proof'),
    (entry) => entry.code,
  );
  for (const [code, entries] of proofs)
    sentences.push(
      `Proof only, not generated: entry ${code}, for ${entries.map((entry) => entry.date).join(', ')}.`,
    );
  return sentences;
}

async function dueOf(context: Context, typed: string, through: IsoDate): Promise<DueEntry[]> {
  requireRole(context, 'prepare');
  const code = typed.trim().toUpperCase();
  const entries = (await dueEntries(context, through)).filter((entry) => entry.code === code);
  if (entries.length === 0) throw refusal('Q01', `Nothing of scheduled entry ${code} is due by ${through}.`);
  return entries;
}

/** By hand, the batches are the user's own: they post at once, after a second person's release where that is the rule. */
export async function generateEntries(
  context: Context,
  code: string,
  through = context.today,
): Promise<Generated> {
  const generated: Generated = { sentences: [], batches: [] };
  const authorsOf = await entryAuthors(context);
  for (const entry of await dueOf(context, code, through)) {
    const result = await prepareEntry(context, entry, authorsOf(entry.code));
    if (Array.isArray(result)) throw new Refusal(result);
    generated.batches.push(result);
    generated.sentences.push(sentenceOf(entry.date, result));
  }
  return generated;
}

export async function skipEntries(
  context: Context,
  code: string,
  through = context.today,
): Promise<Generated> {
  const entries = await dueOf(context, code, through);
  await markDealtWith(context, entries, '');
  return {
    batches: [],
    sentences: entries.map((entry) => `Entry ${entry.code}, for ${entry.date}, is skipped.`),
  };
}
