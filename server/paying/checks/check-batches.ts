// Where a batch's way meets the check writer. Automated checks wait to be printed; manual ones post at once and enter the register.
import { finding, inRowOrder, type Finding } from '../../../src/edits/finding';
import { groupedDecimal, sum } from '../../../src/money/cents';
import { writtenCheckNumber } from '../../../src/paying/check-numbers';
import { checkKindOf } from '../../../src/paying/edits';
import type { EditedLine } from '../../../src/posting/edit-line';
import type { BatchLine } from '../../../src/posting/line';
import type { Plan } from '../../../src/posting/plan';
import { writtenCode } from '../../../src/tags/codes';
import type { KeyedFields } from '../../../src/tags/keyed-line';
import type { EditedBatch } from '../../batches/edit-batch';
import { groupedBy } from '../../cycle/follow-ups';
import type { Context } from '../../site';
import { loadTables } from '../../tables/table-store';
import { selectPrinted } from '../numbered-batch';
import { insertPayments, newPayment, paymentsNumbered, untaxedLine, updatePayments } from '../register';

const kindOf = ({ books, fields }: EditedLine) => books && checkKindOf(books.tables, fields.tc);
const isAutomated = (line: EditedLine) => kindOf(line) === 'automated' && !line.source.origin;
const totalOf = (lines: readonly EditedLine[]) => sum(lines.map((line) => line.amount));

export const filledFields = ({ fields }: EditedLine): KeyedFields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== ''));

/** The lines of manual checks and of voids, by check number. */
const numberedLines = ({ org }: Context, plan: Plan) =>
  groupedBy(
    plan.edited.filter(
      (line) => line.fields.check !== '' && line.org === org && kindOf(line) && !isAutomated(line),
    ),
    (line) => writtenCheckNumber(line.fields.check),
  );

async function numberFindings(
  context: Context,
  checks: ReadonlyMap<string, EditedLine[]>,
): Promise<Finding[]> {
  const known = new Map(
    (await paymentsNumbered(context, [...checks.keys()])).map((row) => [row.number, row]),
  );
  return [...checks].flatMap(([number, lines]) => {
    const [earlier, total] = [known.get(number), totalOf(lines)];
    const place = { row: lines[0]?.source.row ?? null, line: lines[0]?.source.sequence, field: 'check' };
    if (new Set(lines.map(({ fields }) => fields.vendor + fields.vendor_name)).size > 1)
      return [finding('P03', `Check ${number} is on lines to different payees.`, place)];
    if (!earlier) return [];
    const check = `Check ${number}, for ${groupedDecimal(earlier.amount)} to ${earlier.payee},`;
    if (total >= 0n || !['check', 'manual'].includes(earlier.kind))
      return [finding('P03', `${check} was issued on ${earlier.issued_on}.`, place)];
    if (earlier.status !== 'outstanding')
      return [finding('P08', `${check} is ${earlier.status}, so it cannot be voided.`, place)];
    const remedy = 'Reverse all of its lines together, or void it in the payment register.';
    return total === -earlier.amount
      ? []
      : [finding('P08', `${check} can only be voided whole.`, { ...place, remedy })];
  });
}

/** A batch with checks gets every edit at entry, and the edit mode that its kind of check needs. */
export async function withCheckEdits(context: Context, edited: EditedBatch): Promise<EditedBatch> {
  const { plan, header } = edited;
  const [automated, numbered] = [plan.edited.some(isAutomated), numberedLines(context, plan)];
  if (!automated && numbered.size === 0) return edited;
  const strangers = automated ? plan.edited.filter((line) => line.profile && !isAutomated(line)) : [];
  const all = inRowOrder([
    ...edited.all,
    ...(await numberFindings(context, numbered)),
    ...strangers.map(({ fields, source: { row, sequence: line } }) =>
      finding('P01', `TC ${fields.tc} is in a batch of automated checks.`, { row, line, field: 'tc' }),
    ),
  ]);
  return { ...edited, header: { ...header, editMode: automated ? 1 : 2 }, all, atEntry: all };
}

/** After posting: a manual check enters the register, and a reversal voids the check that it names. */
export async function registerChecks(context: Context, batch: string, plan: Plan): Promise<void> {
  const checks = [...numberedLines(context, plan)];
  if (checks.length === 0) return;
  const tables = await loadTables(context);
  const written = checks.filter(([, lines]) => totalOf(lines) > 0n);
  await insertPayments(
    context,
    written.map(([number, own], place) => {
      const lines = own.map((line) =>
        untaxedLine({
          batch,
          sequence: line.source.sequence,
          amount: line.amount,
          fields: filledFields(line),
        }),
      );
      const { doc_date = context.today } = lines[0]?.fields ?? {};
      const check = newPayment(context, tables, {
        number,
        kind: 'manual',
        status: 'outstanding',
        run: batch,
        place,
        lines,
      });
      return { ...check, issued_on: doc_date < context.today ? doc_date : context.today };
    }),
  );
  await updatePayments(
    context,
    checks.filter(([, lines]) => totalOf(lines) < 0n).map(([number]) => ({ number })),
    { status: 'cancelled', ended_on: context.today, note: `Reversed in batch ${batch}` },
  );
}

interface StoredBatch {
  readonly batch: { readonly id: string };
  readonly lines: readonly BatchLine[];
}

/** Sorts released batches into those that are numbered, those that wait to be printed, and the cycle's. */
export async function byCheckStage<Stored extends StoredBatch>(
  context: Context,
  released: readonly Stored[],
) {
  const tables = await loadTables(context);
  const printed = new Set((await selectPrinted(context).execute()).map(({ batch }) => batch));
  const writesChecks = ({ lines }: Stored) =>
    [...new Set(lines.map(({ origin, fields }) => (origin ? '' : (fields.tc ?? ''))))].some(
      (tc) => checkKindOf(tables, writtenCode(context.book, 'tc', tc)) === 'automated',
    );
  const stages = groupedBy(released, (stored) =>
    printed.has(stored.batch.id) ? 'numbered' : writesChecks(stored) ? 'waiting' : 'others',
  );
  const [numbered = [], waiting = [], others = []] = ['numbered', 'waiting', 'others'].map((stage) =>
    stages.get(stage),
  );
  return { numbered, waiting, others };
}
