// Proves, posts and undoes an allocation run. A run is one batch, so it posts whole or not at all.
import { chargesOf, totalOf } from '../../src/allocating/costs';
import { ALLOCATION, linesOf, type RunLine } from '../../src/allocating/lines';
import type { AllocationProof, AllocationRequest, AllocationRun } from '../../src/api/allocating';
import { periodText, type Period } from '../../src/calendar/periods';
import { finding, isFatal, type Finding } from '../../src/edits/finding';
import { plainDecimal } from '../../src/money/cents';
import { MOST_LINES_IN_A_BATCH } from '../../src/tags/keyed-line';
import { logBatch } from '../batches/batch-store';
import { reversingLines } from '../batches/reverse';
import { submitBatch } from '../batches/submit';
import { linesOfBatch } from '../journal/posted-lines';
import { isOpen, monthNamed, monthsAround } from '../month-end/months';
import { refusal, Refusal } from '../refusal';
import { requireRole, type Context } from '../site';
import { fingerprintOf } from '../store/once';
import { insertRun, runOf, selectRuns, standingRuns } from './runs';
import { workOut } from './work-out';

export function monthToAllocate(context: Context, typed?: string): Period {
  const { current, prior } = monthsAround(context);
  if (typed?.trim()) return monthNamed(context, typed);
  return isOpen(context, prior) ? prior : current;
}

/** Nobody keyed these lines, so a finding names the rule and the coding, and is given once. */
export function inTheirWords(
  findings: readonly Finding[],
  lines: readonly Pick<RunLine, 'fields'>[],
): Finding[] {
  const worded = findings.map((found) => {
    const { description, pca } = lines[(found.line ?? 0) - 1]?.fields ?? {};
    const place = description ? `${description}${pca ? `, PCA ${pca}` : ''}: ` : '';
    return { ...found, row: null, line: undefined, field: null, message: place + found.message };
  });
  // Of the lines that overdraw one balance, the last shows the whole shortage.
  const keys = findings.map(({ code, message }, place) =>
    code.startsWith('F') ? message.split(' available')[0]?.replace(/\S+$/, '') : worded[place]?.message,
  );
  return [...new Map(worded.map((found, place) => [keys[place], found])).values()];
}

async function prepare(context: Context, request: AllocationRequest) {
  const period = monthToAllocate(context, request.period);
  const worked = await workOut(context, period, request.only);
  const number = ((await selectRuns(context).limit(1).executeTakeFirst())?.number ?? 0) + 1;
  const lines = linesOf(context.book, worked.entries, number, request.override === 'yes');
  const findings = [...worked.findings];
  const later = (await standingRuns(context, period)).find((run) => run.period > period);
  if (later && lines.length > 0)
    findings.push(finding('A06', `Run ${later.number} has allocated month ${periodText(later.period)}.`));
  if (lines.length > MOST_LINES_IN_A_BATCH)
    findings.push(
      finding('B06', `The run has ${lines.length} lines, and the limit is 99,999.`, {
        remedy:
          'Give the large pools one object to charge, or run the pools and the fund splits one after the other.',
      }),
    );
  const amount = totalOf(chargesOf(worked.entries));
  const shown = {
    period: periodText(period),
    rules: worked.rules,
    lines: lines.length,
    amount: plainDecimal(amount),
    findings,
    proof: fingerprintOf([period, lines.map(({ fields }) => Object.entries(fields).join())]),
  };
  const submit = async (action: 'check' | 'release') => {
    const header = { fm: shown.period, description: `Allocation run ${number}` };
    const result = await submitBatch(context, { header, lines, source: ALLOCATION, action, approved: true });
    return { ...result, findings: [...findings, ...inTheirWords(result.findings, lines)] };
  };
  return { period, number, amount, worked, shown, submit };
}

export async function proveAllocation(
  context: Context,
  request: AllocationRequest = {},
): Promise<AllocationProof> {
  const { shown, submit } = await prepare(context, request);
  if (shown.lines === 0 || shown.findings.some(isFatal)) return shown;
  return { ...shown, findings: (await submit('check')).findings };
}

export async function postAllocation(
  context: Context,
  request: AllocationRequest & { readonly proof?: string } = {},
): Promise<AllocationProof & { run: AllocationRun | null }> {
  requireRole(context, 'close');
  const { period, number, amount, worked, shown, submit } = await prepare(context, request);
  if (shown.findings.some(isFatal)) throw new Refusal(shown.findings);
  if (shown.lines === 0) return { ...shown, run: null };
  if (request.proof !== undefined && request.proof !== shown.proof)
    throw refusal('A07', `The allocation of ${shown.period} is no longer what the proof showed.`);
  const { status, batch, findings } = await submit('release');
  if (status !== 'posted' || !batch) throw new Refusal(findings);
  const run = {
    org: context.org,
    number,
    period,
    batch,
    lines: shown.lines,
    amount,
    rules: JSON.stringify(worked.rules),
    balances: worked.balances,
    user: context.actor.name,
    at: context.now,
    undo_batch: '',
  };
  await insertRun(context, run, worked.entries);
  return { ...shown, findings, run: runOf(run) };
}

/** The reversal goes into the run's own month, which must be open. */
export async function undoAllocation(
  context: Context,
  number: number,
  override = false,
): Promise<AllocationRun> {
  const { store, org } = context;
  requireRole(context, 'close');
  const run = await selectRuns(context).where('number', '=', number).executeTakeFirst();
  if (!run) throw refusal('Q01', `There is no allocation run ${number}.`);
  if (run.undo_batch) return runOf(run);
  const later = (await standingRuns(context, run.period)).find((other) => other.number > run.number);
  if (later)
    throw refusal('A06', `Run ${later.number} came after run ${run.number}.`, {
      remedy: `Undo run ${later.number} first.`,
    });

  const lines = reversingLines(org, await linesOfBatch(store, org, run.batch), override);
  const { status, batch, findings } = await submitBatch(context, {
    header: { fm: periodText(run.period), description: `Undoing allocation run ${run.number}` },
    lines,
    source: ALLOCATION,
    action: 'release',
    approved: true,
  });
  if (status !== 'posted' || !batch) throw new Refusal(inTheirWords(findings, lines));
  await logBatch(context, run.batch, 'reversal', [`${lines.length} lines, in batch ${batch}`]);
  await store.db
    .updateTable('allocation_run')
    .set({ undo_batch: batch })
    .where('org', '=', org)
    .where('number', '=', run.number)
    .execute();
  return runOf({ ...run, undo_batch: batch });
}
