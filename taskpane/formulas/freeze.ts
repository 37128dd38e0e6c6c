// Replaces Fundsheet's formulas with what they show.
import { definitionOf } from '../../src/client/formulas/definitions';
import type { Cell } from '../../src/tags/written-value';
import { stretchOf } from '../parts/long-work';
import type { Pane } from '../shell/pane-context';
import type { Block, Place, SheetContent, SheetInfo, Transfer, Written } from '../workbook/workbook';
import { callsIn, soleCall } from './formula-text';
import { answerCall } from './resolve-arguments';

const isError = (cell: Cell | undefined) => typeof cell === 'string' && /^#[A-Z][A-Z/0_]+[!?]?$/.test(cell);

export interface Survey {
  readonly sheet: SheetInfo;
  readonly content: SheetContent;
  readonly ready: readonly Place[];
  /** They show an error, or are still being worked out. They keep their formulas. */
  readonly unready: readonly Place[];
}

export async function survey({ workbook }: Pane, sheet: SheetInfo, transfer: Transfer = {}): Promise<Survey> {
  const content = await workbook.read(sheet.id, { ...transfer, formulas: true });
  const places = (content.formulas ?? []).flatMap((formulas, row) =>
    formulas.flatMap((formula, column) =>
      formula !== '' && callsIn(formula).length > 0 ? [{ row, column }] : [],
    ),
  );
  const failed = ({ row, column }: Place) => isError(content.cells[row]?.[column]);
  return { sheet, content, ready: places.filter((place) => !failed(place)), unready: places.filter(failed) };
}

/** The cells that a formula fills. A host does not say, so the formula's own answer is measured. */
async function filledBy(pane: Pane, { sheet, content }: Survey, anchor: Place): Promise<Place[]> {
  const call = soleCall(content.formulas?.[anchor.row]?.[anchor.column] ?? '');
  if (!call || !definitionOf(call.name).spills) return [anchor];
  const answer = await answerCall(pane, sheet.id, call).then(
    (answered) => answered.answer,
    () => undefined,
  );
  if (!answer || 'error' in answer) return [anchor];
  const spilled = answer.cells.flatMap((cells, down) =>
    cells.map((_, across) => ({ row: anchor.row + down, column: anchor.column + across })),
  );
  return [anchor, ...spilled.filter(({ row, column }) => content.formulas?.[row]?.[column] === '')];
}

/** One block for each stretch of adjoining rows, which leaves alone the cells between the places. */
function blocksOf({ cells }: SheetContent, places: readonly Place[]): Block[] {
  const byRow = new Map<number, Set<number>>();
  for (const { row, column } of places) byRow.set(row, (byRow.get(row) ?? new Set<number>()).add(column));
  const column = places.reduce((least, place) => Math.min(least, place.column), Infinity);
  const width = places.reduce((most, place) => Math.max(most, place.column - column + 1), 0);
  const blocks: { row: number; column: number; cells: Written[][] }[] = [];
  for (const [row, columns] of [...byRow].sort(([a], [b]) => a - b)) {
    const line = Array.from({ length: width }, (_, across) =>
      columns.has(column + across) ? (cells[row]?.[column + across] ?? '') : null,
    );
    const last = blocks.at(-1);
    if (last && last.row + last.cells.length === row) last.cells.push(line);
    else blocks.push({ row, column, cells: [line] });
  }
  return blocks;
}

/** A spill that could not be measured, as from SORT(FUND.LIST()), goes with its formula and is put back. */
async function restoreSpills({ workbook }: Pane, { sheet, content }: Survey): Promise<void> {
  const after = await workbook.read(sheet.id);
  const lost = content.cells.flatMap((cells, row) =>
    cells.flatMap((cell, column) =>
      cell !== '' && !content.formulas?.[row]?.[column] && (after.cells[row]?.[column] ?? '') === ''
        ? [{ row, column }]
        : [],
    ),
  );
  if (lost.length > 0) await workbook.write(sheet.id, blocksOf(content, lost));
}

/** Every sheet is read before any is written. A cancel takes effect between sheets, so none is left half frozen. */
export async function freeze(
  pane: Pane,
  sheets: readonly SheetInfo[],
  transfer: Transfer = {},
): Promise<{ frozen: number; left: number }> {
  const plans: { surveyed: Survey; places: Place[] }[] = [];
  for (const [place, sheet] of sheets.entries()) {
    const surveyed = await survey(
      pane,
      sheet,
      stretchOf(transfer, place / sheets.length / 2, (place + 1) / sheets.length / 2),
    );
    const places = (
      await Promise.all(surveyed.ready.map((anchor) => filledBy(pane, surveyed, anchor)))
    ).flat();
    plans.push({ surveyed, places });
  }
  if (!pane.client.state().online)
    throw new Error('The server cannot be reached, so the cells do not hold current figures.');
  for (const [place, { surveyed, places }] of plans.entries()) {
    transfer.signal?.throwIfAborted();
    if (places.length === 0) continue;
    await pane.workbook.write(surveyed.sheet.id, blocksOf(surveyed.content, places));
    await restoreSpills(pane, surveyed);
    transfer.onProgress?.(0.5 + (place + 1) / plans.length / 2);
  }
  const count = (which: 'ready' | 'unready') =>
    plans.reduce((total, { surveyed }) => total + surveyed[which].length, 0);
  return { frozen: count('ready'), left: count('unready') };
}
