// A new batch: checked, held or released. Every subsystem posts through here.
import type { BatchResult, BatchStatus } from '../../src/api/batches';
import { periodText } from '../../src/calendar/periods';
import { inRowOrder, isFatal, type Finding } from '../../src/edits/finding';
import { plainDecimal } from '../../src/money/cents';
import { previewOf } from '../../src/posting/preview';
import { MOST_LINES_IN_A_BATCH, type KeyedHeader } from '../../src/tags/keyed-line';
import { registerChecks, withCheckEdits } from '../paying/checks/check-batches';
import { refusal } from '../refusal';
import { noteDuplicate } from '../reports/duplicates';
import { hasRole, type Context } from '../site';
import { earlierResult, rememberResult, type WriteKey } from '../store/once';
import { admitLines, type NewLine } from './admit-lines';
import { insertBatch, insertUnpostedLines, KEYED, logBatch, readBatch, type Batch } from './batch-store';
import { editBatch, type EditedBatch } from './edit-batch';
import { batchId, batchNumber, keepDocumentNumbers } from './numbering';
import { postPlans } from './post';
import { takeRows } from './row-keys';

export interface Submission {
  readonly header: KeyedHeader;
  readonly lines: readonly NewLine[];
  /** `check` stores nothing. `hold` stores the batch as it is. `release` also asks for it to post. */
  readonly action: 'check' | 'hold' | 'release';
  readonly writeKey?: WriteKey;
  /** The process that generated it. Such a batch may use TCs that cannot be keyed. */
  readonly source?: string;
  /** Its process has its own approval, or needs none, so it waits for no second person. */
  readonly approved?: boolean;
}

export function resultOf(batch: Batch, repeated = false): BatchResult {
  return {
    batch: batch.id,
    status: batch.status,
    count: batch.count,
    amount: plainDecimal(batch.amount),
    repeated,
    findings: [...batch.findings],
    awaiting_release: batch.awaiting_release === 1,
  };
}

/** The header with its date, type and number settled. A blank month stays blank, and means the month of posting. */
export function settledHeader(
  keyed: KeyedHeader,
  { header }: Pick<EditedBatch, 'header'>,
  number: string,
): KeyedHeader {
  const fm = keyed.fm?.trim() ? periodText(header.period) : undefined;
  return {
    ...keyed,
    date: header.date,
    type: header.type,
    number,
    fm,
    edit_mode: String(header.editMode),
    claim_schedule: header.claimSchedule || undefined,
  };
}

export function releasesAlone(context: Context): boolean {
  const { actor, organization } = context;
  return (
    actor.operator || (organization.settings['two-person-release'] === 'no' && hasRole(context, 'release'))
  );
}

function statusAfter(context: Context, { action, approved }: Submission, editMode: number): BatchStatus {
  if (action === 'hold' || !(approved === true || releasesAlone(context))) return 'held';
  return editMode === 2 ? 'posted' : 'released';
}

export async function submitBatch(context: Context, submission: Submission): Promise<BatchResult> {
  const { action, writeKey, source = KEYED } = submission;
  const earlier = action !== 'check' && writeKey && (await earlierResult(context, writeKey));
  if (earlier) {
    const stored = await readBatch(context, JSON.parse(earlier) as string);
    await noteDuplicate(context, stored);
    return resultOf(stored, true);
  }
  if (submission.lines.length > MOST_LINES_IN_A_BATCH)
    throw refusal('B06', `The batch has ${submission.lines.length} lines, and the limit is 99,999.`);

  const admitted = await admitLines(context, submission.lines);
  const { lines } = admitted;
  const edited = await withCheckEdits(
    context,
    await editBatch(context, { header: submission.header, lines, generated: source !== KEYED }),
  );
  const { header, totals, plan } = edited;
  const { number, findings: numberFindings } = await batchNumber(context, header);
  const findings: Finding[] = inRowOrder([...numberFindings, ...admitted.findings, ...edited.atEntry]);
  // A held batch may be unfinished, but it must have an identity, lines, and nothing that its keyer may not key.
  const blocking =
    action === 'hold'
      ? [
          ...numberFindings,
          ...admitted.findings,
          ...edited.headerFindings,
          ...findings.filter(({ code }) => code === 'B06'),
        ]
      : findings;

  const unstored = {
    batch: null,
    count: totals.count,
    amount: plainDecimal(totals.amount),
    repeated: false,
    findings,
    awaiting_release: false,
  };
  const refused = blocking.some(isFatal);
  if (action === 'check')
    return { ...unstored, status: refused ? 'refused' : 'valid', preview: previewOf(context.book, plan) };
  if (refused) return { ...unstored, status: 'refused' };

  const status = statusAfter(context, submission, header.editMode);
  const { org, now, actor } = context;
  const batch: Batch = {
    org,
    id: batchId(header, number),
    date: header.date,
    type: header.type,
    number,
    header: settledHeader(submission.header, edited, number),
    period: header.period,
    status,
    awaiting_release: status === 'held' && action === 'release' ? 1 : 0,
    source,
    count: totals.count,
    amount: totals.amount,
    preparers: [actor.name],
    released_by: status === 'held' ? '' : actor.name,
    created_at: now,
    changed_at: now,
    findings,
    version: 1,
    write_key: writeKey?.key ?? '',
  };
  await insertBatch(context, batch);
  await takeRows(context, batch.id, lines);
  await keepDocumentNumbers(context, admitted.documentNumbers);
  await logBatch(
    context,
    batch.id,
    action === 'hold' ? 'held' : status === 'held' ? 'submitted' : 'released',
  );
  if (status === 'posted') {
    await postPlans(context, batch.id, header.period, [plan]);
    await registerChecks(context, batch.id, plan);
  } else await insertUnpostedLines(context, batch.id, lines);
  if (writeKey) await rememberResult(context, writeKey, batch.id);
  return resultOf(batch);
}
