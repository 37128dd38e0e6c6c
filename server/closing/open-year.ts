// Opens the new fiscal year. Real accounts carry forward by summation, so only the accruals' reversals post.
import type { YearEndBatch } from '../../src/api/closing';
import { fiscalMonthOf, periodOn, periodText, priorMonth, type Period } from '../../src/calendar/periods';
import type { Entry } from '../../src/closing/entries';
import { finding, isFatal, type Finding } from '../../src/edits/finding';
import { closedPeriodFinding } from '../../src/edits/header';
import { absolute, plainDecimal, sum } from '../../src/money/cents';
import { signedAmount } from '../../src/posting/read-line';
import { batchId, batchNumber } from '../batches/numbering';
import { groupedBy, inBatches } from '../cycle/follow-ups';
import { transactionId } from '../journal/posted-lines';
import { listOrganizations } from '../organizations/organizations';
import { requireRole, type Context } from '../site';
import { accrualsToReverse, type Accrual } from './marked-accruals';
import { requireClean, sendLines, withoutRows } from './post-lines';
import { priorYear } from './read-year';
import {
  outcomeOf,
  recordRun,
  refuseIfLaterYearClosed,
  repeatOf,
  requireSeen,
  standingRuns,
  type StepOutcome,
} from './runs';

/** The line's document has moved on, or its TC cannot be reversed. Nothing that a user could mend. */
const LEFT_UNREVERSED = ['F05', 'F07', 'F08', 'Y18', 'EC9'];

/**
 * July in July. Later, the prior month, so that its cost allocation takes the reversals in, if that is open in every
 * organization that they reach.
 */
async function reversalMonth(context: Context, accruals: readonly Accrual[]): Promise<Period> {
  const { store, org, book, today } = context;
  const current = periodOn(book.calendar, today);
  const prior = priorMonth(current);
  const reached = new Set([org, ...accruals.map(({ of }) => of.org)]);
  const shut = (await listOrganizations(store)).some(
    (one) => reached.has(one.code) && closedPeriodFinding(book, today, prior, one),
  );
  return fiscalMonthOf(current) === 1 || shut ? current : prior;
}

const originalOf = ({ of }: Accrual) => `${of.batch} ${of.postedOn}`;

function send(
  context: Context,
  accruals: readonly Accrual[],
  period: Period,
  number: string,
  action: 'check' | 'release',
) {
  const header = {
    type: context.book.closing.batchTypes.accruals,
    number,
    fm: periodText(period),
    description: `Reversal of the accruals of ${accruals[0]?.of.batch}`,
  };
  const lines = accruals.map(({ reversal }) => reversal).reverse();
  return sendLines(context, { source: 'year open', header, lines, overrides: () => true }, action);
}

/** Checks the reversals together and last first, as they will post, and sets aside those that cannot. */
async function screened(context: Context, given: readonly Accrual[], period: Period) {
  const obstacles = new Map(
    given.flatMap((accrual) => (accrual.obstacle ? [[accrual, accrual.obstacle] as const] : [])),
  );
  const findings: Finding[] = [];
  for (const part of inBatches([...groupedBy(given, originalOf).values()]).map((groups) => groups.flat())) {
    for (let left; (left = part.filter((accrual) => !obstacles.has(accrual))).length > 0;) {
      const checked = (await send(context, left, period, '', 'check')).findings;
      const blamed = checked.filter((found) => isFatal(found) && LEFT_UNREVERSED.includes(found.code));
      for (const { row, message } of blamed) obstacles.set(left.at(-(row ?? 0)) as Accrual, message);
      if (blamed.length > 0) continue;
      findings.push(...withoutRows(checked));
      break;
    }
  }
  return { obstacles, findings };
}

export async function planOpen(context: Context, year: number) {
  const { book, today } = context;
  const accruals = await accrualsToReverse(context, year);
  const period = await reversalMonth(context, accruals);
  const { obstacles, findings } = await screened(context, accruals, period);
  const header = {
    date: today,
    type: book.closing.batchTypes.accruals,
    number: '',
    period,
    editMode: 2,
    claimSchedule: '',
  } as const;
  const first = Number((await batchNumber(context, header)).number);

  const entryOf = ({ of, reversal: { fields } }: Accrual) => {
    const { reverse, ...rest } = fields;
    const amount = plainDecimal(signedAmount({ ...rest, reverse }));
    return {
      part: 'accrual',
      of: transactionId(of.batch, of.sequence),
      fields: { ...rest, amount },
    } as const;
  };
  const groups = [
    ...groupedBy(
      accruals.filter((accrual) => !obstacles.has(accrual)),
      originalOf,
    ).values(),
  ];
  const batches = groups.map((own, place) => {
    const number = String(first + place).padStart(3, '0');
    const amount = plainDecimal(sum(own.map(({ of }) => absolute(of.amount))));
    const summary: YearEndBatch = {
      batch: batchId(header, number),
      month: periodText(period),
      count: own.length,
      amount,
    };
    return { own, number, summary };
  });
  const reversed = batches.flatMap(({ own, summary: { batch } }) =>
    own.map(entryOf).map((entry): Entry => ({ ...entry, period, batch, message: `Reverses ${entry.of}` })),
  );
  const left = [...obstacles].map(([accrual, reason]): Entry => ({
    ...entryOf(accrual),
    message: `Not reversed. ${reason}`,
  }));
  const warnings = left.map(({ of, message }) => finding('Y19', `Transaction ${of}: ${message}`));
  return { period, batches, entries: [...reversed, ...left], findings: [...findings, ...warnings] };
}

export async function openYear(
  context: Context,
  { dryRun = false, digest }: { readonly dryRun?: boolean; readonly digest?: string } = {},
): Promise<StepOutcome> {
  if (!dryRun) requireRole(context, 'close');
  const year = priorYear(context);
  const { close, open } = await standingRuns(context, year);
  if (open) return repeatOf(context, open);
  refuseIfLaterYearClosed(context, year);

  const { entries, ...plan } = await planOpen(context, year);
  const early = finding('Y16', `Fiscal year ${year} has not been closed.`, { remedy: 'Close it first.' });
  const findings = [...(close ? [] : [early]), ...plan.findings];
  const run = { year, step: 'open', batches: plan.batches.map(({ summary }) => summary), findings } as const;
  if (dryRun) return outcomeOf(context, run, entries, 'preview');

  requireClean(findings);
  requireSeen(entries, digest);
  // A later accrual may have adjusted an earlier one's document.
  for (const { own, number } of [...plan.batches].reverse())
    requireClean((await send(context, own, plan.period, number, 'release')).findings);
  await recordRun(context, run, { batches: run.batches, findings }, entries);
  return outcomeOf(context, run, entries, 'posted');
}
