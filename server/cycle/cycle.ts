// Runs the cycle. Each step commits with its record under the organization's lock, so a run that was cut short is
// taken up where it stopped, and servers that meet on one run do each step once between them.
import type { CycleRun } from '../../src/api/cycle';
import { batchTotals } from '../../src/edits/batch-balance';
import { journalPosition } from '../organizations/organizations';
import { Refusal } from '../refusal';
import { OPERATOR, type Caller, type Context, type Site } from '../site';
import { replacing } from '../store/store';
import { tableVersion } from '../tables/table-store';
import { CYCLE_USER, lastRun, selectRuns, showRun } from './runs';
import type { Step, StepRecord } from './step';
import { STEPS } from './steps';

const MOST_FINDINGS_KEPT = 1000;
const BATCH_COLUMNS = [
  'batch',
  'source',
  'status',
  'count',
  'amount',
  'posted_count',
  'posted_amount',
] as const;

const cycleIn = (org: string): Caller => ({ org, actor: { ...OPERATOR, name: CYCLE_USER } });

export interface CycleRequest {
  readonly org: string;
  /** Who asked for the run. */
  readonly user: string;
  /** A second request with the same key gives the first one's run. */
  readonly writeKey?: string;
  readonly steps?: readonly Step[];
}

async function isRecorded({ store, org }: Context, run: number, { id }: Step): Promise<boolean> {
  const row = await store.db
    .selectFrom('cycle_step')
    .select('step')
    .where('org', '=', org)
    .where('run', '=', run)
    .where('step', '=', id)
    .executeTakeFirst();
  return row !== undefined;
}

async function doStep(
  context: Context,
  run: number,
  place: number,
  step: Step,
  status = 'done',
): Promise<void> {
  const { store, org } = context;
  if (await isRecorded(context, run, step)) return;
  const record: StepRecord = { batches: [], findings: [] };
  const before = await journalPosition(context);
  const sentences = await step.run(context, record);
  await store.db
    .insertInto('cycle_step')
    .values({
      org,
      run,
      place,
      status,
      step: step.id,
      title: step.title,
      position_before: before,
      position_after: await journalPosition(context),
      sentences: JSON.stringify(sentences),
      findings: JSON.stringify(record.findings.slice(0, MOST_FINDINGS_KEPT)),
    })
    .execute();
  const columns = [
    'org',
    'run',
    'step',
    'findings',
    'suspended_count',
    'suspended_amount',
    'suspended_lines',
    ...BATCH_COLUMNS,
  ];
  await store.insert(
    'cycle_batch',
    columns,
    record.batches.map((batch) => [
      org,
      run,
      step.id,
      JSON.stringify(batch.findings),
      batch.suspended.length,
      batchTotals(batch.suspended).amount,
      JSON.stringify(batch.suspended.map(({ sequence, row, fields }) => ({ sequence, row, fields }))),
      ...BATCH_COLUMNS.map((column) => batch[column]),
    ]),
    replacing(['org', 'run', 'batch'], columns),
  );
}

const isOutage = (error: unknown) => error instanceof Refusal && error.findings[0]?.code === 'Q07';

/** A step that fails is undone and recorded, and the rest still run. An outage leaves the run open, to be resumed. */
async function finishRun(site: Site, { org, steps = STEPS }: CycleRequest, run: number): Promise<void> {
  for (const [place, step] of steps.entries()) {
    try {
      await site.write(cycleIn(org), (context) => doStep(context, run, place, step));
    } catch (error) {
      if (isOutage(error)) throw error;
      const sentence = `This step failed and was undone. The next run tries it again. ${error instanceof Error ? error.message : ''}`;
      const failure = { ...step, run: () => Promise.resolve([sentence]) };
      await site.write(cycleIn(org), (context) => doStep(context, run, place, failure, 'failed'));
    }
  }
  await site.write(cycleIn(org), async (context) => {
    const { store, now } = context;
    const failed = await store.db
      .selectFrom('cycle_step')
      .select('step')
      .where('org', '=', org)
      .where('run', '=', run)
      .where('status', '=', 'failed')
      .executeTakeFirst();
    await store.db
      .updateTable('cycle_run')
      .set({
        status: failed ? 'failed' : 'finished',
        finished_at: now,
        table_version: await tableVersion(store),
        position_after: await journalPosition(context),
      })
      .where('org', '=', org)
      .where('number', '=', run)
      .where('status', '=', 'running')
      .execute();
  });
}

/** The run to work on next, and whether it is the one asked for or an earlier one that is still open. */
async function claimRun(context: Context, { user, writeKey }: CycleRequest, wanted: Wanted) {
  const { store, org, today, now } = context;
  const earlier =
    writeKey && (await selectRuns(context).where('write_key', '=', writeKey).executeTakeFirst());
  if (earlier) return { run: earlier.number, own: true, open: earlier.status === 'running' };
  const last = await lastRun(context);
  if (last?.status === 'running') return { run: last.number, own: false, open: true };
  if (!(await wanted(context))) return undefined;
  const [number, position] = [(last?.number ?? 0) + 1, await journalPosition(context)];
  await store.db
    .insertInto('cycle_run')
    .values({
      org,
      number,
      user,
      date: today,
      status: 'running',
      started_at: now,
      finished_at: '',
      position_before: position,
      position_after: position,
      table_version: await tableVersion(store),
      write_key: writeKey ?? '',
    })
    .execute();
  return { run: number, own: true, open: true };
}

type Wanted = (context: Context) => Promise<boolean>;

/** Finishes any open run, then starts one if it is still wanted once the lock is held. */
export async function runCycleIf(
  site: Site,
  request: CycleRequest,
  wanted: Wanted,
): Promise<CycleRun | undefined> {
  const caller = cycleIn(request.org);
  for (;;) {
    const claim = await site.write(caller, (context) => claimRun(context, request, wanted));
    if (!claim) return undefined;
    if (claim.open) await finishRun(site, request, claim.run);
    if (claim.own) return site.read(caller, (context) => showRun(context, claim.run));
  }
}

export async function runCycle(site: Site, request: CycleRequest): Promise<CycleRun> {
  const run = await runCycleIf(site, request, () => Promise.resolve(true));
  if (!run) throw new Error('A run that is wanted always starts.');
  return run;
}
