// The checks that released batches will make, edited against the books as they will be once the printed ones have posted.
import type { CheckDesk, PaymentRun } from '../../../src/api/paying';
import { isFatal, type Finding } from '../../../src/edits/finding';
import { plainDecimal, sum } from '../../../src/money/cents';
import { checkAfter } from '../../../src/paying/check-numbers';
import { LARGEST_CHECK } from '../../../src/paying/edits';
import { keepPlan, planPosting } from '../../../src/posting/plan';
import { groupedBy } from '../../cycle/follow-ups';
import { releasedBatches } from '../../cycle/released-batches';
import { refusal } from '../../refusal';
import type { Context } from '../../site';
import type { PaymentRow } from '../../store/migrations/008-paying';
import { selectPayments, untaxedLine, type PaidLine } from '../register';
import { byCheckStage, filledFields } from './check-batches';

const MOST_LINES_ON_A_CHECK = 5;

const payeeKey = ({ fields }: PaidLine) =>
  [fields.tc, fields.vendor, fields.vendor_name, fields.vendor_address1, fields.vendor_zip].join('|');

/** Lines in a row, with one TC and one payee, share a check. */
function intoChecks(lines: readonly PaidLine[]): PaidLine[][] {
  const checks: PaidLine[][] = [];
  for (const line of lines) {
    const open = checks.at(-1) ?? [];
    const fits =
      open[0] &&
      payeeKey(open[0]) === payeeKey(line) &&
      open.length < MOST_LINES_ON_A_CHECK &&
      sum(open.map(({ amount }) => amount)) + line.amount <= LARGEST_CHECK;
    if (fits) open.push(line);
    else checks.push([line]);
  }
  return checks;
}

export const inBatch = (batch: string, found: Finding): Finding => ({
  ...found,
  message: `Batch ${batch}: ${found.message}`,
});

export async function waitingChecks(context: Context, chosen?: readonly string[]) {
  const { numbered, waiting } = await byCheckStage(context, await releasedBatches(context));
  const named = chosen?.map((id) => id.trim().toUpperCase());
  const stranger = named?.find((id) => !waiting.some(({ batch }) => batch.id === id));
  if (stranger !== undefined) throw refusal('P06', `Batch ${stranger} does not wait to be printed.`);
  for (const { lines, surroundings } of numbered) keepPlan(planPosting(lines, surroundings));

  const parts = waiting
    .filter(({ batch }) => named?.includes(batch.id) ?? true)
    .map(({ batch: { id: batch }, lines, surroundings }) => {
      const plan = planPosting(lines, surroundings);
      keepPlan(plan);
      const paid = plan.edited.map((line) =>
        untaxedLine({
          batch,
          sequence: line.source.sequence,
          amount: line.amount,
          fields: filledFields(line),
        }),
      );
      return { checks: intoChecks(paid), findings: plan.findings.map((found) => inBatch(batch, found)) };
    });
  return { checks: parts.flatMap((part) => part.checks), findings: parts.flatMap((part) => part.findings) };
}

/** In the order of their printing. */
export const printedChecks = (context: Context): Promise<PaymentRow[]> =>
  selectPayments(context).where('status', '=', 'printed').orderBy('place').execute();

export const runOf = (payments: readonly PaymentRow[]): PaymentRun => ({
  first: payments[0]?.number ?? '',
  last: payments.at(-1)?.number ?? '',
  checks: payments.length,
  amount: plainDecimal(sum(payments.map(({ amount }) => amount))),
});

export async function checkDesk(context: Context): Promise<CheckDesk> {
  const [{ checks, findings }, printed] = [await waitingChecks(context), await printedChecks(context)];
  const starts = printed.map(({ number, run }, at) => {
    const before = printed[at - 1];
    return before?.run !== run || checkAfter(before.number, 1) !== number;
  });
  return {
    waiting: [...groupedBy(checks, (lines) => lines[0]?.batch ?? '')].map(([batch, own]) => ({
      batch,
      checks: own.length,
      amount: plainDecimal(sum(own.flat().map(({ amount }) => amount))),
    })),
    findings: findings.filter(isFatal),
    printed: printed.length > 0 ? runOf(printed) : null,
    latest: printed.length > 0 ? runOf(printed.slice(starts.lastIndexOf(true))) : null,
  };
}
