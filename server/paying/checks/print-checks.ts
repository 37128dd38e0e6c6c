// Gives checks their numbers. The paper is made afterwards from the register, so an interruption loses nothing.
import type { CheckRun } from '../../../src/api/paying';
import { isFatal, type Finding } from '../../../src/edits/finding';
import { checkAfter, LAST_SERIAL, readCheckNumber } from '../../../src/paying/check-numbers';
import { logBatch } from '../../batches/batch-store';
import { refusal, Refusal } from '../../refusal';
import type { Context } from '../../site';
import type { PaymentRow } from '../../store/migrations/008-paying';
import { loadTables } from '../../tables/table-store';
import { insertPayments, newPayment, numbersOf, runOf, type Payment } from '../register';
import { refuseUsed, renumber } from '../renumber';
import { holdFunds } from './held-funds';
import { byBatch, latestRun, printedChecks, waitingChecks } from './waiting-checks';

const NONE_GOOD = '000-000000';

function checkNumber(typed: string, field: string): string {
  const number = readCheckNumber(typed);
  if (!number || (number === NONE_GOOD && field === 'first'))
    throw refusal('P04', `"${typed}" is not a check number.`, { field });
  return number;
}

async function freeNumbers(context: Context, first: string, count: number, printed: readonly PaymentRow[]) {
  const other = printed.find(({ number }) => !number.startsWith(first.slice(0, 4)));
  if (other)
    throw refusal('P08', `Check ${other.number}, of another bank account, has not been released.`, {
      remedy: 'Release one account’s checks before printing another’s.',
    });
  if (Number(first.slice(4)) + count - 1 > LAST_SERIAL)
    throw refusal('P04', `${count} checks from ${first} would pass ${LAST_SERIAL}.`, { field: 'first' });
  const numbers = Array.from({ length: count }, (_, place) => checkAfter(first, place));
  await refuseUsed(context, 'Check', numbers);
  return numbers;
}

async function logged(
  context: Context,
  action: string,
  checks: readonly Payment[],
  more: { voided: string[]; findings: Finding[] },
): Promise<CheckRun> {
  const batches = byBatch(checks);
  for (const [batch, own] of batches) {
    const { first, last } = runOf(own);
    await logBatch(context, batch, action, [`Checks ${first} to ${last}`]);
  }
  return { ...runOf(checks), batches: [...batches.keys()], ...more };
}

export async function printChecks(
  context: Context,
  typed: string,
  batches?: readonly string[],
): Promise<CheckRun> {
  const first = checkNumber(typed, 'first');
  const [waiting, printed] = [await waitingChecks(context, batches), await printedChecks(context)];
  const [checks, findings] = [
    waiting.flatMap((part) => part.checks),
    waiting.flatMap((part) => part.findings),
  ];
  const numbers = await freeNumbers(context, first, Math.max(checks.length, 1), printed);
  if (checks.length === 0) throw refusal('P06', 'No checks wait to be printed.');
  if (findings.some(isFatal)) throw new Refusal(findings.filter(isFatal));
  const tables = await loadTables(context);
  const next = (printed.at(-1)?.place ?? 0) + 1;
  const numbered = checks.map((lines, at) =>
    newPayment(context, tables, {
      number: numbers[at] ?? '',
      kind: 'check',
      status: 'printed',
      run: first,
      place: next + at,
      lines,
    }),
  );
  await insertPayments(context, numbered);
  for (const { batch, changes } of waiting) if (changes) await holdFunds(context, batch, changes);
  return logged(context, 'printed', numbered, { voided: [], findings });
}

/** With no good check, only the latest print or restart is done again: an earlier one may be in the mail. */
export async function restartChecks(
  context: Context,
  typedLast: string,
  typedFirst: string,
): Promise<CheckRun> {
  const [last, first] = [checkNumber(typedLast, 'last'), checkNumber(typedFirst, 'first')];
  const printed = await printedChecks(context);
  const good = printed.find(({ number }) => number === last);
  if (!good && last !== NONE_GOOD)
    throw refusal('P08', `Check ${last} is not among those that are printed and not released.`, {
      field: 'last',
      remedy: `Give the last check that printed well, or ${NONE_GOOD} if none did.`,
    });
  const spoiled = good ? printed.filter(({ place }) => place > good.place) : latestRun(printed);
  if (spoiled.length === 0) throw refusal('P06', `No unreleased check was printed after ${last}.`);
  const numbers = await freeNumbers(
    context,
    first,
    spoiled.length,
    printed.filter(({ place }) => place < (spoiled[0]?.place ?? 0)),
  );
  const reissued = await renumber(context, spoiled, numbers);
  return logged(context, 'reprinted', reissued, { voided: numbersOf(spoiled), findings: [] });
}
