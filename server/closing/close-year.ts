// Closes the prior fiscal year, in one transaction.
import type { YearEndBatch } from '../../src/api/closing';
import { isClosingPeriod, periodText } from '../../src/calendar/periods';
import type { WaitingBatch } from '../../src/closing/checklist';
import { CLOSE } from '../../src/closing/edits';
import type { Entry } from '../../src/closing/entries';
import { monthOf } from '../../src/closing/entry-summary';
import { planClose, PURGED, type ClosePlan } from '../../src/closing/plan-close';
import { finding, type Finding } from '../../src/edits/finding';
import { isOpenItem } from '../../src/month-end/checklist';
import { CLOSED_YEAR } from '../../src/tables/settings';
import { groupedBy, inBatches } from '../cycle/follow-ups';
import { requireRole, type Context } from '../site';
import { liveChecklist, signItems } from './checklist';
import { requireClean, sendLines, withoutRows } from './post-lines';
import { setPurged } from './purge-projects';
import { priorYear, readYearBooks, waitingBatches } from './read-year';
import {
  outcomeOf,
  recordRun,
  refuseIfLaterYearClosed,
  repeatOf,
  requireSeen,
  standingRuns,
  storeSettings,
  type StepOutcome,
} from './runs';

const DESCRIPTIONS = {
  nominal: 'nominal accounts',
  reversion: 'reversions and reclassifications',
  carry: 'balances carried forward',
};

function kindOf({ part, period = 0 }: Entry): keyof typeof DESCRIPTIONS {
  return part === 'nominal' ? 'nominal' : isClosingPeriod(period) ? 'reversion' : 'carry';
}

/** No batch depends on another, so checking each by itself tells what posting them all would. */
async function sendEntries(context: Context, { books, entries }: ClosePlan, action: 'check' | 'release') {
  const [batches, findings, posted] = [[] as YearEndBatch[], [] as Finding[], new Map<Entry, string>()];
  const kinds = groupedBy(
    entries.filter(({ period }) => period),
    (entry) => `${monthOf(entry)} ${kindOf(entry)}`,
  );
  for (const [, ofKind] of [...kinds].sort(([a], [b]) => (a < b ? -1 : 1))) {
    let alone = 0;
    const groups = groupedBy(ofKind, ({ together }) => together ?? `alone ${alone++}`);
    for (const own of inBatches([...groups.values()]).map((part) => part.flat())) {
      const [first] = own;
      if (!first?.period) continue;
      const kind = kindOf(first);
      const sent = await sendLines(
        context,
        {
          source: CLOSE,
          header: {
            type: books.book.closing.batchTypes[kind],
            fm: periodText(first.period),
            description: `Close of ${books.year}: ${DESCRIPTIONS[kind]}`,
          },
          lines: own.map(({ fields, message, recodes }) => ({
            fields: { ...fields, description: message },
            origin: { line: 0, kind: CLOSE, document: recodes ? 'recode' : 'move' },
          })),
          overrides: () => true,
        },
        action,
      );
      if (action === 'release') requireClean(sent.findings);
      batches.push(sent.batch);
      for (const found of withoutRows(sent.findings)) findings.push(found);
      for (const entry of own) posted.set(entry, sent.batch.batch);
    }
  }
  return { batches, findings, entries: entries.map((entry) => ({ ...entry, batch: posted.get(entry) })) };
}

function waitingFinding({ id, month, status, checks }: WaitingBatch): Finding {
  const batch = `Batch ${id}, for month ${month},`;
  if (!checks)
    return finding(
      'Y12',
      `${batch} ${status === 'suspended' ? 'is in error suspense' : 'waits for the cycle'}.`,
    );
  const remedy = `${checks === 'printed' ? 'Release' : 'Print and release'} them in the check writer.`;
  return finding('Y12', `${batch} holds checks that have not been released.`, { remedy });
}

/** The plan, with all in the books that no signature can get past. */
export async function planWithStops(context: Context): Promise<ClosePlan> {
  const plan = planClose(await readYearBooks(context));
  const waiting = (await waitingBatches(context, plan.books.year))
    .filter(({ status }) => status !== 'held')
    .map(waitingFinding);
  return { ...plan, findings: [...waiting, ...plan.findings] };
}

export interface CloseOptions {
  readonly dryRun?: boolean;
  readonly acceptChecklist?: boolean;
  readonly digest?: string;
}

export async function closeYear(
  context: Context,
  { dryRun = false, acceptChecklist = false, digest }: CloseOptions = {},
): Promise<StepOutcome> {
  if (!dryRun) requireRole(context, 'close');
  const year = priorYear(context);
  const { close } = await standingRuns(context, year);
  if (close) return repeatOf(context, close);
  refuseIfLaterYearClosed(context, year);

  const plan = await planWithStops(context);
  const checklist = await liveChecklist(context, plan);
  const open = checklist.items.filter((item) => isOpenItem(item) && !item.required).map(({ id }) => id);
  const named =
    open.length === 1
      ? `Item ${open.join()} of the checklist is`
      : `Items ${open.join(', ')} of the checklist are`;
  const unsigned =
    open.length === 0 || acceptChecklist
      ? []
      : [finding('Y15', `${named} open.`, dryRun ? { severity: 'warning' } : {})];
  const run = { year, step: 'close' } as const;
  if (dryRun) {
    const { batches, findings } = await sendEntries(context, plan, 'check');
    const all = [...plan.findings, ...findings, ...unsigned];
    const outcome = await outcomeOf(context, { ...run, batches, findings: all }, plan.entries, 'preview');
    return { ...outcome, open_items: open.length };
  }

  requireClean([...plan.findings, ...unsigned]);
  requireSeen(plan.entries, digest);
  const filed = await signItems(context, checklist, open, { note: 'Accepted at the close.' });
  const { batches, findings, entries } = await sendEntries(context, plan, 'release');
  await setPurged(
    context,
    entries.filter(({ message }) => message === PURGED),
    true,
  );
  const settings = await storeSettings(context, { [CLOSED_YEAR]: String(year), 'prior-year-open': 'no' });
  await recordRun(context, run, { batches, findings, checklist: filed, settings }, entries);
  return outcomeOf(context, { ...run, batches, findings }, entries, 'posted');
}
