// Works out what a change does to a batch's unposted lines, and refuses what its author may not do.
import type { Book } from '../../src/books/book';
import { finding, isFatal, type Finding } from '../../src/edits/finding';
import type { BatchLine } from '../../src/posting/line';
import { fieldPhrase, type Field } from '../../src/tags/fields';
import { withoutBlanks, type KeyedFields } from '../../src/tags/keyed-line';
import { writtenValue } from '../../src/tags/written-value';
import { linesOfBatch } from '../journal/posted-lines';
import { refusal, Refusal } from '../refusal';
import type { Context } from '../site';
import { admitLines, rightsFindings, unkeyableFindings, withDocumentNumbers } from './admit-lines';
import { KEYED, type Batch } from './batch-store';
import { lastCorrectedSequence, lineText, type LoggedChange } from './correction-log';
import { keepDocumentNumbers } from './numbering';
import { freeRows, rowStatuses, takenRowFindings, takeRows } from './row-keys';

/** All that can change on a line that carries on from a posted one. */
const FREE_FIELDS: readonly Field[] = ['description', 'override'];

export interface LineChange {
  /** Without one, the line is new. */
  readonly sequence?: number;
  readonly row?: number;
  readonly rowId?: string;
  readonly fields: KeyedFields;
}

export interface LineRevision {
  readonly put?: readonly LineChange[];
  readonly remove?: readonly number[];
  readonly kind?: 'line' | 'group' | 'mass';
}

export interface RevisedLines {
  readonly written: readonly BatchLine[];
  /** The stored lines that were deleted, or that `written` replaces. */
  readonly gone: readonly BatchLine[];
  readonly changes: readonly LoggedChange[];
}

export function unpostedLineFinder(
  batch: Batch,
  stored: readonly BatchLine[],
): (sequence: number) => BatchLine {
  const bySequence = new Map(stored.map((line) => [line.sequence, line]));
  return (sequence) => {
    const line = bySequence.get(sequence);
    if (line) return line;
    throw refusal('Q01', `Batch ${batch.id} has no unposted line ${sequence}.`, {
      remedy: 'Check the line’s number. A posted line is corrected by reversing it.',
    });
  };
}

/** Values are compared as the books write them, so a trip through a sheet changes nothing by itself. */
function differences(book: Book, before: KeyedFields, after: KeyedFields) {
  return (Object.keys({ ...before, ...after }) as Field[]).flatMap((field) => {
    if (before[field] === after[field]) return [];
    const written = (fields: KeyedFields) => writtenValue(book, field, fields[field] ?? '');
    return written(before) === written(after)
      ? []
      : [{ field, before: written(before), after: written(after) }];
  });
}

const highest = (numbers: readonly number[]) => numbers.reduce((most, number) => Math.max(most, number), 0);

function carriedFinding({ row, sequence }: BatchLine, what: string, field: Field | null = null): Finding {
  return finding('Q03', `Line ${sequence} carries on from a posted line, so ${what}.`, {
    row,
    line: sequence,
    field,
    remedy: 'Leave it as it is, or delete the whole batch.',
  });
}

function refuseIfFatal(findings: readonly Finding[]): void {
  if (findings.some(isFatal)) throw new Refusal(findings);
}

/** A row's ID stays taken while any part of its split is left, so it passes from a deleted part to the next. */
function heirsOf(removed: readonly BatchLine[], kept: readonly BatchLine[]): BatchLine[] {
  const orphans = new Map(removed.flatMap(({ row, rowId }) => (rowId ? [[row, rowId] as const] : [])));
  return kept.flatMap((line) => {
    const rowId = line.fields.rti && !line.rowId ? orphans.get(line.row) : undefined;
    if (rowId) orphans.delete(line.row);
    return rowId ? [{ ...line, rowId }] : [];
  });
}

async function admitAdded(
  context: Context,
  batch: Batch,
  stored: readonly BatchLine[],
  added: readonly LineChange[],
) {
  const posted = stored.length < batch.count ? await linesOfBatch(context.store, context.org, batch.id) : [];
  const known = [...stored, ...posted];
  const lastSequence = Math.max(
    highest(known.map((line) => line.sequence)),
    await lastCorrectedSequence(context, batch.id),
  );
  const lastRow = highest(known.map((line) => line.row));
  const typed = added.map(({ row, rowId, fields }, place) => ({
    row: row ?? lastRow + place + 1,
    rowId,
    fields: withoutBlanks(fields),
  }));
  const { lines, findings, documentNumbers } = await admitLines(context, typed, lastSequence + 1);
  refuseIfFatal(findings);
  await keepDocumentNumbers(context, documentNumbers);
  await takeRows(context, batch.id, lines);
  return lines;
}

/** A sheet may give a stored line a row ID that the server has not seen. The line then holds that one too. */
async function takeNewRowIds(context: Context, batch: Batch, lines: readonly BatchLine[]): Promise<void> {
  const statuses = await rowStatuses(
    context,
    lines.flatMap((line) => line.rowId ?? []),
  );
  const own = new Set(statuses.filter((status) => status.batch === batch.id).map((status) => status.rowId));
  const fresh = lines.filter(({ rowId }) => rowId !== undefined && !own.has(rowId));
  refuseIfFatal(await takenRowFindings(context, fresh));
  await takeRows(context, batch.id, fresh);
}

/** Takes and frees row IDs and document numbers as it goes. The caller stores the lines. */
export async function reviseLines(
  context: Context,
  batch: Batch,
  stored: readonly BatchLine[],
  { put = [], remove = [], kind = 'line' }: LineRevision,
): Promise<RevisedLines> {
  const { book } = context;
  const find = unpostedLineFinder(batch, stored);
  const removed = [...new Set(remove)].map(find);
  const named = new Set(remove);
  const added: LineChange[] = [];
  const recoded: BatchLine[] = [];
  const moved: BatchLine[] = [];
  for (const change of put) {
    if (change.sequence === undefined) {
      added.push(change);
      continue;
    }
    const before = find(change.sequence);
    if (named.has(before.sequence))
      throw refusal('Q02', `Line ${before.sequence} is named twice.`, { row: change.row ?? null });
    named.add(before.sequence);
    const placed = { ...before, row: change.row ?? before.row, rowId: change.rowId ?? before.rowId };
    const changed = differences(book, before.fields, change.fields);
    if (changed.some(({ field, after }) => field === 'rti' && after !== '')) {
      // Stored coding may turn one line into several, so the line joins the batch afresh.
      removed.push(before);
      added.push({ ...placed, fields: change.fields });
    } else if (changed.length > 0) recoded.push({ ...placed, fields: withoutBlanks(change.fields) });
    else if (placed.row !== before.row || placed.rowId !== before.rowId) moved.push(placed);
  }

  const numbered = await withDocumentNumbers(context, recoded);
  const changed = numbered.lines.flatMap((line) =>
    differences(book, find(line.sequence).fields, line.fields).map((difference) => ({ line, ...difference })),
  );
  const carried = stored.find((line) => line.origin);
  refuseIfFatal([
    ...changed
      .filter(({ line, field }) => line.origin && !FREE_FIELDS.includes(field))
      .map(({ line, field }) => carriedFinding(line, `its ${fieldPhrase(field)} cannot be changed`, field)),
    ...removed
      .filter((line) => line.origin)
      .map((line) => carriedFinding(line, 'it cannot be deleted alone')),
    ...(carried && added.length > 0 ? [carriedFinding(carried, 'no line can be added beside it')] : []),
    ...rightsFindings(context, numbered.lines),
  ]);
  await keepDocumentNumbers(context, numbered.documentNumbers);
  await freeRows(context, batch.id, removed);
  const admitted = added.length === 0 ? [] : await admitAdded(context, batch, stored, added);
  if (batch.source !== KEYED && !carried)
    refuseIfFatal(
      await unkeyableFindings(context, [
        ...admitted,
        ...changed.filter(({ field }) => field === 'tc').map(({ line }) => line),
      ]),
    );

  const rewritten = new Map([...numbered.lines, ...moved].map((line) => [line.sequence, line]));
  const dropped = new Set(removed);
  const retaken = new Set(admitted.map((line) => line.rowId));
  const heirs = heirsOf(
    removed.filter((line) => !retaken.has(line.rowId)),
    stored.filter((line) => !dropped.has(line)),
  );
  for (const heir of heirs) {
    const line = rewritten.get(heir.sequence) ?? heir;
    rewritten.set(heir.sequence, { ...line, rowId: line.rowId ?? heir.rowId });
  }
  const replacing = [...rewritten.values()];
  await takeNewRowIds(
    context,
    batch,
    replacing.filter((line) => line.rowId !== find(line.sequence).rowId),
  );

  return {
    written: [...replacing, ...admitted],
    gone: [...replacing.map((line) => find(line.sequence)), ...removed],
    changes: [
      ...changed.map(({ line, ...difference }) => ({ kind, sequence: line.sequence, ...difference })),
      ...removed.map(deletionOf),
      ...admitted.map(({ sequence, fields }) => ({
        kind: 'added' as const,
        sequence,
        field: '',
        before: '',
        after: lineText(fields),
      })),
    ],
  };
}

export function deletionOf({ sequence, fields }: BatchLine): LoggedChange {
  return { kind: 'deleted', sequence, field: '', before: lineText(fields), after: '' };
}
