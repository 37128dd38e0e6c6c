// Gives checks their numbers. The paper is made afterwards from the register, so an interruption loses nothing.
import type { CheckRun } from '../../../src/api/paying';
import { finding, isFatal, type Finding } from '../../../src/edits/finding';
import { checkAfter, LAST_SERIAL, readCheckNumber, serialOf } from '../../../src/paying/check-numbers';
import { logBatch } from '../../batches/batch-store';
import { groupedBy } from '../../cycle/follow-ups';
import { refusal, Refusal } from '../../refusal';
import type { Context } from '../../site';
import type { PaymentRow } from '../../store/migrations/008-paying';
import { loadTables } from '../../tables/table-store';
import {
  insertPayments,
  newPayment,
  numbersOf,
  paymentsNumbered,
  updatePayments,
  withLines,
  type Payment,
} from '../register';
import { printedChecks, runOf, waitingChecks } from './waiting-checks';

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
  const used = await paymentsNumbered(context, numbers);
  if (used.length > 0)
    throw new Refusal(
      used.map(({ number, issued_on, status }) =>
        finding('P03', `Check ${number} was used on ${issued_on}, and is ${status}.`, { field: 'first' }),
      ),
    );
  return numbers;
}

export const byBatch = (checks: readonly Payment[]) =>
  groupedBy(checks, ({ lines }) => lines[0]?.batch ?? '');

async function issue(
  context: Context,
  action: string,
  checks: readonly Payment[],
  more: { voided: string[]; findings: Finding[] },
): Promise<CheckRun> {
  await insertPayments(context, checks);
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
  const [{ checks, findings }, printed] = [
    await waitingChecks(context, batches),
    await printedChecks(context),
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
  return issue(context, 'printed', numbered, { voided: [], findings });
}

/** With no good check, only the latest run is done again: an earlier one may be in the mail. */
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
  const spoiled = await withLines(
    context,
    printed.filter(({ place, run }) => (good ? place > good.place : run === printed.at(-1)?.run)),
  );
  if (spoiled.length === 0) throw refusal('P06', `No unreleased check was printed after ${last}.`);
  const numbers = await freeNumbers(
    context,
    first,
    spoiled.length,
    printed.filter(({ place }) => place < (spoiled[0]?.place ?? 0)),
  );
  await updatePayments(context, spoiled, {
    status: 'spoiled',
    ended_on: context.today,
    note: `Restarted at ${first}`,
  });
  const reissued = spoiled.map((check, at) => {
    const number = numbers[at] ?? '';
    return { ...check, number, serial: serialOf(number), issued_on: context.today, replaces: check.number };
  });
  return issue(context, 'reprinted', reissued, { voided: numbersOf(spoiled), findings: [] });
}
