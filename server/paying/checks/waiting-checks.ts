// The checks that released batches will make, edited against the books as they will be once the printed ones have posted.
import type { CheckDesk } from '../../../src/api/paying';
import { isFatal, type Finding } from '../../../src/edits/finding';
import { plainDecimal, sum } from '../../../src/money/cents';
import { keepPlan, planPosting } from '../../../src/posting/plan';
import { groupedBy } from '../../cycle/follow-ups';
import { releasedBatches } from '../../cycle/released-batches';
import { refusal } from '../../refusal';
import type { Context } from '../../site';
import { netOf, runOf, selectPayments, withLines, type Payment } from '../register';
import { taxTaker } from '../tax/withholding';
import { byCheckStage } from './check-batches';
import { checkLine, intoChecks } from './check-lines';

export const inBatch = (batch: string, found: Finding): Finding => ({
  ...found,
  message: `Batch ${batch}: ${found.message}`,
});

export const byBatch = (checks: readonly Payment[]) =>
  groupedBy(checks, ({ lines }) => lines[0]?.batch ?? '');

/** The batches that were named, or else all. */
export function chosenOf(
  ids: readonly string[],
  typed: readonly string[] | undefined,
  doing: string,
): string[] {
  const named = typed?.map((id) => id.trim().toUpperCase());
  const stranger = named?.find((id) => !ids.includes(id));
  if (stranger !== undefined) throw refusal('P06', `Batch ${stranger} does not wait to be ${doing}.`);
  return ids.filter((id) => named?.includes(id) ?? true);
}

/** Each batch, with its checks' lines net of tax, and what posting it will do to the totals of fund control. */
export async function waitingChecks(context: Context, typed?: readonly string[]) {
  const { numbered, waiting } = await byCheckStage(context, await releasedBatches(context));
  const chosen = chosenOf(
    waiting.map(({ batch }) => batch.id),
    typed,
    'printed',
  );
  if (chosen.length === 0) return [];
  // The totals count the numbered batches' funds already.
  for (const { lines, surroundings } of numbered)
    for (const { documents } of planPosting(lines, surroundings).organizations) documents.keep();

  const takeTax = await taxTaker(context);
  return waiting
    .filter(({ batch }) => chosen.includes(batch.id))
    .map(({ batch: { id: batch }, lines, surroundings }) => {
      const plan = planPosting(lines, surroundings);
      keepPlan(plan);
      return {
        batch,
        checks: intoChecks(plan.edited).map((own) => takeTax(own.map((line) => checkLine(batch, line)))),
        changes: plan.organizations[0]?.changes,
        findings: plan.findings.map((found) => inBatch(batch, found)),
      };
    });
}

/** In the order of their printing. */
export const printedChecks = async (context: Context): Promise<Payment[]> =>
  withLines(
    context,
    await selectPayments(context).where('status', '=', 'printed').orderBy('place').execute(),
  );

export const latestRun = (printed: readonly Payment[]) =>
  printed.filter(({ run }) => run === printed.at(-1)?.run);

export async function checkDesk(context: Context): Promise<CheckDesk> {
  const [waiting, printed] = [await waitingChecks(context), await printedChecks(context)];
  return {
    waiting: waiting.map(({ batch, checks }) => ({
      batch,
      checks: checks.length,
      amount: plainDecimal(sum(checks.flat().map(netOf))),
    })),
    findings: waiting.flatMap(({ findings }) => findings.filter(isFatal)),
    numbered: [...byBatch(printed)].map(([batch, own]) => ({ batch, ...runOf(own) })),
    latest: printed.length > 0 ? runOf(latestRun(printed)) : null,
  };
}
