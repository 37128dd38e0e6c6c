// What the pane keeps with a sheet. A workbook can come from anywhere, so a note that cannot be read counts as none.
import type { z } from 'zod';
import type { Workbook } from '../workbook/workbook';

/** Excel states no limit for a sheet's property, so each is kept within what a cell holds. */
const PIECE_LENGTH = 32_000;

const pieceName = (name: string, place: number) => (place === 0 ? name : `${name}-${place}`);

/** Text of any length, in numbered pieces. A short piece, or a missing one, is the end. */
export async function readText(workbook: Workbook, sheet: string, name: string): Promise<string | undefined> {
  let text: string | undefined;
  for (let place = 0; (text?.length ?? 0) === place * PIECE_LENGTH; place++)
    text = (text ?? '') + ((await workbook.sheetProperty(sheet, pieceName(name, place))) ?? '');
  return text || undefined;
}

export async function keepText(workbook: Workbook, sheet: string, name: string, text: string): Promise<void> {
  for (let place = 0; ; place++) {
    const piece = text.slice(place * PIECE_LENGTH, (place + 1) * PIECE_LENGTH);
    if (piece === '' && (await workbook.sheetProperty(sheet, pieceName(name, place))) === undefined) return;
    await workbook.setSheetProperty(sheet, pieceName(name, place), piece || undefined);
  }
}

export async function readSheetNote<Schema extends z.ZodType>(
  workbook: Workbook,
  sheet: string,
  name: string,
  schema: Schema,
): Promise<z.output<Schema> | undefined> {
  const text = await readText(workbook, sheet, name);
  try {
    return text ? schema.parse(JSON.parse(text)) : undefined;
  } catch {
    return undefined;
  }
}
