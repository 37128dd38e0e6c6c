// Where a batch's way meets the check writer. Automated checks wait to be printed; manual ones post at once and enter the register.
import { finding, inRowOrder, type Finding } from '../../../src/edits/finding';
import { checkKindOf } from '../../../src/paying/edits';
import type { EditedLine } from '../../../src/posting/edit-line';
import type { BatchLine } from '../../../src/posting/line';
import { writtenCode } from '../../../src/tags/codes';
import type { EditedBatch } from '../../batches/edit-batch';
import { groupedBy } from '../../cycle/follow-ups';
import type { Context } from '../../site';
import { loadTables } from '../../tables/table-store';
import { filedClaimFindings } from '../claims/open-claims';
import { selectPrinted } from '../numbered-batch';
import { intoChecks } from './check-lines';
import { isAutomated, numberedLines, numberFindings } from './manual-checks';

export { registerChecks } from './manual-checks';

function automatedFindings(lines: readonly EditedLine[]): Finding[] {
  const placeOf = ({ source }: EditedLine, field: string) => ({
    row: source.row,
    line: source.sequence,
    field,
  });
  const strayNotes = intoChecks(lines.filter(isAutomated)).flatMap(([first]) =>
    first?.amount === 0n && first.findings.length === 0 ? [first] : [],
  );
  return [
    ...lines
      .filter((line) => line.profile && !isAutomated(line))
      .map((line) =>
        finding('P01', `TC ${line.fields.tc} is in a batch of automated checks.`, placeOf(line, 'tc')),
      ),
    ...strayNotes.map((line) =>
      finding(
        'P02',
        'A line for 0.00 is a note, and no check to this payee just above has room for it.',
        placeOf(line, 'amount'),
      ),
    ),
  ];
}

/** The edits that need the payment register. A batch with checks gets every edit at entry, and the edit mode that they need. */
export async function withCheckEdits(context: Context, edited: EditedBatch): Promise<EditedBatch> {
  const { plan, header } = edited;
  const [automated, numbered] = [plan.edited.some(isAutomated), numberedLines(context, plan)];
  const filed = await filedClaimFindings(context, plan.edited);
  if (!automated && numbered.size === 0 && filed.length === 0) return edited;
  const all = inRowOrder([
    ...edited.all,
    ...filed,
    ...(await numberFindings(context, numbered)),
    ...(automated ? automatedFindings(plan.edited) : []),
  ]);
  return { ...edited, header: { ...header, editMode: automated ? 1 : 2 }, all, atEntry: all };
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
