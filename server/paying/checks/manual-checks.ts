// Lines that name a check number: a manual check enters the register, and a reversal voids the check that it names.
import { finding, type Finding } from '../../../src/edits/finding';
import { groupedDecimal, type Cents } from '../../../src/money/cents';
import { accountOfCheck, serialOf, writtenCheckNumber } from '../../../src/paying/check-numbers';
import { checkKindOf, LARGEST_CHECK } from '../../../src/paying/edits';
import { boxOf, payeeKey } from '../../../src/paying/payees';
import type { EditedLine } from '../../../src/posting/edit-line';
import type { Plan } from '../../../src/posting/plan';
import type { KeyedFields } from '../../../src/tags/keyed-line';
import { groupedBy } from '../../cycle/follow-ups';
import type { Context } from '../../site';
import { oneOf } from '../../store/store';
import { loadTables } from '../../tables/table-store';
import {
  insertPayments,
  isCheck,
  newPayment,
  numbersOf,
  paymentsNumbered,
  selectPayments,
  updatePayments,
  withLines,
  type Payment,
} from '../register';
import { postWithholding } from '../tax/withholding';
import { checkLine, totalOf } from './check-lines';

const kindOf = ({ books, fields }: EditedLine) => books && checkKindOf(books.tables, fields.tc);
export const isAutomated = (line: EditedLine) => kindOf(line) === 'automated' && !line.source.origin;

/** By check number. */
export const numberedLines = ({ org }: Context, plan: Plan) =>
  groupedBy(
    plan.edited.filter(
      (line) => line.fields.check !== '' && line.org === org && kindOf(line) && !isAutomated(line),
    ),
    (line) => writtenCheckNumber(line.fields.check),
  );

/** Nothing is left for any payee in any fund. */
const cancelOut = (lines: readonly { readonly amount: Cents; readonly fields: KeyedFields }[]) =>
  [...groupedBy(lines, ({ fields }) => `${fields.fund} ${payeeKey(fields)}`).values()].every(
    (own) => totalOf(own) === 0n,
  );

type Fault = [Parameters<typeof finding>[0], string];

function objection(number: string, lines: readonly EditedLine[], earlier?: Payment): Fault | undefined {
  const total = totalOf(lines);
  if (new Set(lines.map(({ fields }) => payeeKey(fields))).size > 1)
    return ['P03', `Check ${number} is on lines to different payees.`];
  if (!earlier) {
    if (total < 0n) return ['E85', `Check ${number} is not in the payment register.`];
    const tooLarge = total > LARGEST_CHECK && lines.length > 1;
    return tooLarge ? ['EC5', `The lines of check ${number} come to ${groupedDecimal(total)}.`] : undefined;
  }
  const check = `Check ${number}, for ${groupedDecimal(earlier.amount)} to ${earlier.payee},`;
  if (total >= 0n || !isCheck(earlier)) return ['P03', `${check} was issued on ${earlier.issued_on}.`];
  if (earlier.status !== 'outstanding')
    return ['P08', `${check} is ${earlier.status}, so it cannot be voided.`];
  return cancelOut([...earlier.lines, ...lines])
    ? undefined
    : ['E85', `${check} can only be voided whole, with its own payee and funds.`];
}

const registered = async (context: Context, numbers: readonly string[]) =>
  withLines(context, await paymentsNumbered(context, numbers));

/** For a number with no account: another check, in the register or among these, that has its serial. */
async function twinFinder(context: Context, numbers: readonly string[]) {
  const rows = await selectPayments(context)
    .where('kind', 'in', ['check', 'manual'])
    .where(oneOf(context.store, 'serial', numbers.map(serialOf)))
    .execute();
  const bySerial = groupedBy([...numbersOf(rows), ...numbers], serialOf);
  return (number: string) =>
    accountOfCheck(number) ? undefined : bySerial.get(serialOf(number))?.find((other) => other !== number);
}

export async function numberFindings(
  context: Context,
  checks: ReadonlyMap<string, EditedLine[]>,
): Promise<Finding[]> {
  const known = new Map(
    (await registered(context, [...checks.keys()])).map((check) => [check.number, check]),
  );
  const twinOf = await twinFinder(context, [...checks.keys()]);
  return [...checks].flatMap(([number, lines]) => {
    const [earlier, twin] = [known.get(number), twinOf(number)];
    const fault: Fault | undefined =
      twin && !earlier && totalOf(lines) > 0n
        ? [
            'P03',
            `To a bank, check ${number} is check ${twin}. If it is on another account, key that account’s three digits first.`,
          ]
        : objection(number, lines, earlier);
    const place = { row: lines[0]?.source.row ?? null, line: lines[0]?.source.sequence, field: 'check' };
    return fault ? [finding(...fault, place)] : [];
  });
}

/** Call it once the plan has posted. A manual check is reportable, but it was written already and no tax can be taken. */
export async function registerChecks(context: Context, batch: string, plan: Plan): Promise<void> {
  const checks = [...numberedLines(context, plan)];
  if (checks.length === 0) return;
  const [{ book, today }, tables] = [context, await loadTables(context)];
  const written = checks
    .filter(([, lines]) => totalOf(lines) > 0n)
    .map(([number, own], place) => {
      const lines = own.map((line) => ({ ...checkLine(batch, line), box: boxOf(book, tables, line.fields) }));
      const { doc_date = today, due_date: date = doc_date } = lines[0]?.fields ?? {};
      const check = newPayment(context, tables, {
        number,
        kind: 'manual',
        status: 'outstanding',
        run: batch,
        place,
        lines,
      });
      return { ...check, issued_on: date < today ? date : today };
    });
  await insertPayments(context, written);
  const voided = await registered(
    context,
    checks.filter(([, lines]) => totalOf(lines) < 0n).map(([number]) => number),
  );
  await updatePayments(context, voided, {
    status: 'cancelled',
    ended_on: today,
    note: `Reversed in batch ${batch}`,
  });
  await postWithholding(context, voided, true);
}
