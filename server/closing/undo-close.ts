// Undoes a close by reversing its batches, last first.
import type { YearEndBatch } from '../../src/api/closing';
import { fundingYearOf, isClosingPeriod, periodOf, periodOn, periodText } from '../../src/calendar/periods';
import { UNDO_CLOSE } from '../../src/closing/edits';
import { PURGED } from '../../src/closing/plan-close';
import { isFatal, type Finding } from '../../src/edits/finding';
import { closedPeriodFinding } from '../../src/edits/header';
import { logBatch, readBatch } from '../batches/batch-store';
import { reversingLine } from '../batches/reverse';
import { linesOfBatch } from '../journal/posted-lines';
import { refusal } from '../refusal';
import { requireRole, type Context } from '../site';
import { requireClean, sendLines, withoutRows } from './post-lines';
import { setPurged } from './purge-projects';
import { priorYear } from './read-year';
import {
  entriesOfRun,
  outcomeOf,
  recordRun,
  refuseIfLaterYearClosed,
  repeatOf,
  runsOf,
  storeSettings,
  type StepOutcome,
} from './runs';

const USED_SINCE = 'The new year has used what the close carried into it. Reverse those postings first.';

export async function undoClose(context: Context, typedReason: string): Promise<StepOutcome> {
  const { store, org, book, today, organization } = context;
  requireRole(context, 'close');
  const year = priorYear(context);
  const close = (await runsOf(context, year)).at(-1);
  if (close?.step === 'undo') return repeatOf(context, close);
  if (!close) throw refusal('Y16', `Fiscal year ${year} has not been closed.`);
  if (close.step === 'open')
    throw refusal('Y16', `Fiscal year ${year + 1} has been opened, so the close of ${year} is final.`, {
      remedy: 'Post a correction in the new year.',
    });
  refuseIfLaterYearClosed(context, year);
  const reason = typedReason.trim();
  if (reason === '') throw refusal('Q02', 'The reason is blank.', { remedy: 'Say why, for the record.' });

  const newYear = fundingYearOf(book.calendar, periodOf(year + 1, 1));
  const [batches, findings] = [[] as YearEndBatch[], [] as Finding[]];
  for (const { batch: id } of [...close.batches].reverse()) {
    const { type, period } = await readBatch(context, id);
    const shut = closedPeriodFinding(book, today, period, organization);
    const lines = (await linesOfBatch(store, org, id)).reverse().map((line) => {
      const { fields, origin } = reversingLine(org, line, false);
      const document = isClosingPeriod(period) ? ('move' as const) : ('recode' as const);
      return { fields, origin: { ...origin, line: line.number, kind: UNDO_CLOSE, document } };
    });
    const sent = await sendLines(
      context,
      {
        source: UNDO_CLOSE,
        header: {
          type,
          fm: periodText(shut ? periodOn(book.calendar, today) : period),
          description: `Reversal of ${id}: ${reason}`,
        },
        lines,
        // The old year goes back to what it was, but the new one must not lose budget that it has spent.
        overrides: (fields) => Number(fields.year) < newYear,
      },
      'release',
    );
    requireClean(
      sent.findings
        .filter(isFatal)
        .map((found) => (/^F0/.test(found.code) ? { ...found, remedy: USED_SINCE } : found)),
    );
    await logBatch(context, id, 'reversal', [`In batch ${sent.batch.batch}`]);
    batches.push(sent.batch);
    findings.push(...withoutRows(sent.findings));
  }

  const purged = (await entriesOfRun(context, close, 'project')).filter(({ message }) => message === PURGED);
  await setPurged(context, purged, false);
  await storeSettings(context, close.settings ?? {});
  const run = { year, step: 'undo' } as const;
  await recordRun(context, run, { batches, findings, reason }, []);
  return outcomeOf(context, { ...run, batches, findings }, [], 'posted');
}
