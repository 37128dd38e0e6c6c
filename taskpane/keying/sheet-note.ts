// What Fundsheet keeps with a batch sheet. It travels with the file, and with a copy of the sheet.
import { newId } from '../../src/client/api';
import type { Mapping } from '../../src/reading/mapping';
import type { KeyedFields } from '../../src/tags/keyed-line';
import type { Place, Workbook } from '../workbook/workbook';

const PROPERTY = 'fundsheet-batch';

/** How to read a sheet of the user's own. */
export interface OwnLayout {
  readonly mapping: Mapping;
  /** Where the headings began. It only breaks ties, since rows and columns move. */
  readonly corner: Place;
  /** The first words under the range, when it stops short of the sheet's end. */
  readonly endsAbove?: string;
}

export interface SheetNote {
  readonly org: string;
  /** Starts each row ID. A copy of the sheet shares it, which is how its rows are known. */
  readonly seed: string;
  readonly tag?: string;
  readonly own?: OwnLayout;
  /** The stored batch whose unposted lines the sheet holds. */
  readonly correcting?: { readonly batch: string; readonly version: number };
  /** The form's locked defaults. */
  readonly locked?: KeyedFields;
  /** The table version that the drop-downs were filled from. */
  readonly listsVersion?: number;
  /** How many of the sheet's rows have been given their number formats. */
  readonly readyRows?: number;
  /** Made by “Copy as a new batch”, so its rows repeat others on purpose. */
  readonly copied?: boolean;
}

/** Its length is fixed, since the server finds the fingerprint after it by its place. */
export const newSeed = (): string => newId().slice(0, 12);

export async function readNote(workbook: Workbook, sheet: string): Promise<SheetNote | undefined> {
  const text = await workbook.sheetProperty(sheet, PROPERTY);
  return text ? (JSON.parse(text) as SheetNote) : undefined;
}

export function writeNote(workbook: Workbook, sheet: string, note: SheetNote): Promise<void> {
  return workbook.setSheetProperty(sheet, PROPERTY, JSON.stringify(note));
}
